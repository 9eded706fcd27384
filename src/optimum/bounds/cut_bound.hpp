#pragma once

#include <span>
#include <vector>

#include "grid/random.hpp"
#include "optimum/bounds/dive.hpp"
#include "optimum/network.hpp"

namespace gridwalk::optimum {

/// A lower bound for a kernel's network, by cutting planes: subtour elimination and odd-cut
/// inequalities, as for the travelling salesman problem.
///
/// The variables are relaxed to *shares* from 0 to 1. They say whether an edge is used `once` or
/// `twice`, whether a vertex is `lone`, and whether it pays for a `loop`. Subtours are not
/// forbidden here, but cost extra: each component with an edge has one vertex that pays, except the
/// component of a chosen root.
///
/// Take any set S of vertices, and call the edges that leave it its border. Every solution obeys:
///
///   Subtour elimination. If S lacks the root and has a vertex v that is not lone, then the border
///   is crossed twice, or S holds a whole loop:
///       once(border) + 2 twice(border) + 2 loop(S) + 2 lone(v) >= 2
///
///   Odd-cut (blossom) inequality. All degrees are even, so the border's edges that are used once
///   are not exactly those of any odd set F:
///       once(border - F) + |F| - once(F) >= 1
///
/// The relaxation starts with the degree constraints, where S is one vertex. Each round solves it
/// roughly, and then separates violated rows of both kinds by minimum cuts. Once the bound is close
/// to the best tour, a `Diver` tries to close the gap.
class CutBound {
 public:
  /// The network must outlive it.
  explicit CutBound(const Network& network);

  /// Takes what it uses from `ticks`. True at the end of a round. Only solutions that cost at most
  /// `ceiling` are sought, which must never rise. `known` has the edges that a good solution uses
  /// once.
  bool advance(Ticks& ticks, int ceiling, const EdgeUses& known);
  /// No solution costs less.
  int bound() const { return bound_; }
  /// After a round: the share of each edge that is used once. Short tours differ little from it.
  std::span<const float> shares() const { return program_.values().first(graph().edges()); }

 private:
  using Stay = LpSolver::Stay;
  using Terms = std::vector<LpSolver::Term>;

  const Graph& graph() const { return network_->graph; }
  // These give the numbers of the variables. An edge's `once` has the number of the edge.
  int lone(int vertex) const { return graph().edges() + 2 * vertex; }
  int loop(int vertex) const { return lone(vertex) + 1; }
  float share(int variable) const { return variable < 0 ? 0 : program_.values()[variable]; }

  std::vector<int> edges_at(int vertex) const;
  Terms subtour_terms(std::span<const int> border, int vertex) const;
  void add_if_violated(const Terms& terms, int least);
  void add_odd_cut(std::span<const int> border);
  Ticks separate_at_vertices();
  Ticks separate_subtours(std::span<const int> order);
  Ticks separate_odd_cuts(std::span<const int> order);
  std::vector<int> order_from_root();

  const Network* network_;
  LpSolver program_;
  Diver diver_;
  /// The `twice` variable of each edge, or -1 where using it twice is what `apart` pays for.
  std::vector<int> twice_;
  int root_ = 0;
  int passes_ = 0;
  int rounds_ = 0;
  int bound_ = 0;
  Random random_{4};
};

}  // namespace gridwalk::optimum
