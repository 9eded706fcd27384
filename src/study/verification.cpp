#include "study/verification.hpp"

#include "explore/run.hpp"
#include "grid/layers.hpp"
#include "grid/symmetry.hpp"
#include "optimum/solver.hpp"
#include "strategies/step_bound.hpp"

namespace gridwalk {
namespace {

/// About a second for each polygon, far more than those that can be enumerated need.
constexpr std::int64_t solver_work = 1'000'000;

/// Of equal ratios, the one in the smaller polygon counts as worse.
bool is_worse(Ratio ratio, int cells, const std::optional<WorstCase>& worst) {
  return !worst || ratio > worst->ratio() ||
         (!(worst->ratio() > ratio) && cells < worst->polygon.count_free());
}

bool is_smaller(int cells, const std::optional<Polygon>& known) {
  return !known || cells < known->count_free();
}

/// Runs every departure in `polygon`, and counts each case `rotations` times.
void check_polygon(Polygon polygon, int rotations, Headings headings, const StrategyInfo& strategy,
                   Verification& result) {
  const int cells = polygon.count_free();
  const int bound = smart_dfs_bound(polygon.grid(), cells, count_edges(polygon));
  // A closed tour is as long from one start as from another.
  const Optimum optimum = find_optimum(polygon, solver_work);
  if (!optimum.proven()) result.unproven += rotations;

  // A custom strategy is told no heading, and may walk otherwise in a rotated polygon.
  const auto as_run = [&](const Departure& departure) {
    if (!strategy.is_custom()) return posed(polygon, departure);
    Polygon unturned = polygon;
    unturned.set_start(departure.start);
    return unturned;
  };

  Departure longest;
  int most_steps = -1;
  for (const Departure& departure : departures(polygon, headings)) {
    polygon.set_start(departure.start);
    FixedWorld world(polygon);
    Run run(world, departure.behind);
    run.reserve(2 * static_cast<std::size_t>(cells));
    run.advance(*strategy.make());

    const int steps = run.tour().steps();
    const bool breaks_bound = steps > bound || !run.is_complete();
    const bool breaks_ratio = 3 * steps > 4 * optimum.lower;
    const long long cases = rotations * departure.headings;
    result.cases += cases;
    result.steps += cases * steps;
    if (steps == bound) result.tight += cases;
    if (breaks_bound) result.bound_violations += cases;
    if (breaks_ratio) result.ratio_violations += cases;
    if ((breaks_bound || breaks_ratio) && is_smaller(cells, result.counterexample)) {
      result.counterexample = as_run(departure);
    }
    if (const auto& fault = run.tour().fault; fault && strategy.is_custom()) {
      result.failed = {polygon, *fault};
      return;
    }
    if (steps > most_steps) {
      most_steps = steps;
      longest = departure;
    }
  }
  // One cell takes no step, and so has no ratio.
  if (optimum.proven() && cells > 1 && is_worse({most_steps, optimum.upper}, cells, result.worst)) {
    result.worst = WorstCase{as_run(longest), most_steps, optimum.upper};
  }
}

}  // namespace

void Verification::merge(const Verification& other) {
  polygons.resize(std::max(polygons.size(), other.polygons.size()));
  for (std::size_t size = 0; size < other.polygons.size(); ++size) {
    polygons[size] += other.polygons[size];
  }
  cases += other.cases;
  steps += other.steps;
  tight += other.tight;
  bound_violations += other.bound_violations;
  ratio_violations += other.ratio_violations;
  unproven += other.unproven;
  if (!failed) failed = other.failed;
  if (other.worst && is_worse(other.worst->ratio(), other.worst->polygon.count_free(), worst)) {
    worst = other.worst;
  }
  if (other.counterexample && is_smaller(other.counterexample->count_free(), counterexample)) {
    counterexample = other.counterexample;
  }
}

Verification verify(const VerifyOptions& options, Shard shard) {
  const bool symmetric =
      options.use_symmetry && options.strategy->guarantee == Guarantee::smart_dfs;
  const Tiling& tiling = tiling_of(options.grid);
  Verification result;
  result.polygons.resize(options.max_cells);
  for_each_simple_polygon(options.grid, options.max_cells, shard, [&](std::span<const Cell> cells) {
    ++result.polygons[cells.size() - 1];
    const int rotations = symmetric ? rotations_represented(tiling, cells) : 1;
    if (rotations == 0 || result.failed) return;
    check_polygon(polygon_from_cells(options.grid, cells, cells.front()).polygon, rotations,
                  symmetric ? Headings::distinct : Headings::all, *options.strategy, result);
  });
  return result;
}

}  // namespace gridwalk
