// Whatever a warning advises must work when it is followed with the same options.
#include <cmath>

#include "grid/random.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

/// The number that follows some words in a text.
std::optional<double> advised_after(const std::string& text, std::string_view words,
                                    std::size_t from = 0) {
  const std::size_t at = text.find(words, from);
  return at == std::string::npos ? std::nullopt
                                 : std::optional(std::stod(text.substr(at + words.size())));
}

template <class Shade>
Map picture_of(int width, int height, Shade shade) {
  std::string bytes = concat("P5 ", width, ' ', height, " 255 ");
  Box{{}, width, height}.for_each(
      [&](Cell at) { bytes += static_cast<char>(std::clamp(shade(at), 0, 255)); });
  return map_of(bytes);
}

/// A room, and a turned one behind a slanting passage.
Map rooms_with_passage(Random& random) {
  const auto between = [&](double low, double high) {
    return low + (high - low) * random.below(1000) / 1000;
  };
  const auto turned = [](Point corner, Point size, double angle) {
    const Point along{std::cos(angle), std::sin(angle)};
    const Point across{-along.y, along.x};
    return feature("", polygon_json(ring({corner - across * (size.y / 2),
                                          corner + along * size.x - across * (size.y / 2),
                                          corner + along * size.x + across * (size.y / 2),
                                          corner + across * (size.y / 2)})));
  };
  const double slant = between(-0.5, 0.5);
  const Point door{509.5, between(503, 505)};
  const Point beyond = door + Point{std::cos(slant), std::sin(slant)} * 3;
  return map_of(
      collection({turned({500, 504}, {10, 8}, 0), turned(door, {3.6, between(0.4, 1)}, slant),
                  turned(beyond, {5, 4}, between(-0.5, 0.5))}));
}

TEST_CASE("a size that would pass opens the passage, and an offered start tours the other part") {
  Random random(11);
  int advised = 0;
  for (int round = 0; round < 12; ++round) {
    CAPTURE(round);
    const Map map = rooms_with_passage(random);
    ImportOptions options{.grid = all_grids[round % 3],
                          .fit = CellFit::whole,
                          .tool_width = 1.1,
                          .auto_angle = round % 5 == 0,
                          .lanes = round % 4 == 0};
    if (round % 3 == 1) options.clearance = 0.5;
    const ImportedMap first = imported(map, options);
    REQUIRE(first.left_out.other_start.has_value());
    ImportOptions moved = options;
    moved.start = first.georeference.to_source(first.left_out.other_start.value_or(Point{}));
    CHECK(imported(map, moved).covered_area < 21);

    const std::string& said = first.warnings.back();
    if (!said.ends_with("would pass.")) continue;
    ++advised;
    options.tool_width = advised_after(said, "tool width of ");
    if (const auto clearance = advised_after(said, "clearance of ")) options.clearance = clearance;
    const ImportedMap second = imported(map, options);
    CHECK(second.left_out.cells < 3);
    CHECK(second.covered_area > first.covered_area + 8);
  }
  CHECK(advised >= 10);
}

TEST_CASE("an offered threshold changes what is free, and keeps half of the tour") {
  Random random(12);
  int offered = 0;
  int withheld = 0;
  for (int round = 0; round < 24; ++round) {
    CAPTURE(round);
    const int inner = random.between(120, 240);
    const double fade = random.below(45) / 100.0;
    const int noise = random.between(0, 4);
    const int spacing = round % 3 == 0 ? 10 : 70;
    const Map map = picture_of(120, 90, [&](Cell at) {
      const bool is_line = at.column % spacing < (spacing == 10 ? 1 : 4);
      const int shade = !Box{{2, 2}, 116, 86}.contains(at) ? 0 : (is_line ? inner : 255);
      return static_cast<int>(shade * (1 - fade * at.column / 120)) + random.between(-noise, noise);
    });
    const ImportedMap first = imported(map, {.cell_size = 3});
    const std::string said = first.warnings.empty() ? "" : first.warnings.front();
    int count = 0;
    for (std::size_t at = 0; (at = said.find("A threshold of ", at)) != std::string::npos;
         ++at, ++count) {
      const ImportedMap second =
          imported(map, {.cell_size = 3, .threshold = advised_after(said, "A threshold of ", at)});
      CHECK(second.free_area != first.free_area);
      CHECK(second.covered_area >= 0.499 * first.covered_area);
    }
    offered += count;
    withheld += static_cast<int>(map.other_thresholds.size()) - count;
  }
  CHECK(offered > 5);
  CHECK(withheld > 0);
}

TEST_CASE("light walls are pointed out whatever the shades, and light corridors are not") {
  const Box house{{20, 20}, 160, 110};
  for (const auto& shades :
       {std::array{60, 100, 190}, {0, 0, 255}, {10, 140, 240}, {120, 40, 220}}) {
    CAPTURE(shades[0]);
    const Map map = picture_of(200, 150, [&](Cell at) {
      if (!house.contains(at)) return shades[0];
      return house.grown(-3).contains(at) && (at.column / 3 != 30 || at.row > 100) ? shades[1]
                                                                                   : shades[2];
    });
    const std::string said = imported(map, {Grid::square, 1.0}).warnings.at(0);
    REQUIRE(mentions(said, "--invert"));
    const ImportedMap floor =
        imported(map, {Grid::square, 1.0, advised_after(said, "--threshold "), true});
    CHECK(floor.cells == 154 * 104 - 3 * 78);
  }
  const Map corridors = picture_of(200, 150, [&](Cell at) {
    return house.contains(at) && !house.grown(-14).contains(at) ? 255 : 0;
  });
  CHECK(imported(corridors, {}).warnings.empty());
}

}  // namespace
}  // namespace gridwalk::test
