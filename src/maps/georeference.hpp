#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "grid/result.hpp"
#include "grid/tiling.hpp"

namespace gridwalk {

enum class LengthUnit : std::uint8_t { cell, pixel, metre };

/// What the two numbers of a position in the source mean.
enum class SourceAxes : std::uint8_t {
  picture,       ///< Pixels or cells, y going down.
  map_frame,     ///< A ROS map's frame, in metres.
  planar_field,  ///< A field's own x and y.
  geographic,    ///< Longitude and latitude, in degrees.
};

/// Where a polygon lies in the map that it was made from. By default, the plane itself.
struct Georeference {
  SourceAxes axes = SourceAxes::picture;
  LengthUnit unit = LengthUnit::cell;
  /// The length of one step, in `unit`.
  double step = 1;
  /// The plane's origin and its two unit vectors, in the source's coordinates. Where those are
  /// geographic, in metres east and north of `center`.
  Point origin;
  Point right{1, 0};
  Point down{0, 1};
  /// Longitude and latitude of the projection's centre, or the point that `yaw` turns a map round.
  Point center;
  /// The EPSG code that a field's file gave its coordinates, unless that is GeoJSON's own. Or 0.
  int epsg = 0;
  /// In radians: the yaw of a ROS map's origin, which `origin`, `right` and `down` include.
  double yaw = 0;

  friend bool operator==(const Georeference&, const Georeference&) = default;
  /// From the units of `Tiling::center` to the source's coordinates.
  Point to_source(Point plane) const;
  Point to_plane(Point source) const;
  /// For a plane whose origin is at `corner` of this one, and whose unit is `scale` of its units.
  Georeference moved(Point corner, double scale = 1) const;
  double length(int steps) const { return steps * step; }
  /// The source was made of polygons, so waypoints can be GeoJSON.
  bool is_field() const {
    return axes == SourceAxes::planar_field || axes == SourceAxes::geographic;
  }
};

/// One line of ASCII, which `read_georeference` turns into exactly the same value.
std::string write_georeference(const Georeference& georeference);
Result<Georeference> read_georeference(std::string_view line);

/// "m", "px" or "cells".
std::string_view unit_symbol(LengthUnit unit);
/// For people: "12.35 m", "19.85 m²", "99.6 %".
std::string length_text(double length, LengthUnit unit);
std::string area_text(double area, LengthUnit unit);
std::string share_text(double share);
/// A point of the plane as `--start` takes it, to a tenth of a step: "3.4,1.7".
std::string position_text(const Georeference& georeference, Point plane);

}  // namespace gridwalk
