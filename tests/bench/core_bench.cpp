// Times the flood fill, the survey and every online strategy. A benchmark is named
// WORK/FAMILY/GRID/CELLS, and core_table.mjs turns the results into ratios.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <functional>
#include <memory>

#include "bench/families.hpp"
#include "bench/flood_fill.hpp"
#include "bench/heap.hpp"
#include "explore/run.hpp"
#include "grid/survey.hpp"
#include "strategies/catalog.hpp"

namespace {

using namespace gridwalk;

/// The polygons of one family, grid and size. They are made when they are first needed.
struct Sample {
  const bench::Family* family;
  Grid grid;
  int cells;
  std::vector<Polygon> polygons;

  const std::vector<Polygon>& get() {
    // Small sizes take several seeds: on one polygon, the processor learns the branches by heart.
    const std::size_t count = std::max(1, 400'000 / cells);
    while (polygons.size() < count)
      polygons.push_back(family->make(grid, cells, polygons.size() + 1));
    return polygons;
  }
};

/// Returns how many visits it has made.
using Work = std::function<int(const Polygon&)>;

void measure_work(benchmark::State& state, Sample& sample, const Work& work) {
  const auto& polygons = sample.get();
  int cells = 0;
  for (const Polygon& polygon : polygons) cells += polygon.count_free();
  std::size_t bytes = 0;
  while (state.KeepRunning()) {
    int visited = 0;
    bytes = 0;
    for (const Polygon& polygon : polygons) {
      bench::take_heap_peak();
      visited += work(polygon);
      bytes += bench::take_heap_peak() + polygon.bytes().size();
    }
    if (visited < cells) state.SkipWithError("It missed a cell.");
  }
  state.counters["cells"] = cells;
  state.counters["bytes"] = static_cast<double>(bytes);
  state.SetLabel(sample.family->has_holes ? "holes" : "simple");
}

void register_all(const std::shared_ptr<Sample>& sample) {
  const auto add = [&](std::string_view name, const Work& work) {
    const std::string full_name = concat(name, "/", sample->family->name, "/",
                                         tiling_of(sample->grid).name, "/", sample->cells);
    benchmark::RegisterBenchmark(full_name.c_str(), [sample, work](benchmark::State& state) {
      measure_work(state, *sample, work);
    })->Iterations(1);
  };
  add("flood", bench::flood_fill);
  add("survey", [](const Polygon& polygon) { return measure(polygon).cells; });
  for (const StrategyInfo& strategy : all_strategies()) {
    if (strategy.plans || !strategy.works_on(sample->grid)) continue;
    add(strategy.name,
        [&strategy](const Polygon& polygon) { return explore(polygon, *strategy.make()).steps(); });
  }
}

}  // namespace

int main(int count, char** arguments) {
  bench::keep_freed_memory();
  benchmark::Initialize(&count, arguments);
  if (benchmark::ReportUnrecognizedArguments(count, arguments)) return 2;
  for (const bench::Family& family : bench::families) {
    for (const Grid grid : all_grids) {
      for (const int cells : {10'000, 100'000, 1'000'000}) {
        register_all(std::make_shared<Sample>(Sample{&family, grid, cells, {}}));
      }
    }
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
