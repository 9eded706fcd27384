#pragma once

#include "proofs/hexagons/routes.hpp"

// Why `pockets` takes at most 10/9 of the optimum in one given polygon. docs/proof.md has the
// proof, and the files of this folder check it lemma by lemma:
//
//   solid    Lemmas 2 and 3    which sets have a route that repeats no cell
//   pieces   Lemmas 5 and 6    a room's ring, its pieces, and the cells that seal them
//   routes   Lemmas 7 to 11    when each piece is taken, and what that wastes
//   ledger   Lemmas 4, 12, 13  the lower bound, who owns each cell, and who pays
//   account                    all of these for one tour; the page draws this
//   audit                      the account, held against the shortest tour
namespace gridwalk::proof {

/// A cell pays for one wasted step at most, so nine of them for each give the ratio 10/9.
inline constexpr int cells_per_wasted_step = 9;

/// A step into a cell that the tour has already entered within the same block.
struct WastedStep {
  /// The tour stands in `cell` after this many steps.
  int step = 0;
  Cell cell;
  /// The cells that pay for this step, and for no other.
  std::vector<Cell> payers;
};

/// The tour takes exactly `needed_steps + wasted.size()` steps.
struct HexAccount {
  /// No tour is shorter: this counts the cells, and a cut cell once for each of its blocks.
  int needed_steps = 0;
  /// In the order of the tour.
  std::vector<WastedStep> wasted;
};

/// `tour` holds the cells of the tour of `pockets`, with the start at both ends. Cells that the
/// start cannot reach are left out. The error is a sentence for the user: it says why the proof
/// does not cover this polygon or this tour. Takes linear time.
Result<HexAccount> account_for_pockets(const Polygon& polygon, std::span<const Cell> tour);

/// The same for any heading and any price in cells, given the floor's `predict_routes`. The error
/// names the first claim that fails.
Result<HexAccount> settle_account(const Floor& floor, std::span<const PredictedRoute> routes,
                                  std::span<const Cell> tour, int price);

}  // namespace gridwalk::proof
