#pragma once

#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// A piece of a room K: a biconnected component of K + r, where r is the last cell of K's ring.
struct RoomPiece {
  /// An index into `Floor::rooms`.
  int room = 0;
  /// Its cells without the top.
  std::vector<Place> body;
  /// The cell that joins it to the piece above. The root piece has r.
  Place top = 0;
  /// The last ring cell that is beside its body or beside anything below it.
  Place sealing_cell = 0;
};

/// The pieces of all rooms, each before the piece above it. Fails unless each ring is a cycle that
/// the wall walk visits in order, which is Lemma 5 of docs/proof.md.
Result<std::vector<RoomPiece>> cut_into_pieces(const Floor& floor);

}  // namespace gridwalk::proof
