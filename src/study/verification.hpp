#pragma once

#include <optional>
#include <vector>

#include "explore/fault.hpp"
#include "grid/enumeration.hpp"
#include "strategies/catalog.hpp"
#include "study/ratio.hpp"

namespace gridwalk {

struct VerifyOptions {
  Grid grid = Grid::hex;
  /// From 1 to `max_enumerated_cells`.
  int max_cells = 1;
  /// Any strategy can be held to SmartDFS's bounds.
  const StrategyInfo* strategy = &default_strategy();
  /// Lets one run of SmartDFS stand for its rotations, and for the headings that it cannot tell
  /// apart. All counts come out the same without. Other strategies are always run in full.
  bool use_symmetry = true;
};

/// A case is a simple polygon, up to translation, with a start and a blocked side behind it.
struct Verification {
  /// `polygons[i]` have `i + 1` cells.
  std::vector<long long> polygons;
  long long cases = 0;
  /// Summed over all cases, so that two runs can be compared.
  long long steps = 0;
  /// Cases that meet the step bound exactly.
  long long tight = 0;
  /// Cases above the step bound, or without a complete tour.
  long long bound_violations = 0;
  /// Cases above 4/3 of the optimum. Where that was not proven, its lower bound is taken.
  long long ratio_violations = 0;
  /// Polygons whose optimum was not proven.
  long long unproven = 0;

  /// The highest proven ratio, in the smallest polygon that has it.
  std::optional<WorstCase> worst;
  /// A smallest polygon with a violation of either kind.
  std::optional<Polygon> counterexample;
  /// Where a custom strategy failed to complete a tour. No case is run after that, since each
  /// could take seconds to reach a limit.
  std::optional<FailedTour> failed{};

  long long violations() const { return bound_violations + ratio_violations; }
  /// Adds the result for another shard.
  void merge(const Verification& other);
};

/// An exhaustive check. Runs the strategy in every case of the shard, and checks the step bound and
/// the factor 4/3.
Verification verify(const VerifyOptions& options, Shard shard = {});

}  // namespace gridwalk
