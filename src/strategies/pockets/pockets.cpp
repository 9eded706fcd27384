#include "strategies/pockets/pockets.hpp"

#include <bit>
#include <utility>

#include "explore/annotations.hpp"
#include "strategies/dfs.hpp"

namespace gridwalk {
namespace {

/// The first free side of a visited cell clockwise after `behind`, which keeps the wall on the
/// left.
Side side_along_wall(const Knowledge& known, Place place, Side behind) {
  return first_clockwise(known.free_sides(place), static_cast<Side>(behind + 1));
}

}  // namespace

std::optional<Move> Pockets::next(const Knowledge& known) {
  sentence_ = {};
  const bool on_route = passed_ < route_.size();
  if (phase_ != Phase::among_holes && (on_route || known.frontier_count() > 0)) {
    if (phase_ == Phase::find_wall) return find_wall(known);
    if (const auto move = on_route ? follow_route(known) : follow_wall(known)) return move;
    phase_ = Phase::among_holes;
    has_just_met_hole_ = true;
  }
  // This also goes home once every cell is visited.
  return nearest_.next(known);
}

std::optional<Move> Pockets::find_wall(const Knowledge& known) {
  const SideSet free = known.free_sides(known.here());
  if (free == known.tiling().all_sides()) {
    Side east = 0;
    while (known.step(known.here(), east).column <= 0) ++east;
    sentence_ = "No wall is in reach yet, so the robot heads for one.";
    return Move{east, Reason::follow_wall};
  }
  const Side wall = contains(free, known.behind()) ? std::countr_one(free) : known.behind();
  phase_ = Phase::follow_wall;
  rule_ = pockets::Rule(known, known.here());
  first_cell_ = known.here();
  first_side_ = side_along_wall(known, first_cell_, wall);
  return begin_route(known, first_side_);
}

/// Nothing if the walk has closed and cells are left, which takes a hole.
std::optional<Move> Pockets::follow_wall(const Knowledge& known) {
  if (step_.is_last) return std::nullopt;
  return begin_route(known, side_along_wall(known, step_.to, known.facing(step_.from, step_.side)));
}

std::optional<Move> Pockets::begin_route(const Knowledge& known, Side side) {
  step_ = {known.here(), known.neighbour(known.here(), side), side};
  step_.is_last =
      step_.to == first_cell_ &&
      side_along_wall(known, first_cell_, known.facing(step_.from, side)) == first_side_;
  if (!rule_.choose(known, step_, route_)) return std::nullopt;
  passed_ = 1;
  const pockets::Pocket& pocket = rule_.pocket();
  if (pocket.cells.empty()) return follow_route(known);

  pocket_to_mark_.clear();
  necks_to_mark_.clear();
  for (const Place place : pocket.cells) pocket_to_mark_.push_back(known.cell(place));
  for (const Place place : pocket.necks) necks_to_mark_.push_back(known.cell(place));
  if (route_.size() == 2) {
    sentence_ =
        "The tinted pocket costs no more later, so it waits and the robot follows the wall.";
  }
  return follow_route(known);
}

/// Nothing if the route runs into a hole.
std::optional<Move> Pockets::follow_route(const Knowledge& known) {
  const Place ahead = route_[passed_++];
  if (route_.size() == 2) return Move{step_.side, Reason::follow_wall};
  if (known.is_blocked(ahead)) return std::nullopt;
  Side side = 0;
  while (known.neighbour(known.here(), side) != ahead) ++side;
  return Move{side, Reason::pocket};
}

void Pockets::annotate(Annotator& annotator) {
  annotator.say(sentence_);
  if (std::exchange(has_just_met_hole_, false)) {
    // The route is given up, and its marks were timed for the whole of it.
    annotator.cut_marks_short();
    pocket_to_mark_.clear();
  }
  if (pocket_to_mark_.empty()) return;
  const int steps = static_cast<int>(route_.size()) - 1;
  annotator.mark_for(steps, pocket_to_mark_, MarkRole::area);
  annotator.mark_for(steps, necks_to_mark_, MarkRole::gate);
  pocket_to_mark_.clear();
}

std::string Pockets::remark() const {
  if (phase_ != Phase::among_holes) return {};
  return "A hole turned up, so the rest was explored by going to the nearest cell.";
}

}  // namespace gridwalk
