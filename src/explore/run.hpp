#pragma once

#include <limits>
#include <optional>
#include <span>

#include "explore/tour.hpp"
#include "explore/world.hpp"

namespace gridwalk {

/// A robot in a world, and the record of its steps. The world must outlive it.
class Run {
 public:
  /// The robot begins with its back to `behind`: by default the first blocked side of the start.
  explicit Run(World& world, std::optional<Side> behind = std::nullopt);

  /// Takes the step. If that side is blocked, it changes nothing and returns false.
  bool step(Move move);
  /// Follows `strategy` for at most `limit` steps, or to its end if it is a script. True once it
  /// has no move left; unless the tour is complete then, it has a fault.
  bool advance(Strategy& strategy, int limit = std::numeric_limits<int>::max());
  /// The loop behind `Strategy::drive`, defined in run_loop.hpp. A final class that calls it from
  /// a `drive` of its own has its `next` inlined, which saves a quarter of SmartDFS's time.
  template <class Kind>
  bool follow(Kind& strategy, int limit);
  /// Every cell is visited, and the robot is back at the start.
  bool is_complete() const {
    return known_.frontier_count() == 0 && known_.here() == known_.start();
  }

  /// Adds sentences and marks to the tour, at its latest step.
  Annotator annotator() { return {tour_.annotations, shown_marks_, tour_.steps()}; }
  /// Says why the tour ends here. The first fault stands, unless the run is taken further.
  void fail(TourFault fault);

  void reserve(std::size_t steps) { tour_.stops.reserve(steps + 1); }
  const Knowledge& known() const { return known_; }
  const Tour& tour() const& { return tour_; }
  Tour tour() && { return std::move(tour_); }

 private:
  template <bool (Run::*take_step)(Move), class Kind>
  bool follow_with(Kind& strategy, int limit);
  template <Grid grid>
  bool step_on(Move move);
  void step_in_any_world(Side side);
  bool take_stretch(std::span<const Side> sides, Reason reason);
  bool refuse(const char* sentence);
  void note_stop(Reason reason);
  void note_split();
  void check_end();

  World* world_;
  /// `world_` again if it is a fixed polygon, which is sensed without a virtual call; else null.
  const FixedWorld* fixed_world_;
  Knowledge known_;
  Tour tour_;
  Annotator::Shown shown_marks_;
};

/// Runs a new strategy to its end, in a polygon that must have a start. Cells that the start cannot
/// reach are left out. There is no limit on the steps, so for a strategy that may never end, use
/// `Run::advance`. See `Tour::fault` for whether the tour is complete.
Tour explore(const Polygon& polygon, Strategy& strategy, std::optional<Side> behind = std::nullopt);

/// The record of walking through `cells`, which begin at the start. It ends early at a step that
/// cannot be taken.
Tour replay(const Polygon& polygon, std::span<const Cell> cells, Reason reason);

}  // namespace gridwalk
