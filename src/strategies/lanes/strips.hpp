#pragma once

#include <vector>

#include "grid/polygon.hpp"

namespace gridwalk::lanes {

/// A straight run of free squares, from its top or left end to its other.
struct Strip {
  Place first = 0;
  Place last = 0;
};

/// Ways to cut a polygon of squares into strips: all rows, all columns, and unless that takes too
/// long, as few of both as possible.
std::vector<std::vector<Strip>> strip_partitions(const Polygon& polygon);

}  // namespace gridwalk::lanes
