#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "maps/formats/bmp.hpp"
#include "maps/formats/detect.hpp"
#include "maps/formats/geojson.hpp"
#include "maps/formats/kml.hpp"
#include "maps/formats/picture.hpp"
#include "maps/formats/readers.hpp"
#include "maps/formats/rows.hpp"
#include "maps/formats/wkt.hpp"
#include "maps/formats/xml_kinds.hpp"

// The list of map formats. A new one is its own files and an entry here.
namespace gridwalk::maps {

/// How a format is told. Each part may be missing.
struct Signs {
  std::string_view name;
  /// Of file names, in lower case, with spaces between.
  std::string_view endings{};
  /// The first bytes of the file, with "|" between alternatives. "?" stands for any byte.
  std::string_view magic{};
  /// Asked about the beginning of a text, in lower case.
  bool (*is_text)(std::string_view text) = nullptr;
  MapFormat id = MapFormat::other_map;
};

/// It has one of `read`, `decode` and `advice`, except for ROS, whose maps are two files.
struct Format {
  Signs signs;
  Result<Map> (*read)(std::string_view bytes, const ReadOptions& options) = nullptr;
  /// For a picture.
  Result<DecodedPicture> (*decode)(std::string_view bytes, Greying greying) = nullptr;
  /// For a format that is only named: what to do with it.
  std::string_view advice{};
};

inline constexpr std::string_view save_as_png = "Save it as PNG.";
inline constexpr std::string_view convert_with_gdal =
    "Convert it to GeoJSON or KML, with QGIS or \"ogr2ogr -t_srs EPSG:4326 field.geojson FILE\".";

/// The first that matches counts: any by its bytes, then any by its text, then any by its name.
inline constexpr auto formats = [] {
  using namespace std::string_view_literals;
  using enum MapFormat;
  constexpr auto moving_ai_reader = [](std::string_view bytes, const ReadOptions&) {
    return read_moving_ai(bytes);
  };
  // clang-format off
  return std::to_array<Format>({
      {.signs = {"PNG", ".png", "\x89PNG", nullptr, png}, .decode = decode_png},
      {.signs = {"JPEG", ".jpg .jpeg", "\xff\xd8\xff", nullptr, jpeg}, .decode = decode_jpeg},
      {.signs = {"PGM", ".pgm .ppm .pbm .pnm", "", is_netpbm, netpbm}, .decode = decode_netpbm},
      {.signs = {"BMP", ".bmp", "BM????\0\0\0\0"sv, nullptr, picture}, .decode = decode_bmp},
      {.signs = {"KML", ".kml", "", is_kml}, .read = read_kml},
      {.signs = {"KMZ", ".kmz .zip", "PK\3\4"}, .read = read_kmz},
      {.signs = {"ISOXML", "", "", is_isoxml},
       .advice = "Export the field's boundary from your farm software as GeoJSON or KML."},
      {.signs = {"GML", ".gml", "", is_gml}, .advice = convert_with_gdal},
      {.signs = {"ROS", ".yaml .yml", "", is_ros_yaml, ros_yaml}},
      {.signs = {"MovingAI", ".map", "", is_moving_ai, moving_ai}, .read = moving_ai_reader},
      {.signs = {"an OpenMower map", "", "", is_open_mower},
       .advice = "Write each area's outline as a GeoJSON Polygon, with its type as a property."},
      {.signs = {"a QGroundControl plan", ".plan", "", is_flight_plan},
       .advice = "Save its fence or survey polygon as KML, or as rows of latitude and longitude."},
      {.signs = {"a MAVLink mission", ".waypoints", "QGC WPL"},
       .advice = "Save the field's outline as KML, or as Mission Planner's .poly."},
      {.signs = {"GPX", ".gpx", "", is_gpx}, .advice = convert_with_gdal},
      {.signs = {"GeoJSON", ".geojson .json", "", is_json, geojson}, .read = read_field},
      {.signs = {"WKT", ".wkt .ewkt", "", is_wkt}, .read = read_wkt},
      {.signs = {"a shapefile", ".shp .shx .dbf .prj", "\0\0\x27\n"sv}, .advice = convert_with_gdal},
      {.signs = {"a GeoPackage", ".gpkg", "SQLite format 3"}, .advice = convert_with_gdal},
      {.signs = {"GIF", "", "GIF87a|GIF89a", nullptr, other_picture}, .advice = save_as_png},
      {.signs = {"TIFF", "", "II*\0|MM\0*"sv, nullptr, other_picture}, .advice = save_as_png},
      {.signs = {"PDF", "", "%PDF-", nullptr, other_picture}, .advice = save_as_png},
      {.signs = {"WebP", "", "RIFF????WEBP", nullptr, other_picture}, .advice = save_as_png},
      {.signs = {"HEIF", "", "\0\0??ftyp"sv, nullptr, other_picture}, .advice = save_as_png},
      {.signs = {"SVG", ".svg", "", is_svg, other_picture}, .advice = save_as_png},
      {.signs = {"CSV", ".csv .tsv .poly", "", is_rows}, .read = read_rows_of_positions},
  });
  // clang-format on
}();

/// A place in `formats`. Nothing for a polygon file, a link, or what gives no sign.
std::optional<std::size_t> format_index(std::string_view name, std::string_view first_bytes);

/// Those that are read: "PNG, JPEG, … or CSV".
std::string format_names();

}  // namespace gridwalk::maps
