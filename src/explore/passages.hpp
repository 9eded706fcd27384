#pragma once

#include <vector>

#include "explore/knowledge.hpp"

namespace gridwalk {

/// Dead-end filling, for `WayBack`.
///
/// It keeps the visited cells that a return path may still need. A finished dead end is *retired*:
/// no later shortest path enters it, so no search needs to. The start is never retired, nor is a
/// cell next to the frontier.
class Passages {
 public:
  /// The free sides of a visited cell that do not lead to a retired one.
  SideSet exits(const Knowledge& known, Place place) const {
    return known.free_sides(place) & ~closed_[place];
  }

  /// Appends to `path` the way from the robot for as long as there is only one, and retires the
  /// cells that it leaves. Returns where that ends, which is `target` at the latest.
  Place leave_dead_end(const Knowledge& known, Place target, std::vector<Side>& path);

 private:
  template <Grid grid>
  Place leave_dead_end_on(const Knowledge& known, Place target, std::vector<Side>& path);
  /// Retires the neighbours of `place` that shorten no path, and returns its remaining exits.
  unsigned retire_spare_hexagons(const Knowledge& known, Place place, Place target);

  /// By place: the sides that lead to retired cells.
  std::vector<SideSet> closed_;
};

}  // namespace gridwalk
