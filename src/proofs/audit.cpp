#include "proofs/audit.hpp"

#include <algorithm>

#include "proofs/hexagons/ledger.hpp"
#include "proofs/hexagons/routes.hpp"
#include "proofs/triangles/account.hpp"

namespace gridwalk {
namespace {

const char* case_of(const proof::PredictedRoute& route) {
  if (route.is_star) return "star";
  if (route.repeats_root) return route.crosses_neck ? "root crossed" : "root repeated";
  if (route.is_late) return route.crosses_neck ? "late, neck crossed" : "late";
  return route.crosses_neck ? "early, neck crossed" : "early";
}

Result<void> audit_hexagons(const proof::Floor& floor, std::span<const Cell> tour, int shortest,
                            Factor ratio, ProofCases& cases) {
  const auto routes = proof::predict_routes(floor);
  if (!routes) return failure(routes.error().message);
  if (auto followed = proof::follows_routes(floor, *routes, tour); !followed) return followed;

  std::vector<int> waste(floor.rooms.size(), 0);
  int all_waste = 0;
  for (const proof::PredictedRoute& route : *routes) {
    ++cases[case_of(route)];
    waste[route.room] += route.waste();
    all_waste += route.waste();
    const std::size_t size = floor.rooms[route.room].cells.size();
    if (route.waste() > 0 && size <= 2) ++cases[concat("waste in a room of ", size)];
  }
  const int gain = ratio.numerator - ratio.denominator;
  const auto blocks = proof::pay_for_waste(floor, waste, (ratio.denominator + gain - 1) / gain);
  if (!blocks) return failure(blocks.error().message);
  if (std::ssize(tour) - 1 > *blocks + all_waste) {
    return failure("The steps are more than the blocks' sizes and the waste.");
  }
  if (shortest < *blocks) return failure("A tour is shorter than the blocks' sizes.");
  return {};
}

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
  if (polygon.grid() == Grid::hex) return audit_hexagons(floor, tour, shortest, ratio, cases);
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
