#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "optimum/graph.hpp"

namespace gridwalk::optimum {

/// A network counts in half steps, so that the prices of its vertices are whole numbers.
inline constexpr int step_cost = 2;
/// Dearer than any tour of a network, and safe to add up a few times.
inline constexpr int never = 1 << 27;

/// What an edge costs when it is used not at all, once, and twice.
using Costs = std::array<int, 3>;

inline int cheapest(const Costs& costs) { return std::min({costs[0], costs[1], costs[2]}); }

/// The tour problem with weights. A solution uses each edge 0, 1 or 2 times, so that every vertex
/// has an even degree. It pays for its edges, for its lone vertices, and for its other components,
/// and gets one component free.
///
/// A vertex's *price* is the Lagrange multiplier (dual value) of its degree constraint.
struct Network {
  Graph graph;
  std::vector<Costs> costs;
  /// What each vertex costs if no edge is used there.
  std::vector<int> alone;
  /// What a component with an edge costs. In a block, that is one edge walked there and back.
  int apart = 2 * step_cost;
  /// Paid by every solution.
  int fixed = 0;
  /// For each vertex, from 0 to half of `alone`. Any such prices give a lower bound.
  std::vector<int> prices;

  /// The costs of an edge, less the prices of its ends for each use.
  Costs reduced(int edge) const {
    const int price = prices[graph.tail(2 * edge)] + prices[graph.head(2 * edge)];
    return {costs[edge][0], costs[edge][1] - price, costs[edge][2] - 2 * price};
  }
  /// The Lagrangian bound: no solution that uses an edge costs less. Each vertex pays its price
  /// twice, and each edge takes its cheapest reduced cost.
  int price_bound() const {
    int bound = fixed + 2 * std::accumulate(prices.begin(), prices.end(), 0);
    for (int edge = 0; edge < graph.edges(); ++edge) bound += cheapest(reduced(edge));
    return bound;
  }
};

}  // namespace gridwalk::optimum
