#include "proofs/hexagons/audit.hpp"

#include "proofs/hexagons/account.hpp"
#include "proofs/hexagons/ledger.hpp"

namespace gridwalk::proof {
namespace {

const char* kind_of_route(const PredictedRoute& route) {
  if (route.is_star) return "star";
  if (route.repeats_root) return route.crosses_neck ? "root crossed" : "root repeated";
  if (route.is_late) return route.crosses_neck ? "late, neck crossed" : "late";
  return route.crosses_neck ? "early, neck crossed" : "early";
}

}  // namespace

Result<void> audit_hex_tour(const Floor& floor, std::span<const Cell> tour, int shortest,
                            Factor ratio, ProofCases& cases) {
  const auto routes = predict_routes(floor);
  if (!routes) return failure(routes.error().message);
  for (const PredictedRoute& route : *routes) {
    ++cases[kind_of_route(route)];
    const std::size_t size = floor.rooms[route.room].cells.size();
    if (route.waste() > 0 && size <= 2) ++cases[concat("waste in a room of ", size)];
  }
  if (auto owned = check_owners(floor); !owned) return owned;

  // A ratio of p/q allows one wasted step for every q / (p - q) cells.
  const int gain = ratio.numerator - ratio.denominator;
  const auto account = settle_account(floor, *routes, tour, (ratio.denominator + gain - 1) / gain);
  if (!account) return failure(account.error().message);
  if (std::ssize(tour) - 1 != account->needed_steps + std::ssize(account->wasted)) {
    return failure("The steps are not the blocks' sizes and the waste.");
  }
  if (shortest < account->needed_steps) return failure("A tour is shorter than the blocks' sizes.");
  return {};
}

}  // namespace gridwalk::proof
