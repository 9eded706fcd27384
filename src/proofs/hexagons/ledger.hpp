#pragma once

#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// Lemma 4 of docs/proof.md: the sum of the blocks' sizes, which no tour can beat.
int sum_of_blocks(const Floor& floor);

/// Tells apart the blocks that one cell lies in: a number from 0 to 6 for the block that also holds
/// `neighbour`.
int block_at(const Floor& floor, Place cell, Place neighbour);

/// Lemma 12: fails unless each cell of each block has exactly one owner.
Result<void> check_owners(const Floor& floor);

/// Lemma 13: by room, the cells that it spends, `price` of them for each step of its `waste`.
/// Fails if a room finds too few, or if a cell is spent twice.
Result<std::vector<std::vector<Place>>> find_payers(const Floor& floor, std::span<const int> waste,
                                                    int price);

}  // namespace gridwalk::proof
