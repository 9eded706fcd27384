#include "proofs/audit.hpp"

#include "proofs/hexagons/audit.hpp"
#include "proofs/squares/audit.hpp"
#include "proofs/triangles/audit.hpp"

namespace gridwalk {

const StrategyInfo* audited_strategy(Grid grid) {
  return find_strategy(grid == Grid::hex ? "pockets" : "rosettes", grid).value_or(nullptr);
}

Result<void> audit_tour(const Polygon& polygon, const Departure& departure,
                        std::span<const Cell> tour, int shortest, Factor ratio, ProofCases& cases) {
  if (ratio.denominator < 1 || ratio.numerator <= ratio.denominator) {
    return failure("The ratio must be above 1.");
  }
  const proof::Floor floor(polygon, departure);
  if (polygon.grid() == Grid::hex) {
    return proof::audit_hex_tour(floor, tour, shortest, ratio, cases);
  }
  if (polygon.grid() == Grid::square) {
    return proof::squares::audit_tour(floor, tour, shortest, ratio, cases);
  }
  return proof::audit_triangle_tour(floor, tour, shortest, ratio, cases);
}

}  // namespace gridwalk
