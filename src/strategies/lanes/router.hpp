#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

#include "grid/polygon.hpp"

namespace gridwalk::lanes {

/// A right angle costs as much as this many steps, and turning back twice that.
inline constexpr int steps_for_a_turn = 3;

/// One end of a strip of squares.
struct LaneEnd {
  static constexpr int any_way = 4;

  Place place = 0;
  /// The side by which a robot that drove along the strip would leave it. A strip of one cell has
  /// `any_way`.
  int outward = any_way;
};

/// Finds the cheapest ways between the ends of strips, counting steps and turns. A state is a
/// place and a heading, and the searches are Dijkstra's and A*. The polygon must outlive it.
class LaneRouter {
 public:
  static constexpr int endless = std::numeric_limits<int>::max() / 2;

  explicit LaneRouter(const Polygon& polygon);

  /// The cost of turning into a strip, for a robot that arrives at its end with this heading.
  static int cost_to_enter(int heading, LaneEnd end);

  /// Calls `reach(place, heading, cost)` in the order of cost, until it gives false.
  void spread(LaneEnd from, const std::function<bool(Place, int, int)>& reach);
  /// The cost out of one strip and into another, if it is under `bound`.
  std::optional<int> cost(LaneEnd from, LaneEnd to, int bound = endless);
  /// Appends the places after `from`, up to `to`.
  void append_route(LaneEnd from, LaneEnd to, std::vector<Place>& route);

  /// How many states all searches together have expanded.
  long long work() const { return work_; }

 private:
  /// A* over places and headings. `estimate` never exceeds the cost that is left.
  template <class Estimate, class Reach>
  void search(LaneEnd from, Estimate estimate, Reach reach);

  const Polygon* polygon_;
  /// The cheapest known cost of each state, and the states that the last search has given one.
  std::vector<int> costs_;
  std::vector<int> touched_;
  int last_heading_ = 0;
  long long work_ = 0;
};

}  // namespace gridwalk::lanes
