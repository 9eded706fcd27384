#include "adversary/duel.hpp"

#include <map>

#include "explore/run.hpp"
#include "grid/survey.hpp"
#include "io/polygon_text.hpp"
#include "optimum/solver.hpp"
#include "robots.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

namespace gridwalk {
namespace {

constexpr std::array kinds{AdversaryKind::simple, AdversaryKind::holes};

/// What the docs promise: the limit, but for a number of steps that no number of blocks changes.
bool pays_the_limit(AdversaryKind kind, Factor limit, int steps, int optimum) {
  if (kind == AdversaryKind::holes) return steps >= 2 * optimum - 24;
  return (steps - 2) * limit.denominator >= (optimum - 2) * limit.numerator;
}

void check_finished(const Duel& game, AdversaryKind kind) {
  REQUIRE(test::tour_fault(game.polygon, game.tour.cells()) == "");
  REQUIRE(test::tour_fault(game.polygon, game.optimal_tour) == "");
  const Measures measures = measure(game.polygon);
  CHECK(measures.unreachable == 0);
  CHECK(measures.start_on_boundary);
  if (kind == AdversaryKind::simple) CHECK(measures.holes == 0);
  CHECK(pays_the_limit(kind, game.limit, game.tour.steps(), game.optimum()));
}

Duel play_random(Grid grid, AdversaryKind kind, int blocks, std::uint64_t seed) {
  const auto adversary = make_adversary(grid, kind, blocks).value();
  Run run(*adversary);
  test::RandomRobot robot(seed);
  run.advance(robot);
  REQUIRE(adversary->is_settled());
  return conclude(*adversary, std::move(run).tour());
}

TEST_CASE("the limits are those that the docs claim") {
  const auto limit = [](Grid grid, AdversaryKind kind) {
    const Factor ratio = make_adversary(grid, kind, 1).value()->limit();
    return concat(ratio.numerator, '/', ratio.denominator);
  };
  CHECK(limit(Grid::hex, AdversaryKind::simple) == "10/9");
  CHECK(limit(Grid::triangle, AdversaryKind::simple) == "6/5");
  CHECK(limit(Grid::square, AdversaryKind::simple) == "7/6");
  for (const Grid grid : all_grids) CHECK(limit(grid, AdversaryKind::holes) == "2/1");
}

TEST_CASE("every strategy pays the limit, in a polygon that gives the same tour again") {
  for (const Grid grid : all_grids) {
    for (const StrategyInfo& strategy : all_strategies()) {
      if (!strategy.works_on(grid)) continue;
      for (const AdversaryKind kind : kinds) {
        for (const int blocks : {1, 2, 7, 40}) {
          INFO(grid, " ", strategy.name, " ", adversary_name(kind), " ", blocks);
          const Duel game = duel(grid, kind, blocks, strategy).value();
          check_finished(game, kind);
          const Polygon reopened = read_polygon(write_polygon(game.polygon)).value();
          CHECK(explore(reopened, *strategy.make()).cells() == game.tour.cells());
          if (kind == AdversaryKind::holes && blocks == 40) {
            CHECK(10 * game.tour.steps() >= 19 * game.optimum());
            CHECK(game.polygon.count_free() < 2500);
          }
        }
      }
    }
  }
}

TEST_CASE("thousands of random robots pay the limit, and are never contradicted") {
  for (const Grid grid : all_grids) {
    for (const AdversaryKind kind : kinds) {
      const int robots = kind == AdversaryKind::simple ? 1000 : 300;
      int loops = 0;
      for (int seed = 0; seed < robots; ++seed) {
        INFO(grid, " ", adversary_name(kind), " seed ", seed);
        const Duel game = play_random(grid, kind, 1 + seed % (kind == kinds[0] ? 8 : 3), seed);
        check_finished(game, kind);
        test::RandomRobot again(seed);
        CHECK(explore(game.polygon, again).cells() == game.tour.cells());
        loops += measure(game.polygon).holes > 0 ? 1 : 0;
      }
      // Both endings of the adversary with holes were reached.
      if (kind == AdversaryKind::holes) CHECK((loops > 10 && loops < robots - 10));
    }
  }
}

TEST_CASE("the optimal tour is as short as the offline solver's") {
  for (const Grid grid : all_grids) {
    for (const AdversaryKind kind : kinds) {
      for (int seed = 0; seed < 25; ++seed) {
        INFO(grid, " ", adversary_name(kind), " seed ", seed);
        const Duel game = play_random(grid, kind, 1 + seed % 5, seed);
        const Optimum optimum = find_optimum(game.polygon, 10'000'000);
        REQUIRE(optimum.proven());
        CHECK(game.optimum() == optimum.upper);
      }
    }
  }
}

TEST_CASE("during play, fates are final and no move lowers the score") {
  for (const Grid grid : all_grids) {
    for (const AdversaryKind kind : kinds) {
      for (int seed = 0; seed < 12; ++seed) {
        INFO(grid, " ", adversary_name(kind), " seed ", seed);
        const auto adversary = make_adversary(grid, kind, kind == kinds[0] ? 3 : 1).value();
        Run run(*adversary);
        test::RandomRobot robot(seed);
        CHECK(adversary->optimal_tour().empty());
        CHECK(adversary->fate({-5, -5}) == CellFate::undecided);
        std::map<Cell, CellFate> decided;
        Score score;
        do {
          int changed = 0;
          adversary->decided_box().for_each([&](Cell cell) {
            const CellFate fate = adversary->fate(cell);
            if (fate != CellFate::undecided) decided.emplace(cell, fate);
            changed += decided.contains(cell) && decided[cell] != fate ? 1 : 0;
          });
          REQUIRE(changed == 0);
          const Score now = adversary->score();
          // Only the adversary can, by closing a loop that the robot may use as a shortcut.
          if (now.steps < score.steps) {
            REQUIRE(kind == AdversaryKind::holes);
            REQUIRE(adversary->decisions().back().step == run.tour().steps());
          }
          if (kind == AdversaryKind::simple && now.optimum > 0) {
            REQUIRE(pays_the_limit(kind, adversary->limit(), now.steps, now.optimum));
          }
          score = now;
        } while (!run.advance(robot, 1));
        CHECK(score.steps == run.tour().steps());
        CHECK(score.optimum + 1 == adversary->optimal_tour().size());
        const Polygon polygon = adversary->polygon();
        CHECK(test::tour_fault(polygon, run.tour().cells()) == "");
        for (const auto& [cell, fate] : decided) {
          REQUIRE(polygon.is_free(cell) == (fate == CellFate::free));
        }
      }
    }
  }
}

TEST_CASE("each decision names the step that provoked it") {
  for (const AdversaryKind kind : kinds) {
    const Duel game = duel(Grid::triangle, kind, 3, default_strategy()).value();
    CHECK(game.decisions.size() >= 3);
    CHECK(game.decisions.front().step == 0);
    for (const Decision& decision : game.decisions) {
      CHECK(game.tour.stops[decision.step].cell() == decision.cell);
      CHECK(game.tour.stops[decision.step].first_visit);
      CHECK(decision.sentence.ends_with("."));
    }
  }
}

TEST_CASE("the most blocks fit in a polygon file, and other counts are refused") {
  for (const Grid grid : all_grids) {
    for (const AdversaryKind kind : kinds) {
      INFO(grid, " ", adversary_name(kind));
      const int most = max_blocks(grid, kind);
      CHECK(most >= 200);
      const Box frame = make_adversary(grid, kind, most).value()->frame().box();
      CHECK(check_extent(frame.columns, frame.rows).has_value());
      check_finished(duel(grid, kind, most, default_strategy()).value(), kind);
      for (const int blocks : {-1, 0, most + 1}) {
        const std::string message = make_adversary(grid, kind, blocks).error().message;
        CHECK(message.find(concat("1 to ", most, " blocks")) != std::string::npos);
      }
    }
  }
  CHECK(find_adversary("holes").value() == AdversaryKind::holes);
  CHECK(find_adversary("x").error().message.starts_with("Unknown adversary \"x\""));
}

}  // namespace
}  // namespace gridwalk
