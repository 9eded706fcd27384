// The rule of `rosettes` on squares, where a rosette is the four cells round a corner. The wall is
// on the left. Cells hang from v if v and the cells taken so far enclose them, and they touch no
// known wall.
//
//     s ---> t          ---> w   v          The wall walk turns left at w.
//     u      v               c   u
//
// 1. Bump. Before the step from s to t: if u hangs from v and v must be free, go to u, round all
//    that hangs from v, and over v to t.
// 2. Loop. At w: if u and c hang from v, go over v, round all that hangs from it, and from c to w.
// 3. Cover each enclosed set beside the robot that touches no known wall.
//
// Both moves cross v. The cell that was crossed last may serve again, as the u of a bump or the c
// of a loop, where that costs nothing. docs/proof-squares.md defines these words and proves the
// ratio of 26/21.

#include <algorithm>
#include <utility>

#include "strategies/rosettes.hpp"

namespace gridwalk {
namespace {

/// The side that lies so many quarter turns clockwise from `side`.
int turned_square_side(int side, int quarters) { return (side + quarters) % 4; }

}  // namespace

bool Rosettes::plan_square_bump(const Knowledge& known, Side ahead) {
  const int right = turned_square_side(ahead, 1);
  const Place t = known.neighbour(known.here(), ahead);
  const Place v = known.neighbour(t, right);
  if (!enclose_hanging(known, v, ahead, t)) return false;

  const auto cannot_be_blocked = [&](Place place) {
    return known.is_frontier(place) || known.is_visited(place) || states_[place] == State::enclosed;
  };
  // With t, u and these two free, a blocked v would be a hole.
  const bool is_surrounded =
      cannot_be_blocked(known.neighbour(v, ahead)) && cannot_be_blocked(known.neighbour(v, right));
  if (!is_surrounded && known.is_unknown(v)) {
    release_hanging();
    return false;
  }
  // That walk ends with the step from u to v, so backwards it leads from u round to v.
  std::vector<Place> way = walk_round(known, t, v);
  way.pop_back();
  std::reverse(way.begin(), way.end());
  route_.push_back({t, Reason::pocket});
  take(way, Reason::pocket);
  last_crossed_ = v;
  return true;
}

void Rosettes::plan_square_loop(const Knowledge& known) {
  const Place w = known.here();
  const int left = turned_square_side(behind_, 1);
  const int ahead = turned_square_side(behind_, 2);
  const Place v = known.neighbour(w, ahead);
  if (!contains(known.free_sides(w), left)) return;
  if (!enclose_hanging(known, v, ahead, known.neighbour(w, left))) return;

  // That walk ends with the steps from c to u and v, which the step from c to w replaces.
  std::vector<Place> way = walk_round(known, w, v);
  const Place u = way[way.size() - 2];
  way.resize(way.size() - 2);
  if (std::find(way.begin(), way.end(), u) == way.end()) return release_hanging();
  route_.push_back({w, Reason::pocket});
  take(way, Reason::pocket);
  last_crossed_ = v;
}

/// Marks v and all that hangs from it as enclosed, if that includes the rest of the rosette between
/// the robot and v. The wall walk goes on to `next`, so a search that comes there can end.
bool Rosettes::enclose_hanging(const Knowledge& known, Place v, int ahead, Place next) {
  const int right = turned_square_side(ahead, 1);
  const Place beside = known.neighbour(known.here(), right);
  const Place across = known.neighbour(beside, ahead);
  const bool is_used_again = beside == last_crossed_;
  if (states_[v] != State::open || states_[across] != State::open || known.is_blocked(v))
    return false;
  if (states_[beside] != State::open && !is_used_again) return false;

  const State before = std::exchange(states_[beside], State::open);
  states_[v] = State::enclosed;
  hanging_ = {{v, State::open}};
  const auto add_component = [&](Place seed) {
    if (states_[seed] != State::open || !enclose_inner(known, seed, next)) return false;
    for (const Place place : region_) hanging_.emplace_back(place, State::open);
    return true;
  };
  bool hangs = add_component(beside);
  for (int side = 0; hangs && side < 4; ++side) add_component(known.neighbour(v, side));
  hanging_.emplace_back(beside, before);
  // A cell at the corner of a square of even side adds nothing to the cost of covering.
  hangs = hangs && (!is_used_again || side_of_enclosed_square(known, beside, ahead) % 2 == 0);
  if (!hangs) release_hanging();
  return hangs;
}

void Rosettes::release_hanging() {
  for (const auto& [place, state] : hanging_) states_[place] = state;
}

/// Of the largest square of enclosed cells that reaches from `corner` ahead and to the right.
int Rosettes::side_of_enclosed_square(const Knowledge& known, Place corner, int ahead) const {
  const auto is_enclosed_line = [&](Place place, int side, int length) {
    for (; length > 0 && states_[place] == State::enclosed; --length) {
      place = known.neighbour(place, side);
    }
    return length == 0;
  };
  int length = 0;
  for (Place far = corner; is_enclosed_line(far, turned_square_side(ahead, 2), length + 1) &&
                           is_enclosed_line(far, turned_square_side(ahead, 3), length + 1);
       ++length) {
    far = known.neighbour(known.neighbour(far, ahead), turned_square_side(ahead, 1));
  }
  return length;
}

/// As `enclose`, but the cells must not touch a known wall at a corner either.
bool Rosettes::enclose_inner(const Knowledge& known, Place seed, Place outside) {
  if (!enclose(known, seed, outside)) return false;
  for (const Place place : region_) {
    for (int corner = 1; corner < 8; corner += 2) {
      if (!known.is_blocked(known.ring_place(place, corner))) continue;
      release();
      return false;
    }
  }
  return true;
}

void Rosettes::enclose_beside_robot(const Knowledge& known) {
  for (int side = 0; side < 4; ++side) {
    const Place near = known.neighbour(known.here(), side);
    if (states_[near] == State::open && !known.is_blocked(near)) enclose_inner(known, near);
  }
}

}  // namespace gridwalk
