#include "study/worst_case.hpp"

#include "explore/run.hpp"
#include "grid/random_polygon.hpp"
#include "optimum/solver.hpp"
#include "study/mutation.hpp"

namespace gridwalk {
namespace {

constexpr std::int64_t first_solver_work = 10'000;
/// A mutant that takes longer to prove is dropped: many quick tries find more than one slow one.
constexpr std::int64_t solver_work_per_cell = 20;

}  // namespace

WorstCaseSearch::WorstCaseSearch(const Polygon& from, const StrategyInfo& strategy,
                                 SearchOptions options)
    : strategy_(&strategy),
      max_cells_(std::clamp(options.max_cells, 1, max_search_cells)),
      rounds_(options.seed),
      champions_(max_cells_ + 1) {
  Polygon part = simple_part(from, max_cells_);
  Optimum optimum = find_optimum(part, first_solver_work);
  while (!optimum.proven()) {
    part = simple_part(from, part.count_free() / 2);
    optimum = find_optimum(part, first_solver_work);
  }
  const Tour tour = explore(part, *strategy.make());
  if (tour.fault) failed_ = {part, *tour.fault};
  best_ = {part, tour.steps(), optimum.upper};
  crown(best_);
}

bool WorstCaseSearch::advance(int mutations, const Spread& spread) {
  const Ratio before = best_.ratio();
  while (mutations > 0 && !failed_) {
    std::vector<Mutant> mutants(spread ? std::min(mutations, rounds_.left()) : 1);
    const auto task = [&](int index) { mutants[index] = try_mutant(rounds_.random(index)); };
    spread ? spread(static_cast<int>(mutants.size()), task) : task(0);
    for (Mutant& mutant : mutants) {
      if (!failed_) take(std::move(mutant));
      --mutations;
    }
  }
  return best_.ratio() > before;
}

WorstCaseSearch::Mutant WorstCaseSearch::try_mutant(Random random) const {
  const WorstCase& parent = champions_[sizes_[random.below(static_cast<int>(sizes_.size()))]];
  auto polygon = mutated(parent.polygon, max_cells_, random);
  if (!polygon) return {};
  if (random.below(4) == 0) polygon->set_start(random_boundary_cell(*polygon, random));
  const int cells = polygon->count_free();
  const Tour tour = explore(*polygon, *strategy_->make());
  if (tour.fault) return {.failed = FailedTour{*std::move(polygon), *tour.fault}};
  const int steps = tour.steps();
  const Ratio to_match = champions_[cells].ratio();
  // No tour is shorter than C, which spares the solver most mutants.
  if (to_match > Ratio{steps, cells}) return {};
  const Optimum optimum = find_optimum(*polygon, solver_work_per_cell * (cells + 10));
  if (!optimum.proven() || to_match > Ratio{steps, optimum.upper}) return {};
  return {.contender = WorstCase{*std::move(polygon), steps, optimum.upper}};
}

void WorstCaseSearch::take(Mutant mutant) {
  failed_ = std::move(mutant.failed);
  if (mutant.contender) {
    if (mutant.contender->ratio() > best_.ratio()) best_ = *mutant.contender;
    contenders_.push_back(*std::move(mutant.contender));
  }
  if (!rounds_.count()) return;
  for (WorstCase& contender : contenders_) crown(std::move(contender));
  contenders_.clear();
}

void WorstCaseSearch::crown(WorstCase contender) {
  const int cells = contender.polygon.count_free();
  WorstCase& champion = champions_[cells];
  if (!champion.polygon.has_start()) {
    sizes_.push_back(cells);
  } else if (champion.ratio() > contender.ratio()) {
    // A tie is enough to take over, so that the search drifts across level ground.
    return;
  }
  champion = std::move(contender);
}

Polygon search_blob(Grid grid, SearchOptions options) {
  const int cells = std::clamp(options.max_cells, 1, max_search_cells);
  return random_polygon({grid, (cells + 1) / 2, 100, 0, options.seed});
}

}  // namespace gridwalk
