#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "strategies/exploration.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

using namespace gridwalk;

namespace {

template <class Check>
void for_every_strategy_and_grid(Check check) {
  for (const StrategyInfo& strategy : all_strategies()) {
    for (const Grid grid : all_grids) {
      CAPTURE(strategy.name);
      CAPTURE(grid);
      if (strategy.works_on(grid)) check(strategy, grid);
    }
  }
}

/// Another picture, of another size, that agrees with `polygon` on all that `walked` has sensed.
Polygon repaint_unsensed(const Polygon& polygon, std::span<const Cell> walked, Random& random) {
  Polygon other(polygon.grid(), polygon.box().columns + random.between(1, 4),
                polygon.box().rows + random.between(1, 4));
  other.box().for_each([&](Cell cell) { other.set_free(cell, random.below(4) != 0); });
  for (const Cell cell : walked) {
    other.set_free(cell);
    for (int side = 0; side < polygon.tiling().sides; ++side) {
      const Cell near = polygon.tiling().neighbour(cell, side);
      if (other.box().contains(near)) other.set_free(near, polygon.is_free(near));
    }
  }
  other.set_start(polygon.start());
  return other;
}

}  // namespace

TEST_CASE("every strategy covers any polygon from any start, within the bound that it claims") {
  for_every_strategy_and_grid([](const StrategyInfo& strategy, Grid grid) {
    Random random(4);
    for (int round = 0; round < 120; ++round) {
      CAPTURE(round);
      Polygon polygon = random_polygon(
          {grid, random.between(1, 120), random.between(0, 100), round % 3, random.next()});
      const auto cells = polygon.free_cells();
      polygon.set_start(cells[random.below(static_cast<int>(cells.size()))]);
      const Exploration exploration = explore(polygon, strategy);
      CHECK(test::tour_fault(polygon, exploration.tour.cells()) == "");
      if (exploration.bound.steps) CHECK(exploration.tour.steps() <= *exploration.bound.steps);
      if (strategy.guarantee != Guarantee::none) {
        CHECK(exploration.tour.steps() <= 2 * exploration.measures.cells - 2);
      }
    }
  });
}

TEST_CASE("two polygons that agree on all that was sensed so far get the same moves so far") {
  for_every_strategy_and_grid([](const StrategyInfo& strategy, Grid grid) {
    Random random(5);
    int diverged_later = 0;
    for (int round = 0; round < 40; ++round) {
      CAPTURE(round);
      const Polygon polygon = random_polygon({grid, 60, random.between(0, 100), 0, random.next()});
      auto tour = explore(polygon, strategy).tour.cells();
      const int steps = random.below(static_cast<int>(tour.size()) - 1);
      const Polygon other = repaint_unsensed(polygon, std::span(tour).first(steps + 1), random);
      auto other_tour = explore(other, strategy).tour.cells();
      CHECK(test::tour_fault(other, other_tour) == "");
      diverged_later += tour != other_tour;
      // What was sensed in `steps` steps decides one step more.
      tour.resize(steps + 2);
      other_tour.resize(steps + 2);
      CHECK(tour == other_tour);
    }
    CHECK(diverged_later > 10);
  });
}

TEST_CASE("no bound is claimed outside the paper's conditions, and the result says why") {
  const auto bound = [](const char* text) {
    return explore(test::polygon(text), default_strategy()).bound;
  };
  CHECK(bound("grid square\nS..\n...\n...").steps == 12);
  CHECK(bound("grid square\nS..\n...\n...").text == "C + E/2 − 3");
  CHECK_FALSE(bound("grid square\nS..\n.#.\n...").steps);
  CHECK(bound("grid square\nS..\n.#.\n...").text.ends_with("has 1 hole."));
  CHECK_FALSE(bound("grid square\n...\n.S.\n...").steps);
  CHECK(bound("grid square\n...\n.S.\n...").text.ends_with("a start with a blocked side."));
}

TEST_CASE("cells that the start cannot reach are counted in a warning") {
  const auto exploration = explore(test::polygon("grid square\nS.#..."), default_strategy());
  CHECK(exploration.tour.steps() == 2);
  CHECK(exploration.warnings() == std::vector<std::string>{"The start cannot reach 3 free cells; "
                                                           "only its own part is explored."});
}

TEST_CASE("an unknown strategy is refused with the list of known ones") {
  CHECK(find_strategy("dfs", Grid::hex).value()->name == "dfs");
  CHECK(find_strategy("bfs", Grid::hex).error().message.find("smartdfs, dfs") != std::string::npos);
}

TEST_CASE("each step of every strategy lights one line of its pseudocode, and has its own words") {
  for_every_strategy_and_grid([](const StrategyInfo& strategy, Grid grid) {
    for (const int holes : {0, 2}) {
      const Tour tour = explore(random_polygon({grid, 90, 70, holes, 3}), strategy).tour;
      CHECK_FALSE(tour.fault);
      for (int step = 0; step < tour.steps(); ++step) {
        CHECK(std::count_if(strategy.pseudocode.begin(), strategy.pseudocode.end(),
                            [&](const auto& line) { return line.is_current(tour, step); }) == 1);
        CHECK_FALSE(
            step_sentence(tour, step, strategy.sentences).starts_with("The robot steps to"));
      }
    }
  });
}

TEST_CASE("a ratio is claimed only where it is proven, and otherwise the result says why") {
  const auto ratio = [](std::string_view name, const std::string& text) {
    const Polygon polygon = test::polygon(text);
    const ProvenRatio proven = explore(polygon, **find_strategy(name, polygon.grid())).ratio;
    CHECK(proven.factor.has_value() != proven.text.starts_with("No ratio"));
    return proven.text;
  };
  CHECK(ratio("pockets", "grid hex\nS..\n...\n...") == "10/9");
  CHECK(ratio("pockets", "grid square\nS..\n...\n...").ends_with("Pockets on the square grid."));
  CHECK(ratio("smartdfs", "grid triangle\nS..\n...") == "4/3");
  CHECK(ratio("nearest", "grid hex\nS..") == "No ratio is claimed for Nearest cell.");
  for (const char* name : {"pockets", "smartdfs"}) {
    CHECK(ratio(name, "grid hex\nS..\n.#.\n...").ends_with("with 1 hole."));
    CHECK(ratio(name, "grid hex\n...\n.S.\n...").ends_with("a start without a blocked side."));
  }
  CHECK(ratio("dfs", "grid hex\nS..\n.#.\n...") == "2");
}

TEST_CASE("a program that knows only of `squares_only` gets a tour from every strategy") {
  for (const StrategyInfo& strategy : all_strategies()) {
    CAPTURE(strategy.name);
    for (const Grid grid : all_grids) {
      if (strategy.squares_only && grid != Grid::square) continue;
      const Polygon polygon = random_polygon({grid, 80, 50, 1, 1});
      CHECK(test::tour_fault(polygon, explore(polygon, strategy).tour.cells()) == "");
    }
  }
}
