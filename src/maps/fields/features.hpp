#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "maps/fields/marking.hpp"
#include "maps/map.hpp"

// What the readers of GeoJSON, KML and WKT have in common.
namespace gridwalk::maps {

/// Parsers keep several copies of a text, so this is less than for other files.
inline constexpr std::size_t max_field_bytes = 16 << 20;
inline constexpr std::size_t max_field_depth = 64;
inline constexpr std::size_t max_field_positions = 250'000;

/// An obstacle that is given as a point or a line. A closed line is filled.
struct ThinObstacle {
  std::vector<Point> points;
  /// In metres.
  double radius = 0;
};

/// What Gridwalk uses of a file of polygons.
struct Features {
  /// Of every polygon, without any third coordinate.
  Rings rings;
  /// Points and lines that are not marked as obstacles.
  int other_geometries = 0;
  /// The name of the coordinates' system, in lower case, if the file gives one.
  std::string crs;
  /// One for each ring that is no hole.
  std::vector<Marking> markings{};
  std::vector<ThinObstacle> thin_obstacles{};
  /// On what the reader passed over.
  std::vector<std::string> notes{};

  /// Ends a ring at the last of `rings.points`.
  void end_ring(bool is_hole, const Marking& marking = {}) {
    rings.rings.push_back({static_cast<int>(rings.points.size()), is_hole});
    if (!is_hole) markings.push_back(marking);
  }
};

/// As UTF-8 within the limit. `format` names it in the error.
Result<std::string> decode_field_text(std::string_view bytes, std::string_view format);
tl::unexpected<Error> too_many_positions();

/// Decides what the coordinates are, and makes one free space of the polygons. `lacking` begins
/// the error for a file without any.
Result<Map> field_of(Features features, const ReadOptions& options, std::string_view lacking);

}  // namespace gridwalk::maps
