#pragma once

#include <span>
#include <vector>

#include "optimum/network.hpp"
#include "optimum/tours/components.hpp"
#include "optimum/tours/guided_edges.hpp"

namespace gridwalk::optimum {

/// Large neighbourhood search for a short solution of a kernel's network. Its *guide* is the
/// fractional solution of the linear program, from which short tours differ little.
///
/// A trial rounds the guide afresh in a region, which leaves many loops there. It then descends: it
/// flips the edges of any cycle that a guided walk finds, unless that costs more. Once the descent
/// stalls, the trial is kept if it is as good as the best, and else undone.
///
///     o===o   o===o           o===o===o===o       Flipping a cycle keeps all degrees even. One
///     |   |   |   |     =>    |           |       that is used and unused in turn keeps them as
///     o===o   o===o           o===o===o===o       they are, and may merge the loops that it meets.
class Rerouter {
 public:
  /// The network must outlive it.
  explicit Rerouter(const Network& network);
  Rerouter(const Rerouter&) = delete;

  /// `shares` has how much of each edge a good solution uses once. Needed before the first `step`.
  void follow(std::span<const float> shares) { edges_.follow(shares); }
  /// Goes on for a time in proportion to the network's size, and gives the work done.
  Ticks step();

  /// The edges that the best solution uses once, and its cost.
  const EdgeUses& best() const { return best_; }
  int best_cost() const { return best_cost_; }

 private:
  /// Such an edge joins its ends even when it is not used once.
  bool always_joins(int edge) const { return network_->costs[edge][0] == never; }
  int cost_of(int edge, bool once) const;
  std::size_t choose_area();
  Ticks begin_trial();
  Ticks descend();
  Ticks try_to_flip(std::span<const int> cycle);
  std::vector<int> flaws();

  const Network* network_;
  GuidedEdges edges_;
  /// For each edge, whether it joins its ends.
  EdgeUses joins_;
  Components parts_;
  int cost_ = 0;
  EdgeUses best_;
  int best_cost_ = never;
  /// The trial's region, and round it some more vertices for its loops to move into.
  std::vector<int> area_;
  /// The steps that the trial may still take without a gain.
  int patience_ = 0;
  Random random_{5};
};

}  // namespace gridwalk::optimum
