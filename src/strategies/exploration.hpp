#pragma once

#include <optional>
#include <string>
#include <vector>

#include "explore/tour.hpp"
#include "grid/survey.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

/// The proven limit on a strategy's steps in one polygon.
struct StepBound {
  std::optional<int> steps;
  /// The formula, or the reason that none applies.
  std::string text;
};

StepBound step_bound(const StrategyInfo& strategy, Grid grid, const Measures& measures);

/// The proven limit on a strategy's steps against the optimum, in one polygon.
struct ProvenRatio {
  std::optional<Factor> factor;
  /// Such as "5/4", or the reason that none applies.
  std::string text;
};

ProvenRatio proven_ratio(const StrategyInfo& strategy, Grid grid, const Measures& measures);

/// The strategy to point a user to, who has chosen `chosen` for a polygon with these measures. It
/// is Pockets where there are holes, and null if there is nothing to suggest.
const StrategyInfo* suggested_strategy(const StrategyInfo& chosen, const Measures& measures);

/// A strategy's tour of a polygon, with the figures that are reported beside it.
struct Exploration {
  const StrategyInfo* strategy = &default_strategy();
  Measures measures;
  Tour tour;
  StepBound bound;
  ProvenRatio ratio{std::nullopt, "This tour is not a strategy's."};

  /// Steps beyond one for each cell. Only a single cell, which takes no step, is below zero.
  int excess() const { return tour.steps() - measures.cells; }
  std::vector<std::string> warnings() const;
};

/// Like `find_strategy`, where the whole polygon is at hand and so lanes can be planned too.
Result<const StrategyInfo*> find_strategy_or_lanes(std::string_view name, Grid grid);

/// A polygon without a start gives an empty tour.
Exploration explore(const Polygon& polygon, const StrategyInfo& strategy);

}  // namespace gridwalk
