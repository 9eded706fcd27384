#pragma once

#include <span>

#include "proofs/audit.hpp"
#include "proofs/rooms.hpp"

namespace gridwalk::proof::squares {

/// Holds the lemmas of docs/proof-squares.md against one tour, for `gridwalk::audit_tour`.
Result<void> audit_tour(const Floor& floor, std::span<const Cell> tour, int shortest, Factor ratio,
                        ProofCases& cases);

}  // namespace gridwalk::proof::squares
