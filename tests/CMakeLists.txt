file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
set_source_files_properties(support/main.cpp support/cases.cpp PROPERTIES COMPILE_OPTIONS -O0)
# The hot loops of the tests. In WebAssembly, a call that might throw goes through JavaScript.
set_source_files_properties(support/shortest_walk.cpp support/tour_check.cpp
                            PROPERTIES COMPILE_OPTIONS -fno-exceptions)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC gridwalk_io)
target_compile_definitions(test_support PRIVATE TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
if(EMSCRIPTEN)
  target_compile_options(test_support PUBLIC -fexceptions)
  # The page's stack size, so that a recursion that deepens with the polygon fails here too.
  target_link_options(test_support PUBLIC -fexceptions -O1 -sALLOW_MEMORY_GROWTH -sNODERAWFS
                      -sEXIT_RUNTIME -sTOTAL_STACK=1MB)
  find_program(runner node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  add_link_options("SHELL:--pre-js ${CMAKE_CURRENT_SOURCE_DIR}/support/without_fetch.js")
endif()

add_custom_target(unit_tests)

# Folders such as bench/ and fuzz/ bring their own targets.
file(GLOB extras CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(extra IN LISTS extras)
  get_filename_component(folder "${extra}" DIRECTORY)
  add_subdirectory("${folder}")
endforeach()

# WebAssembly repeats the tests of what could differ there: seeded results, the depth of the stack,
# 32-bit sizes, and the libraries. The browser's tests run the other folders as WebAssembly.
set(tested_modules ${modules})
if(EMSCRIPTEN)
  list(REMOVE_ITEM tested_modules explore proofs adversary picture editor)
endif()

# One program for each folder of src/.
foreach(module IN LISTS tested_modules)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${module}/*.cpp")
  if(NOT sources)
    continue()
  endif()
  add_executable(${module}_test ${sources})
  gridwalk_units(${module}_test)
  gridwalk_precompile(${module}_test tests)
  # The code under test is optimised. Optimising the tests too would take longer than it saves.
  target_compile_options(${module}_test PRIVATE -O0)
  target_link_libraries(${module}_test PRIVATE test_support gridwalk_${module} gridwalk_compat)
  add_dependencies(unit_tests ${module}_test)
  add_test(NAME ${module} COMMAND ${runner} $<TARGET_FILE:${module}_test> --duration)
endforeach()
# The longest begins first, so that no core waits for it at the end.
set_tests_properties(maps PROPERTIES COST 1000)
