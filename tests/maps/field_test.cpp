#include <cmath>

#include "grid/survey.hpp"
#include "maps/geometry/projection.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

using doctest::Approx;

const std::string frame_rings = rectangle({0, 0}, {6, 4}) + ',' + rectangle({1, 1}, {4, 2});
const std::string frame = polygon_json(frame_rings);

std::string multipolygon(const std::vector<std::string>& polygons) {
  std::string list;
  for (const std::string& rings : polygons) list += concat(list.empty() ? "[" : ",[", rings, ']');
  return concat(R"({"type":"MultiPolygon","coordinates":[)", list, "]}");
}

std::string with_crs(std::string_view name, std::string_view geometry) {
  return concat(R"({"type":"Feature","crs":{"type":"name","properties":{"name":")", name,
                R"("}},"geometry":)", geometry, '}');
}

double area_of(std::string json, const ReadOptions& options = {}) {
  return imported(map_of(std::move(json), options), {}).free_area;
}

TEST_CASE("a polygon with a hole is read however it is wrapped and saved") {
  const std::string wrapped =
      concat(R"({"type":"Feature","properties":{"name":"Wiese )", "\xfc", R"(","geometry":)",
             polygon_json(rectangle({0, 0}, {9, 9})), R"(},"geometry":)", frame, '}');
  for (const std::string& json : {
           frame,
           "\xef\xbb\xbf\r\n" + frame,
           as_utf16(frame),
           "```json\n\xc2\xa0" + frame + "\n```",
           polygon_json(R"([["0","0"],["6.0",0],[6,4],[0,4]],)" + rectangle({1, 1}, {4, 2})),
           wrapped,
           '[' + wrapped + ']',
           concat(R"({"features":[{"type":"Feature","geometry":null},)", wrapped,
                  R"(],"type":"FeatureCollection"})"),
           concat(R"({"type":"GeometryCollection","geometries":[)", frame,
                  R"(,{"type":"Point","coordinates":[50,50]}]})"),
           concat(R"({"Coordinates":[)", frame_rings, R"(],"bbox":[0,0,6,4],"TYPE":"polygon"})"),
           multipolygon({frame_rings, ""}),
           polygon_json("[[0,0,7],[0,4,7],[6,4,7],[6,0,7]],[[1,1,0],[5,1,0],[5.0,3e0,0],[1,3,0]]"),
       }) {
    CAPTURE(json);
    const ImportedMap result = imported(map_of(json), {Grid::square, 1.0});
    CHECK(result.cells == 16);
    CHECK(result.free_area == 16);
    CHECK(measure(result.polygon).holes == 1);
  }
}

TEST_CASE("polygons that touch or overlap are one field, and others are left out") {
  const std::string left = ring({{0, 0}, {3, 0}, {5, 4}, {0, 4}});
  const std::string right = ring({{3, 0}, {8, 0}, {8, 4}, {5, 4}});
  const Map map =
      map_of(multipolygon({left, right, rectangle({0, 4}, {8, 1}), rectangle({10, 0}, {2, 2})}));
  for (const CellFit fit : {CellFit::whole, CellFit::center}) {
    const ImportedMap result = imported(map, {.grid = Grid::square, .cell_size = 1, .fit = fit});
    CHECK(result.cells == 40);
    CHECK(result.left_out.cells == 4);
  }
  const std::string diamond = ring({{4, 0}, {6, 2}, {4, 4}, {2, 2}});
  CHECK(area_of(multipolygon({rectangle({0, 0}, {5, 4}), diamond})) == Approx(21));
  CHECK(area_of(multipolygon({frame_rings, rectangle({2, 0}, {1, 4})})) == Approx(18));
  CHECK(area_of(polygon_json(frame_rings + ',' + rectangle({4, 1}, {1.5, 2}))) == Approx(15));
  CHECK(area_of(polygon_json(ring({{0, 0}, {4, 4}, {4, 0}, {0, 4}}))) == Approx(8));
}

TEST_CASE("degrees become metres on the WGS 84 ellipsoid") {
  // The lengths of a degree of longitude and of latitude, from the usual tables.
  for (const auto& [latitude, degree] : {std::pair<double, Point>{0, {111320, 110574}},
                                         {45, {78847, 111132}},
                                         {-75, {28902, 111618}}}) {
    const Map map = map_of(polygon_json(rectangle({-70, latitude - 0.005}, {0.01, 0.01})));
    CHECK(map.is_geographic());
    CHECK_FALSE(map.ambiguous_coordinates);
    CHECK(map.sheet_size().y == Approx(degree.y / 100).epsilon(2e-5));
    CHECK(map.outline.area() == Approx(degree.x * degree.y / 1e4).epsilon(4e-5));
  }
}

TEST_CASE("the projection has an exact inverse, also at a pole") {
  for (const Point center : {Point{6, 51}, {180, -17}, {0, 90}}) {
    const maps::Projection projection(center);
    for (const Point metres : {Point{3, -4}, {-9e5, 2e5}}) {
      const Point back = projection.to_metres(projection.to_degrees(metres));
      CHECK(std::hypot(back.x - metres.x, back.y - metres.y) < 1e-6);
    }
  }
}

TEST_CASE("a field across the antimeridian is whole, however that is written") {
  const double expected = area_of(polygon_json(rectangle({10, -17}, {0.004, 0.002})));
  for (const std::string& json : {
           polygon_json(rectangle({179.999, -17}, {0.004, 0.002})),
           polygon_json(rectangle({179.999, -17}, {-359.996, 0.002})),
           multipolygon(
               {rectangle({180, -17}, {-0.001, 0.002}), rectangle({-180, -17}, {0.003, 0.002})}),
       }) {
    const ImportedMap result = imported(map_of(json), {});
    CHECK(result.free_area == Approx(expected));
    CHECK(result.left_out.cells == 0);
  }
}

TEST_CASE("planar coordinates are recognised, and doubt is flagged") {
  const Map utm = map_of(polygon_json(rectangle({297000, 5711000}, {60, 40})));
  CHECK_FALSE(utm.is_geographic());
  CHECK_FALSE(utm.ambiguous_coordinates);
  CHECK(utm.outline.area() == 2400);

  CHECK_FALSE(map_of(frame).is_geographic());
  CHECK(map_of(frame).ambiguous_coordinates);
  const Map switched = map_of(frame, {Coordinates::geographic});
  CHECK(switched.ambiguous_coordinates);
  CHECK(switched.sheet_size().y == Approx(4 * 110580).epsilon(0.01));
  CHECK(map_of(with_crs("urn:ogc:def:crs:OGC:1.3:CRS84", frame)).is_geographic());

  const std::string small = polygon_json(rectangle({1, 1}, {0.5, 0.5}));
  CHECK(map_of(small).is_geographic());
  CHECK(map_of(small).ambiguous_coordinates);
  CHECK(area_of(small, {Coordinates::planar}) == 0.25);
  CHECK(area_of(frame, {Coordinates::planar, 0.5}) == 4);
}

TEST_CASE("Web Mercator's stretch is taken out") {
  // At 60 degrees north it doubles lengths.
  const std::string square = polygon_json(rectangle({0, 8399688}, {100, 100}));
  CHECK(area_of(with_crs("EPSG:3857", square)) == Approx(2500));
  CHECK(area_of(with_crs("EPSG:32632", square)) == 10000);
}

TEST_CASE("a field's preview is light where it is free, with north at the top") {
  const GreyPicture preview = map_of(polygon_json(ring({{0, 0}, {4, 0}, {0, 4}}))).preview(2);
  CHECK(preview.pixels == std::vector<std::uint8_t>{128, 0, 255, 128});
}

TEST_CASE("broken GeoJSON is refused with the cause") {
  CHECK(mentions(refusal_of("{\n  \"type\": 'Polygon'}"),
                 "Line 2, column 11: this is not valid JSON"));
  for (std::size_t size = 1; size < frame.size(); ++size) {
    CHECK(mentions(refusal_of(frame.substr(0, size)), "cut off"));
  }
  CHECK(mentions(refusal_of("{\"a\": 1,\n}"), "Remove the comma"));
  CHECK(mentions(refusal_of("{ // a field\n}"), "no comments"));
  CHECK(mentions(refusal_of(polygon_json("[[NaN,0]]")), "no NaN"));
  CHECK(mentions(refusal_of("{\"a\": \"\x95\\z\"}"), "saved as UTF-8"));
  CHECK(mentions(refusal_of("{}"), "no GeoJSON Polygon"));
  CHECK(mentions(refusal_of(R"({"type":"LineString","coordinates":[[0,0],[1,1]]})"),
                 "only points or lines"));
  CHECK(mentions(refusal_of(R"({"type":"Topology"})"), "TopoJSON"));
  CHECK(mentions(refusal_of(R"({"type":"Polygon"})"), "Polygon 1 has no \"coordinates\""));
  for (const char* rings :
       {"1,2", "[[0],[1],[2]]", R"([["0","N/A"],[1,0],[0,1]])", "[[0,0],[1,0],[0,1],7]",
        "[[0,0],[1,null],[0,1]]", "[[[[0,0],[1,0],[0,1]]]]", "[[0,0],[1,0],[0,1],{}]"}) {
    CHECK(mentions(refusal_of(polygon_json(rings)), "not rings of positions"));
  }
  CHECK(mentions(refusal_of(polygon_json("[[0,0],[1,1]]")), "fewer than three"));
  CHECK(mentions(refusal_of(polygon_json("[[0,0],[1,1],[2,2]]")), "no area"));
  CHECK(mentions(refusal_of(polygon_json(rectangle({0, 0}, {9, 99})), {Coordinates::geographic}),
                 "latitude of 99"));
  CHECK(mentions(refusal_of(polygon_json(rectangle({0, 0}, {80, 80})), {Coordinates::geographic}),
                 "limit of 1000 km"));
}

TEST_CASE("GeoJSON past a limit is refused with that limit") {
  CHECK(mentions(refusal_of(std::string(1 << 20, '[')), "deeper than the limit of 64"));
  CHECK(mentions(refusal_of(frame + std::string(16 << 20, ' ')), "limit of 16 MiB"));
  CHECK(mentions(refusal_of(polygon_json(rectangle({0, 0}, {1e300, 1}))), "limit of 1e9"));
  std::string positions = "[[0,0]";
  for (int count = 0; count < 250'000; ++count) positions += ",[0,0]";
  CHECK(mentions(refusal_of(polygon_json(positions + ']')), "limit of 250000"));
  std::vector<Point> comb{{4000, -1}, {0, -1}};
  for (int x = 0; x < 4000; ++x) comb.push_back({1.0 * x, 1.0 * (x % 2) * x});
  CHECK(mentions(refusal_of(polygon_json(ring(comb))), "too intricate"));
}

}  // namespace
}  // namespace gridwalk::test
