#pragma once

#include <span>
#include <vector>

#include "grid/polygon.hpp"

namespace gridwalk {

/// How many rotations about a point take the tiling to itself.
inline int rotations_of(Grid grid) { return grid == Grid::square ? 4 : 6; }

/// Turns a cell clockwise about a fixed point, by `turns` of the tiling's smallest rotation.
Cell rotated(const Tiling& tiling, Cell cell, int turns);

/// Picks one polygon from those that are rotations of each other. For that one it gives how many of
/// them differ up to translation, and for the others 0. There are `max_enumerated_cells` at most.
int rotations_represented(const Tiling& tiling, std::span<const Cell> cells);

/// A way to begin a tour.
struct Departure {
  Cell start;
  /// The blocked side that the robot turns its back on.
  Side behind = 0;
  /// How many blocked sides this one stands for: more than 1 only with `Headings::distinct`.
  int headings = 1;
};

/// The left-hand rule makes the same tour from blocked sides that have no free side between them.
/// `distinct` lists only the first of each such run.
enum class Headings : bool { all, distinct };

/// Each cell with each of its blocked sides.
std::vector<Departure> departures(const Polygon& polygon, Headings headings);

/// A file or a link holds no heading: the robot turns its back on the first blocked side. This
/// gives the polygon with that start, rotated if need be so that the heading is the one asked for.
Polygon posed(const Polygon& polygon, const Departure& departure);

}  // namespace gridwalk
