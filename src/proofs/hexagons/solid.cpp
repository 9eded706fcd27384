// A connected set of hexagons is solid if each cell's neighbours in it form one arc, and it has no
// hole. Holes are found by the Gauss-Bonnet theorem: a walk round the boundary turns by
// (4 - n) * 60 degrees at a cell with n neighbours. The outer boundary adds up to one full turn,
// and each hole takes one away.

#include "proofs/hexagons/solid.hpp"

#include <array>

namespace gridwalk::proof {

Solidity SolidityTest::of(std::vector<Place> cells, std::initializer_list<Place> more,
                          std::optional<Step> wall_step) {
  constexpr int full_turn = 6;
  constexpr int turn_at_ear = 2;
  // The ear may lie in the frame's margin, where a cell has no neighbours to look up. So it is
  // counted from the other cells, and not visited by the loop.
  const Place ear = wall_step ? left_of(frame_, *wall_step) : -1;
  cells.insert(cells.end(), more);
  for (const Place cell : cells) is_member_[cell] = 1;
  if (wall_step) is_member_[ear] = 1;

  Solidity found;
  std::array<int, 7> cells_by_degree{};
  cells_by_degree[2] = wall_step ? 1 : 0;
  int turning = wall_step ? turn_at_ear : 0;
  int degree_of_ear = 0;
  for (const Place cell : cells) {
    int degree = 0;
    int arcs = 0;
    for (int side = 0; side < 6; ++side) {
      const Place next = frame_.neighbour(cell, side);
      degree += is_member_[next];
      arcs += is_member_[next] > is_member_[frame_.neighbour(cell, (side + 1) % 6)] ? 1 : 0;
      degree_of_ear += next == ear ? 1 : 0;
    }
    ++cells_by_degree[degree];
    found.is_solid = found.is_solid && arcs <= 1;
    turning += degree < 6 ? 4 - degree : 0;
  }
  found.is_solid = found.is_solid && turning == full_turn && degree_of_ear == (wall_step ? 2 : 0);
  // The star has six tips, six cells round its centre, and the centre.
  found.is_star_of_david = cells_by_degree == std::array{0, 0, 6, 0, 0, 6, 1};

  for (const Place cell : cells) is_member_[cell] = 0;
  if (wall_step) is_member_[ear] = 0;
  return found;
}

}  // namespace gridwalk::proof
