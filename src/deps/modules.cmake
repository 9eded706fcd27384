include(GNUInstallDirs)
set(modules "")
# Nearly all time is spent in these. For the others, -O1 saves a third of the time to compile.
set(hot_modules grid explore optimum strategies)
# These read other people's bytes, and are compiled to report their coverage to the fuzzer.
set(fuzzed_modules gridwalk_grid gridwalk_io gridwalk_maps)

# gridwalk_module(FOLDER [LOWER_FOLDER...]): src/FOLDER as the static library gridwalk_FOLDER.
# A folder that needs a library or embedded data says so in its own module.cmake.
function(gridwalk_module name)
  set(folder "${PROJECT_SOURCE_DIR}/src/${name}")
  set(target gridwalk_${name})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_library(${target} STATIC ${sources})
  gridwalk_units(${target})
  if(GRIDWALK_SANITIZE AND target IN_LIST fuzzed_modules)
    gridwalk_precompile(${target} fuzzed)
  else()
    gridwalk_precompile(${target} product)
  endif()
  list(TRANSFORM ARGN PREPEND gridwalk_)
  target_link_libraries(${target} PUBLIC gridwalk_headers ${ARGN})
  target_include_directories(${target} PRIVATE "${PROJECT_BINARY_DIR}/generated")
  if(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE -fno-exceptions)
  elseif(PROJECT_IS_TOP_LEVEL AND NOT name IN_LIST hot_modules)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endif()
  include("${folder}/module.cmake" OPTIONAL)
  set(modules ${modules} ${name} PARENT_SCOPE)
endfunction()

# gridwalk_dependency(NAME SOURCES ... INCLUDES ... [DEFINES ...] [OPTIONS ...]): for a
# module.cmake. Compiles a downloaded library, which only that module's sources see.
function(gridwalk_dependency name)
  cmake_parse_arguments(PARSE_ARGV 1 its "" "" "SOURCES;INCLUDES;DEFINES;OPTIONS")
  set(library gridwalk_${name})
  add_library(${library} STATIC ${its_SOURCES})
  foreach(user ${library} ${target})
    target_include_directories(${user} SYSTEM PRIVATE ${its_INCLUDES})
    target_compile_definitions(${user} PRIVATE ${its_DEFINES})
  endforeach()
  target_compile_options(${library} PRIVATE -w ${its_OPTIONS})
  target_link_libraries(${target} PRIVATE ${library})
  set_property(GLOBAL APPEND PROPERTY gridwalk_dependencies ${library})
endfunction()

# gridwalk_embed_text(FOLDER FILE...): each file as a string literal, in "FOLDER/ITS_NAME.inc".
function(gridwalk_embed_text into)
  foreach(path IN LISTS ARGN)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
    cmake_path(GET path FILENAME file)
    file(READ "${path}" text)
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/${into}/${file}.inc"
         CONTENT "R\"text(@text@)text\"\n" @ONLY)
  endforeach()
endfunction()
