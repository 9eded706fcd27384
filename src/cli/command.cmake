find_package(Threads REQUIRED)
file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*.cpp")
add_executable(gridwalk ${command_sources})
gridwalk_units(gridwalk)
target_link_libraries(gridwalk PRIVATE ${libraries} Threads::Threads)
file(RELATIVE_PATH page_from_program "${CMAKE_INSTALL_FULL_BINDIR}"
     "${CMAKE_INSTALL_FULL_DATADIR}/gridwalk/web/gridwalk.html")
target_compile_definitions(gridwalk PRIVATE GRIDWALK_VERSION="${PROJECT_VERSION}"
                           GRIDWALK_PAGE_FROM_PROGRAM="${page_from_program}")
# With its own C++ runtime, the packaged command needs only the C library of the system it lands on.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT GRIDWALK_SANITIZE)
  include(CheckLinkerFlag)
  check_linker_flag(CXX "-static-libstdc++;-static-libgcc" GRIDWALK_HAS_STATIC_RUNTIME)
  if(GRIDWALK_HAS_STATIC_RUNTIME)
    target_link_options(gridwalk PRIVATE -static-libstdc++ -static-libgcc)
  endif()
endif()
# These files only parse options and print, so optimising them would be time lost.
target_compile_options(gridwalk PRIVATE -O0)
# CLI11 is the slowest header by far, and this file seldom changes.
set_source_files_properties("${CMAKE_CURRENT_LIST_DIR}/arguments/options.cpp" PROPERTIES
                            SKIP_UNITY_BUILD_INCLUSION ON)

# Each NAME_command.cpp is a subcommand.
set(subcommands "")
foreach(source IN LISTS command_sources)
  if(source MATCHES "/([a-z]+)_command.cpp$")
    string(APPEND subcommands "SUBCOMMAND(${CMAKE_MATCH_1})\n")
  endif()
endforeach()
file(CONFIGURE OUTPUT generated/subcommands.inc CONTENT "${subcommands}")
target_include_directories(gridwalk PRIVATE "${PROJECT_BINARY_DIR}/generated")
