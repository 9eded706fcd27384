#pragma once

#include "proofs/squares/crossings.hpp"
#include "proofs/squares/rules.hpp"

namespace gridwalk::proof::squares {

/// One real room, as docs/proof-squares.md counts it.
struct RoomAccount {
  /// What the rules make of it.
  Part whole;
  int ring_edges = 0;
  /// The rosettes at which a chord or bridge stands in the way of a bump.
  int denials = 0;
  bool has_entry = false;
  /// The cells of pieces that the robot must cross, but for the last of each outline.
  std::vector<Place> due_corners;
};

/// Builds up a room by the rules, given the cells that a tour crosses. Fails if they refuse a part,
/// or if the tour does not cross a cell that is due.
Result<RoomAccount> account_for_room(const Floor& floor, const Room& room,
                                     const Crossings& crossings, ProofCases& cases);

}  // namespace gridwalk::proof::squares
