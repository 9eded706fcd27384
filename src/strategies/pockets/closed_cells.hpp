#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "explore/knowledge.hpp"

namespace gridwalk::pockets {

inline constexpr Place nowhere = -1;

/// A step of the walk along the wall.
struct WallStep {
  Place from = 0;
  Place to = 0;
  Side side = 0;
  /// Whether this step completes the walk.
  bool is_last = false;
};

/// Open cells that are surrounded by closed ones and at most one more, a neck. All such sets at one
/// step count as one pocket, which on hexagons has one neck at most.
struct Pocket {
  std::vector<Place> cells;
  std::vector<Place> necks;
};

/// The side that leads from one cell to the other, which must be its neighbour.
Side side_towards(const Knowledge& known, Place from, Place to);
bool are_neighbours(const Knowledge& known, Place one, Place other);
/// Whether a cell is known to touch a blocked one, so that the wall walk passes through it.
bool is_on_wall(const Knowledge& known, Place place);

/// The cells of the wall walk so far, and of the routes taken. All others are *open*.
class ClosedCells {
 public:
  ClosedCells() = default;
  ClosedCells(const Knowledge& known, Place first);

  /// Call it before each `advance`. True if the step would close a loop of the wall walk round open
  /// cells that are no pocket, which means that there is a hole. The walk would not come back
  /// there.
  bool strands_cells(const Knowledge& known, WallStep step);
  /// The same for the loop that a route through `pocket` would close, after `find_pocket`.
  bool strands_cells(const Knowledge& known, const Pocket& pocket);
  /// Closes the step's end. False if no pocket can be at this step, which is the usual case.
  bool advance(const Knowledge& known, WallStep step);
  void close(std::span<const Place> route);
  bool has(Place place) const { return closed_[place] != 0; }
  /// The pocket at the latest step, leaving out what hangs by `not_neck`. It takes the time to
  /// flood it.
  void find_pocket(const Knowledge& known, Pocket& pocket, Place not_neck = nowhere);

 private:
  bool surrounds_wall(const Knowledge& known, std::span<const Place> loop);
  bool is_pinched(const Knowledge& known, Place place) const;
  void take_behind(const Knowledge& known, Place neck, Pocket& pocket);
  void flood(const Knowledge& known, Place seed, std::vector<Place>& cells);

  /// By place. While a pocket is being found, its cells count as closed.
  std::vector<std::uint8_t> closed_;
  /// The wall walk without its closed loops, and by place whether a cell is on that.
  std::vector<Place> trail_;
  std::vector<std::uint8_t> is_on_trail_;
  /// The cells of the trail that may still be looked at for pockets, which keeps the time linear.
  /// By the time that it runs out, many pockets have saved steps.
  int trail_allowance_ = 1'000'000;
  /// The box round the wall walk, which holds any pocket.
  Box box_;
  WallStep step_;
  /// The cells that might be necks at this step, and `nowhere` if a pocket might have none.
  std::vector<Place> suspects_;
  /// Whether the previous step may have cut open cells off.
  bool was_pinched_ = false;
};

}  // namespace gridwalk::pockets
