# A confined process cannot run the sanitizers' checks at its end, which read /proc.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR GRIDWALK_SANITIZE OR NOT TARGET gridwalk)
  return()
endif()
add_executable(confinement_test confinement_test.cpp
               "${PROJECT_SOURCE_DIR}/src/cli/processes/confinement.cpp")
target_compile_options(confinement_test PRIVATE -O0)
target_link_libraries(confinement_test PRIVATE gridwalk_headers Threads::Threads)
add_dependencies(unit_tests confinement_test)
add_test(NAME confinement COMMAND confinement_test)
