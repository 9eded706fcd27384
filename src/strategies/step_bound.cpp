#include "strategies/step_bound.hpp"

namespace gridwalk {
namespace {

/// C + (E − `offset`) / `divisor`.
struct BoundFormula {
  int offset;
  int divisor;
  std::string_view text;
};

/// By grid: hexagons, triangles, squares.
constexpr std::array<BoundFormula, all_grids.size()> bound_formulas{
    {{10, 4, "C + E/4 − 5/2"}, {4, 1, "C + E − 4"}, {6, 2, "C + E/2 − 3"}}};

}  // namespace

int smart_dfs_bound(Grid grid, int cells, int edges) {
  const BoundFormula& formula = bound_formulas[static_cast<int>(grid)];
  return (formula.divisor * cells + edges - formula.offset) / formula.divisor;
}

std::string_view smart_dfs_formula(Grid grid) {
  return bound_formulas[static_cast<int>(grid)].text;
}

}  // namespace gridwalk
