#include "maps/formats/formats.hpp"

#include "maps/encoders.hpp"
#include "maps/support.hpp"
#include "support/doctest.hpp"

namespace gridwalk::test {
namespace {

using doctest::Approx;

const std::string outer_positions = "9.5,48.5 9.501,48.5 9.501,48.501 9.5,48.501 9.5,48.5";
const std::string inner_positions = "9.5002,48.5002 9.5007,48.5002 9.5007,48.5007 9.5002,48.5007";

double field_area() {
  return map_of(polygon_json(rectangle({9.5, 48.5}, {0.001, 0.001}))).outline.area();
}

std::string element(std::string_view tag, std::string_view content) {
  return concat('<', tag, '>', content, "</", tag, '>');
}
std::string boundary(std::string_view tag, std::string_view positions) {
  return element(tag, element("LinearRing", element("coordinates", positions)));
}
std::string placemark(std::string_view positions, std::string_view rest = "") {
  return element("Placemark",
                 element("Polygon", boundary("outerBoundaryIs", positions)).append(rest));
}
std::string kml(std::string_view content) {
  return "<?xml version=\"1.0\"?>\n" + element("kml", element("Document", content));
}

const std::string pond_kml =
    kml(element("Placemark", element("Polygon", boundary("outerBoundaryIs", outer_positions) +
                                                    boundary("innerBoundaryIs", inner_positions))));

TEST_CASE("KML and KMZ are read however they are saved") {
  std::string prefixed;
  for (std::size_t at = 0; at < pond_kml.size(); ++at) {
    prefixed += pond_kml[at];
    if (at > 20 && (pond_kml[at] == '/' || (pond_kml[at] == '<' && pond_kml[at + 1] != '/')))
      prefixed += "kml:";
  }
  const std::string spaced =
      "\n\t9.5, 48.5, 12\n\t9.501 ,48.5,0 <!-- a -->9.501,48.501 <![CDATA[9.5,48.501]]>\n";
  const std::string excluded =
      R"(<ExtendedData><Data name="kind"><value>exclusion</value></Data></ExtendedData>)";
  const std::string from_gis =
      R"(<ExtendedData><SchemaData><SimpleData name="obstacle">1</SimpleData></SchemaData></ExtendedData>)";
  for (const std::string& bytes :
       {pond_kml, "\xef\xbb\xbf" + with_crlf(pond_kml), as_utf16(pond_kml), prefixed,
        kml(placemark(spaced) + placemark(inner_positions, excluded)),
        kml(element("Folder", placemark(inner_positions, from_gis)) + placemark(outer_positions)),
        zip({{"files/a.png", "a"}, {"__MACOSX/._field.kml", "b"}, {"Field.KML", pond_kml}})}) {
    CAPTURE(bytes);
    const Map map = map_of(bytes);
    CHECK(map.is_geographic());
    CHECK(map.outline.area() == Approx(0.75 * field_area()).epsilon(1e-4));
    CHECK(map.notes.empty());
  }
  const Map foldered =
      map_of(kml(element("Folder", "<name>No-go zones</name>" + placemark(inner_positions)) +
                 placemark(outer_positions)));
  CHECK(mentions(foldered.notes.at(0), "\"folder: No-go zones\" suggests an obstacle"));
  const std::string layer =
      element("Document", "<name>Obstacles</name>" + placemark(inner_positions));
  CHECK(mentions(map_of(kml(placemark(outer_positions) + layer)).notes.at(0),
                 "suggests an obstacle"));
  CHECK(mentions(map_of(zip({{"a.kml", "<"}, {"doc.kml", pond_kml}})).notes.at(0),
                 "only \"doc.kml\""));
}

TEST_CASE("broken KML and KMZ are refused with the cause") {
  for (std::size_t size = 30; size < pond_kml.size(); ++size)
    CHECK(mentions(refusal_of(pond_kml.substr(0, size)), "cut off"));
  CHECK(mentions(refusal_of(kml("\n<a></b>")), "Line 3: this is not valid XML"));
  for (const char* positions :
       {"9,5 48,5,1,2 1,1", "9.5 48.5 9.6 48.5", "1,1 2,x 3,3", "1,1 2,2 3,"}) {
    CHECK(mentions(refusal_of(kml(placemark(positions))),
                   "Line 2: a position is not longitude,latitude"));
  }
  CHECK(mentions(refusal_of(kml(placemark("1,1 2,2"))), "fewer than three"));
  CHECK(mentions(refusal_of(kml("<Placemark><Point/></Placemark>")), "only points or lines"));
  CHECK(mentions(refusal_of(kml("<NetworkLink/>")), "not followed"));
  std::string deep;
  for (int level = 0; level < 70; ++level) deep = element("Folder", deep);
  CHECK(mentions(refusal_of(kml(deep)), "deeper than the limit of 64"));
  CHECK(mentions(refusal_of("<kml>" + std::string(1'000'001, '<')), "limit of 1000000"));

  const std::string archive = zip({{"doc.kml", pond_kml}});
  CHECK(mentions(refusal_of(archive.substr(0, archive.size() - 30)), "damaged or cut off"));
  CHECK(
      mentions(refusal_of(std::string(archive).replace(archive.find("9.501"), 1, "8")), "damaged"));
  std::string bomb = archive;
  bomb[archive.find("PK\1\2") + 27] = 2;
  CHECK(mentions(refusal_of(bomb), "limit of 16 MiB"));
  CHECK(mentions(refusal_of(zip({{"notes.txt", "a"}})), "holds no KML"));
}

TEST_CASE("WKT is read in all its usual forms") {
  const std::string rings =
      "((0 0, 600 0, 600 400, 0 400, 0 0), (100 100, 200 100, 200 200, 100 200))";
  for (const std::string& text :
       {"POLYGON " + rings, as_utf16("polygon" + rings + "\r\n"),
        "MultiPolygon (EMPTY, " + rings + ")", "WKT\n\"POLYGON " + rings + "\"\n",
        "# a field\nGEOMETRYCOLLECTION (POLYGON EMPTY, POLYGON " + rings + ");",
        std::string("POLYGON Z ((0 0 5,6e2 0 5,600 400 5,0 400 5),(100 100 5,200 100 5,200 200 "
                    "5,100 200 5))"),
        "POLYGON " + rings + "\nPOINT (1 2)", "SRID=25832;POLYGON " + rings}) {
    CAPTURE(text);
    CHECK(map_of(text).outline.area() == 230'000);
  }
  CHECK(map_of("SRID=25832;POLYGON " + rings).sheet.epsg == 25832);
  CHECK(map_of("SRID=4326;POLYGON ((1 1, 3 1, 3 3))").is_geographic());
}

TEST_CASE("broken WKT is refused with the cause") {
  const std::string whole = "POLYGON ((0 0, 6 0, 6 4, 0 0))";
  for (std::size_t size = 9; size < whole.size(); ++size)
    CHECK(mentions(refusal_of(whole.substr(0, size)), "cut off"));
  CHECK(mentions(refusal_of("POLYGON (\n(0,5 0, 6 0, 6 4))"),
                 "Line 2: the WKT has \",\" where a number belongs"));
  CHECK(mentions(refusal_of("POLYGON ((0 0, 6 nan, 6 4))"), "\"nan\" where a number"));
  CHECK(mentions(refusal_of(whole + ",exclusion"), "where a geometry"));
  CHECK(mentions(refusal_of("POLYGON ((0 0, 6 0))"), "fewer than three"));
  for (const char* lines :
       {"LINESTRING (0 0, 6 0)", "MULTIPOINT (1 2, (3 4))", "MULTILINESTRING ((0 0, 6 0), EMPTY)"})
    CHECK(mentions(refusal_of(lines), "only points or lines"));
  CHECK(mentions(refusal_of("CURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 0 0))"), "curves"));
  std::string endless = "POLYGON ((0 0";
  for (int count = 0; count < 250'000; ++count) endless += ",0 0";
  CHECK(mentions(refusal_of(endless), "limit of 250000"));
}

TEST_CASE("every kind of BMP gives its shades") {
  const std::string greys = bytes_of({0, 85, 170, 255});
  for (const std::string& bytes :
       {bmp({2, 2, 8}, greys, bytes_of({2, 3, 0, 0, 0, 1, 0, 0})),
        bmp({2, -2, 8}, greys, bytes_of({0, 1, 0, 0, 2, 3, 0, 0})),
        bmp({2, 2, 4}, greys, bytes_of({0x23, 0, 0, 0, 0x01, 0, 0, 0})),
        bmp({2, 2, 8, 1}, greys, bytes_of({0, 3, 2, 3, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1})),
        bmp({2, 2, 4, 2}, greys, bytes_of({2, 0x23, 0, 0, 0, 2, 1, 0, 1, 0x10, 0, 1})),
        bmp({2, 2, 24}, "",
            bytes_of({170, 170, 170, 255, 255, 255, 0, 0, 0, 0, 0, 85, 85, 85, 0, 0})),
        bmp({2, 2, 32}, "",
            bytes_of({170, 170, 170, 0, 255, 255, 255, 0, 0, 0, 0, 0, 85, 85, 85, 0}))}) {
    CAPTURE(bytes);
    CHECK(map_of(bytes).raster.picture().pixels == std::vector<std::uint8_t>{0, 85, 170, 255});
    for (std::size_t size = 10; size < bytes.size(); ++size)
      CHECK(mentions(refusal_of(bytes.substr(0, size)), "cut off"));
  }
  CHECK(free_pixels(map_of(bmp({3, 1, 1}, bytes_of({0, 255}), bytes_of({0xa0, 0, 0, 0})))) ==
        ".#./");
  CHECK(mentions(refusal_of(bmp({70000, 1, 8}, greys, "abcd")), "limit of 16384 a side"));
  CHECK(mentions(refusal_of(bmp({5000, 5000, 8, 1}, greys, bytes_of({0, 1}))), "cut off"));
  CHECK(mentions(refusal_of(bmp({1, 1, 7}, greys, "abcd")), "rare kind of BMP"));
}

TEST_CASE("a BMP may keep its masks in a header of 52 or 56 bytes") {
  for (const int masks : {12, 16}) {
    std::string bytes = bmp({2, 1, 16, 3}, "", bytes_of({0, 0, 255, 255}));
    bytes.insert(54, bytes_of({0, 0xf8, 0, 0, 0xe0, 7, 0, 0, 0x1f, 0, 0, 0, 0, 0, 0, 0}), 0, masks);
    bytes[10] = static_cast<char>(54 + masks);
    bytes[14] = static_cast<char>(40 + masks);
    CHECK(free_pixels(map_of(bytes)) == "#./");
  }
}

TEST_CASE("a table with more than WKT in it is refused with advice") {
  CHECK(
      mentions(refusal_of("WKT,id\n\"POLYGON ((0 0,9 0,9 9))\",1\n"), "keep only the geometries"));
}

TEST_CASE("a format that is not read is named, with what to convert it to") {
  const std::string shapes = bytes_of({0, 0, 0x27, 0x0a, 0, 0, 0, 0});
  for (const auto& [bytes, name] :
       {std::pair<std::string, std::string>{shapes, "a shapefile"},
        {zip({{"a.dbf", ""}, {"a.shp", shapes}}), "a shapefile"},
        {zip({{"TASKDATA/TASKDATA.XML", ""}}), "ISOXML"},
        {"<ISO11783_TaskData>", "ISOXML"},
        {R"(<ogr:FeatureCollection xmlns:gml="http://www.opengis.net/gml/3.2">)", "GML"}}) {
    CHECK(mentions(refusal_of(bytes), name + ", which Gridwalk does not read"));
    CHECK(mentions(refusal_of(bytes), "GeoJSON or KML"));
  }
  CHECK(mentions(refusal_of(std::vector<MapFile>{{"a.cpg", "UTF-8"}, {"a.dbf", "\3"}}),
                 "a shapefile"));
}

TEST_CASE("each format of the list can be told, and does one thing") {
  for (const maps::Format& format : maps::formats) {
    CAPTURE(format.signs.name);
    const std::string_view endings = format.signs.endings;
    CHECK(looks_like_picture(endings.substr(0, endings.find(' ')), "") ==
          (format.decode != nullptr));
    CHECK((!format.signs.magic.empty() || format.signs.is_text != nullptr));
    CHECK((format.read != nullptr) + (format.decode != nullptr) + !format.advice.empty() +
              (format.signs.id == MapFormat::ros_yaml) ==
          1);
  }
}

}  // namespace
}  // namespace gridwalk::test
