#pragma once

#include <optional>

#include "optimum/bounds/cut_bound.hpp"
#include "optimum/bounds/pricing.hpp"
#include "optimum/kernel.hpp"
#include "optimum/tours/annealer.hpp"
#include "optimum/tours/rerouter.hpp"
#include "optimum/tours/sweep.hpp"

namespace gridwalk::optimum {

/// The fewest steps that a tour of `cells` cells can have.
inline int least_tour(Grid grid, int cells) { return cells + cells % tour_stride(grid); }

/// Closes the interval round the optimum of one block, in rounds that each double the effort.
///
///     set-up          reduce, price
///     early rounds    anneal, sweep
///     later rounds    cut, reroute, cut, reroute, ..., sweep
///
/// A large block begins with `construct` and a `draft`; a small one has `construct` only if the
/// early rounds leave it open. A very large block has no later rounds, but more early ones.
class BlockSolver {
 public:
  /// `once` has the edges that the best known tour uses once.
  BlockSolver(GridGraph block, EdgeUses once);
  BlockSolver(const BlockSolver&) = delete;

  /// Takes what it uses from `ticks`. True at the end of a round, and once finished.
  bool advance(Ticks& ticks);
  /// Proven, or out of means.
  bool is_finished() const;
  void offer(EdgeUses once);

  int lower() const { return lower_; }
  int upper() const { return upper_; }
  const EdgeUses& once() const { return once_; }
  /// Counts the changes to `once`.
  int revision() const { return revision_; }

 private:
  enum class Stage : std::uint8_t { construct, draft, reduce, price, anneal, cut, reroute, sweep };

  // Each works on its stage, and gives the stage to go on with.
  Stage construct(Ticks& ticks);
  Stage draft(Ticks& ticks);
  Stage reduce(Ticks& ticks);
  Stage price(Ticks& ticks);
  Stage anneal(Ticks& ticks);
  Stage cut(Ticks& ticks);
  Stage reroute(Ticks& ticks);
  Stage sweep(Ticks& ticks);
  Stage next_round();

  /// Roughly what each stage of this round may spend for each edge.
  Ticks effort() const { return Ticks{32} << round_; }
  /// The most that the network's solution for a shorter tour can cost.
  int ceiling() const { return step_cost * (upper_ - tour_stride(block_.grid)); }
  /// True at the end of a cooling.
  bool cool(Ticks& ticks);
  bool begin_sweep(Ticks& ticks);
  void raise_lower(int cost);

  GridGraph block_;
  EdgeUses once_;
  int lower_;
  int upper_;
  int revision_ = 0;

  Stage stage_;
  int round_ = 0;
  bool turn_over_ = false;
  /// What cutting and rerouting may still spend in this round, and rerouting before the next cuts.
  Ticks round_left_ = 0;
  Ticks reroute_left_ = 0;
  /// Spent on the cuts since the last rerouting.
  Ticks cut_work_ = 0;
  /// Whether an exact sweep has met a solution that is shorter than the tour.
  bool shorter_exists_ = false;
  Random random_{1};
  std::optional<Kernel> kernel_;
  std::optional<Pricing> pricing_;
  std::optional<Annealer> annealer_;
  std::optional<CutBound> cuts_;
  std::optional<Rerouter> rerouter_;
  SweepOrder order_;
  std::optional<Sweep> sweep_;
};

}  // namespace gridwalk::optimum
