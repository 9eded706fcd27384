#pragma once

#include <span>

#include "grid/tiling.hpp"

namespace gridwalk {

/// Whether a tour keeps its direction after `step` steps. It is false at both ends.
inline bool goes_straight_at(const Tiling& tiling, std::span<const Cell> tour, std::size_t step) {
  if (step == 0 || step + 1 >= tour.size()) return false;
  const LatticePoint before = tiling.lattice_center(tour[step - 1]);
  const LatticePoint here = tiling.lattice_center(tour[step]);
  const LatticePoint after = tiling.lattice_center(tour[step + 1]);
  return before.x + after.x == 2 * here.x && before.y + after.y == 2 * here.y;
}

/// How often a tour changes its direction, by whatever angle.
inline int count_turns(Grid grid, std::span<const Cell> tour) {
  const Tiling& tiling = tiling_of(grid);
  int turns = 0;
  for (std::size_t step = 1; step + 1 < tour.size(); ++step) {
    turns += goes_straight_at(tiling, tour, step) ? 0 : 1;
  }
  return turns;
}

}  // namespace gridwalk
