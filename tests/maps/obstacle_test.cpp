#include <cmath>

#include "grid/random.hpp"
#include "grid/survey.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

using doctest::Approx;

std::string plot(Point corner, Point size) {
  return polygon_json(rectangle(corner + Point{1000, 1000}, size));
}

const std::string lawn = feature(R"("name":"lawn")", plot({0, 0}, {30, 20}));
const std::string tree = plot({10, 5}, {6, 6});
const std::string hedge = plot({26, 5}, {8, 5});

TEST_CASE("a convention cuts an obstacle out in silence, also over the edge") {
  for (const char* properties :
       {R"("type":"exclusion")", R"("kind":"Obstacle")", R"("zone_type":"NO_GO")",
        R"("role":"keepOutZone")", R"("class":"no-mow zone")", R"("isObstacle":true)",
        R"("exclude":"yes")", R"("keep_out":1)", R"("type":"non-mowable")", R"("mowable":false)",
        R"("tags":{"use":"restricted_area"})", R"("type_name":"virtual_wall","yield":-Infinity)"}) {
    CAPTURE(properties);
    for (const std::string& json : {collection({lawn, feature(properties, hedge)}),
                                    collection({feature(properties, hedge), lawn})}) {
      const Map map = map_of(json);
      CHECK(map.outline.area() == 580);
      CHECK(map.sheet_size() == Point{30, 20});
      CHECK(map.notes.empty());
    }
  }
}

TEST_CASE("words that only mention obstacles mark nothing, and a name is reported") {
  for (const char* properties :
       {R"("obstacle":false)", R"("has_obstacles":true)", R"("obstacles":3)",
        R"("name":"Exclusive lawn")", R"("description":"exclusion")", R"("type":"no obstacles")",
        R"("name":"lawn with obstacle")", R"("name":"Hole 7")", R"("exclusion":null)",
        R"("exclusion":NaN)"}) {
    CAPTURE(properties);
    CHECK(map_of(collection({lawn, feature(properties, hedge)})).outline.area() == 620);
  }
  const Map named = map_of(collection({lawn, feature(R"("name":"Obstacle 2")", hedge)}));
  CHECK(named.outline.area() == 580);
  CHECK(mentions(named.notes.at(0), "\"Obstacle 2\""));
  CHECK(map_of(feature(R"("name":"Restricted area")", tree)).outline.area() == 36);
  CHECK(mentions(refusal_of(feature(R"("type":"obstacle")", tree)), "Nothing is left to cover"));
  CHECK(mentions(refusal_of(collection(
                     {feature("", tree), feature(R"("type":"nogo")", plot({0, 0}, {30, 20}))})),
                 "feature 2, has the role obstacle"));
}

TEST_CASE("a flag or a wording that denies the field cuts it out, with a warning") {
  for (const char* properties :
       {R"("mowable":0)", R"("inclusion":0)", R"("traversable":"N")", R"("obstacle_type":"tree")",
        R"("name":"Do not mow")", R"("name":"No mowing zone")", R"("barrier":"hedge")",
        R"("restricted":true)", R"("status":"restricted")", R"("state":"blocked")",
        R"("tags":["tree","obstacles"])", R"("obstacle":"pond")", R"("Nutzung":"no-go")"}) {
    CAPTURE(properties);
    const Map map = map_of(collection({lawn, feature(properties, hedge)}));
    CHECK(map.outline.area() == 580);
    CHECK(mentions(map.notes.at(0), "suggests an obstacle"));
  }
}

TEST_CASE("a mark that may cost a field is reported") {
  const std::string beside = plot({30, 0}, {20, 20});
  CHECK(map_of(feature(R"("landuse":"meadow","barrier":"fence")", tree)).outline.area() == 36);
  CHECK(map_of(collection({lawn, feature(R"("hole":7)", beside)})).outline.area() == 1000);
  CHECK(
      mentions(map_of(collection({lawn, feature(R"("access":"restricted")", beside)})).notes.at(0),
               "is cut out: its \"access: restricted\""));
  const Map island = map_of(collection({lawn, feature(R"("type":"exclusion")", tree),
                                        feature(R"("type":"mow")", plot({11, 6}, {2, 2}))}));
  CHECK(island.outline.area() == 564);
  CHECK(mentions(island.notes.at(0), "is ignored: it lies in an obstacle, feature 2"));
}

TEST_CASE("a pond stays out if it is a hole too, or has the lawn's own mark") {
  const std::string holed = feature(
      "", polygon_json(rectangle({1000, 1000}, {30, 20}) + ',' + rectangle({1010, 1005}, {6, 6})));
  const std::string mowing = R"("task":"mowing")";
  for (const std::string& json :
       {collection({holed, feature("", tree)}),
        collection({feature(mowing, plot({0, 0}, {30, 20})), feature(mowing, tree)}),
        collection({lawn, feature(R"("type":"tree","status":"working")", tree)})}) {
    CAPTURE(json);
    CHECK(map_of(json).outline.area() == 564);
    CHECK(mentions(map_of(json).notes.at(0), "lies inside another"));
    CHECK(map_of(json, {.inner = InnerPolygons::free}).outline.area() == 600);
  }
}

TEST_CASE("a member that lists obstacles is cut out, and other stray positions are reported") {
  const auto with = [](const std::string& member) {
    return map_of(concat(R"({"type":"FeatureCollection","features":[)", lawn, "],", member, '}'));
  };
  for (const std::string& list : {concat('[', feature("", hedge), ']'), concat('[', hedge, ']'),
                                  hedge, collection({feature("", hedge)})}) {
    CAPTURE(list);
    CHECK(with(R"("noGoZones":)" + list).outline.area() == 580);
  }
  CHECK(mentions(with(R"("trees":)" + tree).notes.at(0), "outside its features"));
  CHECK(mentions(with(R"("obstacles":[[[1,2],[3,4],[5,2]]])").notes.at(0), "outside its features"));
  CHECK(with(R"("obstacles":3,"bbox":[1,2,3,4])").notes.empty());
}

TEST_CASE("a projected crs settles small numbers, unless they can only be degrees") {
  const auto in_utm = [](Point size) {
    return map_of(concat(R"({"crs":{"properties":{"name":"EPSG:32632"}},"features":[)",
                         feature("", polygon_json(rectangle({9, 48}, size))), "]}"));
  };
  CHECK(in_utm({0.8, 0.5}).outline.area() == Approx(0.4));
  const Map degrees = in_utm({0.001, 0.001});
  CHECK(degrees.is_geographic());
  CHECK(degrees.sheet.epsg == 0);
  CHECK(mentions(degrees.notes.at(0), "could be planar"));
}

TEST_CASE("an unmarked polygon inside another is cut out, with the other reading on offer") {
  const std::string json = collection({feature(R"("name":"pond")", tree), lawn});
  const Map map = map_of(json);
  CHECK(map.outline.area() == 564);
  CHECK(map.inner == InnerPolygons::blocked);
  CHECK(mentions(map.notes.at(0), "\"pond\" is cut out: it lies inside another"));
  const Map other = map_of(json, {.inner = InnerPolygons::free});
  CHECK(other.outline.area() == 600);
  CHECK(other.notes.empty());
  CHECK(map_of(collection({lawn, feature("", plot({0, 0}, {5, 5}))})).outline.area() == 575);
  CHECK(mentions(map_of(collection({lawn, feature("", hedge)})).notes.at(0), "overlap by 20 m²"));
}

TEST_CASE("a copy of a field, its plots, and an area that is marked as field stay free") {
  CHECK(map_of(collection({lawn, lawn})).outline.area() == 600);
  CHECK(map_of(collection({lawn, feature(R"("type":"mowing area")", tree)})).outline.area() == 600);
  const Map plots = map_of(collection(
      {lawn, feature("", plot({0, 0}, {12, 20})), feature("", plot({12, 0}, {18, 20}))}));
  CHECK(plots.outline.area() == 600);
  CHECK(plots.inner == InnerPolygons::free);
}

TEST_CASE("an obstacle may be a circle, a fence or a closed line") {
  const auto with = [](std::string_view properties, std::string_view type,
                       std::string_view positions) {
    return map_of(collection(
        {feature(properties, concat(R"({"type":")", type, R"(","coordinates":)", positions, '}')),
         lawn}));
  };
  const char* marked = R"("type":"obstacle")";
  CHECK(with(R"("type":"obstacle","radius":3)", "Point", "[1010,1010]").outline.area() ==
        Approx(600 - 28.3).epsilon(0.001));
  CHECK(with(marked, "LineString", rectangle({1005, 1005}, {4, 4})).outline.area() ==
        Approx(584).epsilon(0.001));
  const Map fenced = with(marked, "LineString", "[[1010,990],[1012,1030]]");
  CHECK(mentions(fenced.notes.at(0), "no width"));
  for (const Grid grid : all_grids) CHECK(imported(fenced, {grid, 1.0}).left_out.parts == 1);
  CHECK(mentions(with("", "LineString", "[[1010,990],[1012,1030]]").notes.at(0), "ignored"));
}

TEST_CASE("fields that meet within rounding are joined at any angle, and a real gap stays") {
  Random random(5);
  for (int round = 0; round < 40; ++round) {
    CAPTURE(round);
    const double angle = round < 2 ? round * 1.5707 : random.below(6283) / 1000.0;
    const double power = round % 2 == 0 ? 1e7 : 1e6;
    const auto degrees = [&](double x, double y) {
      const Point metres{x * std::cos(angle) - y * std::sin(angle),
                         x * std::sin(angle) + y * std::cos(angle)};
      return Point{std::round((9.5 + metres.x / 73900) * power) / power,
                   std::round((48.5 + metres.y / 111200) * power) / power};
    };
    for (const double gap : {0.0, 0.5}) {
      const std::string west =
          ring({degrees(-30, 0), degrees(0, 0), degrees(0, 40), degrees(-30, 40)});
      const std::string east = ring({degrees(gap, -7), degrees(20, 0), degrees(20, 40),
                                     degrees(gap, 45), degrees(gap, 27), degrees(gap, 13)});
      const Map map =
          map_of(collection({feature("", polygon_json(west)), feature("", polygon_json(east))}));
      const ImportedMap result = imported(map, {.cell_size = 2});
      CHECK(map.notes.empty());
      CHECK((result.coverage() > 0.95) == (gap == 0));
      CHECK(measure(result.polygon).holes == 0);
    }
  }
}

TEST_CASE("a ring that is no hole is reported, and one that crosses the edge is a hole") {
  const std::string outer = rectangle({1000, 1000}, {30, 20});
  for (const Point corner : {Point{1040, 1000}, {1030, 1005}}) {
    const Map map = map_of(polygon_json(outer + ',' + rectangle(corner, {5, 5})));
    CHECK(mentions(map.notes.at(0), "Ring 2 of feature 1 lies outside ring 1"));
    CHECK(map.sheet_size() == Point{30, 20});
  }
  CHECK(map_of(polygon_json(outer + ',' + rectangle({990, 1005}, {50, 1}))).notes.empty());
  CHECK(mentions(refusal_of(polygon_json(rectangle({1005, 1005}, {5, 5}) + ',' + outer)),
                 "outer one"));
}

TEST_CASE("the order of longitude and latitude can be given where it cannot be seen") {
  const double expected =
      map_of(polygon_json(rectangle({9.5, 48.5}, {0.002, 0.001}))).outline.area();
  const std::string swapped = polygon_json(rectangle({48.5, 9.5}, {0.001, 0.002}));
  CHECK(map_of(swapped, {Coordinates::latitude_first}).outline.area() == Approx(expected));
  CHECK(map_of(polygon_json(rectangle({-33.9, -120}, {0.001, 0.002}))).was_swapped);
  CHECK_FALSE(map_of(polygon_json(rectangle({10, 100}, {30, 20}))).is_geographic());
  CHECK(mentions(map_of(polygon_json(rectangle({200, 400}, {0.001, 0.002}))).notes.at(0),
                 "only 0.002 m across"));
}

}  // namespace
}  // namespace gridwalk::test
