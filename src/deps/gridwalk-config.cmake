# Gridwalk brings its own copies of these. A program may still name the system's targets.
find_package(tl-expected QUIET)
find_package(nlohmann_json 3.11 QUIET)
include("${CMAKE_CURRENT_LIST_DIR}/targets.cmake")
