#include <cmath>

#include "grid/random_polygon.hpp"
#include "picture/components.hpp"
#include "picture/path.hpp"
#include "picture/scene.hpp"
#include "strategies/exploration.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

struct Explored {
  explicit Explored(const Polygon& polygon)
      : ground(make_ground(std::make_shared<Polygon>(polygon))),
        track(make_track(polygon, explore(polygon, default_strategy()).tour)) {}
  View at(int step, Display display = {}) const {
    return {&ground, &track, nullptr, nullptr, step, display};
  }

  Ground ground;
  Track track;
};

double apart(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

}  // namespace

TEST_CASE("a strategy's label is text in SVG and TikZ, and is cut to fit") {
  Explored explored(test::polygon("grid square\nS.."));
  Annotator::Shown shown;
  Annotator annotator(explored.track.tour.annotations, shown, 0);
  annotator.mark({0, 0}, MarkRole::label, "<a>&\\b{%é😀");
  annotator.mark({1, 0}, MarkRole::label, "0123456789abc");
  annotator.mark({-9, 0}, MarkRole::label, "outside");
  const Scene scene = make_scene(explored.at(1), explored.ground.polygon->box());
  const std::string svg = write_svg(scene);
  CHECK(svg.find(">&#60;a&#62;&amp;\\b{%é😀<") != std::string::npos);
  CHECK(svg.find(">0123456789…<") != std::string::npos);
  CHECK(svg.find("outside") == std::string::npos);
  CHECK(
      write_tikz(scene).find(
          R"(\symbol{92}}b{\ttfamily\symbol{123}}{\ttfamily\symbol{37}}é\ifdefined\Umathchar{😀}\else?\fi{}};)") !=
      std::string::npos);
}

TEST_CASE("visits add up to the steps, and coverage to the cells") {
  const Polygon polygon = random_polygon({Grid::triangle, 700, 40});
  const Explored explored(polygon);
  int visits = 0;
  for (const Cell cell : polygon.free_cells()) {
    visits += explored.track.visits(polygon.frame().place(cell), explored.track.steps());
    const int first = explored.at(0).first_visit(cell);
    if (first > 0) CHECK(explored.track.covered(first) == explored.track.covered(first - 1) + 1);
  }
  CHECK(visits == explored.track.steps());
  CHECK(explored.track.covered(never) == 700);
}

TEST_CASE("the path is unbroken, and the robot always stands in its cell") {
  for (const Grid grid : all_grids) {
    const Polygon polygon = random_polygon({grid, 200, 35, 1});
    const Explored explored(polygon);
    for (int step = 1; step <= explored.track.steps(); ++step) {
      CHECK(apart(curve_through(polygon, explored.track, step - 1).at(1),
                  curve_through(polygon, explored.track, step).at(0)) < 1e-9);
      CHECK(polygon.tiling().cell_at(robot_pose(polygon, explored.track, step).position) ==
            explored.track.cell(step));
    }
  }
}

TEST_CASE("a second pass runs beside the first, each on its own left") {
  const Polygon corridor = test::polygon("grid square\nS..");
  const Explored explored(corridor);
  const Pose out = robot_pose(corridor, explored.track, 1);
  const Pose back = robot_pose(corridor, explored.track, 3);
  CHECK(out.position.y < -0.1);
  CHECK(back.position.y > 0.1);
  CHECK(out.heading.x == doctest::Approx(1));
  CHECK(back.heading.x == doctest::Approx(-1));
}

TEST_CASE("fog lifts from a cell when it is sensed, or when it is visited") {
  const Explored explored(test::polygon("grid square\nS..."));
  CHECK(explored.at(0).shown_from({3, 0}) == 0);
  CHECK(explored.at(0, {Sight::known}).shown_from({3, 0}) == 2);
  CHECK(explored.at(0, {Sight::known}).shown_from({3, 1}) == 3);
  CHECK(explored.at(0, {Sight::known}).shown_from({4, 1}) == never);
  CHECK(explored.at(0, {Sight::visited}).shown_from({3, 0}) == 3);
}

TEST_CASE("in a simple polygon the components at a split never meet, and one goes first") {
  int splits = 0;
  for (int round = 0; round < 60; ++round) {
    const Explored explored(random_polygon({all_grids[round % 3], 150, 20 + round, 0, 1U + round}));
    for (const Split& split : explored.track.tour.splits) {
      ++splits;
      int first = 0;
      for (const Component& component : components_at(explored.at(split.step))) {
        CHECK_FALSE(component.rejoins);
        first += component.goes_first;
      }
      CHECK(first == 1);
    }
  }
  CHECK(splits > 100);
  CHECK(components_at(Explored(test::polygon("grid square\n.S.\n.#.\n...")).at(0)).front().rejoins);
}

TEST_CASE("a scene under fog does not depend on what the robot has not sensed") {
  const auto svg = [](const char* text, Sight sight) {
    const Explored explored(test::polygon(text));
    return write_svg(make_scene(explored.at(1, {sight}), {{0, 0}, 6, 2}));
  };
  CHECK(svg("grid square\nS....", Sight::known) ==
        svg("grid square\nS.....\n####..", Sight::known));
  CHECK(svg("grid square\nS....", Sight::everything) !=
        svg("grid square\nS.....\n####..", Sight::everything));
}

TEST_CASE("text stays text in SVG and TikZ") {
  const Scene scene{{{0, 0}, {1, 1}}, {}, {{{}, "<b>&\\input{x}%", 1, 0}}};
  CHECK(write_svg(scene).find(">&#60;b&#62;&amp;\\input{x}%</text>") != std::string::npos);
  CHECK(write_tikz(scene).find("\\input") == std::string::npos);
  CHECK(write_tikz(scene).find("\\symbol{37}") != std::string::npos);
}

TEST_CASE("decimals are short") {
  CHECK(short_decimal(10) == "10");
  CHECK(short_decimal(-0.25) == "-0.25");
  CHECK(short_decimal(1.0504) == "1.05");
  CHECK(short_decimal(-0.0001) == "0");
}
