# gridwalk_headers: our headers, and the header-only libraries. Each library's folder is linked
# into the build tree, because Emscripten must not see the rest of /usr/include.
include(GNUInstallDirs)
set(header_root "${PROJECT_BINARY_DIR}/deps/include")
set(installed_headers "${CMAKE_INSTALL_INCLUDEDIR}/gridwalk")
file(MAKE_DIRECTORY "${header_root}")
add_library(gridwalk_headers INTERFACE)
target_compile_features(gridwalk_headers INTERFACE cxx_std_20)
target_include_directories(gridwalk_headers INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>"
  "$<INSTALL_INTERFACE:${installed_headers}>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_include_directories(gridwalk_headers SYSTEM INTERFACE "$<BUILD_INTERFACE:${header_root}>"
  "$<INSTALL_INTERFACE:${installed_headers}/third_party>")

option(GRIDWALK_SYSTEM_HEADERS "Use the system's header-only libraries, where it has them" ON)

function(gridwalk_header_library name)
  list(POP_FRONT ${name}_HEADER subfolder header debian_package)
  cmake_path(GET header PARENT_PATH folder)
  if(GRIDWALK_SYSTEM_HEADERS)
    find_path(include_folder "${header}" NO_CACHE NO_CMAKE_FIND_ROOT_PATH
              PATHS /usr/include /usr/local/include /opt/homebrew/include)
  endif()
  set(licence "${include_folder}/../share/doc/${debian_package}/copyright")
  if(NOT include_folder)
    gridwalk_fetch(${name})
    set(include_folder "${${name}_source}/${subfolder}")
  elseif(${name}_LICENCE AND EXISTS "${licence}")
    gridwalk_add_licence(${name} "${licence}")
  endif()
  file(CREATE_LINK "${include_folder}/${folder}" "${header_root}/${folder}" SYMBOLIC)
endfunction()

gridwalk_header_library(expected)
gridwalk_header_library(json)
if(GRIDWALK_COMMAND)
  gridwalk_header_library(cli11)
endif()
if(GRIDWALK_TESTS)
  gridwalk_header_library(doctest)
endif()
