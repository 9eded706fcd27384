// A set without holes needs no depth-first search to find its biconnected components. A walk round
// its boundary comes back to a cell exactly when it has gone round a component that hangs from it.

#include "proofs/hexagons/pieces.hpp"

#include "proofs/hexagons/solid.hpp"

namespace gridwalk::proof {

Result<std::vector<RoomPiece>> cut_into_pieces(const Floor& floor) {
  const Frame& frame = floor.frame();
  std::vector<RoomPiece> pieces;
  // The cells of the current room that are in no piece yet, and those that its walk has met.
  Members uncut(frame.size(), 0);
  Members met(frame.size(), 0);
  for (int room = 0; room < std::ssize(floor.rooms); ++room) {
    const std::vector<Place>& ring = floor.rooms[room].ring;
    for (std::size_t index = 0; index < ring.size(); ++index) {
      if (floor.are_neighbours(ring[index], ring[(index + 1) % ring.size()])) continue;
      return failure("The ring through ", floor.name(ring[index]), " is not walked in order.");
    }
    const Place root = ring.back();
    for (const Place cell : floor.rooms[room].cells) uncut[cell] = 1;
    uncut[root] = met[root] = 1;
    const auto behind = static_cast<Side>(floor.side_towards(root, ring.front()));
    for (const Step step : walk_round(frame, uncut, root, behind)) {
      if (met[step.to] != 0) {
        uncut[step.to] = 0;
        pieces.push_back(
            {room, take_component(frame, uncut, step.from), step.to, left_of(frame, step)});
        uncut[step.to] = 1;
      }
      met[step.to] = 1;
    }
    uncut[root] = 0;
  }
  return pieces;
}

}  // namespace gridwalk::proof
