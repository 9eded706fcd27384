#include "strategies/catalog.hpp"

#include <array>

#include "strategies/boundary_first/boundary_first.hpp"
#include "strategies/cell_explore.hpp"
#include "strategies/dfs.hpp"
#include "strategies/nearest.hpp"
#include "strategies/pockets/pockets.hpp"
#include "strategies/rosettes.hpp"
#include "strategies/smart_dfs.hpp"
#include "strategies/spiral_stc.hpp"

namespace gridwalk {
namespace {

// clang-format off
constexpr std::array strategies{
    smart_dfs_info,
    dfs_info,
    dfs_shortcut_info,
    boundary_first_info,
    boundary_first_split_info,
    nearest_info,
    cell_explore_info,
    spiral_stc_info,
    pockets_info,
    rosettes_info,
};
// clang-format on

}  // namespace

std::span<const StrategyInfo> all_strategies() { return strategies; }

Result<const StrategyInfo*> find_strategy(std::string_view name, Grid grid) {
  std::string names;
  for (const StrategyInfo& strategy : strategies) {
    if (strategy.name == name) {
      if (strategy.works_on(grid)) return &strategy;
      return failure("The strategy ", name, " works on the ", strategy.only_grid(), " grid only.");
    }
    names += concat(names.empty() ? "" : ", ", strategy.name);
  }
  return failure("Unknown strategy \"", name, "\". The strategies are: ", names, ".");
}

}  // namespace gridwalk
