#include "script/counterexample.hpp"

#include "explore/run.hpp"
#include "grid/enumeration.hpp"
#include "grid/survey.hpp"

namespace gridwalk {
namespace {

constexpr int most_slow_faults = 12;

/// The cells that the start reaches, nearest first.
std::vector<Cell> cells_by_distance(Polygon polygon) {
  std::vector<Cell> cells{polygon.start()};
  polygon.set_free(polygon.start(), false);
  for (std::size_t index = 0; index < cells.size(); ++index) {
    for (int side = 0; side < polygon.tiling().sides; ++side) {
      const Cell next = polygon.tiling().neighbour(cells[index], side);
      if (!polygon.is_free(next)) continue;
      polygon.set_free(next, false);
      cells.push_back(next);
    }
  }
  return cells;
}

/// The part that the start reaches, at the top left of its picture.
Polygon trimmed(const Polygon& polygon) {
  return polygon_from_cells(polygon.grid(), cells_by_distance(polygon), polygon.start()).polygon;
}

}  // namespace

std::optional<FailedTour> fail_among(Grid grid, int cells, const StrategyInfo& strategy,
                                     int& tours) {
  std::optional<FailedTour> failed;
  for_each_simple_polygon(grid, cells, {}, [&](std::span<const Cell> shape) {
    if (failed || std::ssize(shape) < cells) return;
    auto [polygon, origin] = polygon_from_cells(grid, shape, shape.front());
    for (const Cell start : shape) {
      polygon.set_start(start - origin);
      if (const auto fault = explore(polygon, *strategy.make()).fault) {
        failed = {polygon, *fault};
        return;
      }
      ++tours;
    }
  });
  return failed;
}

FailedTour shrunk(FailedTour failed, const StrategyInfo& strategy) {
  int slow_faults = 0;
  const auto takes_over = [&](const Polygon& polygon) {
    if (slow_faults == most_slow_faults || measure(polygon).holes > 0) return false;
    const auto fault = explore(polygon, *strategy.make()).fault;
    if (!fault || fault->kind == TourFault::Kind::unstartable) return false;
    if (fault->kind == TourFault::Kind::limit) ++slow_faults;
    failed = {polygon, *fault};
    return true;
  };
  // Runs of cells go, the farthest first: long runs while that works, and in the end single cells.
  const auto loses_a_run = [&](int length) {
    const std::vector<Cell> cells = cells_by_distance(failed.polygon);
    for (auto end = std::ssize(cells); end > length; end -= length) {
      Polygon rest = failed.polygon;
      for (auto index = end - length; index < end; ++index) rest.set_free(cells[index], false);
      if (takes_over(trimmed(rest))) return true;
    }
    return false;
  };
  for (int length = failed.polygon.count_free() / 2; length > 0;) {
    if (!loses_a_run(length)) length /= 2;
  }
  return failed;
}

}  // namespace gridwalk
