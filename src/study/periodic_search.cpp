// What one more piece adds is measured as the difference between two chains, so that their ends
// cancel. Most mutants are dropped after two short tours. Only a new record is measured at several
// lengths in a row, since a short chain can mislead.

#include "study/periodic_search.hpp"

#include <algorithm>
#include <cstdlib>

#include "explore/run.hpp"
#include "optimum/solver.hpp"

namespace gridwalk {
namespace {

/// A mutant that takes longer to prove is dropped: many quick tries find more than one slow one.
constexpr std::int64_t quick_work_per_cell = 10;
constexpr std::int64_t record_work_per_cell = 200;
/// The parent is the best of this many champions, drawn at random.
constexpr int tournament_size = 4;
/// A chain that is judged has at least about this many spots, so that its ends are far apart.
constexpr int least_spots_in_chain = 12;
/// Small pieces are quick to try, so they come first: the limit on a piece's cells begins here, and
/// rises by one after every so many mutations.
constexpr int first_cell_limit = 30;
constexpr int mutations_per_cell = 300;

/// By the number of spots and the length of the shift.
int niche_of(const Pattern& pattern) {
  const Point shift = tiling_of(pattern.grid).to_plane(pattern.shift);
  // The square of a shift's length is a whole number on every grid.
  const int length = static_cast<int>(dot(shift, shift) + 0.25);
  return length * 2 * max_search_cells + static_cast<int>(pattern.spots.size());
}

/// Where that niche's champion stands, or would stand.
template <class Champions>
auto place_of_niche(Champions& champions, int niche) {
  return std::partition_point(champions.begin(), champions.end(),
                              [niche](const auto& champion) { return champion.niche < niche; });
}

Ratio difference(const WorstCase& longer, const WorstCase& shorter) {
  return {longer.steps - shorter.steps, longer.optimum - shorter.optimum};
}

bool are_same(Ratio a, Ratio b) { return a.steps == b.steps && a.optimum == b.optimum; }

/// Of two periods with one ratio, the shorter is easier to understand.
bool is_better(Ratio a, Ratio b) { return a > b || (!(b > a) && a.optimum < b.optimum); }

/// False if the solver finds no proof in time.
bool prove_optimum(WorstCase& chain, std::int64_t work_per_cell) {
  const Optimum optimum =
      find_optimum(chain.polygon, work_per_cell * (chain.polygon.count_free() + 10));
  chain.optimum = optimum.upper;
  return optimum.proven();
}

}  // namespace

/// Takes the tours for one mutant, and notes in it their steps and the first fault.
class PeriodicSearch::Trial {
 public:
  Trial(const StrategyInfo& strategy, Mutant& mutant) : strategy_(strategy), mutant_(mutant) {}

  /// Without its optimum. Nothing if there is no polygon, or the strategy fails.
  std::optional<WorstCase> walk(std::optional<Polygon> polygon) {
    if (!polygon || mutant_.failed) return std::nullopt;
    const Tour tour = explore(*polygon, *strategy_.make());
    mutant_.steps_taken += tour.steps();
    if (!tour.fault) return WorstCase{*std::move(polygon), tour.steps()};
    mutant_.failed = {*std::move(polygon), *tour.fault};
    return std::nullopt;
  }

  /// Nothing unless each of `confirmed_pieces` pieces after the `first` ones adds the same.
  std::optional<WorstChain> confirm(const Pattern& pattern, int first) {
    WorstChain chain;
    for (int pieces = first; pieces <= first + confirmed_pieces; ++pieces) {
      auto longer = walk(chain_of(pattern, pieces));
      if (!longer || !prove_optimum(*longer, record_work_per_cell)) return std::nullopt;
      const Ratio period = difference(*longer, chain.whole);
      if (pieces > first + 1 && !are_same(period, chain.period)) return std::nullopt;
      chain = {*std::move(longer), period, pieces};
    }
    return chain;
  }

 private:
  const StrategyInfo& strategy_;
  Mutant& mutant_;
};

PeriodicSearch::PeriodicSearch(Grid grid, const StrategyInfo& strategy, SearchOptions options)
    : strategy_(&strategy),
      max_cells_(std::clamp(options.max_cells, 1, max_search_cells)),
      cell_limit_(std::min(max_cells_, first_cell_limit)),
      rounds_(options.seed),
      best_{{Polygon(grid)}, {}} {
  const Pattern plain = plain_pattern(grid);
  champions_.push_back({niche_of(plain), plain, {}});
  take(try_pattern(plain));
  end_round();
}

bool PeriodicSearch::advance(int mutations, const Spread& spread) {
  const Ratio before = best_.period;
  while (mutations > 0 && !failed_) {
    std::vector<Mutant> mutants(spread ? std::min(mutations, rounds_.left()) : 1);
    const auto task = [&](int index) {
      Random random = rounds_.random(index);
      mutants[index] = try_pattern(mutated(choose_parent(random), random));
    };
    spread ? spread(static_cast<int>(mutants.size()), task) : task(0);
    for (Mutant& mutant : mutants) {
      --mutations;
      if (failed_) break;
      take(std::move(mutant));
      if (rounds_.count()) end_round();
    }
  }
  return !are_same(best_.period, before);
}

Pattern PeriodicSearch::choose_parent(Random& random) const {
  const Champion* parent = nullptr;
  for (int drawn = 0; drawn < tournament_size; ++drawn) {
    const Champion& rival = champions_[random.below(static_cast<int>(champions_.size()))];
    if (parent == nullptr || rival.period > parent->period) parent = &rival;
  }
  return parent->pattern;
}

PeriodicSearch::Mutant PeriodicSearch::try_pattern(const Pattern& pattern) const {
  Mutant mutant;
  const int spots = static_cast<int>(pattern.spots.size());
  if (pattern.shift == LatticePoint{} || spots > cell_limit_) return mutant;
  const int niche = niche_of(pattern);
  const auto champion = place_of_niche(champions_, niche);
  const bool is_held = champion != champions_.end() && champion->niche == niche;
  const Ratio to_match = is_held ? champion->period : Ratio{};

  // Two more pieces and not one, because the steps of a chain may alternate.
  Trial trial(*strategy_, mutant);
  const int pieces = std::clamp(least_spots_in_chain / spots, 1, 5);
  auto longer = chain_of(pattern, pieces + 2);
  auto shorter = longer ? chain_of(pattern, pieces) : std::nullopt;
  if (!longer || !shorter) return mutant;
  const int cells = longer->count_free() - shorter->count_free();
  if (cells <= 0 || cells > 2 * cell_limit_) return mutant;
  auto long_walk = trial.walk(std::move(longer));
  // The long chain alone shows that most mutants are far behind.
  if (!long_walk) return mutant;
  const int waste = long_walk->steps - long_walk->polygon.count_free();
  if (to_match > Ratio{cells + waste, cells}) return mutant;
  auto short_walk = trial.walk(std::move(shorter));
  // A piece adds at least its cells to the optimum, which spares the solver most mutants.
  if (!short_walk || to_match > Ratio{long_walk->steps - short_walk->steps, cells}) return mutant;
  if (!prove_optimum(*short_walk, quick_work_per_cell) ||
      !prove_optimum(*long_walk, quick_work_per_cell)) {
    return mutant;
  }
  Ratio period = difference(*long_walk, *short_walk);
  if (period.optimum < cells || to_match > period) return mutant;

  if (!to_beat_ || is_better(period, {2 * to_beat_->steps, 2 * to_beat_->optimum})) {
    mutant.record = trial.confirm(pattern, pieces + 2);
    if (!mutant.record && cells <= max_cells_)
      mutant.record = trial.confirm(doubled(pattern), pieces);
    if (!mutant.record) return mutant;
    period = mutant.record->period;
  }
  mutant.contender = {niche, pattern, period};
  return mutant;
}

void PeriodicSearch::take(Mutant mutant) {
  steps_taken_ += mutant.steps_taken;
  failed_ = std::move(mutant.failed);
  if (mutant.record && (best_.pieces == 0 || is_better(mutant.record->period, best_.period))) {
    best_ = *std::move(mutant.record);
  }
  if (mutant.contender) contenders_.push_back(*std::move(mutant.contender));
}

void PeriodicSearch::end_round() {
  for (Champion& contender : contenders_) {
    const auto champion = place_of_niche(champions_, contender.niche);
    if (champion == champions_.end() || champion->niche != contender.niche) {
      champions_.insert(champion, std::move(contender));
    } else if (!(champion->period > contender.period)) {
      // A tie is enough to take over, so that the search drifts across level ground.
      *champion = std::move(contender);
    }
  }
  contenders_.clear();
  cell_limit_ = static_cast<int>(
      std::min<long long>(max_cells_, first_cell_limit + tried() / mutations_per_cell));
  if (best_.pieces > 0) to_beat_ = best_.period;
}

}  // namespace gridwalk
