#include "maps/waypoints/waypoints.hpp"

#include "maps/formats/detect.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

const std::vector<Cell> there_and_back{{0, 0}, {1, 0}, {2, 0}, {1, 0}, {0, 0}};

Georeference field_at(Point corner, Point size, double cell_size) {
  return imported(map_of(polygon_json(rectangle(corner, size))), {Grid::square, cell_size})
      .georeference;
}

TEST_CASE("waypoints are in the source's coordinates, with the distance so far") {
  const Georeference field = field_at({297000, 5711000}, {6, 2}, 2);
  CHECK(waypoints_csv(Grid::square, there_and_back, field, WaypointChoice::turns) ==
        "step,x,y,distance_m,heading\n0,297001,5711001,0,0\n2,297005,5711001,4,180\n4,297001,"
        "5711001,8,180\n");
  CHECK(waypoints_csv(Grid::hex, std::span(there_and_back).first(2), {}) ==
        "step,x,y,distance_cells,heading\n0,0,0,0,30\n1,0.866,0.5,1,30\n");
  CHECK(
      waypoints_geojson(Grid::square, there_and_back, field, WaypointChoice::turns).value() ==
      R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{"grid":"square",)"
      R"("cell_size_m":2,"steps":4,"length_m":8,"turns":1},"geometry":{"type":"LineString","coordinates":)"
      "[[297001,5711001],[297005,5711001],[297001,5711001]]}}]}\n");
  CHECK(mentions(waypoints_geojson(Grid::square, std::span(there_and_back).first(1), field).value(),
                 R"({"type":"Point","coordinates":[297001,5711001]})"));
  CHECK_FALSE(waypoints_geojson(Grid::square, there_and_back, {}).has_value());
}

TEST_CASE("a tour across the antimeridian is cut there") {
  // At the equator, 0.001 degrees are 111.32 m eastward and 110.57 m northward.
  const Georeference field = field_at({179.999, -0.0005}, {0.003, 0.001}, 111.3195);
  CHECK(mentions(waypoints_geojson(Grid::square, std::span(there_and_back).first(2), field).value(),
                 R"("MultiLineString","coordinates":[[[179.9995,-0.0000034],[180,-0.0000034]],)"
                 "[[-180,-0.0000034],[-179.9995,-0.0000034]]]"));
  CHECK(waypoints_csv(Grid::square, there_and_back, field).starts_with("step,longitude,latitude,"));
}

TEST_CASE("a heading on the earth is from north, and nav2's quaternion has w first") {
  const std::vector<Cell> corner{{0, 1}, {1, 1}, {1, 0}};
  const std::string csv =
      waypoints_csv(Grid::square, corner, field_at({6, 51}, {0.003, 0.001}, 10));
  CHECK(mentions(csv, ",0,90\n1,"));
  CHECK(csv.ends_with(",20,0\n"));
  const Route route{Grid::square, corner, field_at({1000, 2000}, {4, 4}, 2)};
  CHECK(waypoint_format("nav2")->write(route).value().text.starts_with(
      "waypoints:\n  waypoint0:\n    pose: [1001.0, 2001.0, 0.0]\n    orientation: [1.0, 0.0, 0.0, "
      "0.0]\n"
      "  waypoint1:\n    pose: [1003.0, 2001.0, 0.0]\n    orientation: [0.70710678, 0.0, 0.0, "
      "0.70710678]\n"));
}

TEST_CASE("a form is written exactly for the maps that it suits") {
  for (const Georeference& map :
       {Georeference{}, field_at({6, 51}, {0.003, 0.001}, 10), field_at({1000, 2000}, {6, 2}, 2)}) {
    for (const WaypointFormat& format : waypoint_formats()) {
      CHECK(format.write({Grid::square, there_and_back, map}).has_value() == format.suits(map));
    }
  }
}

TEST_CASE("a georeference survives as a line of text, and a damaged line is refused") {
  for (const Georeference& original :
       {Georeference{}, Georeference{.origin = {}, .center = {}, .epsg = 32632},
        Georeference{.origin = {}, .center = {1, 2}, .yaw = -1.57},
        field_at({6.06, 51.5}, {0.003, 0.001}, 0.7)}) {
    const std::string line = write_georeference(original);
    CHECK(read_georeference(line + "\r\n").value() == original);
    CHECK_FALSE(read_georeference(line + " 1").has_value());
    CHECK_FALSE(read_georeference(line.substr(0, line.find_last_of(" :"))).has_value());
  }
  CHECK(read_georeference("georeference-1 map m 2 0 0 1 0 0 1 0 0").value().length(3) == 6);
  CHECK_FALSE(read_georeference("georeference-1 map m nan 0 0 1 0 0 1 0 0").has_value());
  CHECK_FALSE(read_georeference("georeference-1 map m 0 0 0 1 0 0 1 0 0").has_value());
  CHECK_FALSE(read_georeference("georeference-1 map ft 2 0 0 1 0 0 1 0 0").has_value());
}

TEST_CASE("figures for people keep four digits, and never round to all or nothing") {
  CHECK(length_text(0.1 * 3, LengthUnit::metre) == "0.3 m");
  CHECK(length_text(123456.7, LengthUnit::pixel) == "123457 px");
  CHECK(area_text(19.8475, LengthUnit::metre) == "19.85 m²");
  CHECK(share_text(0.99999) == "99.9 %");
  CHECK(share_text(1) == "100 %");
  CHECK(share_text(0.00001) == "under 0.1 %");
}

TEST_CASE("a map is told from a polygon file or link by its content first") {
  CHECK(looks_like_map("", "\x89PNG\r\n"));
  CHECK(looks_like_map("floor.txt", "# saved\nimage: a.pgm"));
  CHECK(looks_like_map("", as_utf16("Type Octile\n") + 'h'));
  CHECK(looks_like_map("", " \n{"));
  CHECK(looks_like_map("FLOOR.YML", "# only a comment so far"));
  CHECK_FALSE(looks_like_map("room.map", "grid hex\n..."));
  CHECK_FALSE(looks_like_map("room.json", "#v=1&p=3xabc"));
  CHECK_FALSE(looks_like_map("room.txt", "grid octagon\n..."));
  for (const char* title : {"{a title}", "P2 3 rooms", "image: my flat", "height 3"}) {
    CHECK_FALSE(looks_like_map("", concat(title, "\nGrid Hex\n...")));
  }
}

}  // namespace
}  // namespace gridwalk::test
