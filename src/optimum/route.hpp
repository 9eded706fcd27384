#pragma once

// The Steiner travelling salesman path problem, for strategies that plan a way through known cells.
// A heuristic gives the first walk. In a small area, sweeps then shorten it or prove it shortest.

#include <cstdint>
#include <vector>

#include "optimum/graph.hpp"

namespace gridwalk::optimum {

/// Asks for a walk from one vertex to another, or back to the same, that visits the required
/// vertices. It may use the others.
struct Errand {
  /// It must be connected, with at least two required vertices.
  GridGraph area;
  /// 1 for each required vertex, and else 0. It must be 1 for `from` and `to`.
  std::vector<std::uint8_t> required;
  int from = 0;
  int to = 0;
};

struct PlannedWalk {
  /// The vertices, both ends included.
  std::vector<int> walk;
  /// Whether no shorter walk exists.
  bool proven = false;
};

/// The shortest walk that `ticks` allow. It takes from them what it uses.
PlannedWalk plan_route(Errand errand, Ticks& ticks);

}  // namespace gridwalk::optimum
