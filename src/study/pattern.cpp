#include "study/pattern.hpp"

#include <algorithm>

#include "grid/survey.hpp"

namespace gridwalk {
namespace {

LatticePoint moved(LatticePoint point, LatticePoint shift, int times = 1) {
  return {point.x + times * shift.x, point.y + times * shift.y};
}

/// How far `point` lies in a direction. It is exact, so that all platforms break ties alike.
int reach_of(const Tiling& tiling, LatticePoint point, LatticePoint direction) {
  // On hexagons and triangles one unit of the lattice is √3 times the other.
  const int x_weight = tiling.unit.x > 1.5 * tiling.unit.y ? 3 : 1;
  const int y_weight = tiling.unit.y > 1.5 * tiling.unit.x ? 3 : 1;
  return x_weight * point.x * direction.x + y_weight * point.y * direction.y;
}

std::vector<Cell> cells_at(const Tiling& tiling, LatticePoint spot) {
  // A corner belongs to several cells, so look a little above it and to its left.
  const Cell cell = tiling.cell_at(tiling.to_plane(spot) - Point{0.01, 0.1});
  std::vector<Cell> cells{cell};
  for (int side = 0; side < tiling.sides; ++side) {
    if (tiling.lattice_corner(cell, (side + 1) % tiling.sides) != spot) continue;
    for (int turn = 0; turn <= tiling.ring_stride(); ++turn) {
      cells.push_back(
          tiling.ring_cell(cell, (side * tiling.ring_stride() + turn) % tiling.ring_size));
    }
  }
  return cells;
}

/// One of the shortest shifts that take the tiling to itself.
LatticePoint unit_shift(const Tiling& tiling, int side, int turn) {
  Cell cell = tiling.neighbour({}, side);
  // It takes two steps to get from a triangle to one that points the same way.
  if (tiling.grid == Grid::triangle) {
    cell = tiling.neighbour(cell, (tiling.facing({}, side) + 1 + turn) % tiling.sides);
  }
  return moved(tiling.lattice_center(cell), tiling.lattice_center({}), -1);
}

LatticePoint random_unit_shift(const Tiling& tiling, Random& random) {
  const int side = random.below(tiling.sides);
  return unit_shift(tiling, side, random.below(2));
}

Cell random_cell_at(const Tiling& tiling, LatticePoint spot, Random& random) {
  const std::vector<Cell> cells = cells_at(tiling, spot);
  return cells[random.below(static_cast<int>(cells.size()))];
}

LatticePoint corner_near(const Tiling& tiling, LatticePoint spot, Random& random) {
  const Cell cell = random_cell_at(tiling, spot, random);
  return tiling.lattice_corner(cell, random.below(tiling.sides));
}

LatticePoint center_near(const Tiling& tiling, LatticePoint spot, Random& random) {
  const Cell cell = random_cell_at(tiling, spot, random);
  return tiling.lattice_center(tiling.neighbour(cell, random.below(tiling.sides)));
}

/// Cuts the chain through `spot` in every piece, and moves the parts against each other.
void shear(Pattern& pattern, LatticePoint spot, Random& random) {
  const Tiling& tiling = tiling_of(pattern.grid);
  const LatticePoint step = random_unit_shift(tiling, random);
  LatticePoint across = random_unit_shift(tiling, random);
  across = moved(across, random_unit_shift(tiling, random));
  if (reach_of(tiling, across, pattern.shift) <= 0) across = moved({}, across, -1);
  const bool fills_gap = random.below(2) == 0;
  std::vector<LatticePoint> spots;
  for (const LatticePoint old : pattern.spots) {
    const int beyond = reach_of(tiling, moved(old, spot, -1), across);
    if (beyond >= 0) spots.push_back(moved(old, step));
    if (beyond < 0 || (fills_gap && beyond < reach_of(tiling, step, across))) spots.push_back(old);
  }
  pattern.spots = std::move(spots);
  pattern.shift = moved(pattern.shift, step);
}

/// The kinds of change, each with the percentage of changes that are of this kind or an earlier.
enum Change : std::uint8_t {
  add_corner = 32,
  remove_spot = 60,
  move_spot = 70,
  pass_spot_on = 75,
  add_cell = 78,
  shear_chain = 98,
};

void change(Pattern& pattern, Random& random) {
  const Tiling& tiling = tiling_of(pattern.grid);
  std::vector<LatticePoint>& spots = pattern.spots;
  const auto spot = spots.begin() + random.below(static_cast<int>(spots.size()));
  const int percent = random.below(100);
  if (percent < add_corner) {
    spots.push_back(corner_near(tiling, *spot, random));
  } else if (percent < remove_spot) {
    if (spots.size() > 1) spots.erase(spot);
  } else if (percent < move_spot) {
    *spot = moved(*spot, random_unit_shift(tiling, random));
  } else if (percent < pass_spot_on) {
    // Only the ends of the chain change, but they can decide how the robot takes all the rest.
    *spot = moved(*spot, pattern.shift, random.below(2) == 0 ? 1 : -1);
  } else if (percent < add_cell) {
    spots.push_back(center_near(tiling, *spot, random));
  } else if (percent < shear_chain) {
    shear(pattern, *spot, random);
  } else {
    pattern = doubled(pattern);
  }
}

}  // namespace

Pattern plain_pattern(Grid grid) {
  const Tiling& tiling = tiling_of(grid);
  return {grid, {tiling.lattice_corner({}, 0)}, unit_shift(tiling, 1, 0)};
}

std::optional<Polygon> chain_of(const Pattern& pattern, int pieces) {
  const Tiling& tiling = tiling_of(pattern.grid);
  std::vector<Cell> cells;
  for (const LatticePoint spot : pattern.spots) {
    for (const Cell cell : cells_at(tiling, spot)) {
      if (std::find(cells.begin(), cells.end(), cell) == cells.end()) cells.push_back(cell);
    }
  }
  const std::size_t size = cells.size();
  const auto reach = [&](Cell cell) {
    return reach_of(tiling, tiling.lattice_center(cell), pattern.shift);
  };
  const Cell start = *std::min_element(cells.begin(), cells.end(),
                                       [&](Cell a, Cell b) { return reach(a) < reach(b); });
  // Hexagons cannot be shifted by adding to their names, unless the shift is doubled.
  const auto shifted = [&](Cell cell, int times) {
    return tiling.cell_at(
        tiling.to_plane(moved(tiling.lattice_center(cell), pattern.shift, times)));
  };
  const Cell two_shifts = shifted({}, 2);
  for (std::size_t index = size; index < size * pieces; ++index) {
    cells.push_back(index < 2 * size ? shifted(cells[index - size], 1)
                                     : cells[index - 2 * size] + two_shifts);
  }
  Polygon chain = polygon_from_cells(pattern.grid, cells, start).polygon;
  const Measures measures = measure(chain);
  if (measures.holes > 0 || measures.unreachable > 0 || !measures.start_on_boundary) {
    return std::nullopt;
  }
  return chain;
}

Pattern doubled(Pattern pattern) {
  const std::size_t size = pattern.spots.size();
  for (std::size_t index = 0; index < size; ++index) {
    pattern.spots.push_back(moved(pattern.spots[index], pattern.shift));
  }
  pattern.shift = moved(pattern.shift, pattern.shift);
  return pattern;
}

Pattern mutated(Pattern pattern, Random& random) {
  do {
    change(pattern, random);
  } while (random.below(5) < 2);
  std::vector<LatticePoint> distinct;
  for (const LatticePoint spot : pattern.spots) {
    if (std::find(distinct.begin(), distinct.end(), spot) == distinct.end())
      distinct.push_back(spot);
  }
  pattern.spots = std::move(distinct);
  return pattern;
}

}  // namespace gridwalk
