#pragma once

#include <optional>

#include "explore/fault.hpp"
#include "explore/strategy_info.hpp"

namespace gridwalk {

/// Tries each simple polygon of exactly `cells` cells, from each of its cells, until a tour fails.
/// Adds the complete ones to `tours`.
std::optional<FailedTour> fail_among(Grid grid, int cells, const StrategyInfo& strategy,
                                     int& tours);

/// Delta debugging: takes cells away for as long as the strategy still fails, and no hole opens. A
/// fault at a limit takes up to a second to show, so after a few of those it settles for what it
/// has.
FailedTour shrunk(FailedTour failed, const StrategyInfo& strategy);

}  // namespace gridwalk
