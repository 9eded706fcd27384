#pragma once

#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// Steps 2 and 7 of docs/proof.md: gives each cell of each block one owner, and sets `price` cells
/// aside for each step that a room wastes. Fails if a cell is owned or spent twice, or if a room
/// finds too few. `waste` is by room. Gives the sum of the blocks' sizes.
Result<int> pay_for_waste(const Floor& floor, std::span<const int> waste, int price);

}  // namespace gridwalk::proof
