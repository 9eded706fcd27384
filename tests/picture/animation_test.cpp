#include <algorithm>

#include "adversary/duel.hpp"
#include "grid/random_polygon.hpp"
#include "picture/figure.hpp"
#include "strategies/exploration.hpp"
#include "strategies/pockets/pockets.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

/// Each outline, line and cubic curve with its colour, so that two drawings can be compared.
std::vector<std::string> pieces_of(const std::vector<SceneShape>& shapes) {
  std::vector<std::string> pieces;
  for (const SceneShape& shape : shapes) {
    for (const auto& run : shape.runs) {
      const std::size_t size = shape.form == SceneShape::Form::curves ? 4 : run.size();
      for (std::size_t first = 0; first + size <= run.size(); first += size - 1) {
        std::string& piece = pieces.emplace_back(hex_color(shape.color));
        for (const Point point : std::span(run).subspan(first, size)) {
          piece += concat(' ', short_decimal(point.x), ',', short_decimal(point.y));
        }
      }
    }
  }
  std::sort(pieces.begin(), pieces.end());
  pieces.erase(std::unique(pieces.begin(), pieces.end()), pieces.end());
  return pieces;
}

Scene frame_at(const Animation& animation, int time) {
  Scene frame{animation.area, {}, {}};
  for (const Animation::Part& part : animation.parts) {
    if (time < part.from || time >= part.until) continue;
    frame.shapes.insert(frame.shapes.end(), part.shapes.begin(), part.shapes.end());
    frame.labels.insert(frame.labels.end(), part.labels.begin(), part.labels.end());
  }
  return frame;
}

std::vector<int> frame_times(const Animation& animation) {
  std::vector<int> times;
  times.reserve(animation.parts.size());
  for (const Animation::Part& part : animation.parts) times.push_back(part.from);
  std::sort(times.begin(), times.end());
  times.erase(std::unique(times.begin(), times.end()), times.end());
  return times;
}

struct Walked {
  explicit Walked(const Polygon& polygon, const StrategyInfo& strategy = default_strategy())
      : ground(make_ground(std::make_shared<Polygon>(polygon))),
        track(make_track(polygon, explore(polygon, strategy).tour)) {}

  std::array<FigurePane, 1> pane(int step, Display display = {}) const {
    return {FigurePane{{.ground = &ground, .track = &track, .step = step, .display = display},
                       ground.polygon->bounds().grown(1),
                       "Tour"}};
  }
  Ground ground;
  Track track;
};

}  // namespace

TEST_CASE("each frame of an animation holds exactly what the picture of that step holds") {
  for (const Grid grid : all_grids) {
    const Walked walked(random_polygon({grid, 24, 50, 0, 3}));
    const Display display{.sight = grid == Grid::square ? Sight::everything : Sight::known};
    const Animation animation = animate_figure(walked.pane(0, display)).value();
    const std::vector<int> times = frame_times(animation);
    REQUIRE(std::ssize(times) == walked.track.steps() + 1);
    for (int step = 0; step <= walked.track.steps(); ++step) {
      const FigurePane pane = walked.pane(step, display)[0];
      const Scene frame = frame_at(animation, times[step]);
      CHECK(pieces_of(frame.shapes) == pieces_of(make_scene(pane.view, pane.box).shapes));
      const std::string count = concat("Tour: step ", step, " of ", walked.track.steps());
      CHECK(std::count_if(frame.labels.begin(), frame.labels.end(),
                          [&](const Label& label) { return label.text == count; }) == 1);
    }
  }
}

TEST_CASE("a shape that appears late still lies under those that the scene draws after it") {
  const auto dot = [](Color color) {
    return SceneShape{SceneShape::Form::areas, color, 0, false, 0, {{{0, 0}, {1, 0}, {0, 1}}}};
  };
  AnimationBuilder builder;
  builder.add({{}, {dot(1), dot(3)}, {}}, 10);
  builder.add({{}, {dot(2), dot(3)}, {}}, 10);
  builder.add({{}, {dot(0), dot(1), dot(2), dot(3)}, {}}, 10);
  std::vector<Color> colors;
  for (const SceneShape& shape : frame_at(builder.finish(), 25).shapes)
    colors.push_back(shape.color);
  CHECK(colors == std::vector<Color>{0, 1, 2, 3});
}

TEST_CASE("the robot's arrow stays on top of it when the ledger brings discs of the same white") {
  const Polygon polygon =
      gridwalk::duel(Grid::hex, AdversaryKind::simple, 2, pockets_info).value().polygon;
  const Walked walked(polygon, pockets_info);
  const Animation animation = animate_figure(walked.pane(0, {.ledger = true})).value();
  const std::vector<int> times = frame_times(animation);
  for (int step = 1; step < walked.track.steps(); ++step) {
    const FigurePane pane = walked.pane(step, {.ledger = true})[0];
    CHECK(pieces_of({frame_at(animation, times[step]).shapes.back()}) ==
          pieces_of({make_scene(pane.view, pane.box).shapes.back()}));
  }
}

TEST_CASE("a long tour takes several steps a frame, and ends at its last") {
  const Walked walked(test::polygon("grid square\nS" + std::string(299, '.')));
  const Animation animation =
      animate_figure(walked.pane(0, {.path = false, .splits = false})).value();
  CHECK(frame_times(animation).size() == 300);
  CHECK(frame_at(animation, animation.length - 1).labels.back().text == "Tour: step 598 of 598");
}

TEST_CASE("a picture under fog is cropped to the cells that are known") {
  const Walked walked(test::polygon("grid square\nS" + std::string(39, '.')));
  const auto width_at = [&](int step, Sight sight) {
    return static_cast<int>(make_figure(walked.pane(step, {.sight = sight})).area.width());
  };
  // The visited cells, the one that is sensed ahead, and a cell of wall or fog at each end.
  CHECK(width_at(3, Sight::known) == 7);
  CHECK(width_at(3, Sight::visited) == 6);
  CHECK(width_at(50, Sight::known) == 42);
  CHECK(width_at(3, Sight::everything) == 42);
}
