// Follow the wall. A rosette is the six cells round a corner. After each step s -> t:
//
//        v2 --- v3          1. Go round the rosette on the right, from t over v4 back to t, if v1
//       /         \            to v4 are unvisited and v1 to v3 hang on v4 like beads: enclosed
//     v1           v4          with all that hangs from them, and in no rosette of unvisited cells.
//       \         /            Cover what hangs from them on the way.
//        s  --->  t         2. Cover the unvisited cells connected to v4, if they are enclosed and
//                              known to touch no blocked cell.
//
// To cover a set, step into it, walk round it, and step back. What that walk encloses is covered in
// the same way, when the walk first passes it. docs/proof-triangles.md has the ratio that follows.

#include "strategies/rosettes.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "strategies/dfs.hpp"

namespace gridwalk {
namespace {

/// The other four cells of the rosette on the left of the step from `from` to `to`, from `to` on.
std::array<Place, 4> rosette_on_left(const Knowledge& known, Place from, Place to) {
  int side = 0;
  while (known.neighbour(to, side) != from) ++side;
  std::array<Place, 4> cells{};
  for (int index = 0; index < 4; ++index) {
    cells[index] = known.ring_place(to, (4 * side + 4 - index) % 12);
  }
  return cells;
}

}  // namespace

std::optional<Move> Rosettes::next(const Knowledge& known) {
  if (known.tiling().grid != Grid::triangle) return nearest_.next(known);
  if (phase_ != Phase::among_holes && (known.frontier_count() > 0 || !route_.empty())) {
    if (phase_ == Phase::find_wall) return find_wall(known);
    if (std::exchange(just_on_wall_, false)) {
      states_[known.here()] = State::taken;
      box_ = box_.including(known.here_cell());
      enclose_room(known);
      plan_loop(known);
    }
    if (const auto move = follow_route(known)) return move;
    if (const auto move = route_.empty() ? follow_wall(known) : std::nullopt) return move;
    phase_ = Phase::among_holes;
  }
  // This also goes home once every cell is visited.
  return nearest_.next(known);
}

Move Rosettes::find_wall(const Knowledge& known) {
  if (states_.empty()) states_ = known.for_every_place(State::open);
  states_[known.here()] = State::taken;
  box_ = box_.including(known.here_cell());
  const SideSet free = known.free_sides(known.here());
  if (free == known.tiling().all_sides()) {
    Side east = 0;
    while (known.step(known.here(), east).column <= 0) ++east;
    return {east, Reason::follow_wall};
  }
  phase_ = Phase::follow_wall;
  first_ = known.here();
  first_side_ = first_clockwise(
      free, contains(free, known.behind()) ? std::countr_one(free) : known.behind());
  behind_ = known.facing(first_, first_side_);
  just_on_wall_ = true;
  return {first_side_, Reason::follow_wall};
}

/// Nothing if the walk has closed and cells are left, which takes a hole.
std::optional<Move> Rosettes::follow_wall(const Knowledge& known) {
  const Side side = first_clockwise(known.free_sides(known.here()), static_cast<Side>(behind_ + 1));
  if (known.here() == first_ && side == first_side_) return std::nullopt;
  behind_ = known.facing(known.here(), side);
  just_on_wall_ = true;
  return Move{side, Reason::follow_wall};
}

/// Nothing if the route is done, or runs into a hole.
std::optional<Move> Rosettes::follow_route(const Knowledge& known) {
  for (Side side = 0; side < 3; ++side) {
    if (states_[known.neighbour(known.here(), side)] != State::enclosed) continue;
    plan_layer(known, side);
    break;
  }
  if (route_.empty() || known.is_blocked(route_.back().place)) return std::nullopt;
  const Waypoint ahead = route_.back();
  route_.pop_back();
  Side side = 0;
  while (known.neighbour(known.here(), side) != ahead.place) ++side;
  return Move{side, ahead.reason};
}

void Rosettes::plan_loop(const Knowledge& known) {
  const Place t = known.here();
  const Place s = known.neighbour(t, behind_);
  const auto beads = rosette_on_left(known, t, s);
  const auto [v1, v2, v3, v4] = beads;
  if (!known.is_frontier(v1) || !known.is_frontier(v4)) return;
  if (states_[v2] == State::taken || states_[v3] == State::taken) return;
  if (states_[v4] == State::enclosed) {
    if (!hang_like_beads(known, beads)) return;
  } else {
    states_[v4] = State::taken;
    box_ = box_.including(known.cell(v4));
    if (!enclose(known, v3) || !hang_like_beads(known, beads)) {
      release();
      states_[v4] = State::open;
      return;
    }
  }
  for (const Place place : {t, s, v1, v2, v3, v4}) {
    states_[place] = State::taken;
    route_.push_back({place, Reason::pocket});
  }
}

/// The first three are enclosed.
bool Rosettes::hang_like_beads(const Knowledge& known, const std::array<Place, 4>& beads) const {
  const auto is_visited = [&](Place place) { return known.is_visited(place); };
  const auto is_free = [&](Place place) { return is_known_free(known, place); };
  for (int bead = 1; bead < 4; ++bead) {
    const auto others = rosette_on_left(known, beads[bead], beads[bead - 1]);
    if (std::none_of(others.begin(), others.end(), is_visited)) return false;
  }
  // One cell may be in doubt, which is beyond v4. If it is blocked, the loop wastes two steps.
  const auto last = rosette_on_left(known, beads[3], beads[2]);
  return std::all_of(last.begin(), last.end() - 1, is_free) &&
         (is_free(last[3]) || (known.is_unknown(last[3]) && is_visited(last[0])));
}

bool Rosettes::is_known_free(const Knowledge& known, Place place) const {
  return states_[place] != State::open || known.is_frontier(place);
}

void Rosettes::enclose_room(const Knowledge& known) {
  const auto touches_free_cells_only = [&](Place place) {
    for (int index = 0; index < 12; ++index) {
      if (!is_known_free(known, known.ring_place(place, index))) return false;
    }
    return true;
  };
  // An inner cell is not where the wall walk goes next, on the left.
  const Place seed = known.neighbour(known.here(), (behind_ + 2) % 3);
  if (states_[seed] != State::open || !enclose(known, seed)) return;
  if (!std::all_of(region_.begin(), region_.end(), touches_free_cells_only)) release();
}

/// Once round the enclosed cells beyond `side`, and back here.
void Rosettes::plan_layer(const Knowledge& known, Side side) {
  const Place here = known.here();
  std::vector<Place> walk;
  // The cell that we come from counts as enclosed, so that the walk ends by stepping back to it.
  for (Place place = here; walk.empty() || place != here;) {
    const Side behind = known.facing(place, side);
    place = known.neighbour(place, side);
    walk.push_back(place);
    side = behind;
    for (int turn = 0; turn < 3; ++turn) {
      side = (side + 1) % 3;
      const Place ahead = known.neighbour(place, side);
      if (states_[ahead] == State::enclosed || (ahead == here && place == walk.front())) break;
    }
  }
  std::reverse(walk.begin(), walk.end());
  for (const Place place : walk) {
    states_[place] = State::taken;
    route_.push_back({place, Reason::planned});
  }
}

/// Marks the open cells that are connected to `seed`, if taken cells surround them.
bool Rosettes::enclose(const Knowledge& known, Place seed) {
  region_ = {seed};
  states_[seed] = State::enclosed;
  for (std::size_t index = 0; index < region_.size(); ++index) {
    const Place place = region_[index];
    if (known.is_blocked(place) || !box_.contains(known.cell(place))) {
      release();
      return false;
    }
    for (int side = 0; side < 3; ++side) {
      const Place ahead = known.neighbour(place, side);
      if (states_[ahead] != State::open) continue;
      states_[ahead] = State::enclosed;
      region_.push_back(ahead);
    }
  }
  return true;
}

void Rosettes::release() {
  for (const Place place : region_) states_[place] = State::open;
  region_.clear();
}

std::string Rosettes::remark() const {
  if (phase_ != Phase::among_holes) return {};
  return "A hole turned up, so the rest was explored by going to the nearest cell.";
}

}  // namespace gridwalk
