#include "strategies/cell_explore.hpp"

#include "explore/left_hand.hpp"

namespace gridwalk {

std::optional<Move> CellExplore::next(const Knowledge& known) {
  if (known.frontier_count() == 0) return way_back_.home(known);
  if (!known.just_discovered()) return go_back(known);
  if (reserved_.empty()) reserved_ = known.for_every_place<std::uint8_t>(0);
  SideSet open = known.fresh_sides();
  for (int side = 0; side < 4; ++side) {
    if (reserved_[known.neighbour(known.here(), side)] != 0) open &= ~only(side);
  }
  return open != 0 ? go_forward(known, open) : go_back(known);
}

Move CellExplore::go_forward(const Knowledge& known, SideSet open) {
  const Place here = known.here();
  const Side ahead = first_clockwise(open, known.behind());
  // From the back to the front, which is the order in which the robot passes them.
  for (int turn = 3; turn > 0; --turn) {
    const int side = (ahead + turn) % 4;
    if (!contains(open, side)) continue;
    // Round a left turn the way back needs the corner cell, which may not have been sensed yet.
    const Place corner = known.ring_place(here, 2 * side + 1);
    if (is_waiting(known, known.neighbour(here, (side + 1) % 4))) reserve(corner);
    reserve(known.neighbour(here, side));
  }
  return {ahead, open == only(ahead) ? Reason::left_hand : Reason::reserve};
}

void CellExplore::reserve(Place place) {
  if (reserved_[place] != 0) return;
  reserved_[place] = 1;
  stack_.push_back(place);
}

// A corner cell lies below one of its neighbours in the stack, so it is sensed before its turn
// comes.
Move CellExplore::go_back(const Knowledge& known) {
  while (!known.is_frontier(stack_.back())) stack_.pop_back();
  const Side side = way_back_.towards(known, stack_.back());
  const bool arrives = known.neighbour(known.here(), side) == stack_.back();
  return {side, arrives ? Reason::use_reserved : Reason::return_to_base};
}

}  // namespace gridwalk
