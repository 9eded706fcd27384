#include "proofs/audit.hpp"

#include <algorithm>

#include "proofs/hexagons/audit.hpp"
#include "proofs/triangles/account.hpp"

namespace gridwalk {
namespace {

Result<void> audit_triangles(const proof::Floor& floor, int steps, int shortest, Factor ratio,
                             ProofCases& cases) {
  const proof::Prices prices = proof::Prices::of(ratio);
  const proof::SpareCells spare = proof::spare_cells(floor);
  int predicted = static_cast<int>(floor.wall_walk.size());
  int cells = predicted;
  int owned = spare.count();
  int detours = 0;
  int misleading = 0;
  for (const proof::Room& room : floor.rooms) {
    const auto account = proof::account_for(floor, room, prices);
    if (!account) return failure(account.error().message);
    if (prices.debt(account->tally) > 4 * prices.p) {
      return failure("The room at ", floor.name(room.cells.front()), " cannot pay its debt.");
    }
    predicted += account->steps;
    cells += static_cast<int>(room.cells.size());
    owned += account->owned_cells;
    detours += account->tally.detours;
    misleading += account->misleads ? 1 : 0;
    ++cases["room"];
    if (account->pieces > 0) cases["piece"] += account->pieces;
    if (account->tally.loops > 0) cases["loop"] += account->tally.loops;
  }
  if (owned != cells) return failure("Of ", cells, " cells, ", owned, " have an owner.");
  if (misleading > std::min(spare.blocks, spare.bridges)) {
    return failure("A mistaken loop has no block and bridge to pay for it.");
  }
  if (steps > predicted) ++cases["mistaken loop"];
  if (steps > predicted + 2 * misleading) {
    return failure("The tour takes ", steps, " steps, where ", predicted + 2 * misleading,
                   " are predicted.");
  }
  if (shortest < cells + detours) {
    return failure("A tour takes ", shortest, " steps, where ", cells + detours, " are needed.");
  }
  if (1LL * ratio.denominator * steps > 1LL * ratio.numerator * (cells + detours)) {
    return failure("The accounts do not add up to the ratio.");
  }
  return {};
}

}  // namespace

const StrategyInfo* audited_strategy(Grid grid) {
  if (grid == Grid::square) return nullptr;
  return find_strategy(grid == Grid::hex ? "pockets" : "rosettes", grid).value_or(nullptr);
}

Result<void> audit_tour(const Polygon& polygon, const Departure& departure,
                        std::span<const Cell> tour, int shortest, Factor ratio, ProofCases& cases) {
  if (ratio.denominator < 1 || ratio.numerator <= ratio.denominator) {
    return failure("The ratio must be above 1.");
  }
  if (polygon.grid() == Grid::square) return failure("There is no proof for this grid.");
  const proof::Floor floor(polygon, departure);
  if (polygon.grid() == Grid::hex) {
    return proof::audit_hex_tour(floor, tour, shortest, ratio, cases);
  }
  proof::Members unvisited(polygon.bytes().begin(), polygon.bytes().end());
  for (const Cell cell : tour) {
    if (polygon.is_free(cell)) unvisited[polygon.frame().place(cell)] = 0;
  }
  if (std::count(unvisited.begin(), unvisited.end(), 1) > 0 || tour.back() != departure.start) {
    return failure("The tour is not complete.");
  }
  return audit_triangles(floor, static_cast<int>(tour.size()) - 1, shortest, ratio, cases);
}

}  // namespace gridwalk
