#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "explore/fault.hpp"
#include "grid/random.hpp"
#include "strategies/catalog.hpp"
#include "study/ratio.hpp"
#include "study/rounds.hpp"

namespace gridwalk {

inline constexpr int max_search_cells = 500;

struct SearchOptions {
  /// Clamped to between 1 and `max_search_cells`.
  int max_cells = 70;
  std::uint64_t seed = 1;
};

/// Mutates simple polygons, and their starts, to push up a strategy's steps against the optimum.
/// It is an evolutionary search that keeps a champion for each size (MAP-Elites). The result
/// depends on the arguments and the number of mutations, not on how they are sliced or spread.
class WorstCaseSearch {
 public:
  /// It begins with as much of `from`, round its start, as is simple, small enough and quickly
  /// solved. The strategy must work on its grid, and outlive the search.
  WorstCaseSearch(const Polygon& from, const StrategyInfo& strategy, SearchOptions options = {});

  /// True if the best improved. A script or a program takes one tour at a time: do not `spread` it.
  bool advance(int mutations, const Spread& spread = {});
  const WorstCase& best() const { return best_; }
  long long tried() const { return rounds_.tried(); }
  /// The most mutations that can be spread at once from here.
  int round_left() const { return rounds_.left(); }
  /// Where the strategy failed to complete a tour. The search goes no further then.
  const std::optional<FailedTour>& failed() const { return failed_; }

 private:
  /// At most one of them is set.
  struct Mutant {
    std::optional<WorstCase> contender{};
    std::optional<FailedTour> failed{};
  };

  Mutant try_mutant(Random random) const;
  void take(Mutant mutant);
  void crown(WorstCase contender);

  const StrategyInfo* strategy_;
  int max_cells_;
  Rounds rounds_;
  /// The holder of the highest ratio for each number of cells. Small polygons are where a costly
  /// pattern is found by chance, so they are kept although large ones have higher ratios.
  std::vector<WorstCase> champions_;
  /// The sizes that have one.
  std::vector<int> sizes_;
  /// Those of this round's mutants that matched a champion.
  std::vector<WorstCase> contenders_;
  WorstCase best_;
  std::optional<FailedTour> failed_;
};

/// A round polygon to begin a search with.
Polygon search_blob(Grid grid, SearchOptions options);

}  // namespace gridwalk
