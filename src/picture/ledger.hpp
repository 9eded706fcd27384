#pragma once

#include "grid/result.hpp"
#include "picture/scene.hpp"

namespace gridwalk {

/// The audit's account of the tour that Pockets takes in a polygon (docs/proof.md), for drawing.
struct Ledger {
  /// A wasted step, and the nine cells that pay for it.
  struct Debt {
    int step = 0;
    Cell from;
    Cell to;
    std::vector<Cell> payers;
  };
  /// In the order of the tour.
  std::vector<Debt> debts;
  /// No tour is shorter than this. Pockets takes this many steps, and one for each debt.
  int needed_steps = 0;

  int steps() const { return needed_steps + static_cast<int>(debts.size()); }
  /// Whether `track` wastes just these steps. It can be null.
  bool describes(const Track* track) const;
  /// Those up to the view's step, or all if it shows another tour.
  std::span<const Debt> due_in(const View& view) const;
};

/// It fails, and says why, unless the polygon is of hexagons, has no hole, and starts at a wall.
Result<Ledger> ledger_of(const Polygon& polygon);

/// Debts take turns among the palette's hues. Yellow comes last, since pockets have it too.
constexpr int debt_hue(std::size_t debt) { return static_cast<int>((debt + 1) % 3); }

/// Marks the wasted steps in `box`, and outlines and numbers the payers. Whoever fills the cells
/// tints them. Beyond `most` debts, only a sample of the steps is marked, with a dot.
void draw_ledger(Scene& scene, const View& view, const Box& box, const Palette& palette,
                 std::size_t most = never);

}  // namespace gridwalk
