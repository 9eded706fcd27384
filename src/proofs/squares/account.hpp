#pragma once

#include "proofs/audit.hpp"
#include "proofs/rooms.hpp"
#include "proofs/squares/rules.hpp"

namespace gridwalk::proof::squares {

/// One real room, as docs/proof-squares.md counts it.
struct RoomAccount {
  /// What the rules make of it.
  Part whole;
  int ring_edges = 0;
  /// The rosettes at which a chord or bridge stands in the way of a bump.
  int denials = 0;
};

/// Builds up a room by the rules, given the cells that a tour crosses. Fails if they refuse a part,
/// or if the tour does not cross a cell that is due.
Result<RoomAccount> account_for_room(const Floor& floor, const Room& room, const Members& crossed,
                                     ProofCases& cases);

/// The steps that covering takes for these cells, by the formula of Lemma 4.
int cost_of_covering(const Frame& frame, std::vector<Place> cells);

}  // namespace gridwalk::proof::squares
