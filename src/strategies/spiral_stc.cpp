#include "strategies/spiral_stc.hpp"

#include <array>

namespace gridwalk {
namespace {

/// A block's cells, clockwise from the one at `place`, which is free and is its `corner`.
std::array<Place, 4> block_from(const Knowledge& known, Place place, int corner) {
  const int onward = 2 * (corner + 1);
  return {place, known.ring_place(place, onward % 8), known.ring_place(place, (onward + 1) % 8),
          known.ring_place(place, (onward + 2) % 8)};
}

bool is_cut_in_two(const Knowledge& known, const std::array<Place, 4>& cells) {
  return known.is_blocked(cells[1]) && known.is_blocked(cells[3]);
}

/// Whether the cell is free, and the tree does not hold its part of its block yet.
bool begins_branch(const Knowledge& known, Place place, int corner) {
  if (!known.is_frontier(place)) return false;
  const auto cells = block_from(known, place, corner);
  if (known.is_visited(cells[1]) || known.is_visited(cells[3])) return false;
  return !known.is_visited(cells[2]) || is_cut_in_two(known, cells);
}

/// The blocks are laid out so that the first one reaches away from the walls beside the start.
std::uint8_t corner_of_start(const Knowledge& known) {
  const auto wall = [&](int side) {
    return known.is_blocked(known.neighbour(known.start(), side));
  };
  const bool right = wall(1) && !wall(3);
  if (wall(2) && !wall(0)) return right ? 2 : 3;
  return right ? 1 : 0;
}

}  // namespace

std::optional<Move> SpiralStc::next(const Knowledge& known) {
  if (known.frontier_count() == 0) return way_back_.home(known);
  if (blocks_.empty()) blocks_.push_back({known.start(), corner_of_start(known)});
  if (known.just_discovered()) target_ = choose_target(known);
  const Side side = way_back_.towards(known, target_);
  const bool arrives = known.neighbour(known.here(), side) == target_;
  return Move{side, arrives ? Reason::round_tree : Reason::return_to_base};
}

// Goes clockwise round the latest block. At each corner, the cell itself comes first, then any new
// block beyond its two outer sides. A block with nothing left is popped.
Place SpiralStc::choose_target(const Knowledge& known) {
  for (;; blocks_.pop_back()) {
    Block& block = blocks_.back();
    const auto cells = block_from(known, block.entrance, block.corner);
    for (; block.done < 4; ++block.done) {
      const Place place = cells[block.done];
      if (known.is_blocked(place) || (block.done == 2 && is_cut_in_two(known, cells))) continue;
      // With the second cell blocked, the way to the third leads through the fourth.
      if (block.done == 2 && known.is_blocked(cells[1]) && known.is_frontier(cells[3])) {
        return cells[3];
      }
      if (known.is_frontier(place)) return place;
      const int corner = block.corner + block.done;
      for (const int turn : {3, 0}) {
        const Place beyond = known.neighbour(place, (corner + turn) % 4);
        const auto its_corner = static_cast<std::uint8_t>((corner + (turn == 0 ? 3 : 1)) % 4);
        if (!begins_branch(known, beyond, its_corner)) continue;
        blocks_.push_back({beyond, its_corner});
        return beyond;
      }
    }
  }
}

}  // namespace gridwalk
