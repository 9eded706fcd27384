#include "strategies/lanes/lanes.hpp"

#include <cmath>

#include "grid/turns.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

TEST_CASE("100 by 40 m at any angle takes at most 24 turns and 1060 m with a tool of 4 m") {
  for (int tenths = 0; tenths < 1800; tenths += 73) {
    CAPTURE(tenths);
    const double angle = tenths * 3.14159265 / 1800;
    std::vector<Point> corners{{0, 0}, {100, 0}, {100, 40}, {0, 40}};
    for (Point& corner : corners) {
      const Point turned = Point{std::cos(angle), std::sin(angle)} * corner.x +
                           Point{-std::sin(angle), std::cos(angle)} * corner.y;
      corner =
          Point{std::round(turned.x * 100), std::round(turned.y * 100)} * 0.01 + Point{1000, 1000};
    }
    const ImportedMap result =
        imported(map_of(polygon_json(ring(corners))), {.tool_width = 4, .lanes = true});
    const std::vector<Cell> tour = plan_lanes(result.polygon);
    CHECK(count_turns(Grid::square, tour) <= 24);
    CHECK(result.georeference.length(static_cast<int>(tour.size()) - 1) <= 1060);
    CHECK(result.coverage() >= 0.99);
  }
}

TEST_CASE("a field of 3.6 ha with no right angle is within a tenth of its area over the width") {
  const Map map = map_of(polygon_json(ring({{1000, 1140},
                                            {1012, 1085},
                                            {1047, 1000},
                                            {1130, 1022},
                                            {1226, 1060},
                                            {1203, 1241},
                                            {1044, 1176}})));
  const ImportedMap result = imported(map, {.tool_width = 4, .lanes = true});
  const std::vector<Cell> tour = plan_lanes(result.polygon);
  CHECK(result.georeference.length(static_cast<int>(tour.size()) - 1) <=
        1.1 * result.free_area / 4);
  CHECK(count_turns(Grid::square, tour) <= 250);
  CHECK(result.coverage() >= 0.97);
}

}  // namespace
}  // namespace gridwalk::test
