#include <cmath>

#include "grid/random.hpp"
#include "grid/survey.hpp"
#include "maps/geometry/clipping.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

using doctest::Approx;

std::string shape(std::string_view properties, Point corner, Point size) {
  return feature(properties, polygon_json(rectangle(corner + Point{1000, 1000}, size)));
}

std::string line_feature(std::string_view properties, std::string_view positions) {
  return feature(properties, concat(R"({"type":"LineString","coordinates":)", positions, '}'));
}

double area_to_cover(const Map& map) { return (map.to_cover ? *map.to_cover : map.outline).area(); }

/// The first letter of each feature's role.
std::string roles_of(const Map& map) {
  std::string letters;
  for (const MapFeature& one : map.features) letters += role_name(one.role).front();
  return letters;
}

TEST_CASE("unlike polygons that are joined are reported in any language, and alike ones are not") {
  using Pair = std::pair<const char*, const char*>;
  const auto joined = [](Pair properties, Point size) {
    return collection(
        {shape(properties.first, {0, 0}, {30, 20}), shape(properties.second, {30, 0}, size)});
  };
  for (const Pair& properties : {Pair{R"("landuse":"grass")", R"("natural":"water")"},
                                 {R"("type":"mow")", R"("type":"pond")"},
                                 {R"("Art":"Rasen")", R"("Art":"Gebäude")"},
                                 {R"("用途":"芝生")", R"("用途":"池")"},
                                 {"", R"("nfz":true)"},
                                 {R"("noSpray":0)", R"("noSpray":1)"},
                                 {R"("regionType":2)", R"("regionType":4)"},
                                 {R"("name":"Pelouse")", R"("name":"Maison")"},
                                 {"", R"("restricted":"N/A")"},
                                 {"", R"("blocked":"-")"},
                                 {"", R"("obstacle_area":12.5)"},
                                 {"", R"("obstacle_area":1)"},
                                 {"", R"("livestock":"excluded")"}}) {
    const std::string json = joined(properties, {10, 10});
    CAPTURE(json);
    const Map map = map_of(json);
    CHECK(map.outline.area() == 700);
    REQUIRE(map.role_advice.size() == 1);
    CHECK(map.features[1].is_guess);
    const Map reversed = map_of(json, {.roles = {map.role_advice[0].choice}});
    CHECK(reversed.outline.area() == 600);
    CHECK(reversed.notes.empty());
  }
  for (const Pair& properties :
       {Pair{R"("name":"North")", R"("name":"East")"},
        {R"("crop":"rye","ha":0.06,"field_id":"a","sown":"2024-10-01")",
         R"("crop":"rye","ha":0.04,"field_id":"b","sown":"2024-10-03")"}}) {
    CHECK(map_of(joined(properties, {20, 20})).notes.empty());
  }
  CHECK(map_of(joined({R"("name":"Plot 1")", R"("name":"Plot 2")"}, {5, 5})).notes.empty());
}

TEST_CASE("a hole that another polygon fills is reported, and a transit area never fills one") {
  const std::string holed = feature(
      R"("type":"mow")",
      polygon_json(rectangle({1000, 1000}, {30, 20}) + ',' + rectangle({1020, 1005}, {6, 6})));
  const std::string json = collection({holed, shape(R"("type":"mow")", {18, 4}, {20, 10})});
  const Map map = map_of(json);
  CHECK(map.outline.area() == 680);
  CHECK(mentions(map.notes.at(0), "36 m² of a hole in feature 1, and fills that"));
  CHECK(map_of(json, {.roles = {map.role_advice.at(0).choice}}).outline.area() == 680 - 36);
}

TEST_CASE("many alike guesses share a note, whose choice reaches those and no others") {
  std::vector<std::string> features{shape("", {0, 0}, {100, 20}), shape("", {50, 15}, {2, 2})};
  for (int strip = 0; strip < 40; ++strip)
    features.push_back(shape(R"("Ebene":"Bahnen")", {1.0 + 2 * strip, 1}, {1, 10}));
  const Map map = map_of(collection(features));
  REQUIRE(map.role_advice.size() == 2);
  CHECK(mentions(map.role_advice[1].note, "The same goes for feature 4 and 38 more"));
  CHECK(map.role_advice[1].choice.which == "3-42");
  CHECK(map_of(collection(features), {.roles = {map.role_advice[1].choice}}).outline.area() ==
        1996);
}

TEST_CASE("a choice about one plot leaves the other plots as they were") {
  const std::string json = collection(
      {shape("", {0, 0}, {30, 20}), shape("", {0, 0}, {10, 20}), shape("", {10, 0}, {20, 20})});
  CHECK(map_of(json, {.roles = {{"2", FeatureRole::obstacle}}}).outline.area() == 400);
}

TEST_CASE("features keep their numbers and letters, and are chosen by them") {
  const std::string json = collection(
      {feature("", "null"), shape(R"("name":"Łąka","addr:city":"Kraków")", {0, 0}, {30, 20}),
       shape("\"Name\":\"H\xfctte\",\"id\":12345678901234", {5, 5}, {2, 2}),
       shape(R"("name":"2","note":"a\u001b[2J")", {9, 9}, {2, 2})});
  const Map map = map_of(json);
  CHECK(roles_of(map) == "icoo");
  CHECK(map.features[2].name == "Hütte");
  CHECK(map.features[3].properties[1].value == "a [2J");
  for (const auto& [which, roles] : {std::pair{"Hütte", "icio"},
                                     {"hütte", "icio"},
                                     {"id:12345678901234", "icio"},
                                     {"name:2", "icoi"},
                                     {"2", "iicc"},
                                     {"addr:city:Kraków", "iicc"}}) {
    const std::string_view selector = which;
    CAPTURE(selector);
    CHECK(roles_of(map_of(json, {.roles = {{which, FeatureRole::ignore}}})) == roles);
  }
}

TEST_CASE("a line is reported until it has a role, and a closed one may be an outline or a fence") {
  const std::string field = shape("", {0, 0}, {30, 20});
  const std::string json =
      collection({field, line_feature(R"("name":"Zaun")", "[[1010,990],[1010,1030]]")});
  const Map map = map_of(json);
  CHECK(mentions(map.notes.at(0), "\"Zaun\" is ignored"));
  const Map fenced = map_of(json, {.roles = {map.role_advice.at(0).choice}});
  CHECK(imported(fenced, {Grid::square, 1.0}).left_out.cells == 200);

  const std::string together = concat(
      R"({"type":"GeometryCollection","geometries":[)", polygon_json(rectangle({500, 500}, {9, 9})),
      R"(,{"type":"LineString","coordinates":[[503,490],[503,520]]}]})");
  CHECK(mentions(map_of(feature("", together)).notes.at(0), "A line in feature 1 is ignored"));

  const std::string round = rectangle({999, 999}, {32, 22});
  CHECK(map_of(line_feature("", round)).outline.area() == 32 * 22);
  CHECK(map_of("LINESTRING (500 500, 530 500, 530 520, 500 520, 500 500.1)").outline.area() == 600);
  CHECK(map_of(collection({field, line_feature("", round)})).outline.area() == 600);
  CHECK(map_of(collection({field, line_feature(R"("type":"barrier")", round)})).outline.area() ==
        600);
  CHECK(mentions(
      refusal_of(collection({field, line_feature(R"("type":"obstacle")", "[[1,null],[2,3]]")})),
      "feature 2, cannot be read"));
}

TEST_CASE("a transit area is crossed by a shortest way, and only where that joins something") {
  const std::string west = shape("", {0, 0}, {10, 10});
  const std::string east = shape("", {30, 0}, {10, 10});
  const std::string yard = shape(R"("type":"transit")", {8, -20}, {24, 40});
  const Map map = map_of(collection({west, east, yard}));
  CHECK(map.notes.empty());
  const ImportedMap squares = imported(map, {Grid::square, 1.0});
  CHECK(squares.cells == 200 + 20);
  CHECK(squares.free_area == 200);
  CHECK(squares.covered_area == Approx(200));
  for (const Grid grid : all_grids) {
    const ImportedMap cells =
        imported(map, {.grid = grid, .cell_size = 0.5, .clearance = 0.3, .angle = 20});
    CHECK(cells.warnings.empty());
    CHECK(cells.coverage() > 0.85);
    CHECK(cells.cells * tiling_of(grid).cell_area() * 0.25 < 225);
  }
  const Map alone = map_of(collection({west, yard}));
  CHECK(imported(alone, {Grid::square, 1.0}).cells == 100);
  // A dock in the yard is joined to the lawn.
  CHECK(imported(alone, {.grid = Grid::square, .cell_size = 1, .start = Point{1020.5, 1005.5}})
            .cells == 111);
  const std::string wall = shape(R"("type":"obstacle")", {19, -30}, {2, 60});
  CHECK(
      imported(map_of(collection({west, east, yard, wall})), {Grid::square, 1.0}).left_out.cells ==
      100);
  const std::string path = shape(R"("type":"transit")", {4, 0}, {2, 10});
  CHECK(imported(map_of(collection({west, path})), {Grid::square, 1.0}).cells == 80 + 2);
}

TEST_CASE(
    "in random gardens, all advice on roles works, and unreported roles rest on a convention") {
  constexpr std::array sorts{"",
                             R"("type":"obstacle")",
                             R"("type":"mow")",
                             R"("type":"transit")",
                             R"("name":"No-go")",
                             R"("building":"yes")",
                             R"("grazing":"prohibited")"};
  Random random(20);
  int advised = 0;
  for (int round = 0; round < 150; ++round) {
    std::vector<std::string> features{shape("", {0, 0}, {20, 20})};
    for (int count = random.between(1, 5); count > 0; --count) {
      const auto between = [&](int low, int high) { return 1.0 * random.between(low, high); };
      const char* properties = sorts[random.below(sorts.size())];
      features.push_back(
          shape(properties, {between(-5, 20), between(-5, 20)}, {between(2, 9), between(2, 9)}));
    }
    const std::string json = collection(features);
    CAPTURE(json);
    const Map map = map_of(json);
    for (const auto& [note, choice] : map.role_advice) {
      ++advised;
      CHECK(area_to_cover(map_of(json, {.roles = {choice}})) != Approx(area_to_cover(map)));
    }
    for (const MapFeature& one : map.features) {
      CHECK_FALSE(one.reason.empty());
      CHECK((one.role == FeatureRole::cover || one.is_guess ||
             one.reason.starts_with("it has \"type: ")));
    }
  }
  CHECK(advised > 100);
}

TEST_CASE("edges are straight in degrees, however long") {
  for (const double latitude : {-70.0, 0.0, 52.0}) {
    const Map map = map_of(
        collection({feature("", polygon_json(rectangle({10, latitude}, {0.09, 0.01}))),
                    feature("", polygon_json(rectangle({10.04, latitude}, {0.01, -0.01}))),
                    feature("", polygon_json(rectangle({10.04, latitude + 0.01}, {0.01, 0.01})))}));
    CHECK(map.patches.size() == 1);
    // Two centimetres to either side of the southern edge.
    CHECK(map.outline.holds(map.sheet.to_plane({10.03, latitude + 2e-7})));
    CHECK_FALSE(map.outline.holds(map.sheet.to_plane({10.03, latitude - 2e-7})));
  }
}

TEST_CASE("a system's unit is known by its code, or else assumed aloud") {
  const auto in = [](int code) {
    return map_of(concat("SRID=", code, ";POLYGON ((1000 1000, 1100 1000, 1100 1100, 1000 1100))"));
  };
  for (const int survey_feet : {2227, 2263, 6539, 3435})
    CHECK(in(survey_feet).sheet.step == 1200.0 / 3937);
  for (const int feet : {2222, 2913, 6559}) CHECK(in(feet).sheet.step == 0.3048);
  for (const int metres : {6538, 27700, 2056}) {
    CHECK(in(metres).sheet.step == 1);
    CHECK(mentions(in(metres).notes.at(0), "For feet, give it a scale of 0.3048"));
  }
  CHECK(in(25832).notes.empty());
}

TEST_CASE("a clipping that fails is an error, and one with nothing to do is not") {
  const maps::Contours square{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
  maps::Clipping idle(1);
  CHECK(idle.united({}).empty());
  CHECK(idle.less({{{0, 0}, {1, 1}, {0.5, 0.5}}}, {}).empty());
  CHECK(maps::area_of(idle.common(square, square)) == 1);
  CHECK(idle.status().has_value());

  // Clipper throws for a point beyond its range. In WebAssembly this needs its exceptions.
  const maps::Contour beyond{{0, 0}, {1, 0}, {1.2e7, 1}};
  for (int operation = 0; operation < 3; ++operation) {
    maps::Clipping clipping(1);
    if (operation == 0) clipping.less(square, {beyond});
    if (operation == 1) clipping.pieces(square, {beyond});
    if (operation == 2) clipping.stroke(beyond, 0.1, false);
    CHECK(maps::area_of(clipping.united(square)) == 1);
    REQUIRE_FALSE(clipping.status().has_value());
    CHECK(mentions(clipping.status().error().message, "an obstacle might be missed"));
  }
}

}  // namespace
}  // namespace gridwalk::test
