#pragma once

#include <span>

#include "proofs/audit.hpp"
#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// `audit_tour` for triangles: it holds the lemmas of docs/proof-triangles.md against one tour.
Result<void> audit_triangle_tour(const Floor& floor, std::span<const Cell> tour, int shortest,
                                 Factor ratio, ProofCases& cases);

}  // namespace gridwalk::proof
