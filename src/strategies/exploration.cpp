#include "strategies/exploration.hpp"

#include "explore/run.hpp"
#include "strategies/lanes/lanes.hpp"
#include "strategies/step_bound.hpp"

namespace gridwalk {
namespace {

std::string_view title_in_sentence(const StrategyInfo& strategy) {
  return strategy.title_in_sentence.empty() ? strategy.title : strategy.title_in_sentence;
}

}  // namespace

StepBound step_bound(const StrategyInfo& strategy, Grid grid, const Measures& measures) {
  if (measures.cells == 0) return {std::nullopt, "There is no free cell."};
  if (strategy.guarantee == Guarantee::none) {
    return {std::nullopt,
            concat("No step bound is claimed for ", title_in_sentence(strategy), ".")};
  }
  if (strategy.guarantee == Guarantee::twice_the_cells) return {2 * measures.cells - 2, "2C − 2"};
  if (measures.holes > 0) {
    return {std::nullopt, concat("The paper's bound is for simple polygons, and this one has ",
                                 counted(measures.holes, "hole"), ".")};
  }
  if (!measures.start_on_boundary) {
    return {std::nullopt, "The paper's bound needs a start with a blocked side."};
  }
  return {smart_dfs_bound(grid, measures.cells, measures.edges),
          std::string(smart_dfs_formula(grid))};
}

ProvenRatio proven_ratio(const StrategyInfo& strategy, Grid grid, const Measures& measures) {
  if (measures.cells == 0) return {std::nullopt, "There is no free cell."};
  if (strategy.guarantee == Guarantee::twice_the_cells) return {Factor{2, 1}, "2"};
  const auto none = [&](const auto&... where) {
    return ProvenRatio{std::nullopt, concat("No ratio is claimed for ", title_in_sentence(strategy),
                                            where..., ".")};
  };
  if (!strategy.has_ratio()) return none();
  const auto factor = strategy.ratios[static_cast<std::size_t>(grid)];
  if (!factor) return none(" on the ", tiling_of(grid).name, " grid");
  if (measures.holes > 0) return none(" in a polygon with ", counted(measures.holes, "hole"));
  if (!measures.start_on_boundary) return none(" from a start without a blocked side");
  return {factor, concat(factor->numerator, '/', factor->denominator)};
}

const StrategyInfo* suggested_strategy(const StrategyInfo& chosen, const Measures& measures) {
  // One's own strategy, and lanes, are chosen for other reasons than their steps.
  if (measures.holes == 0 || chosen.is_custom() || &chosen == &lanes_info) return nullptr;
  return chosen.name == "pockets" ? nullptr : find_strategy("pockets", Grid::hex).value_or(nullptr);
}

std::vector<std::string> Exploration::warnings() const {
  std::vector<std::string> warnings;
  if (measures.unreachable > 0) {
    warnings.push_back(concat("The start cannot reach ", counted(measures.unreachable, "free cell"),
                              "; only its own part is explored."));
  }
  if (!tour.remark.empty()) warnings.push_back(tour.remark);
  return warnings;
}

Result<const StrategyInfo*> find_strategy_or_lanes(std::string_view name, Grid grid) {
  if (name == lanes_info.name && lanes_info.works_on(grid)) return &lanes_info;
  return find_strategy(name, grid);
}

Exploration explore(const Polygon& polygon, const StrategyInfo& strategy) {
  Exploration exploration{&strategy, measure(polygon), {}, {}};
  if (polygon.has_start()) {
    exploration.tour =
        &strategy == &lanes_info ? lanes_tour(polygon) : explore(polygon, *strategy.make());
  }
  exploration.bound = step_bound(strategy, polygon.grid(), exploration.measures);
  exploration.ratio = proven_ratio(strategy, polygon.grid(), exploration.measures);
  return exploration;
}

}  // namespace gridwalk
