#pragma once

#include <cstdint>
#include <vector>

#include "optimum/matching.hpp"
#include "optimum/network.hpp"

namespace gridwalk::optimum {

/// The fractional 2-matching relaxation, whose dual values are the network's prices.
///
/// Without connectivity and parity, what is left is to give each vertex two edge ends as cheaply as
/// can be. A use of an edge that costs less than a step is always worth taking. A vertex can be
/// given one more end for a step, so a dearer use never is. Among the uses that cost exactly a
/// step, as many as possible should serve both their ends. That is a largest b-matching in the
/// bipartite double cover, which has each vertex on both sides and an arc for each dart.
///
/// The network must outlive this.
class Pricing {
 public:
  explicit Pricing(const Network& network);

  /// Takes what it uses from `ticks`. True once the matching is largest.
  bool advance(Ticks& ticks);
  /// Once the matching is largest: for each vertex 0, 1 or 2 half steps, from the minimum cut.
  std::vector<int> prices() const;
  /// A first tour for a grid of two colours: the matching, mended to even degrees. It has many
  /// loops. But it carries each wall's surplus of one colour to where that colour is short, which
  /// local moves are slow to do.
  EdgeUses sketch() const;

 private:
  struct DoubleCover {
    const Graph* graph;
    /// For each edge, the uses that cost exactly one step each.
    EdgeUses capacities;

    int tail(int dart) const { return graph->tail(dart); }
    int head(int dart) const { return graph->head(dart); }
    int capacity(int dart) const { return capacities[dart / 2]; }
    std::span<const int> out_of(int vertex) const { return graph->darts_from(vertex); }
    void for_each_into(int vertex, auto visit) const {
      for (const int dart : out_of(vertex)) visit(dart ^ 1);
    }
  };

  const Network* network_;
  BipartiteMatching<DoubleCover> matching_;
};

}  // namespace gridwalk::optimum
