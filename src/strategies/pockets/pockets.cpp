#include "strategies/pockets/pockets.hpp"

#include <bit>
#include <utility>

#include "explore/annotations.hpp"
#include "explore/left_hand.hpp"
#include "strategies/pockets/closed_cells.hpp"

namespace gridwalk {
namespace {

/// A mark takes 28 bytes, so a larger pocket is tinted along its rim only.
constexpr std::size_t most_cells_tinted = 30'000;

/// The first free side of a visited cell clockwise after `behind`, which keeps the wall on the
/// left.
Side side_along_wall(const Knowledge& known, Place place, Side behind) {
  return first_clockwise(known.free_sides(place), static_cast<Side>(behind + 1));
}

}  // namespace

std::optional<Move> Pockets::next(const Knowledge& known) {
  sentence_ = {};
  const bool on_route = passed_ < route_.size();
  if (!on_route && known.frontier_count() == 0) return way_home_.home(known);
  if (!among_holes_) {
    const auto move = !has_found_wall_ ? find_wall(known)
                      : on_route       ? follow_route(known)
                                       : follow_wall(known);
    if (move) {
      walk_.push_back(move->side);
      return move;
    }
    leave_wall(known);
    if (known.frontier_count() == 0) return way_home_.home(known);
  }
  return among_holes_->next(known);
}

void Pockets::leave_wall(const Knowledge& known) {
  has_met_hole_ = !rule_.has_given_up();
  has_just_left_wall_ = true;
  sentence_ =
      has_met_hole_
          ? "A hole! From here on, the robot plans a way home past all that it has touched."
          : "The wall is no more help, so the robot plans a way home past all that it has touched.";
  // These are as large as the polygon, and of no more use.
  rule_ = {};
  route_ = pockets::Walk();
  among_holes_.emplace(known, std::exchange(walk_, {}));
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
  has_found_wall_ = true;
  rule_ = pockets::Rule(known, known.here());
  first_cell_ = known.here();
  first_side_ = side_along_wall(known, first_cell_, wall);
  return begin_route(known, first_side_);
}

/// Nothing if the walk has closed and cells are left, which means that there is a hole.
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
  for (const Place place : pocket.cells) {
    if (pocket.cells.size() <= most_cells_tinted || known.is_frontier(place)) {
      pocket_to_mark_.push_back(known.cell(place));
    }
  }
  for (const Place place : pocket.necks) necks_to_mark_.push_back(known.cell(place));
  if (route_.size() == 2) {
    sentence_ =
        "The tinted pocket costs no more later, so it waits and the robot follows the wall.";
  }
  return follow_route(known);
}

/// Nothing if a hole has come into sight in the pocket.
std::optional<Move> Pockets::follow_route(const Knowledge& known) {
  const Place ahead = route_[passed_++];
  if (route_.size() == 2) return Move{step_.side, Reason::follow_wall};
  if (rule_.sees_hole(known)) return std::nullopt;
  return Move{pockets::side_towards(known, known.here(), ahead), Reason::pocket};
}

void Pockets::annotate(Annotator& annotator) {
  annotator.say(sentence_);
  if (std::exchange(has_just_left_wall_, false)) {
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
  if (!has_met_hole_) return {};
  return "A hole turned up, so the rest was explored by a plan that was mended on the way.";
}

}  // namespace gridwalk
