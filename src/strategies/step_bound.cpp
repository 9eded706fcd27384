#include "strategies/step_bound.hpp"

namespace gridwalk {
namespace {

/// C + (E − `offset`) / `divisor`.
struct BoundFormula {
  int offset;
  int divisor;
  std::string_view text;
};

const BoundFormula& bound_formula(Grid grid) {
  static constexpr std::array<BoundFormula, all_grids.size()> hex_triangle_square{
      {{10, 4, "C + E/4 − 5/2"}, {4, 1, "C + E − 4"}, {6, 2, "C + E/2 − 3"}}};
  return hex_triangle_square[static_cast<std::size_t>(grid)];
}

}  // namespace

int smart_dfs_bound(Grid grid, int cells, int edges) {
  const BoundFormula& formula = bound_formula(grid);
  return (formula.divisor * cells + edges - formula.offset) / formula.divisor;
}

std::string_view smart_dfs_formula(Grid grid) { return bound_formula(grid).text; }

}  // namespace gridwalk
