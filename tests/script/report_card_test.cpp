#include "script/report_card.hpp"

#include "adversary/duel.hpp"
#include "optimum/solver.hpp"
#include "script/scripted.hpp"
#include "script/starters.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

/// The first starter, which runs `fault` in each round.
std::string dfs_with(const std::string& fault) {
  std::string source(script_starters()[0].source);
  return source.insert(source.find("const near"), fault + ";");
}

}  // namespace

TEST_CASE("a report card's figures are those of the polygons behind it") {
  const ReportCard card = score(Grid::hex, default_strategy());
  CHECK(card.is_complete());
  // The simple polyhexes of up to 6 cells, each from all its cells.
  CHECK(card.small_tours == 1 + 2 * 3 + 3 * 11 + 4 * 44 + 5 * 186 + 6 * 813);
  CHECK(card.waste == 652);
  CHECK(card.chain.value_or(WorstChain{}).period.value() == doctest::Approx(4.0 / 3));
  for (const auto& line : {card.duel, card.most_wasteful, card.worst}) {
    const WorstCase found = line.value_or(WorstCase{});
    CHECK(explore(found.polygon, *default_strategy().make()).steps() == found.steps);
    CHECK(find_optimum(found.polygon, 2'000'000).upper == found.optimum);
    CHECK(found.steps > found.optimum);
  }
}

TEST_CASE("the worst ratio found is never below another on the same card") {
  Scorer scorer(Grid::hex, *find_strategy("pockets", Grid::hex).value());
  for (bool is_done = false; !is_done;) {
    is_done = scorer.advance();
    const ReportCard& card = scorer.card();
    for (const auto& line : {card.duel, card.most_wasteful}) {
      if (line) CHECK_FALSE(line->ratio() > card.worst.value_or(WorstCase{}).ratio());
    }
  }
  CHECK(scorer.card().duel.has_value());
}

TEST_CASE("the optimum of each random polygon is proven") {
  for (const Grid grid : all_grids) {
    for (int index = 0; index < ReportCard::random_polygons; ++index) {
      CHECK(find_optimum(scored_polygon(grid, index), 2'000'000).proven());
    }
  }
}

TEST_CASE("a counterexample is as small as the fault allows, and shows the fault again") {
  for (const int cells : {1, 4, 26}) {
    CAPTURE(cells);
    const Script script(
        "const seen = new Set();" +
        dfs_with(concat("if (seen.add(robot.here).size == ", cells, ") throw 'full'")));
    const ReportCard card = score(Grid::triangle, script.info());
    CHECK_FALSE(card.is_complete());
    const FailedTour failed = card.counterexample.value_or(FailedTour{Polygon(), {}});
    REQUIRE(failed.polygon.count_free() == cells);
    CHECK(test::fault_of(explore(failed.polygon, *script.info().make())) == failed.fault.text());
  }
}

TEST_CASE("a script meets the adversary as its built-in twin does, with its marks in place") {
  const Script script{std::string(script_starters().back().source)};
  for (const Grid grid : all_grids) {
    for (const auto kind : {AdversaryKind::simple, AdversaryKind::holes}) {
      const Duel game = duel(grid, kind, 3, script.info()).value();
      CHECK(game.tour.cells() == duel(grid, kind, 3, default_strategy()).value().tour.cells());
      CHECK(game.tour.annotations.marks.at(0).cell == game.polygon.start());
    }
  }
}
