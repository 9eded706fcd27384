#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "explore/knowledge.hpp"

namespace gridwalk {

class Annotator;
class Run;

/// Why a step was taken. Playback explains a tour from these.
enum class Reason : std::uint8_t {
  start,           ///< No step: the first entry of a tour
  left_hand,       ///< To the first unvisited neighbour, clockwise from behind
  split,           ///< From a split cell just entered, into the component that goes first
  resume,          ///< From an earlier cell, to its next unvisited neighbour
  backtrack,       ///< Back the way it came
  return_to_base,  ///< On a shortest known path to a cell that has an unvisited neighbour
  return_home,     ///< On a shortest known path to the start, all cells being visited
  follow_wall,     ///< Along the boundary
  planned,         ///< On a route that was worked out in advance
  to_nearest,      ///< On a shortest known path to the nearest unvisited cell
  reserve,         ///< Forward, leaving the cells on the right for the way back
  use_reserved,    ///< Back, over cells that were left for that
  round_tree,      ///< Round a spanning tree of blocks
  chosen,          ///< A person's move
  pocket,          ///< On a route through cells that the next step along the wall would cut off
  custom,          ///< The move of a script or a program
};

/// One step, across a free side of the robot's cell.
struct Move {
  Side side;
  Reason reason;
};

/// Chooses moves from what the robot has sensed; it never sees the polygon. An object serves for
/// one tour.
class Strategy {
 public:
  virtual ~Strategy() = default;
  /// The next move, or nothing once the tour is closed. A move into a wall, or stopping before all
  /// cells are visited and the robot is home, ends the tour with a `Tour::fault`.
  virtual std::optional<Move> next(const Knowledge& known) = 0;
  /// A sentence that the user should read beside the finished tour, if there is one.
  virtual std::string remark() const { return {}; }
  /// Called after each `next`, before its move is taken, to say a sentence or mark cells.
  virtual void annotate(Annotator& /*annotator*/) {}
  /// Takes at most `limit` steps in `run`, and returns true once the tour is over. By default it
  /// asks `next` for each. A strategy that would rather call than be called, as a script does,
  /// overrides it and uses `Run::step`, `Run::annotator` and `Run::fail`.
  virtual bool drive(Run& run, int limit);
  /// A way to save time, which no strategy needs. After a step onto a visited cell, a run may ask
  /// for the steps that `next` would give from there on, `limit` at most. They must lead over
  /// visited cells. They are taken at once, for the reason of the step before, and without calls of
  /// `next` or `annotate`. The sides must stay valid until the strategy is next called.
  virtual std::span<const Side> next_stretch(int /*limit*/) { return {}; }
};

}  // namespace gridwalk
