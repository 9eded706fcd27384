#include "study/specimen.hpp"

#include <algorithm>

#include "explore/run.hpp"
#include "grid/distances.hpp"
#include "grid/layers.hpp"
#include "grid/ring.hpp"
#include "strategies/smart_dfs.hpp"

namespace gridwalk {
namespace {

Trial run_trial(Polygon polygon, const Departure& departure, std::span<const std::uint16_t> layer) {
  polygon.set_start(departure.start);
  SmartDfs strategy;
  const Tour tour = explore(polygon, strategy, departure.behind);
  Trial trial{departure, tour.steps()};

  const Frame& frame = polygon.frame();
  Polygon& unvisited = polygon;
  for (int step = 0; step <= tour.steps(); ++step) {
    if (!tour.stops[step].first_visit) continue;
    const Place place = frame.place(tour.stops[step].cell());
    unvisited.set_free(tour.stops[step].cell(), false);
    // Each run of unvisited cells in the ring is a component of its own: the visited cells are
    // connected to the outside, so no two runs can meet elsewhere.
    const int components = ring_runs(polygon.tiling(), [&](int index) {
      return unvisited.is_free(frame.ring_place(place, index));
    });
    trial.last_discovery = step;
    if (components > 1) trial.has_split = true;
    if (components > 1 && layer[place] == 1) trial.has_split_in_first_layer = true;
    if (step > 0) trial.most_components = std::max(trial.most_components, components);
  }
  return trial;
}

}  // namespace

Specimen::Specimen(const Polygon& simple, std::span<const Departure> starts)
    : polygon(&simple), cells(simple.count_free()), edges(count_edges(simple)) {
  const Frame& frame = simple.frame();
  const auto layer = layers(simple);
  layer_count = *std::max_element(layer.begin(), layer.end());
  for (const Cell cell : simple.free_cells()) {
    const Place place = frame.place(cell);
    // Removing a cell puts all of its ring into the first layer, so it is narrow if that is there
    // already.
    bool narrow = layer[place] == 1;
    for (int index = 0; index < simple.tiling().ring_size; ++index) {
      narrow = narrow && layer[frame.ring_place(place, index)] <= 1;
    }
    narrow_cells += narrow ? 1 : 0;
  }
  trials.reserve(starts.size());
  for (const Departure& departure : starts) trials.push_back(run_trial(simple, departure, layer));
}

int diameter(const Polygon& polygon) {
  const auto is_free = [&](Place place) { return polygon.is_free(place); };
  int longest = 0;
  for (const Cell from : polygon.free_cells()) {
    const std::vector<int> steps =
        steps_from(polygon.frame(), polygon.frame().place(from), is_free);
    longest = std::max(longest, *std::max_element(steps.begin(), steps.end()));
  }
  return longest;
}

Polygon thickened(const Polygon& polygon) {
  const Tiling& tiling = polygon.tiling();
  std::vector<Cell> cells;
  for (const Cell cell : polygon.free_cells()) {
    cells.push_back(cell);
    for (int index = 0; index < tiling.ring_size; ++index) {
      cells.push_back(tiling.ring_cell(cell, index));
    }
  }
  return polygon_from_cells(tiling.grid, cells, polygon.start()).polygon;
}

}  // namespace gridwalk
