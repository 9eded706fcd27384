#pragma once

#include "proofs/triangles/parts.hpp"

namespace gridwalk::proof {

/// A lone cell whose right child is a ring cell, and how the rules say that the robot takes it.
struct Passage {
  Place cell = 0;
  Place ring_cell = 0;
  Way way = Way::passed;
};

/// A piece, and the most steps that covering it may take if it is to pay its credit.
struct PieceAllowance {
  std::vector<Place> cells;
  int steps = 0;
};

/// One room of triangles, as docs/proof-triangles.md counts it.
struct RoomAccount {
  /// With the fewest detours that any choice of rosettes gives. It includes the rooms that hang
  /// from this one by shared rosettes; the other members do not.
  Tally tally;
  int pieces = 0;
  int owned_cells = 0;
  /// The most that the strategy adds to the wall walk for it, but for a mistake.
  int steps = 0;
  /// It may end in a loop that cannot be told from a useful one, and takes two steps for nothing.
  bool misleads = false;
  Entrance entrance = Entrance::first_cell_beside_root;
  std::vector<Passage> passages{};
  std::vector<PieceAllowance> allowances{};
};

/// Builds up each of the floor's rooms by the rules of branches.hpp, from the polygon alone. Fails
/// if they refuse a part.
Result<std::vector<RoomAccount>> account_for_rooms(const Floor& floor, const Prices& prices);

/// The cells of all blocks that no room owns: 6 for a block, 4 for a chord and 2 for a bridge.
struct SpareCells {
  int blocks = 0;
  int chords = 0;
  int bridges = 0;

  int count() const { return 6 * blocks + 4 * chords + 2 * bridges; }
};

SpareCells spare_cells(const Floor& floor);

}  // namespace gridwalk::proof
