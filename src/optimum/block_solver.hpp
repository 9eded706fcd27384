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

/// Narrows the interval round the optimum of one block. It is a portfolio of methods, which run in
/// phases and share the best tour and the best bound:
///
///     construct   a Hamiltonian cycle of a simple block of hexagons      tours/hex_tour
///     draft       one brief annealing, for an early tour                 tours/annealer
///     reduce      series-parallel reduction                              kernel
///     price       the 2-matching bound, and its dual values              bounds/pricing
///     anneal      simulated annealing                                    tours/annealer
///     cut         cutting planes and diving                              bounds/cut_bound
///     reroute     rounding of the cuts' solution, and local search       tours/rerouter
///     sweep       dynamic programming over a frontier                    tours/sweep
///
/// The phases come in rounds, and each round has twice the effort of the one before:
///
///     set-up          reduce, price
///     early rounds    anneal, sweep
///     later rounds    cut, reroute, cut, reroute, ..., sweep
///
/// A large block begins with `construct` and `draft`; a small one has `construct` only if the early
/// rounds leave it open. A very large block has no later rounds, but more early ones.
class BlockSolver {
 public:
  /// `once` has the edges that the best known tour uses once.
  BlockSolver(GridGraph block, EdgeUses once);
  BlockSolver(const BlockSolver&) = delete;

  /// Takes what it uses from `ticks`. True at the end of a round, and once finished.
  bool advance(Ticks& ticks);
  /// Whether the bounds have met, or the last round is over.
  bool is_finished() const;
  /// Takes the tour that uses these edges once, unless it is longer than the best.
  void offer(EdgeUses once);

  int lower() const { return lower_; }
  int upper() const { return upper_; }
  const EdgeUses& once() const { return once_; }
  /// Counts the changes to `once`.
  int revision() const { return revision_; }

 private:
  enum class Phase : std::uint8_t { construct, draft, reduce, price, anneal, cut, reroute, sweep };

  // Each works on its phase, and gives the phase to go on with.
  Phase construct(Ticks& ticks);
  Phase draft(Ticks& ticks);
  Phase reduce(Ticks& ticks);
  Phase price(Ticks& ticks);
  Phase anneal(Ticks& ticks);
  Phase cut(Ticks& ticks);
  Phase reroute(Ticks& ticks);
  Phase sweep(Ticks& ticks);
  Phase next_round();

  /// Roughly what each phase of this round may spend for each edge.
  Ticks effort() const { return Ticks{32} << round_; }
  /// The most that the network's solution for a shorter tour can cost.
  int ceiling() const { return step_cost * (upper_ - tour_stride(block_.grid)); }
  /// Runs one pass of the annealer. True at the end of a cooling.
  bool cool(Ticks& ticks);
  bool begin_sweep(Ticks& ticks);
  /// Takes a lower bound in the network's half steps, and rounds it up to a length that tours have.
  void raise_lower(int cost);

  GridGraph block_;
  EdgeUses once_;
  int lower_;
  int upper_;
  int revision_ = 0;

  Phase phase_;
  int round_ = 0;
  bool turn_over_ = false;
  /// What cutting and rerouting may still spend in this round, and rerouting before the next cuts.
  Ticks round_left_ = 0;
  Ticks reroute_left_ = 0;
  /// The work spent on the cuts since the last rerouting.
  Ticks cut_work_ = 0;
  /// Whether an exact sweep has met a solution that is shorter than the tour. Later sweeps then
  /// keep a trace, to recover it.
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
