#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "grid/random.hpp"
#include "optimum/graph.hpp"

namespace gridwalk::optimum {

/// The most vertices that a frontier can hold.
inline constexpr int max_frontier = 16;

/// An order of a graph's edges. Its frontier holds the vertices with edges both before and after.
/// The states of a sweep grow exponentially with the frontier, so the aim is a small pathwidth.
struct SweepOrder {
  std::vector<int> edges;
  /// A guess at the number of states in a sweep that prunes nothing.
  std::int64_t effort = std::numeric_limits<std::int64_t>::max();

  /// False as long as every order tried had too wide a frontier.
  bool exists() const { return !edges.empty(); }
  /// Tries one more order of a connected graph, and keeps it if it is narrower. Gives the work
  /// done.
  Ticks improve(const Graph& graph, Random& random);
};

}  // namespace gridwalk::optimum
