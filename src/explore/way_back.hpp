#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "explore/passages.hpp"
#include "explore/strategy.hpp"

namespace gridwalk {

/// Leads the robot along shortest paths over visited cells, to the start, to a frontier cell or to
/// a cell that has one as a neighbour. A target must stay the same until it is reached.
///
/// A way is planned whole, and then handed out in stretches. It first leaves the dead end that the
/// robot is in. The rest comes from the first of three methods that succeeds: a greedy walk,
/// breadth-first search, and A*. Each gives a shortest path.
class WayBack {
 public:
  /// The next sides, `limit` at most, on the way to `target`, which is not the robot's cell.
  std::span<const Side> stretch(const Knowledge& known, Place target, int limit) {
    if (taken_ == path_.size()) plan(known, target);
    return rest(limit);
  }
  /// More sides of the way that has been begun, `limit` at most. There are none once it has ended.
  std::span<const Side> rest(int limit) {
    const std::span<const Side> sides(
        path_.data() + taken_, std::min(static_cast<std::size_t>(limit), path_.size() - taken_));
    taken_ += sides.size();
    return sides;
  }
  Side towards(const Knowledge& known, Place target) { return stretch(known, target, 1).front(); }
  /// The next side on the way to the nearest frontier cell. None may be next to the robot.
  Side towards_frontier(const Knowledge& known) { return towards(known, any_frontier); }
  /// The next move to the start, or nothing there.
  std::optional<Move> home(const Knowledge& known);

 private:
  static constexpr Place any_frontier = -1;

  /// An entry in the open list of A*.
  struct OpenCell {
    Place place;
    int entered_by;
    Cell cell;
  };

  void plan(const Knowledge& known, Place target);
  // Each extends the path to the target. The first two may give up, and return false.
  template <Grid grid>
  bool walk_greedily(const Knowledge& known, Place from, Place target);
  template <Grid grid>
  bool search_breadth_first(const Knowledge& known, Place from, Place target);
  template <Grid grid>
  void search_a_star(const Knowledge& known, Place from, Place target);
  /// Appends the way that a search has found.
  void trace(const Knowledge& known, Place from, Place end);
  /// Clears the marks of a search that has reached `count` cells.
  void forget(std::size_t count);

  Passages passages_;
  /// By place: during a search, 1 + the side that leads back to where it began; otherwise 0.
  std::vector<std::uint8_t> back_;
  std::vector<Side> path_;
  std::size_t taken_ = 0;
  // Kept between searches, to save allocations.
  std::array<std::vector<OpenCell>, 3> open_;
  std::vector<Place> reached_;
};

}  // namespace gridwalk
