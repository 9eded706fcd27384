#pragma once

#include <array>
#include <vector>

#include "proofs/rooms.hpp"
#include "proofs/triangles/branches.hpp"

// A real room of triangles as the tree that docs/proof-triangles.md makes of it.
namespace gridwalk::proof {

/// What hangs below one edge: a ring cell, a lone cell or a piece.
struct Part {
  Place top = 0;
  /// The side of `top` that leads up.
  Side up = 0;
  /// Its children are the parts from this index on, from left to right.
  std::size_t first_child = 0;
  /// Of a piece: its cells in each rosette round it, from the left flank to the right one.
  std::vector<int> gaps{};
  /// Of a piece.
  std::vector<Place> cells{};
  /// Of a ring cell: the room that hangs from the rosette on its right, or -1.
  int room_below = -1;
};

/// The room's top comes first, and each part before its children.
std::vector<Part> parts_of(const Floor& floor, const Room& room);

/// Never `misleading_bridge`, which also depends on the room's branches.
Entrance entrance_of(const Floor& floor, const Room& room);

/// Whether the rosette on the left of the wall step from the room's root lacks one cell only, and
/// that is the one which the robot cannot have seen from the block's first cell: Lemma 5.
bool hides_blocked_cell(const Floor& floor, const Room& room);

/// How many of the two rosettes beside an edge are free.
int free_rosettes_beside(const Floor& floor, Place cell, int side);

}  // namespace gridwalk::proof
