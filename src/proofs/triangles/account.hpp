#pragma once

#include "proofs/rooms.hpp"
#include "proofs/triangles/branches.hpp"

namespace gridwalk::proof {

/// One room of triangles, as docs/proof-triangles.md counts it.
struct RoomAccount {
  /// With the fewest detours that any choice of rosettes gives.
  Tally tally;
  int pieces = 0;
  int owned_cells = 0;
  /// What the strategy adds to the wall walk for it.
  int steps = 0;
  /// It ends in a loop that cannot be told from a useful one, and takes two steps for nothing.
  bool misleads = false;
};

/// Builds the room up by the rules of branches.hpp. Fails if they refuse a part of it, or if a
/// piece cannot pay its credit.
Result<RoomAccount> account_for(const Floor& floor, const Room& room, const Prices& prices);

/// The cells of all blocks that no room owns: 6 for a block, 4 for a chord and 2 for a bridge.
struct SpareCells {
  int blocks = 0;
  int chords = 0;
  int bridges = 0;

  int count() const { return 6 * blocks + 4 * chords + 2 * bridges; }
};

SpareCells spare_cells(const Floor& floor);

}  // namespace gridwalk::proof
