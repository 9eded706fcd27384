#include "proofs/hexagons/account.hpp"

#include <algorithm>
#include <bit>

#include "grid/survey.hpp"
#include "proofs/hexagons/ledger.hpp"

namespace gridwalk::proof {
namespace {

/// Every tour enters each cell of each block. These are the steps that do so again.
std::vector<WastedStep> repeated_entries(const Floor& floor, std::span<const Cell> tour) {
  std::vector<WastedStep> wasted;
  // By place: a bit for each of the cell's blocks in which it was entered.
  std::vector<SideSet> entered_in(floor.frame().size(), 0);
  for (int step = 1; step < std::ssize(tour); ++step) {
    const Place cell = floor.frame().place(tour[step]);
    const int block = block_at(floor, cell, floor.frame().place(tour[step - 1]));
    if (contains(entered_in[cell], block)) wasted.push_back({step, tour[step], {}});
    entered_in[cell] |= only(block);
  }
  return wasted;
}

}  // namespace

Result<HexAccount> settle_account(const Floor& floor, std::span<const PredictedRoute> routes,
                                  std::span<const Cell> tour, int price) {
  if (const auto followed = follows_routes(floor, routes, tour); !followed) {
    return failure(followed.error().message);
  }
  std::vector<int> debts(floor.rooms.size(), 0);
  // By place: the room that pays if the cell is repeated.
  std::vector<int> debtor = floor.room_of;
  for (const PredictedRoute& route : routes) {
    debts[route.room] += route.waste();
    if (route.repeats_root) debtor[floor.rooms[route.room].ring.back()] = route.room;
  }
  const auto payers = find_payers(floor, debts, price);
  if (!payers) return failure(payers.error().message);

  HexAccount account{sum_of_blocks(floor), repeated_entries(floor, tour)};
  for (WastedStep& wasted : account.wasted) {
    std::ptrdiff_t room = debtor[floor.frame().place(wasted.cell)];
    if (room < 0 || debts[room] == 0) {
      // A short cut home repeats another cell in place of the predicted one.
      const auto is_unpaid = [](int debt) { return debt > 0; };
      room = std::find_if(debts.begin(), debts.end(), is_unpaid) - debts.begin();
    }
    if (room == std::ssize(debts)) return failure("The tour wastes more steps than its routes.");
    const std::size_t first = static_cast<std::size_t>(--debts[room]) * price;
    for (const Place cell : std::span((*payers)[room]).subspan(first, price)) {
      wasted.payers.push_back(floor.frame().cell(cell));
    }
  }
  return account;
}

Result<HexAccount> account_for_pockets(const Polygon& polygon, std::span<const Cell> tour) {
  if (polygon.grid() != Grid::hex) return failure("The proof of 10/9 is for hexagons.");
  if (!polygon.has_start()) return failure("The polygon has no start.");
  const Measures measures = measure(polygon);
  if (measures.holes > 0) {
    return failure("The proof of 10/9 is for polygons without holes, and this one has ",
                   measures.holes, ".");
  }
  if (!measures.start_on_boundary) return failure("The proof of 10/9 needs a start at the wall.");

  const Polygon reachable = reachable_part(polygon);
  const auto first_blocked =
      static_cast<Side>(std::countr_one(polygon.free_sides(polygon.start())));
  const Floor floor(reachable, {polygon.start(), first_blocked});
  const auto routes = predict_routes(floor);
  if (!routes) return failure("The proof fails in this polygon. ", routes.error().message);
  if (!follows_routes(floor, *routes, tour)) return failure("This is not the tour of Pockets.");
  return settle_account(floor, *routes, tour, cells_per_wasted_step);
}

}  // namespace gridwalk::proof
