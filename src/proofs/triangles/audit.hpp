#pragma once

#include <span>

#include "proofs/audit.hpp"
#include "proofs/triangles/account.hpp"

namespace gridwalk::proof {

/// `audit_tour` for triangles: it holds the lemmas of docs/proof-triangles.md against one tour.
Result<void> audit_triangle_tour(const Floor& floor, std::span<const Cell> tour, int shortest,
                                 Factor ratio, ProofCases& cases);

/// What the accounts of a polygon's rooms add up to.
struct Totals {
  Tally tally;
  SpareCells spare;
  int rooms = 0;
  /// The most steps of the robot, and the fewest of the shortest tour.
  int predicted = 0;
  int needed = 0;
};

/// The audit's last step. No tour can make it fail, only a fault in the rules or their prices.
Result<void> check_totals(const Totals& totals, Factor ratio);

}  // namespace gridwalk::proof
