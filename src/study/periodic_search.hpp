#pragma once

#include "study/pattern.hpp"
#include "study/worst_case.hpp"

namespace gridwalk {

/// A chain of equal pieces. As it grows, its ratio approaches that of one period.
struct WorstChain {
  WorstCase whole;
  /// What one more piece adds to the strategy's steps, and to the proven optimum. It was the same
  /// for each of the last `PeriodicSearch::confirmed_pieces` pieces of `whole`.
  Ratio period{};
  int pieces = 0;
};

/// Looks for the piece that costs a strategy most when it is repeated along a line. The worst
/// polygons are such chains, and far longer than `WorstCaseSearch` can try. It is the same kind of
/// search, and its result likewise depends on the arguments and the number of mutations alone.
class PeriodicSearch {
 public:
  static constexpr int confirmed_pieces = 6;

  /// `options.max_cells` limits the cells that one piece adds. The strategy must work on the grid,
  /// and outlive the search.
  PeriodicSearch(Grid grid, const StrategyInfo& strategy, SearchOptions options = {});

  /// True if the best improved. A script or a program takes one tour at a time: do not `spread` it.
  bool advance(int mutations, const Spread& spread = {});
  /// It has no pieces until a chain is confirmed, which a strategy without a habit may never allow.
  const WorstChain& best() const { return best_; }
  long long tried() const { return rounds_.tried(); }
  /// The most mutations that can be spread at once from here.
  int round_left() const { return rounds_.left(); }
  /// In all tours so far. It measures the work of a slow strategy.
  long long steps_taken() const { return steps_taken_; }
  /// Where the strategy failed to complete a tour. The search goes no further then.
  const std::optional<FailedTour>& failed() const { return failed_; }

 private:
  /// Patterns compete only with those of their own niche, which keeps the search varied.
  struct Champion {
    int niche = 0;
    Pattern pattern;
    Ratio period;
  };
  struct Mutant {
    std::optional<Champion> contender{};
    std::optional<WorstChain> record{};
    std::optional<FailedTour> failed{};
    int steps_taken = 0;
  };
  class Trial;

  Pattern choose_parent(Random& random) const;
  Mutant try_pattern(const Pattern& pattern) const;
  void take(Mutant mutant);
  void end_round();

  const StrategyInfo* strategy_;
  int max_cells_;
  /// The most cells of a piece in this round.
  int cell_limit_;
  Rounds rounds_;
  /// In the order of their niches.
  std::vector<Champion> champions_;
  /// Those of this round's mutants that matched a champion.
  std::vector<Champion> contenders_;
  WorstChain best_;
  /// The best period when this round began.
  std::optional<Ratio> to_beat_;
  long long steps_taken_ = 0;
  std::optional<FailedTour> failed_;
};

}  // namespace gridwalk
