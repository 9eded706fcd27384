#include "script/report_card.hpp"

#include "adversary/duel.hpp"
#include "explore/run.hpp"
#include "grid/random_polygon.hpp"
#include "optimum/solver.hpp"
#include "script/counterexample.hpp"

namespace gridwalk {
namespace {

// The work of one call of `advance`.
constexpr int polygons_at_once = 20;
constexpr int mutations_at_once = 200;
constexpr int chain_mutations_at_once = 50;
/// Far more than any of the random polygons needs, as a test checks.
constexpr std::int64_t work_for_optimum = 2'000'000;

}  // namespace

int most_small_cells(Grid grid) {
  constexpr std::array<int, all_grids.size()> hex_triangle_square{6, 8, 7};
  return hex_triangle_square[static_cast<std::size_t>(grid)];
}

Polygon scored_polygon(Grid grid, int index) {
  // The sizes go round 30, 37, … 93, and the shapes round all from 0 to 100, out of step with them.
  return random_polygon(
      {grid, 30 + 7 * index % 70, 13 * index % 101, 0, static_cast<std::uint64_t>(index) + 1});
}

bool Scorer::advance() {
  if (card_.is_finished) return true;
  if (card_.small_cells < most_small_cells(grid_)) {
    card_.counterexample = fail_among(grid_, card_.small_cells + 1, *strategy_, card_.small_tours);
    if (!card_.counterexample) ++card_.small_cells;
  } else if (!card_.duel) {
    play_duel();
  } else if (card_.random_tried < ReportCard::random_polygons) {
    add_waste();
  } else if (card_.mutations < ReportCard::search_mutations) {
    search_on();
  } else {
    search_chains();
  }
  card_.is_finished =
      card_.counterexample || (chains_ && chains_->steps_taken() >= ReportCard::chain_steps);
  return card_.is_finished;
}

double Scorer::progress() const {
  if (card_.is_finished) return 1;
  return (1.0 * card_.small_cells / most_small_cells(grid_) +
          1.0 * card_.random_tried / ReportCard::random_polygons +
          1.0 * card_.mutations / ReportCard::search_mutations +
          (chains_ ? 1.0 * chains_->steps_taken() / ReportCard::chain_steps : 0)) /
         4;
}

void Scorer::play_duel() {
  const auto adversary = *make_adversary(grid_, AdversaryKind::simple, ReportCard::duel_blocks);
  Run run(*adversary);
  run.advance(*strategy_->make());
  if (const auto& fault = run.tour().fault) return give_up({adversary->polygon(), *fault});
  const Duel game = conclude(*adversary, std::move(run).tour());
  card_.duel = {game.polygon, game.tour.steps(), game.optimum()};
  note_ratio(*card_.duel);
}

void Scorer::add_waste() {
  for (int count = 0; count < polygons_at_once; ++count) {
    const Polygon polygon = scored_polygon(grid_, card_.random_tried);
    const Tour tour = explore(polygon, *strategy_->make());
    if (tour.fault) return give_up({polygon, *tour.fault});
    const int optimum = find_optimum(polygon, work_for_optimum).upper;
    const int waste = tour.steps() - optimum;
    card_.waste += waste;
    ++card_.random_tried;
    const WorstCase found{polygon, tour.steps(), optimum};
    auto& most = card_.most_wasteful;
    if (!most || waste > most->steps - most->optimum) most = found;
    note_ratio(found);
  }
}

void Scorer::search_on() {
  const SearchOptions options{.max_cells = ReportCard::search_cells};
  if (!search_) search_.emplace(search_blob(grid_, options), *strategy_, options);
  search_->advance(mutations_at_once);
  if (const auto& failed = search_->failed()) return give_up(*failed);
  note_ratio(search_->best());
  card_.mutations += mutations_at_once;
}

void Scorer::search_chains() {
  if (!chains_)
    chains_.emplace(grid_, *strategy_, SearchOptions{.max_cells = ReportCard::search_cells});
  chains_->advance(chain_mutations_at_once);
  if (const auto& failed = chains_->failed()) return give_up(*failed);
  const WorstChain& best = chains_->best();
  if (best.pieces == 0) return;
  card_.chain = best;
  note_ratio(best.whole);
}

void Scorer::note_ratio(const WorstCase& found) {
  if (!card_.worst || found.ratio() > card_.worst->ratio()) card_.worst = found;
}

void Scorer::give_up(const FailedTour& failed) {
  card_.counterexample = shrunk(failed, *strategy_);
  // Shrinking can end at a polygon that is not the smallest, so one more size is tried in full.
  const int cells = card_.small_cells + 1;
  if (card_.counterexample->polygon.count_free() <= cells) return;
  int tours = 0;
  auto smaller = fail_among(grid_, cells, *strategy_, tours);
  if (smaller && smaller->fault.kind != TourFault::Kind::unstartable)
    card_.counterexample = smaller;
}

ReportCard score(Grid grid, const StrategyInfo& strategy) {
  Scorer scorer(grid, strategy);
  while (!scorer.advance()) continue;
  return scorer.card();
}

std::vector<const StrategyInfo*> rivals_on(Grid grid) {
  std::vector<const StrategyInfo*> rivals{&default_strategy()};
  if (const auto pockets = find_strategy("pockets", grid)) rivals.push_back(*pockets);
  return rivals;
}

}  // namespace gridwalk
