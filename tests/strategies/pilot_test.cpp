#include "explore/pilot.hpp"

#include "explore/run.hpp"
#include "grid/random_polygon.hpp"
#include "strategies/catalog.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

/// The robot's names for the cells are the polygon's plus `shift`.
std::vector<Cell> piloted_tour(const StrategyInfo& strategy, const Polygon& polygon, Cell shift) {
  Pilot pilot(strategy, polygon.grid());
  std::vector<Cell> tour{polygon.start()};
  while (true) {
    std::vector<Cell> neighbours;
    for (int side = polygon.tiling().sides - 1; side >= 0; --side) {
      const Cell near = polygon.tiling().neighbour(tour.back(), side);
      if (polygon.is_free(near)) neighbours.push_back(near + shift);
    }
    const auto goal = pilot.next(tour.back() + shift, neighbours);
    REQUIRE(goal);
    if (!*goal) return tour;
    tour.push_back(**goal - shift);
  }
}

}  // namespace

TEST_CASE("a pilot takes each strategy's own tour, wherever the floor lies and however it grows") {
  for (const Grid grid : all_grids) {
    for (const int holes : {0, 3}) {
      const Polygon polygon = random_polygon({grid, 400, 5, holes, 11});
      // The pilot begins with room for 17 cells each way.
      REQUIRE(std::max(polygon.box().columns, polygon.box().rows) > 35);
      for (const StrategyInfo& strategy : all_strategies()) {
        if (!strategy.works_on(grid)) continue;
        CAPTURE(strategy.name);
        CHECK(piloted_tour(strategy, polygon, {-99'999'998, 40}) ==
              explore(polygon, *strategy.make()).cells());
      }
    }
  }
}

TEST_CASE("a pilot that has refused a report goes on as if it had not been made") {
  Pilot pilot(default_strategy(), Grid::square);
  const auto say = [&](Cell here, const std::vector<Cell>& neighbours) -> std::string {
    const auto goal = pilot.next(here, neighbours);
    if (!goal) return goal.error().message;
    return *goal ? cell_name(**goal) : "done";
  };
  CHECK(say({2'000'000'000, 0}, {}) ==
        "The start [2000000000, 0] is beyond the limit of 100000000.");
  CHECK(say({5, 5}, {{7, 5}}) == "[7, 5] is not a neighbour of [5, 5] on the square grid.");
  CHECK(say({5, 5}, {{6, 5}}) == "[6, 5]");
  CHECK(say({5, 5}, {{6, 5}}) == "The robot was sent to [6, 5], but reports [5, 5].");
  CHECK(say({6, 5}, {}) == "At [6, 5] the robot senses [5, 5] as blocked, but it was free before.");
  CHECK(say({6, 5}, {{5, 5}}) == "[5, 5]");
  CHECK(say({5, 5}, {{6, 5}, {4, 5}}) ==
        "At [5, 5] the robot senses [4, 5] as free, but it was blocked before.");
  CHECK(say({5, 5}, {{6, 5}}) == "done");
  CHECK(say({5, 5}, {{6, 5}}) == "The tour is over.");
}
