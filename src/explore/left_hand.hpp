#pragma once

#include "grid/per_grid.hpp"

namespace gridwalk {

/// Drops the sides that are numbered below `behind`, unless no other is left. The lowest side of
/// the result is then the first clockwise from `behind`.
inline unsigned from_behind(unsigned sides, Side behind) {
  const unsigned ahead = sides & (~0U << behind);
  return ahead != 0 ? ahead : sides;
}

/// The left-hand rule: the first of `sides`, which is not empty, clockwise from `behind`.
inline Side first_clockwise(SideSet sides, Side behind) {
  // Hexagons have the most sides, so this serves every grid.
  return guess_first_side<Grid::hex>(from_behind(sides, behind));
}

}  // namespace gridwalk
