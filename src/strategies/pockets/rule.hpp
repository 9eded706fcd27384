#pragma once

#include "strategies/pockets/area.hpp"
#include "strategies/pockets/closed_cells.hpp"

namespace gridwalk::pockets {

/// Decides what becomes of each step along the wall. rule.cpp states the rule.
class Rule {
 public:
  Rule() = default;
  /// The wall walk begins at `first`.
  Rule(const Knowledge& known, Place first) : closed_(known, first) {}

  /// Replaces `route` by the cells from the step's beginning to its end. False if the pocket has
  /// no route, which takes a hole.
  bool choose(const Knowledge& known, WallStep step, Route& route);
  /// The pocket that this route takes. If the route is the step itself: the one that waits, if any.
  const Pocket& pocket() const { return pocket_; }

 private:
  Route on_hexagons(const Knowledge& known, WallStep step);
  Route through_hexagons(const Knowledge& known, WallStep step, Place neck);
  Route on_other_grids(const Knowledge& known, WallStep step);

  ClosedCells closed_;
  Pocket pocket_;
  Pocket smaller_;
  Area area_;
};

}  // namespace gridwalk::pockets
