#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "grid/random.hpp"
#include "optimum/nearest_first.hpp"

namespace gridwalk::optimum {

/// Randomised rounding of a fractional solution, the *guide*, which wants a share of each edge.
///
/// This holds a set of edges beside the guide. Random walks find changes that bring
/// the two closer: they prefer the edges on which they differ, and those that leave a vertex with
/// the degree that the guide gives it. So they mostly follow alternating paths, which add and
/// remove edges in turn.
class GuidedEdges {
 public:
  /// The set begins empty. The graph must outlive it.
  explicit GuidedEdges(const Graph& graph);

  /// Takes a new guide, with a share from 0 to 1 for each edge.
  void follow(std::span<const float> shares);
  const EdgeUses& once() const { return once_; }
  void flip(int edge);
  /// Whether the guide is nearly sure that something at this vertex should be different.
  bool is_at_odds(int vertex) const;

  /// The darts of the first cycle that a walk from `vertex` closes. Valid until the next call.
  std::span<const int> find_cycle(int vertex, Random& random);
  /// Sets the edges within a connected region as the guide rounds them, and then mends the odd
  /// degrees in pairs. Gives the work done.
  Ticks round(std::span<const int> region, Random& random);

 private:
  /// The guide's share of an edge less the set's, where `whole` stands for 1.
  int lack(int edge) const { return guide_[edge] - whole * once_[edge]; }
  template <class Allowed>
  int step_from(int vertex, int pending, Allowed allowed, Random& random) const;

  static constexpr int whole = 1024;

  const Graph* graph_;
  EdgeUses once_;
  std::vector<int> guide_;
  /// For each vertex: the sum of `lack` over its edges, and whether its degree is odd.
  std::vector<int> lacks_;
  std::vector<std::uint8_t> odd_;
  std::vector<int> walk_;
  /// For each vertex: where the walk leaves it, or -1.
  std::vector<int> positions_;
};

}  // namespace gridwalk::optimum
