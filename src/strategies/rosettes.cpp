// The wall walk and the covering, for both grids, and the rule for triangles.
//
// Follow the wall, which is on the left. A rosette is the six cells round a corner. At each wall
// step s -> t to a new cell, look at the rosette on the right:
//
//     s  --->  t
//    /          \             v3 hangs from v4 if v2, v3 and v4 are unvisited, the visited
//  v1            v4 - p       cells and v4 enclose v3 and part it from p, and none of v4, a,
//    \          /      \      b, c and p is known to be blocked. The far side is the way
//     v2 ---- v3        a     from v3 to v1 round all that hangs there.
//               \      /
//                c -- b
//
// 1. Cut. Before the step: if v3 hangs from v4 and p is known to be free, then v4 is free too, or
//    it would be a hole. Reach t over the far side instead, unless that leaves p behind.
// 2. Loop. After the step: if v3 hangs from v4, go over the far side and s back to t, provided that
//    this gains all of v1 to v4. If p may be blocked, do not risk it where two bays follow c.
// 3. Cover the cells connected to v4, if they are enclosed and known to touch no blocked cell.
//
// To cover a set, step into it, walk round it, and step back. That walk cuts over lone cells on its
// right. What it encloses is covered in the same way when the walk first passes it, and likewise
// behind a far side. docs/proof-triangles.md defines these words and proves the ratio of 5/4.

#include "strategies/rosettes.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "strategies/dfs.hpp"

namespace gridwalk {
namespace {

template <class Places, class Test>
bool are_all(const Places& places, Test test) {
  return std::all_of(places.begin(), places.end(), test);
}

template <class Test>
bool is_any(const std::array<Place, 4>& places, Test test) {
  return std::any_of(places.begin(), places.end(), test);
}

bool is_square(const Knowledge& known) { return known.tiling().grid == Grid::square; }

Side side_to_neighbour(const Knowledge& known, Place from, Place to) {
  Side side = 0;
  while (known.neighbour(from, side) != to) ++side;
  return side;
}

/// The other four cells of the rosette on the right of the step from `from` to `to`, from `to` on.
std::array<Place, 4> rosette_on_right(const Knowledge& known, Place from, Place to) {
  const int first = 4 * side_to_neighbour(known, to, from) + 8;
  std::array<Place, 4> cells{};
  for (int index = 0; index < 4; ++index) cells[index] = known.ring_place(to, (first + index) % 12);
  return cells;
}

}  // namespace

struct Rosettes::Corner {
  Corner(const Knowledge& known, Place from, Place to) : s(from), t(to) {
    const auto rosette = rosette_on_right(known, s, t);
    v4 = rosette[0];
    v3 = rosette[1];
    v2 = rosette[2];
    v1 = rosette[3];
    ahead = rosette_on_right(known, v4, t);
    p = ahead.back();
  }

  Place s, t, v1, v2, v3, v4, p;
  /// The next rosette along the wall, but for t and v4. It ends with p.
  std::array<Place, 4> ahead{};
};

std::optional<Move> Rosettes::next(const Knowledge& known) {
  if (known.tiling().grid == Grid::hex) return nearest_.next(known);
  if (phase_ != Phase::among_holes && (known.frontier_count() > 0 || !route_.empty())) {
    if (phase_ == Phase::find_wall) return find_wall(known);
    if (route_.empty() && std::exchange(is_arriving_, false)) arrive_on_wall(known);
    if (const auto move = follow_route(known)) return move;
    if (const auto move = route_.empty() ? follow_wall(known) : std::nullopt) return move;
    phase_ = Phase::among_holes;
  }
  // This also goes home once every cell is visited.
  return nearest_.next(known);
}

Move Rosettes::find_wall(const Knowledge& known) {
  if (states_.empty()) states_ = known.for_every_place(State::open);
  states_[known.here()] = State::wall;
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
  is_arriving_ = true;
  return {first_side_, Reason::follow_wall};
}

/// Nothing if the walk has closed and cells are left, which takes a hole.
std::optional<Move> Rosettes::follow_wall(const Knowledge& known) {
  const Place here = known.here();
  const Side side = first_clockwise(known.free_sides(here), static_cast<Side>(behind_ + 1));
  if (here == first_ && side == first_side_) return std::nullopt;
  behind_ = known.facing(here, side);
  is_arriving_ = true;
  const Place ahead = known.neighbour(here, side);
  if (is_square(known) ? plan_square_bump(known, side)
                       : known.is_frontier(ahead) && plan_cut(known, {known, here, ahead})) {
    return follow_route(known);
  }
  return Move{side, Reason::follow_wall};
}

/// Nothing if the route is done, or runs into a hole.
std::optional<Move> Rosettes::follow_route(const Knowledge& known) {
  const Place here = known.here();
  if (is_square(known)) enclose_beside_robot(known);
  for (int side = 0; side < known.tiling().sides; ++side) {
    const Place first = known.neighbour(here, side);
    if (states_[first] != State::enclosed) continue;
    const std::vector<Place> layer = walk_round(known, here, first);
    route_.push_back({here, Reason::planned});
    take(is_square(known) ? layer : take_with_cuts(known, layer), Reason::planned);
    break;
  }
  if (route_.empty() || known.is_blocked(route_.back().place)) return std::nullopt;
  const Waypoint ahead = route_.back();
  route_.pop_back();
  return Move{side_to_neighbour(known, here, ahead.place), ahead.reason};
}

void Rosettes::arrive_on_wall(const Knowledge& known) {
  const Place here = known.here();
  states_[here] = State::wall;
  box_ = box_.including(known.here_cell());
  if (is_square(known)) plan_square_loop(known);
  if (is_square(known) || !known.just_discovered()) return;
  const Corner corner(known, known.neighbour(here, behind_), here);
  if (!known.is_frontier(corner.v4)) return;
  const bool is_room_closed = is_closed_room(known, corner.v4);
  plan_loop(known, corner, is_room_closed);
  // After a loop, the rest of the room lies beyond p.
  const Place rest = route_.empty() ? corner.v4 : corner.p;
  if (is_room_closed && states_[rest] == State::open) enclose(known, rest);
}

bool Rosettes::plan_cut(const Knowledge& known, const Corner& corner) {
  const auto is_open = [&](Place place) { return states_[place] == State::open; };
  // With the next rosette untouched, p is joined to t and cannot be left behind.
  const bool leads_on = known.is_frontier(corner.p) && are_all(corner.ahead, is_open);
  if (!(leads_on || known.is_visited(corner.p)) || !enclose_branch(known, corner)) return false;
  route_.push_back({corner.t, Reason::pocket});
  route_.push_back({corner.v4, Reason::pocket});
  const bool passes_visited_v1 = known.is_visited(corner.v1);
  for (const Place place : take_with_cuts(known, far_side(known, corner))) {
    route_.push_back({place, Reason::pocket});
  }
  if (passes_visited_v1) route_.push_back({corner.v1, Reason::pocket});
  return true;
}

void Rosettes::plan_loop(const Knowledge& known, const Corner& corner, bool is_room_closed) {
  if (!known.is_frontier(corner.v1) || !enclose_branch(known, corner)) return;
  const std::vector<Place> way = far_side(known, corner);
  const bool is_in_doubt = !is_room_closed && known.is_unknown(corner.p);
  if (std::find(way.begin(), way.end(), corner.v2) == way.end() ||
      (is_in_doubt && do_two_bays_follow(known, corner))) {
    release();
    states_[corner.v4] = State::open;
    return;
  }
  route_.push_back({corner.t, Reason::pocket});
  route_.push_back({corner.s, Reason::pocket});
  take(take_with_cuts(known, way), Reason::pocket);
  route_.push_back({corner.v4, Reason::pocket});
}

/// If v3 hangs from v4, marks v4 as taken and what hangs there as enclosed.
bool Rosettes::enclose_branch(const Knowledge& known, const Corner& corner) {
  for (const Place place : {corner.v2, corner.v3, corner.v4}) {
    if (states_[place] != State::open || known.is_blocked(place)) return false;
  }
  const auto is_blocked = [&](Place place) { return known.is_blocked(place); };
  if (is_any(rosette_on_right(known, corner.v3, corner.v4), is_blocked)) return false;
  states_[corner.v4] = State::taken;
  box_ = box_.including(known.cell(corner.v4));
  if (enclose(known, corner.v3, corner.p)) return true;
  states_[corner.v4] = State::open;
  return false;
}

/// Whether each of the two wall steps from c on has four cells on its right that are no wall cells.
bool Rosettes::do_two_bays_follow(const Knowledge& known, const Corner& corner) const {
  const auto is_wall = [&](Place place) { return states_[place] == State::wall; };
  Place inner = corner.v3;
  Place from = rosette_on_right(known, corner.v3, corner.v4).back();
  for (int bays = 0; bays < 2; ++bays) {
    if (!is_wall(from)) return false;
    const Place to = rosette_on_right(known, inner, from).front();
    if (!is_wall(to)) return false;
    const auto rosette = rosette_on_right(known, from, to);
    if (is_any(rosette, is_wall)) return false;
    inner = rosette.front();
    from = to;
  }
  return true;
}

bool Rosettes::is_closed_room(const Knowledge& known, Place seed) {
  const auto touches_free_cells_only = [&](Place place) {
    for (int index = 0; index < 12; ++index) {
      const Place near = known.ring_place(place, index);
      if (states_[near] == State::open && !known.is_frontier(near)) return false;
    }
    return true;
  };
  const bool is_closed = enclose(known, seed) && are_all(region_, touches_free_cells_only);
  release();
  return is_closed;
}

/// Once round the enclosed cells, with their outside on the left. It begins and ends with `first`,
/// which is entered from `from`.
std::vector<Place> Rosettes::walk_round(const Knowledge& known, Place from, Place first) const {
  std::vector<Place> walk{first};
  for (Side side = side_to_neighbour(known, first, from);;) {
    const Place here = walk.back();
    Place ahead = 0;
    do {
      side = static_cast<Side>((side + 1) % known.tiling().sides);
      ahead = known.neighbour(here, side);
      if (here == first && ahead == from) return walk;
    } while (states_[ahead] != State::enclosed);
    side = known.facing(here, side);
    walk.push_back(ahead);
  }
}

/// From v3 to v1, or to v2 if v1 is visited.
std::vector<Place> Rosettes::far_side(const Knowledge& known, const Corner& corner) const {
  std::vector<Place> way = walk_round(known, corner.v4, corner.v3);
  // That walk ends along the near side.
  way.resize(way.size() - (states_[corner.v1] == State::enclosed ? 2 : 1));
  return way;
}

/// Marks a walk round enclosed cells as taken. Where three more cells of a rosette on its right are
/// lone cells, it gives the way over them in place of the step.
std::vector<Place> Rosettes::take_with_cuts(const Knowledge& known,
                                            const std::vector<Place>& walk) {
  for (const Place place : walk) states_[place] = State::taken;
  std::vector<Place> way{walk.front()};
  for (std::size_t index = 1; index < walk.size(); ++index) {
    const auto [v4, v3, v2, v1] = rosette_on_right(known, walk[index - 1], walk[index]);
    if (is_lone(known, v4) && is_lone(known, v3) && is_lone(known, v2)) {
      for (const Place place : {v1, v2, v3, v4}) {
        states_[place] = State::taken;
        way.push_back(place);
      }
    }
    way.push_back(walk[index]);
  }
  return way;
}

/// Enclosed, and in no rosette of enclosed cells.
bool Rosettes::is_lone(const Knowledge& known, Place place) const {
  if (states_[place] != State::enclosed) return false;
  const auto is_enclosed = [&](Place other) { return states_[other] == State::enclosed; };
  for (int side = 0; side < 3; ++side) {
    const Place from = known.neighbour(place, side);
    if (is_enclosed(from) && are_all(rosette_on_right(known, from, place), is_enclosed)) {
      return false;
    }
  }
  return true;
}

/// Marks the open cells that are connected to `seed`, if taken cells surround them and they do not
/// include `outside`.
bool Rosettes::enclose(const Knowledge& known, Place seed, Place outside) {
  region_ = {seed};
  states_[seed] = State::enclosed;
  for (std::size_t index = 0; index < region_.size(); ++index) {
    const Place place = region_[index];
    if (place == outside || known.is_blocked(place) || !box_.contains(known.cell(place))) {
      release();
      return false;
    }
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place ahead = known.neighbour(place, side);
      if (states_[ahead] != State::open) continue;
      states_[ahead] = State::enclosed;
      region_.push_back(ahead);
    }
  }
  return true;
}

/// Puts a walk at the beginning of the route.
void Rosettes::take(const std::vector<Place>& walk, Reason reason) {
  for (auto place = walk.rbegin(); place != walk.rend(); ++place) {
    states_[*place] = State::taken;
    route_.push_back({*place, reason});
  }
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
