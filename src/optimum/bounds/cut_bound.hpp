#pragma once

#include <span>
#include <vector>

#include "grid/random.hpp"
#include "optimum/bounds/dive.hpp"
#include "optimum/network.hpp"

namespace gridwalk::optimum {

/// A lower bound for a kernel's network, from a linear program. Its variables say, as shares from 0
/// to 1, whether an edge is used `once` or `twice`, whether a vertex is `lone`, and whether it pays
/// for a `loop`. Each component with an edge has one vertex that pays, but for that of a root.
///
/// For any set S of vertices, with the edges that leave it as its border, a solution keeps to:
///
///   Reach    If S lacks the root and has a vertex v that is not lone, then the border is crossed
///            twice, or S holds a whole loop:
///                once(border) + 2 twice(border) + 2 loop(S) + 2 lone(v) >= 2
///   Parity   The border's edges that are used once are not just those of an odd set F:
///                once(border - F) + |F| - once(F) >= 1
///
/// There are too many such rows, so each round adds those that the shares so far break. Once the
/// bound is close, a `Dive` tries to close it.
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
  /// After a round: how much of each edge is used once. Short tours are much like this.
  std::span<const float> shares() const { return program_.values().first(graph().edges()); }

 private:
  using Stay = LinearProgram::Stay;
  using Terms = std::vector<LinearProgram::Term>;

  const Graph& graph() const { return network_->graph; }
  // The numbers of the variables. That of `once` is the edge's own.
  int lone(int vertex) const { return graph().edges() + 2 * vertex; }
  int loop(int vertex) const { return lone(vertex) + 1; }
  float share(int variable) const { return variable < 0 ? 0 : program_.values()[variable]; }

  std::vector<int> edges_at(int vertex) const;
  Terms reach_terms(std::span<const int> border, int vertex) const;
  void add_if_broken(const Terms& terms, int least);
  void add_parity(std::span<const int> border);
  Ticks add_rows_at_vertices();
  Ticks add_reach_rows(std::span<const int> order);
  Ticks add_parity_rows(std::span<const int> order);
  std::vector<int> order_from_root();

  const Network* network_;
  LinearProgram program_;
  Dive dive_;
  /// The variable for each edge, or -1 where using it twice is what `apart` pays for.
  std::vector<int> twice_;
  int root_ = 0;
  int passes_ = 0;
  int rounds_ = 0;
  int bound_ = 0;
  Random random_{4};
};

}  // namespace gridwalk::optimum
