#pragma once

#include "strategies/pockets/closed_cells.hpp"
#include "strategies/pockets/route_finder.hpp"

namespace gridwalk::pockets {

/// Decides what becomes of each step along the wall. rule.cpp states the rule.
class Rule {
 public:
  Rule() = default;
  /// The wall walk begins at `first`.
  Rule(const Knowledge& known, Place first) : closed_(known, first) {}

  /// Replaces `route` by the cells from the step's beginning to its end. False if a hole shows,
  /// or if the rule gives up, which it never does on hexagons.
  bool choose(const Knowledge& known, WallStep step, Walk& route);
  /// The pocket that this route takes. If the route is the step itself: the one that waits, if any.
  const Pocket& pocket() const { return pocket_; }
  /// Whether `choose` has failed although no hole has shown.
  bool has_given_up() const { return has_given_up_; }
  /// Whether the robot's cell has a blocked neighbour that a route took to be free.
  bool sees_hole(const Knowledge& known) const;

 private:
  Walk on_hexagons(const Knowledge& known, WallStep step);
  Walk through_hexagons(const Knowledge& known, WallStep step, Place neck);
  Walk on_other_grids(const Knowledge& known, WallStep step);

  ClosedCells closed_;
  Pocket pocket_;
  /// A part of that pocket, kept between steps to save allocations.
  Pocket smaller_;
  RouteFinder finder_;
  bool has_given_up_ = false;
};

}  // namespace gridwalk::pockets
