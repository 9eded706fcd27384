#pragma once

#include <cstdint>

#include "grid/polygon.hpp"

namespace gridwalk {

struct RandomPolygonOptions {
  Grid grid = Grid::hex;
  /// From 1 to `max_random_cells`. This and the thickness are clamped to their ranges.
  int cells = 150;
  /// From 0 (winding corridors) to 100 (wide rooms).
  int thickness = 60;
  /// A polygon too thin or small to hold this many gets fewer.
  int holes = 0;
  std::uint64_t seed = 1;
};

inline constexpr int max_random_cells = 2'000'000;

/// A connected polygon of exactly `cells` cells, with its start on the outer boundary. Only whole
/// numbers are used, so the result is the same on every platform.
Polygon random_polygon(const RandomPolygonOptions& options);

}  // namespace gridwalk
