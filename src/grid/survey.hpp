#pragma once

#include <cstdint>
#include <vector>

#include "grid/polygon.hpp"

namespace gridwalk {

/// The paper's parameters, for the part of a polygon that its start can reach.
struct Measures {
  int cells = 0;  ///< C: the free cells
  int edges = 0;  ///< E: the edges between a free cell and a blocked one
  /// Blocked cells join across edges only, so a cavity closed at just a corner is a hole.
  int holes = 0;
  /// Free cells that the start cannot reach. The other figures treat them as blocked.
  int unreachable = 0;
  /// Whether the start has a blocked side, as the proven bounds require.
  bool start_on_boundary = false;
};

enum class Terrain : std::uint8_t { outside, reachable, hole, unreachable };

struct Survey {
  Measures measures;
  /// By place in the polygon's frame.
  std::vector<Terrain> terrain;
};

/// Takes linear time. Without a start, all free cells count as unreachable.
Survey survey(const Polygon& polygon);
inline Measures measure(const Polygon& polygon) { return survey(polygon).measures; }

/// The polygon without the cells that its start cannot reach.
Polygon reachable_part(const Polygon& polygon);

}  // namespace gridwalk
