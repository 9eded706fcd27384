#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "explore/fault.hpp"
#include "grid/random.hpp"
#include "strategies/catalog.hpp"
#include "study/ratio.hpp"

namespace gridwalk {

inline constexpr int max_search_cells = 500;

struct SearchOptions {
  /// Clamped to between 1 and `max_search_cells`.
  int max_cells = 70;
  std::uint64_t seed = 1;
};

/// Mutates simple polygons, and their starts, to push up a strategy's steps against the optimum.
/// The result depends on the arguments and the number of mutations, not on how they are sliced.
class WorstCaseSearch {
 public:
  /// It begins with as much of `from`, round its start, as is simple, small enough and quickly
  /// solved. The strategy must work on its grid, and outlive the search.
  WorstCaseSearch(const Polygon& from, const StrategyInfo& strategy, SearchOptions options = {});

  /// True if the best improved.
  bool advance(int mutations);
  const WorstCase& best() const { return best_; }
  long long tried() const { return tried_; }
  /// Where the strategy failed to complete a tour. The search goes no further then.
  const std::optional<FailedTour>& failed() const { return failed_; }

 private:
  void mutate();
  int steps_in(const Polygon& polygon);
  void keep(WorstCase found);

  const StrategyInfo* strategy_;
  int max_cells_;
  Random random_;
  /// The holder of the highest ratio for each number of cells. Small polygons are where a costly
  /// pattern is found by chance, so they are kept although large ones have higher ratios.
  std::vector<WorstCase> champions_;
  /// The sizes that have one.
  std::vector<int> sizes_;
  WorstCase best_;
  long long tried_ = 0;
  std::optional<FailedTour> failed_;
};

/// A round polygon to begin a search with.
Polygon search_blob(Grid grid, SearchOptions options);

}  // namespace gridwalk
