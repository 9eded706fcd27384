#include "strategies/lanes/lanes.hpp"

#include "grid/random_polygon.hpp"
#include "grid/turns.hpp"
#include "io/link.hpp"
#include "io/polygon_text.hpp"
#include "strategies/exploration.hpp"
#include "strategies/lanes/strips.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

namespace gridwalk::test {
namespace {

TEST_CASE("lanes are a closed tour of any polygon, with fewer turns than SmartDFS takes") {
  int planned = 0;
  int online = 0;
  for (int seed = 1; seed <= 70; ++seed) {
    CAPTURE(seed);
    Polygon polygon = random_polygon({Grid::square, seed < 20 ? seed : 3 * seed, 10 * (seed % 10),
                                      seed < 40 ? 0 : seed % 3, static_cast<std::uint64_t>(seed)});
    const std::vector<Cell> cells = polygon.free_cells();
    polygon.set_start(cells[seed % cells.size()]);
    const std::vector<Cell> tour = plan_lanes(polygon);
    CHECK(tour_fault(polygon, tour) == "");
    planned += count_turns(Grid::square, tour);
    online += count_turns(Grid::square, explore(polygon, default_strategy()).tour.cells());
  }
  CHECK(planned < 0.8 * online);
  CHECK(plan_lanes(random_polygon({Grid::hex, 9, 50, 0, 1})).empty());
}

TEST_CASE("each arm of an L gets lanes along it") {
  std::string text = "grid square\n";
  for (int row = 0; row < 20; ++row) text += std::string(row < 4 ? 20 : 4, '.') + '\n';
  const Polygon polygon = read_polygon(text).value();
  CHECK(lanes::strip_partitions(polygon).back().size() == 8);
  CHECK(count_turns(Grid::square, plan_lanes(polygon)) <= 16);
}

TEST_CASE("a link names lanes where it names a strategy, on squares only") {
  const Link link =
      read_link(write_link({random_polygon({Grid::square, 30, 80, 0, 1}), &lanes_info})).value();
  CHECK(explore(link.polygon, *link.strategy).tour.cells() == plan_lanes(link.polygon));
  CHECK_FALSE(
      read_link(write_link({random_polygon({Grid::hex, 30, 80, 0, 1}), &lanes_info})).has_value());
}

}  // namespace
}  // namespace gridwalk::test
