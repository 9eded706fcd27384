#include "study/periodic_search.hpp"

#include "checked_steps.hpp"
#include "optimum/solver.hpp"
#include "support/cases.hpp"

using namespace gridwalk;

namespace periodic_search_test {

void backwards(int count, const std::function<void(int)>& task) {
  while (count-- > 0) task(count);
}

WorstChain search_until(Grid grid, std::string_view name, Ratio target) {
  const StrategyInfo& strategy = *find_strategy(name, grid).value();
  PeriodicSearch search(grid, strategy);
  while (target > search.best().period && search.tried() < 10'000) search.advance(20);
  const WorstCase& whole = search.best().whole;
  CHECK(measure(whole.polygon).holes == 0);
  CHECK(test::checked_steps(whole.polygon, strategy) == whole.steps);
  CHECK(find_optimum(whole.polygon, 1'000'000).lower == whole.optimum);
  return search.best();
}

TEST_CASE("the periodic search finds SmartDFS's 4/3 on every grid") {
  for (const Grid grid : all_grids) {
    const Ratio period = search_until(grid, "smartdfs", {4, 3}).period;
    CHECK(period.optimum > 0);
    CHECK(3 * period.steps == 4 * period.optimum);
  }
}

TEST_CASE("the periodic search finds a chain that costs rosettes 5/4") {
  CHECK_FALSE(Ratio{5, 4} > search_until(Grid::triangle, "rosettes", {5, 4}).period);
}

TEST_CASE("a chain grows by the same cells with each piece, in any direction") {
  Random random(3);
  for (const Grid grid : all_grids) {
    int chains = 0;
    for (Pattern pattern = plain_pattern(grid); chains < 100;) {
      const Pattern mutant = mutated(pattern, random);
      const auto longest = mutant.spots.size() < 6 ? chain_of(mutant, 12) : std::nullopt;
      const auto shorter = longest ? chain_of(mutant, 11) : std::nullopt;
      const auto shortest = shorter ? chain_of(mutant, 10) : std::nullopt;
      if (!shortest) continue;
      CHECK(longest->count_free() + shortest->count_free() == 2 * shorter->count_free());
      CHECK(chain_of(doubled(mutant), 6).value().count_free() == longest->count_free());
      pattern = mutant;
      ++chains;
    }
  }
}

TEST_CASE("neither search depends on slices, or on the order in which its mutants are tried") {
  PeriodicSearch chains(Grid::triangle, *find_strategy("nearest", Grid::triangle).value());
  PeriodicSearch spread_chains = chains;
  WorstCaseSearch polygons(search_blob(Grid::square, {}), default_strategy());
  WorstCaseSearch spread_polygons = polygons;
  chains.advance(700);
  polygons.advance(700);
  for (int slice = 0; slice < 100; ++slice) {
    spread_chains.advance(7, backwards);
    spread_polygons.advance(7, backwards);
  }
  CHECK(spread_chains.tried() == 700);
  CHECK(spread_chains.steps_taken() == chains.steps_taken());
  CHECK(spread_chains.best().whole.polygon == chains.best().whole.polygon);
  CHECK(spread_polygons.best().polygon == polygons.best().polygon);
}

TEST_CASE("the periodic search stops at a polygon that the strategy does not finish") {
  struct Idle final : Strategy {
    std::optional<Move> next(const Knowledge& /*known*/) override { return std::nullopt; }
  };
  const StrategyInfo idle{.name = "idle", .title = "", .summary = "", .make = make_strategy<Idle>};
  PeriodicSearch search(Grid::hex, idle);
  CHECK_FALSE(search.advance(10));
  CHECK(search.failed().has_value());
  CHECK(search.best().pieces == 0);
}

}  // namespace periodic_search_test
