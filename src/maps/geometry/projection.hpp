#pragma once

#include "grid/tiling.hpp"

namespace gridwalk::maps {

/// Flattens the WGS 84 ellipsoid round one point: a stereographic projection, scaled by the two
/// radii of curvature there. It has no seam at the antimeridian and no trouble at the poles.
/// Degrees are longitude and latitude; metres are east and north of the centre.
class Projection {
 public:
  explicit Projection(Point center);

  Point to_metres(Point degrees) const;
  /// The longitude is between -180 and 180.
  Point to_degrees(Point metres) const;

 private:
  double longitude_;
  double sin_latitude_;
  double cos_latitude_;
  Point diameter_;
};

inline constexpr double equator_radius = 6378137;
/// Roughly, and northward.
inline constexpr double metres_in_a_degree = 111e3;

}  // namespace gridwalk::maps
