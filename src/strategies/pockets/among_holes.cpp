// Keep a plan: a path from the robot to the start, through every unvisited cell that touches a
// visited one. An unseen cell is taken to be free, unless a wall beside it suggests otherwise or
// the robot is in a corridor, where most guesses would be wrong. In each new cell, the robot
//
//   1. drops from the plan what has turned out to be blocked;
//   2. puts the cells that it now touches at the front, the leftmost first;
//   3. mends the gaps in the plan near it, where a change of order makes them cheaper;
//
// and then it goes to the plan's first cell.
//
//     # # # # # # # # #      o  visited
//     o o o o o R 1 . .      R  the robot
//     8 7 6 5 4 3 2 . .      1, 2, 3 and so on: its plan
//
// Steps 1 and 2 alone are a depth-first search that keeps a way back free on its right, as
// CellExplore does on squares. Step 3 is the travelling salesman's 3-opt local search, in the
// sequential form of Lin and Kernighan: break a gap, join one of its ends to a cell nearby, break a
// link of that cell, and go on while the links broken have cost more than those made. That picks up
// cells which would be left behind, and turns a way out and back into a way round an obstacle.
//
// Every free cell gets into the plan when it is sensed and leaves it only when it is visited, and
// each way ends in a new cell. So the tour is complete. Wrong guesses could make it long, so the
// robot follows the plan only while it can afford to: see safety_net.cpp.

#include "strategies/pockets/among_holes.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "strategies/pockets/closed_cells.hpp"

namespace gridwalk::pockets {
namespace {

// The searches live on an allowance, so that the time for a tour is linear in its cells. It is
// counted in cells reached. Floors of a few thousand cells seldom run short.
constexpr int first_allowance = 400'000;
constexpr int allowance_in_the_open = 100;
constexpr int allowance_in_corridors = 4;
/// One search may go on from this share of what is left, and always from a few cells.
constexpr int allowance_share = 32;
constexpr int least_cells_searched = 8;

/// So the robot stops guessing after 3 cells of a corridor of hexagons, 6 of squares, or 12 of
/// triangles.
constexpr int most_openness = 12;
/// The first new link of an exchange may lead to so many of the nearest cells.
constexpr std::size_t most_candidates = 200;
/// The costs in the plan may be out of date, so that exchanges could undo each other for ever.
constexpr int most_extra_exchanges = 16;

/// Whether no cell is known to be blocked round the corner that `place` shares with its ring cell.
bool is_corner_clear(const Knowledge& known, Place place, int ring_index) {
  const Tiling& tiling = known.tiling();
  const int stride = tiling.ring_stride();
  const int first = ring_index - ring_index % stride;
  for (int index = first; index <= first + stride; ++index) {
    if (known.is_blocked(known.ring_place(place, index % tiling.ring_size))) return false;
  }
  return true;
}

}  // namespace

AmongHoles::AmongHoles(const Knowledge& known, std::span<const Side> walk)
    : plan_(known),
      searches_{GapSearch(known), GapSearch(known)},
      net_(known, walk),
      allowance_(first_allowance) {
  // The first plan is what step 2 would have left along the walk so far.
  Place place = known.start();
  add_touching(known, place, walk.empty() ? known.behind() : walk.front());
  for (const Side side : walk) {
    const Side behind = known.facing(place, side);
    place = known.neighbour(place, side);
    add_touching(known, place, behind);
  }
  net_.recount(known, plan_);
}

Move AmongHoles::next(const Knowledge& known) {
  const Place here = known.here();
  const bool is_first = !std::exchange(has_moved_, true);
  Reason reason = Reason::use_reserved;
  if (is_first || known.just_discovered()) {
    if (!is_first) net_.add_sensed(known);
    const int earned = is_in_the_open() ? allowance_in_the_open : allowance_in_corridors;
    allowance_ = std::min(allowance_ + earned, first_allowance);
    plan_.remove(known, here);
    drop_blocked(known);
    if (add_touching(known, here, known.behind())) reason = Reason::reserve;
    plan_.push(known, here);
    if (mend(known)) reason = Reason::planned;
    plan_.pop();
    choose_way(known);
  }

  net_.leave_cell(known);
  const Place ahead = way_.back();
  way_.pop_back();
  if (!known.is_frontier(ahead)) reason = Reason::return_to_base;
  return {side_towards(known, here, ahead), is_cautious_ ? Reason::backtrack : reason};
}

/// Step 1. An obstacle is seldom one cell, so its unseen neighbours leave the plan as well.
void AmongHoles::drop_blocked(const Knowledge& known) {
  for (int side = 0; side < known.tiling().sides; ++side) {
    const Place wall = known.neighbour(known.here(), side);
    if (!known.is_blocked(wall) || !plan_.has(wall)) continue;
    plan_.remove(known, wall);
    for (int beyond = 0; beyond < known.tiling().sides; ++beyond) {
      const Place near = known.neighbour(wall, beyond);
      if (known.is_unknown(near)) plan_.remove(known, near);
    }
  }
}

/// Step 2, at a visited cell. True if the plan has grown.
bool AmongHoles::add_touching(const Knowledge& known, Place place, Side behind) {
  const Tiling& tiling = known.tiling();
  // A corridor's cells have two free sides. A cell counts as open if it has more than a quarter of
  // the others too, as those along a straight wall do on average.
  const int surplus = 4 * (count_sides(known.free_sides(place)) - 2) - (tiling.sides - 2);
  openness_ = std::clamp(openness_ + surplus, -most_openness, most_openness);
  const Cell cell = known.cell(place);
  for (int side = 0; side < tiling.sides; ++side) {
    const Cell near = cell + known.step(place, side);
    if (contains(known.free_sides(place), side) && !box_.contains(near))
      box_ = box_.including(near);
  }
  const int top = plan_.top();
  int index = behind * tiling.ring_stride();
  for (int turn = 0; turn < tiling.ring_size; ++turn) {
    index = (index == 0 ? tiling.ring_size : index) - 1;
    const Place near = known.ring_place(place, index);
    if (known.is_closed(near)) continue;
    if (plan_.has(near)) {
      plan_.suspects.push_back(near);
    } else if (known.is_frontier(near) || (hopeful_box().contains(tiling.ring_cell(cell, index)) &&
                                           is_corner_clear(known, place, index))) {
      plan_.push(known, near);
    }
  }
  return plan_.top() > top;
}

/// Step 3. True if the order has changed.
bool AmongHoles::mend(const Knowledge& known) {
  std::vector<Place>& suspects = plan_.suspects;
  const int most = static_cast<int>(suspects.size()) + most_extra_exchanges;
  int exchanges = 0;
  tried_.clear();
  while (!suspects.empty() && exchanges < most) {
    const int index = plan_.index_of(suspects.back());
    suspects.pop_back();
    if (index >= 0 && (mend_gap(known, index + 1) || mend_gap(known, index))) {
      ++exchanges;
      tried_.clear();
    }
  }
  suspects.clear();
  return exchanges > 0;
}

/// Makes the first exchange that begins at the link below `upper` and lowers the plan's cost.
bool AmongHoles::mend_gap(const Knowledge& known, int upper) {
  if (upper < 1 || upper > plan_.top() || plan_.cost_below(upper) == 0) return false;
  if (std::find(tried_.begin(), tried_.end(), upper) != tried_.end()) return false;
  tried_.push_back(upper);
  // The last new link will end at the upper cell, and the first begins at the lower.
  const int down = search(known, 0, plan_[upper], plan_[upper - 1]);
  const int up = search(known, 1, plan_[upper - 1], plan_[upper]);
  const int cost = plan_.cost_below(upper) = std::max(down, up);
  ends_[0] = upper;
  ends_[1] = upper - 1;
  const auto nearest = searches_[1].reached();
  for (const auto& near : nearest.first(std::min(nearest.size(), most_candidates))) {
    if (near.cost < cost && join(known, 1, near.place, near.cost, cost)) return true;
  }
  return false;
}

/// Goes on with an exchange that has broken `broken` links and has gained `gain` so far. It joins
/// the loose end to `place` at `cost`, and breaks a link there. Then it closes the plan again if
/// that leaves a gain, and otherwise goes on to a neighbour.
// NOLINTNEXTLINE(misc-no-recursion): it is at most `Plan::most_links` deep.
bool AmongHoles::join(const Knowledge& known, int broken, Place place, int cost, int gain) {
  const int index = plan_.index_of(place);
  if (index < 0 || std::abs(index - ends_[2 * broken - 1]) <= 1) return false;
  costs_[broken - 1] = cost;
  for (const int loose : {index + 1, index - 1}) {
    bool is_whole = loose >= 0 && loose <= plan_.top();
    for (int link = 0; link < broken; ++link) {
      is_whole = is_whole && ends_[2 * link] + ends_[2 * link + 1] != index + loose;
    }
    if (!is_whole) continue;
    ends_[2 * broken] = index;
    ends_[2 * broken + 1] = loose;
    const int gained = gain - cost + plan_.cost_below(std::max(index, loose));
    const GapSearch::Reached* const back = searches_[0].find(plan_[loose]);
    if (back != nullptr && back->cost < gained) {
      costs_[broken] = back->cost;
      if (plan_.exchange(std::span(ends_).first(2 * broken + 2), costs_)) return true;
    }
    if (broken + 1 == Plan::most_links) continue;
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place near = known.neighbour(plan_[loose], side);
      if (join(known, broken + 1, near, 0, gained)) return true;
    }
  }
  return false;
}

int AmongHoles::search(const Knowledge& known, int which, Place from, Place to) {
  const int limit =
      std::clamp(allowance_ / allowance_share, least_cells_searched, GapSearch::most_cells);
  const int cost = searches_[which].run(known, plan_, hopeful_box(), from, to, limit);
  allowance_ = std::max(0, allowance_ - static_cast<int>(searches_[which].reached().size()));
  return cost;
}

/// Takes the way to the plan's first cell if the safety net allows it, and otherwise the net's own.
void AmongHoles::choose_way(const Knowledge& known) {
  const bool may_guess = find_cheap_way(known);
  const bool has_way = may_guess || net_.find_way(known, plan_[plan_.top()], way_);
  const auto is_allowed = [&] {
    if (!may_guess && way_.front() == net_.goal(known)) return true;
    // The robot will think again in the first new cell, so it pays only as far as that.
    int steps = 1;
    while (!known.is_frontier(way_[way_.size() - steps])) ++steps;
    return net_.spend(steps);
  };
  is_cautious_ = !has_way || !is_allowed();
  if (is_cautious_ && has_way) {
    net_.recount(known, plan_);
    is_cautious_ = !is_allowed();
  }
  if (is_cautious_) net_.find_way(known, net_.goal(known), way_);
}

/// Takes what is no use as a goal off the plan, and looks for the way to its first cell that has
/// the lowest tolls. False if that cell is a neighbour, or is too far for such a search.
bool AmongHoles::find_cheap_way(const Knowledge& known) {
  for (;; plan_.pop()) {
    const Place goal = plan_[plan_.top()];
    if (known.is_closed(goal)) continue;
    if (are_neighbours(known, known.here(), goal)) return false;
    search(known, 0, known.here(), goal);
    if (const GapSearch::Reached* at = searches_[0].find(goal)) {
      for (way_.clear(); at->place != known.here(); at = &searches_[0].reached()[at->parent]) {
        way_.push_back(at->place);
      }
      return true;
    }
    if (known.is_frontier(goal)) return false;
  }
}

}  // namespace gridwalk::pockets
