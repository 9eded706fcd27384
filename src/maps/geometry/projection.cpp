#include "maps/geometry/projection.hpp"

#include <cmath>
#include <numbers>

namespace gridwalk::maps {
namespace {

constexpr double degree = std::numbers::pi / 180;
constexpr double flattening = 1 / 298.257223563;
constexpr double eccentricity_squared = flattening * (2 - flattening);

}  // namespace

Projection::Projection(Point center)
    : longitude_(center.x),
      sin_latitude_(std::sin(center.y * degree)),
      cos_latitude_(std::cos(center.y * degree)) {
  const double squash = 1 - eccentricity_squared * sin_latitude_ * sin_latitude_;
  const double eastward = 2 * equator_radius / std::sqrt(squash);
  diameter_ = {eastward, eastward * (1 - eccentricity_squared) / squash};
}

Point Projection::to_metres(Point degrees) const {
  const double turn = std::remainder(degrees.x - longitude_, 360) * degree;
  const double height = std::sin(degrees.y * degree);
  const double radius = std::cos(degrees.y * degree);
  const double east = radius * std::sin(turn);
  const double north = cos_latitude_ * height - sin_latitude_ * radius * std::cos(turn);
  const double up = sin_latitude_ * height + cos_latitude_ * radius * std::cos(turn);
  // The far side of the earth has no place on the plane.
  if (1 + up < 1e-9) return diameter_ * 1e9;
  return {diameter_.x * east / (1 + up), diameter_.y * north / (1 + up)};
}

Point Projection::to_degrees(Point metres) const {
  const Point flat{metres.x / diameter_.x, metres.y / diameter_.y};
  const double depth = 2 / (1 + flat.x * flat.x + flat.y * flat.y);
  const double east = flat.x * depth;
  const double north = flat.y * depth;
  const double up = depth - 1;
  const double height = cos_latitude_ * north + sin_latitude_ * up;
  const double outward = cos_latitude_ * up - sin_latitude_ * north;
  return {std::remainder(longitude_ + std::atan2(east, outward) / degree, 360),
          std::atan2(height, std::sqrt(east * east + outward * outward)) / degree};
}

}  // namespace gridwalk::maps
