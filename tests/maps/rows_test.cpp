#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

/// A field's corners, each as `before`, its latitude, `between`, its longitude and `after`.
std::string rows_with(std::string_view before, std::string_view between, std::string_view after,
                      bool longitude_first = false) {
  std::string text;
  for (const auto& [latitude, longitude] :
       {std::pair{"48.5", "9.5"}, {"48.5", "9.502"}, {"48.501", "9.502"}, {"48.501", "9.5"}})
    text += concat(before, longitude_first ? longitude : latitude, between,
                   longitude_first ? latitude : longitude, after);
  return text;
}

std::string with_decimal_commas(std::string text) {
  std::replace(text.begin(), text.end(), '.', ',');
  return text;
}

void check_is_the_field(const Map& map) {
  CHECK(map.outline.area() == doctest::Approx(16435).epsilon(1e-3));
  CHECK(map.sheet.center.x == doctest::Approx(9.501));
}

TEST_CASE("rows of latitude and longitude are an outline, however they are saved") {
  const std::string plain = rows_with("", ",", "\n");
  const std::string planner = "#saved by Mission Planner 1.3.80\n";
  for (const std::string& text :
       {planner + rows_with("", " ", "\n") + "48.5 9.5\n",
        planner + with_decimal_commas(rows_with("", " ", "\r\n")), "lat,lon\n" + plain,
        as_utf16(with_crlf("Latitude,Longitude\n" + plain)),
        "My field, 2024\n\nlng,lat\n" + rows_with("", ", ", "\n,\n", true),
        "sep=;\nid;Lat (deg);Long (deg);alt\n" +
            with_decimal_commas(rows_with("7;", ";", ";412\n")),
        "\"name\",\"lat\",\"lon\"\n" + rows_with("\"a, b\",\"", "\",\"", "\"\n"),
        "# longitude\tlatitude\n" + rows_with("", "°\t", "°\n", true),
        "x,y\n" + rows_with("", ",", "\n", true)}) {
    CAPTURE(text);
    const Map map = map_of(text);
    check_is_the_field(map);
    CHECK(map.notes.empty());
  }
  for (const std::string& text :
       {plain, "Breite;Länge\n" + rows_with("", ";", "\n"), rows_with("1,", ",", ",30\n")}) {
    CAPTURE(text);
    check_is_the_field(map_of(text));
    CHECK(mentions(map_of(text).notes.at(0), "taken to have the latitude first"));
  }
  check_is_the_field(map_of(rows_with("", ",", "\n", true), {Coordinates::geographic}));
  CHECK(map_of("-120.5,38.5\n-120.499,38.5\n-120.5,38.501\n").sheet.center.x < -120);
  CHECK(map_of("500000 5400000\n500030 5400000\n500030 5400020\n500000 5400020\n").outline.area() ==
        600);
}

TEST_CASE("rows may hold several outlines, and ones that are no outline are refused or reported") {
  const std::string outline = "x,y\n500,500\n530,500\n530,520\n500,520\n500,500\n";
  CHECK(map_of(outline + "505,505\n507,505\n507,507\n505,507\n").outline.area() == 596);
  CHECK(
      mentions(map_of("x,y\n500,500\n530,520\n530,500\n500,530\n").notes.at(0), "crosses itself"));
  CHECK(mentions(refusal_of(outline + "505,N/A\n"), "Line 7: columns 1 and 2"));
  CHECK(mentions(refusal_of(std::vector<MapFile>{{"a.csv", "name,age\nAnn,7\n"}}),
                 "no rows of positions"));
  CHECK(mentions(refusal_of(std::vector<MapFile>{{"a.poly", "48.5 9.5\n48.6 9.5\n"}}),
                 "fewer than three"));
  CHECK(mentions(refusal_of(outline + "#REF!,505\n"), "Line 7: columns 1 and 2"));
  CHECK(mentions(refusal_of("n/a,9.5\n" + rows_with("", ",", "\n")), "Line 1: columns 1 and 2"));
  std::string endless;
  for (int count = 0; count <= 125'000; ++count) endless += "1 2\n3 4\n";
  CHECK(mentions(refusal_of(endless), "limit of 250000"));
}

TEST_CASE("GeoJSON in a script, and WKT after an address, are read") {
  const std::string json = polygon_json(rectangle({9.5, 48.5}, {0.002, 0.001}));
  for (const std::string& text :
       {"var field = " + json + ";\n", "// Exported\nconst field =\n" + json,
        "export default " + json,
        std::string("<http://www.opengis.net/def/crs/OGC/1.3/CRS84> POLYGON ((9.5 48.5, 9.502 "
                    "48.5, 9.502 48.501, 9.5 48.501))"),
        std::string("<http://www.opengis.net/def/crs/EPSG/0/4326>\nPOLYGON ((48.5 9.5, 48.5 9.502, "
                    "48.501 9.502, 48.501 9.5))")}) {
    CAPTURE(text);
    check_is_the_field(map_of(text));
  }
}

TEST_CASE("files that people take for a field are named, with what to do") {
  for (const auto& [text, name] :
       {std::pair{R"({"areas":[{"id":"a","outline":[{"x":1,"y":2}]}]})", "an OpenMower map"},
        {R"({"fileType":"Plan","geoFence":{"polygons":[]}})", "a QGroundControl plan"},
        {"QGC WPL 110\n0\t1\t0\t16\n1\t0\t3\t16\n2\t0\t3\t16\n", "a MAVLink mission"},
        {"<gpx></gpx>", "GPX"}}) {
    CHECK(mentions(refusal_of(text), concat(name, ", which Gridwalk does not read. ")));
  }
  const MapFile yaml{"map.yaml", "%YAML:1.0\n---\nimage: map.gif\nresolution: 0.05\n"};
  CHECK(mentions(refusal_of({yaml, {"map.gif", "GIF89a"}}),
                 "This is GIF, which Gridwalk does not read. Save it as PNG."));
  CHECK(free_pixels(map_of({yaml, {"map.gif", pgm("#./")}})) == "#./");
}

}  // namespace
}  // namespace gridwalk::test
