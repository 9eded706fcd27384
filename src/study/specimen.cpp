#include "study/specimen.hpp"

#include <algorithm>

#include "explore/run.hpp"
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
    // The visited cells hang together with the outside, so no two of these runs meet elsewhere.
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
    // Removing a cell puts all of its ring into the first layer.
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
  const Frame& frame = polygon.frame();
  std::vector<int> distance(frame.size(), -1);
  std::vector<Place> reached;
  int longest = 0;
  for (const Cell from : polygon.free_cells()) {
    reached = {frame.place(from)};
    distance[reached.front()] = 0;
    for (std::size_t head = 0; head < reached.size(); ++head) {
      for (int side = 0; side < polygon.tiling().sides; ++side) {
        const Place next = frame.neighbour(reached[head], side);
        if (!polygon.is_free(next) || distance[next] >= 0) continue;
        distance[next] = distance[reached[head]] + 1;
        reached.push_back(next);
      }
    }
    longest = std::max(longest, distance[reached.back()]);
    for (const Place place : reached) distance[place] = -1;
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
