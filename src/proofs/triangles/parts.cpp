#include "proofs/triangles/parts.hpp"

#include <algorithm>

namespace gridwalk::proof {
namespace {

/// The cells that share with `cell` the corner between `side` and the next side, clockwise.
std::array<Place, 5> rosette_after(const Frame& frame, Place cell, int side) {
  std::array<Place, 5> others{};
  for (int index = 0; index < 5; ++index) {
    others[index] = frame.ring_place(cell, (4 * side + index) % 12);
  }
  return others;
}

/// How many of the two rosettes beside an edge have only cells that `belong`.
template <class Belongs>
int rosettes_beside(const Frame& frame, Place cell, int side, Belongs belongs) {
  int rosettes = 0;
  for (const int first : {side, side + 2}) {
    const auto others = rosette_after(frame, cell, first);
    if (std::all_of(others.begin(), others.end(), belongs)) ++rosettes;
  }
  return rosettes;
}

/// Of an edge of an inner cell.
bool is_in_piece(const Floor& floor, Place cell, int side) {
  const auto is_inner = [&](Place place) { return floor.is_inner(place); };
  return rosettes_beside(floor.frame(), cell, side, is_inner) > 0;
}

/// The side that leads to an inner cell, or 3. The wall walk leaves a ring cell by the side before.
int inner_side(const Floor& floor, Place cell) {
  int side = 0;
  while (side < 3 && !floor.is_inner(floor.frame().neighbour(cell, side))) ++side;
  return side;
}

Place next_on_wall(const Floor& floor, Place ring_cell) {
  return floor.frame().neighbour(ring_cell, (inner_side(floor, ring_cell) + 2) % 3);
}

/// The room whose ring holds this wall cell, or -1.
int room_beside(const Floor& floor, Place cell) {
  const int side = inner_side(floor, cell);
  return side < 3 ? floor.room_of[floor.frame().neighbour(cell, side)] : -1;
}

std::vector<Place> cells_of_piece(const Floor& floor, Place top, Members& is_taken) {
  std::vector<Place> cells{top};
  is_taken[top] = 1;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    for (int side = 0; side < 3; ++side) {
      const Place next = floor.frame().neighbour(cells[index], side);
      if (is_taken[next] != 0 || !is_in_piece(floor, cells[index], side)) continue;
      is_taken[next] = 1;
      cells.push_back(next);
    }
  }
  return cells;
}

/// Walks round a piece, and calls `leave(cell, side)` at each edge that leaves it downwards.
template <class Leave>
std::vector<int> gaps_round(const Floor& floor, Place top, Side behind, Leave leave) {
  std::vector<int> gaps{1};
  Place here = top;
  do {
    int side = (behind + 1) % 3;
    if (!is_in_piece(floor, here, side)) {
      leave(here, side);
      gaps.push_back(1);
      side = (side + 1) % 3;
    }
    behind = floor.frame().facing(here, side);
    here = floor.frame().neighbour(here, side);
    ++gaps.back();
  } while (here != top);
  return gaps;
}

}  // namespace

std::vector<Part> parts_of(const Floor& floor, const Room& room) {
  const Frame& frame = floor.frame();
  std::vector<Part> parts;
  const auto add_part = [&](Place from, int side) {
    parts.push_back({frame.neighbour(from, side), frame.facing(from, side)});
  };
  add_part(room.ring.back(), inner_side(floor, room.ring.back()));
  Members is_in_known_piece(frame.size(), 0);
  // NOLINTNEXTLINE(modernize-loop-convert): it grows meanwhile
  for (std::size_t index = 0; index < parts.size(); ++index) {
    Part part = parts[index];
    part.first_child = parts.size();
    if (!floor.is_inner(part.top)) {
      const int next_room = room_beside(floor, next_on_wall(floor, part.top));
      if (next_room != floor.room_of[room.cells.front()]) part.room_below = next_room;
    } else if (is_in_piece(floor, part.top, (part.up + 1) % 3)) {
      part.gaps = gaps_round(floor, part.top, part.up, add_part);
      part.cells = cells_of_piece(floor, part.top, is_in_known_piece);
    } else {
      add_part(part.top, (part.up + 1) % 3);
      add_part(part.top, (part.up + 2) % 3);
    }
    parts[index] = std::move(part);
  }
  return parts;
}

Entrance entrance_of(const Floor& floor, const Room& room) {
  const Place root = room.ring.back();
  Place earliest = root;
  for (const Place cell : rosette_after(floor.frame(), root, inner_side(floor, root) + 2)) {
    if (!floor.is_inner(cell) && floor.arrival[cell] < floor.arrival[earliest]) earliest = cell;
  }
  if (earliest == next_on_wall(floor, root)) return Entrance::first_cell_beside_root;
  if (room_beside(floor, earliest) >= 0) return Entrance::shared_rosette;
  for (int side = 0; side < 3; ++side) {
    if (free_rosettes_beside(floor, earliest, side) == 2) return Entrance::chord;
  }
  return Entrance::first_cell_elsewhere;
}

bool hides_blocked_cell(const Floor& floor, const Room& room) {
  const Place root = room.ring.back();
  // From the root's predecessor on the wall round to its successor, which is the first cell.
  const auto others = rosette_after(floor.frame(), root, inner_side(floor, root) + 1);
  const auto is_free = [&](int index) { return floor.polygon->is_free(others[index]); };
  return !is_free(1) && is_free(2) && is_free(3);
}

int free_rosettes_beside(const Floor& floor, Place cell, int side) {
  return rosettes_beside(floor.frame(), cell, side,
                         [&](Place place) { return floor.polygon->is_free(place); });
}

}  // namespace gridwalk::proof
