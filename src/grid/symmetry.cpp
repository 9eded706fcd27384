#include "grid/symmetry.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "grid/enumeration.hpp"

namespace gridwalk {
namespace {

/// Turns a point by the tiling's smallest rotation. That keeps the centres of cells on the lattice,
/// so the halves are exact.
LatticePoint turned(Grid grid, LatticePoint point) {
  if (grid == Grid::square) return {-point.y, point.x};
  if (grid == Grid::hex) return {(point.x - 3 * point.y) / 2, (point.x + point.y) / 2};
  return {(point.x - point.y) / 2, (3 * point.x + point.y) / 2};
}

using Signature = std::array<int, max_enumerated_cells>;

/// Equal for sets of centres that are translations of each other, and only for those.
Signature signature(std::span<const LatticePoint> centers) {
  Signature keys{};
  const auto used = std::span(keys).first(centers.size());
  std::transform(centers.begin(), centers.end(), used.begin(),
                 [](LatticePoint center) { return center.x * 4096 + center.y; });
  std::sort(used.begin(), used.end());
  const int first = used.front();
  for (int& key : used) key -= first;
  return keys;
}

}  // namespace

Cell rotated(const Tiling& tiling, Cell cell, int turns) {
  LatticePoint center = tiling.lattice_center(cell);
  for (int turn = 0; turn < turns; ++turn) center = turned(tiling.grid, center);
  return tiling.cell_at(tiling.to_plane(center));
}

int rotations_represented(const Tiling& tiling, std::span<const Cell> cells) {
  std::array<LatticePoint, max_enumerated_cells> storage;
  const auto centers = std::span(storage).first(cells.size());
  std::transform(cells.begin(), cells.end(), centers.begin(),
                 [&](Cell cell) { return tiling.lattice_center(cell); });
  const Signature own = signature(centers);
  for (int turns = 1; turns < rotations_of(tiling.grid); ++turns) {
    for (LatticePoint& center : centers) center = turned(tiling.grid, center);
    const Signature other = signature(centers);
    if (other == own) return turns;
    if (other < own) return 0;
  }
  return rotations_of(tiling.grid);
}

std::vector<Departure> departures(const Polygon& polygon, Headings headings) {
  const int sides = polygon.tiling().sides;
  std::vector<Departure> found;
  for (const Cell cell : polygon.free_cells()) {
    const SideSet free = polygon.free_sides(cell);
    const bool join = headings == Headings::distinct && free != 0;
    for (int side = 0; side < sides; ++side) {
      if (contains(free, side) || (join && !contains(free, (side + sides - 1) % sides))) continue;
      int length = 1;
      while (join && !contains(free, (side + length) % sides)) ++length;
      found.push_back({cell, static_cast<Side>(side), length});
    }
  }
  return found;
}

Polygon posed(const Polygon& polygon, const Departure& departure) {
  const Tiling& tiling = polygon.tiling();
  std::vector<Cell> cells = polygon.free_cells();
  Cell start = departure.start;
  Cell wall = tiling.neighbour(start, departure.behind);
  for (;;) {
    Polygon candidate = polygon_from_cells(tiling.grid, cells, start).polygon;
    // At the latest, this holds when the wall has come round to side 0.
    const int first_blocked = std::countr_one(candidate.free_sides(candidate.start()));
    if (tiling.neighbour(start, first_blocked) == wall) return candidate;
    for (Cell& cell : cells) cell = rotated(tiling, cell, 1);
    start = rotated(tiling, start, 1);
    wall = rotated(tiling, wall, 1);
  }
}

}  // namespace gridwalk
