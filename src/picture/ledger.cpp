#include "picture/ledger.hpp"

#include <algorithm>

#include "picture/shapes.hpp"
#include "proofs/hexagons/account.hpp"
#include "strategies/catalog.hpp"
#include "strategies/exploration.hpp"

namespace gridwalk {

bool Ledger::describes(const Track* track) const {
  return track != nullptr && track->steps() == steps() &&
         std::all_of(debts.begin(), debts.end(), [track](const Debt& debt) {
           return track->cell(debt.step - 1) == debt.from && track->cell(debt.step) == debt.to;
         });
}

std::span<const Ledger::Debt> Ledger::due_in(const View& view) const {
  const int step = describes(view.track) ? view.step : never;
  const auto is_due = [step](const Debt& debt) { return debt.step <= step; };
  return std::span(debts).first(std::partition_point(debts.begin(), debts.end(), is_due) -
                                debts.begin());
}

Result<Ledger> ledger_of(const Polygon& polygon) {
  // Where the account is going to refuse the polygon, it needs no tour.
  std::vector<Cell> tour;
  if (polygon.grid() == Grid::hex && polygon.has_start() && measure(polygon).holes == 0)
    tour = explore(polygon, *(*find_strategy("pockets", Grid::hex))->make()).cells();
  auto account = proof::account_for_pockets(polygon, tour);
  if (!account) return failure(account.error().message);
  Ledger ledger{{}, account->needed_steps};
  for (proof::WastedStep& wasted : account->wasted) {
    ledger.debts.push_back(
        {wasted.step, tour[wasted.step - 1], wasted.cell, std::move(wasted.payers)});
  }
  return ledger;
}

void draw_ledger(Scene& scene, const View& view, const Box& box, const Palette& palette,
                 std::size_t most) {
  constexpr std::size_t dots_for_a_debt = 12;
  // Paths cross a cell's sides, so its corners are free for a number.
  constexpr Point to_number{-0.33, 0};
  const Tiling& tiling = view.polygon().tiling();
  const auto debts = view.ledger->due_in(view);
  std::vector<std::size_t> shown;
  for (std::size_t index = 0; index < debts.size(); ++index) {
    if (box.contains(debts[index].to)) shown.push_back(index);
  }
  const auto middle_of_step = [&](std::size_t index) {
    return (tiling.center(debts[index].from) + tiling.center(debts[index].to)) * 0.5;
  };
  if (shown.size() > most) {
    scene.shapes.push_back({SceneShape::Form::areas, palette.return_path});
    const std::size_t stride = shown.size() / dots_for_a_debt / (most + 1) + 1;
    for (std::size_t at = 0; at < shown.size(); at += stride)
      scene.shapes.back().runs.push_back(regular_polygon(middle_of_step(shown[at]), 0.4, 6));
    return;
  }
  for (const std::size_t index : shown) {
    const Color color = palette.strong(debt_hue(index));
    std::vector<Cell> payers = debts[index].payers;
    scene.shapes.push_back(
        {SceneShape::Form::lines, color, 0.045, false, 0, outline_of_cells(tiling, payers, 0.06)});
    std::sort(payers.begin(), payers.end());
    for (std::size_t at = 0; at < payers.size(); ++at) {
      // The start's letter would hide the number.
      const Point shift = to_number * (payers[at] == view.polygon().start() ? 1.3 : 1);
      scene.labels.push_back({tiling.center(payers[at]) + shift, concat(at + 1), 0.22, color});
    }
  }
  for (const std::size_t index : shown) {
    add_badge(scene, middle_of_step(index), 0.27, {}, palette.floor, 0);
    scene.labels.pop_back();
    add_badge(scene, middle_of_step(index), 0.23, "+1", palette.strong(debt_hue(index)),
              palette.floor);
  }
}

}  // namespace gridwalk
