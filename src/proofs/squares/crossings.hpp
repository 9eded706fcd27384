#pragma once

#include "proofs/audit.hpp"
#include "proofs/rooms.hpp"

// Reads a tour on squares as the wall walk with trips away from it: Lemma 4 of
// docs/proof-squares.md. It looks at the tour's cells alone.
namespace gridwalk::proof::squares {

struct Crossings {
  /// The cell v of each bump and loop.
  Members is_crossed;
  /// Those of them whose crossing saves two steps.
  Members gains;
};

/// Fails if the tour is not complete, or if a trip takes more steps than covering its cells would.
Result<Crossings> read_crossings(const Floor& floor, std::span<const Cell> tour, ProofCases& cases);

/// The steps that covering takes for these cells, which the proof calls their cost.
int cost_of_covering(const Frame& frame, std::vector<Place> cells);

/// Sides are counted clockwise, and on beyond 3.
inline Place beside(const Frame& frame, Place cell, int side) {
  return frame.neighbour(cell, side % 4);
}

/// Whether the rosette between this side of a member and the next side holds only members.
template <class Test>
bool is_whole_rosette(const Frame& frame, Place cell, int side, Test is_member) {
  const Place next = beside(frame, cell, side);
  return is_member(next) && is_member(beside(frame, cell, side + 1)) &&
         is_member(beside(frame, next, side + 1));
}

}  // namespace gridwalk::proof::squares
