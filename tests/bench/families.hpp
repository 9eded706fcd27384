#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "grid/polygon.hpp"

namespace gridwalk::bench {

/// Polygons of one shape, at any size and on any grid.
struct Family {
  std::string_view name;
  bool has_holes;
  /// A connected polygon of about `cells` cells, with its start on the boundary.
  Polygon (*make)(Grid grid, int cells, std::uint64_t seed);
};

/// disc, comb, spiral, maze, wide-maze, random; and with holes, rooms and loops.
extern const std::array<Family, 8> families;

inline constexpr std::array<std::string_view, 4> floor_kinds{"furniture", "offices", "shelves",
                                                             "orchard"};

/// A floor with obstacles, of about 1,000 cells. `kind` is an index into `floor_kinds`. Pockets was
/// tuned on the seeds below 100.
Polygon furnished_floor(Grid grid, int kind, std::uint64_t seed);

/// A disc of about `cells` cells, of which one in fifty is blocked.
Polygon large_orchard(Grid grid, int cells, std::uint64_t seed);

}  // namespace gridwalk::bench
