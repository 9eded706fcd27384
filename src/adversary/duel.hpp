#pragma once

#include <vector>

#include "adversary/adversary.hpp"
#include "explore/tour.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

/// A finished game, moved to the top left of its picture.
struct Duel {
  Polygon polygon;
  /// Where the polygon's [0, 0] lay during the run.
  Cell origin;
  Tour tour;
  std::vector<Cell> optimal_tour;
  std::vector<Decision> decisions;
  Factor limit;

  int optimum() const { return static_cast<int>(optimal_tour.size()) - 1; }
};

/// The result of a run against `adversary`, which must be settled.
Duel conclude(const Adversary& adversary, Tour tour);

/// Plays a whole game. It fails unless `blocks` is from 1 to `max_blocks`, if the strategy does not
/// work on the grid, and if its tour is not complete.
Result<Duel> duel(Grid grid, AdversaryKind kind, int blocks, const StrategyInfo& strategy);

}  // namespace gridwalk
