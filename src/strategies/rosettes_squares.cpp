// The rule of `rosettes` on squares, where a rosette is the four cells round a corner. The wall is
// on the left. A cell u hangs from its neighbour v if v and the cells taken so far enclose it, and
// what they enclose with it touches no known wall and no other side of v.
//
//     s ---> t          ---> w   v          The wall walk turns left at w.
//     u      v               c   u
//     x
//
// 1. Bump. Before the step from s to t: if u hangs from v and v must be free, go to u, round all
//    that hangs there, and over v to t. If only u hangs there and the wall walk has passed its
//    other three neighbours, try it even if v may be blocked.
// 2. Loop. At w: if u and c hang from v, go over v to u, round all that hangs there, and from c to
// w.
// 3. Cover each enclosed set beside the robot that touches no known wall.
//
// docs/proof-squares.md defines these words and proves the ratio of 5/4.

#include "strategies/rosettes.hpp"

namespace gridwalk {
namespace {

/// The side that lies so many quarter turns clockwise from `side`.
int turned_square_side(int side, int quarters) { return (side + quarters) % 4; }

}  // namespace

bool Rosettes::plan_square_bump(const Knowledge& known, Side ahead) {
  const int right = turned_square_side(ahead, 1);
  const int back = turned_square_side(ahead, 2);
  const Place t = known.neighbour(known.here(), ahead);
  const Place u = known.neighbour(known.here(), right);
  const Place v = known.neighbour(t, right);
  if (!enclose_hanging(known, v, back)) return false;

  const auto is_known_free = [&](Place place) {
    return known.is_frontier(place) || known.is_visited(place);
  };
  const auto is_passed = [&](int side) { return states_[known.neighbour(u, side)] == State::wall; };
  // A blocked cell between four free ones would be a hole.
  const bool must_be_free = is_known_free(v) || (is_known_free(known.neighbour(v, ahead)) &&
                                                 is_known_free(known.neighbour(v, right)));
  if (!must_be_free && !(is_passed(right) && is_passed(back))) {
    release();
    states_[v] = State::open;
    return false;
  }
  if (!must_be_free) gamble_ = v;
  route_.push_back({t, Reason::pocket});
  route_.push_back({v, Reason::pocket});
  take(walk_round(known, v, u), Reason::pocket);
  return true;
}

void Rosettes::plan_square_loop(const Knowledge& known) {
  const Place w = known.here();
  const int right = turned_square_side(behind_, 3);
  const Place v = known.neighbour(w, turned_square_side(behind_, 2));
  const bool turns_left = contains(known.free_sides(w), turned_square_side(behind_, 1));
  if (!turns_left || states_[known.neighbour(w, right)] != State::open) return;
  if (!enclose_hanging(known, v, right)) return;
  std::vector<Place> way = walk_round(known, v, known.neighbour(v, right));
  // That walk ends with the step from c to u.
  way.pop_back();
  route_.push_back({w, Reason::pocket});
  take(way, Reason::pocket);
  route_.push_back({v, Reason::pocket});
}

/// If the cell on this side of v hangs from v, marks v as taken and what hangs there as enclosed.
bool Rosettes::enclose_hanging(const Knowledge& known, Place v, int side) {
  const Place u = known.neighbour(v, side);
  if (states_[u] != State::open || states_[v] != State::open || known.is_blocked(v)) return false;
  states_[v] = State::taken;
  // In a wide room the search soon comes to the side before u, and ends there.
  if (enclose_inner(known, u, known.neighbour(v, turned_square_side(side, 3)))) {
    const auto is_enclosed = [&](int quarters) {
      return states_[known.neighbour(v, turned_square_side(side, quarters))] == State::enclosed;
    };
    if (!is_enclosed(1) && !is_enclosed(2)) return true;
    release();
  }
  states_[v] = State::open;
  return false;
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

/// Turns back from a lost gamble, or finds what is to be covered from here.
void Rosettes::prepare_square_step(const Knowledge& known) {
  const Place here = known.here();
  // Until the robot has seen v, nothing counts as enclosed by it.
  if (gamble_ >= 0 && known.is_unknown(gamble_)) return;
  if (!route_.empty() && route_.back().place == gamble_ && known.is_blocked(gamble_)) {
    states_[here] = states_[gamble_] = State::open;
    route_.back().place = known.neighbour(here, known.behind());
    return;
  }
  for (int side = 0; side < 4; ++side) {
    const Place near = known.neighbour(here, side);
    if (states_[near] == State::open && !known.is_blocked(near)) enclose_inner(known, near);
  }
}

}  // namespace gridwalk
