# run.sh builds and runs these. They are no part of unit_tests.
add_library(bench_families STATIC EXCLUDE_FROM_ALL families.cpp)
target_include_directories(bench_families PUBLIC ..)
target_link_libraries(bench_families PUBLIC gridwalk_strategies)

add_executable(bench_probe EXCLUDE_FROM_ALL probe.cpp)
target_link_libraries(bench_probe PRIVATE bench_families gridwalk_io)

if(EMSCRIPTEN)
  target_link_options(bench_probe PRIVATE -Os -sALLOW_MEMORY_GROWTH -sEXIT_RUNTIME
                      -sTOTAL_STACK=1MB)
  return()
endif()

add_executable(pockets_bench EXCLUDE_FROM_ALL pockets_bench.cpp heap.cpp)
target_link_libraries(pockets_bench PRIVATE bench_families)

find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(core_bench EXCLUDE_FROM_ALL core_bench.cpp flood_fill.cpp heap.cpp)
  target_link_libraries(core_bench PRIVATE bench_families benchmark::benchmark)
else()
  message(STATUS "Google Benchmark was not found, so there is no target core_bench")
endif()
