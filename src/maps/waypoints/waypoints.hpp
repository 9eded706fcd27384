#pragma once

#include <span>
#include <string>
#include <vector>

#include "grid/turns.hpp"
#include "maps/georeference.hpp"

namespace gridwalk {

enum class WaypointChoice : std::uint8_t {
  every_step,
  /// The two ends, and where the direction changes.
  turns,
};

/// A header and one row a waypoint: step, x and y (or longitude and latitude), the distance so far
/// and the heading. It holds numbers only, and no text from the source.
std::string waypoints_csv(Grid grid, std::span<const Cell> tour, const Georeference& georeference,
                          WaypointChoice choice = WaypointChoice::every_step);

/// A FeatureCollection with the tour as a LineString: a Point if it has no step, and a
/// MultiLineString if it crosses the antimeridian. Fails unless `georeference.is_field()`.
Result<std::string> waypoints_geojson(Grid grid, std::span<const Cell> tour,
                                      const Georeference& georeference,
                                      WaypointChoice choice = WaypointChoice::every_step);

/// A tour in a map, as it is to be written.
struct Route {
  Grid grid = Grid::hex;
  std::span<const Cell> tour;
  Georeference georeference;
  WaypointChoice choice = WaypointChoice::every_step;
  /// In metres above the start, for a mission.
  double altitude = 0;
};

struct WrittenRoute {
  std::string text;
  /// A sentence that the user should read with it, or nothing.
  std::string warning{};
};

struct WaypointFormat {
  /// As `waypoints --to` takes it.
  std::string_view name;
  /// Whether it can hold a map's positions. If not, `write` fails and says why.
  bool (*suits)(const Georeference& georeference);
  Result<WrittenRoute> (*write)(const Route& route);
};

// The formats' `suits`, for a program that leaves the writing to another.
bool suits_geojson(const Georeference& map);
bool suits_nav2(const Georeference& map);
bool is_geographic(const Georeference& map);

/// "csv" comes first.
std::span<const WaypointFormat> waypoint_formats();
/// Null for an unknown name.
const WaypointFormat* waypoint_format(std::string_view name);

}  // namespace gridwalk
