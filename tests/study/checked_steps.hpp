#pragma once

#include "strategies/exploration.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

namespace gridwalk::test {

/// The steps of a strategy's tour, which must be a valid one.
inline int checked_steps(const Polygon& polygon,
                         const StrategyInfo& strategy = default_strategy()) {
  const Tour tour = explore(polygon, strategy).tour;
  CHECK(tour_fault(polygon, tour.cells()) == "");
  return tour.steps();
}

}  // namespace gridwalk::test
