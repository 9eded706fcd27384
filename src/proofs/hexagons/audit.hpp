#pragma once

#include "proofs/audit.hpp"
#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// `audit_tour` for hexagons: settles the tour's account at the price that `ratio` asks for, and
/// holds its lower bound against `shortest`. Counts the kinds of route in `cases`.
Result<void> audit_hex_tour(const Floor& floor, std::span<const Cell> tour, int shortest,
                            Factor ratio, ProofCases& cases);

}  // namespace gridwalk::proof
