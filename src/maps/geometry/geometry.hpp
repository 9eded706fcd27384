#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <vector>

#include "maps/geometry/free_space.hpp"

namespace gridwalk::maps {

inline constexpr double one_degree = std::numbers::pi / 180;

inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double norm(Point a) { return std::sqrt(dot(a, a)); }

struct Bounds {
  Point low;
  Point high;

  Point size() const { return high - low; }
  Point middle() const { return (low + high) * 0.5; }
  double longest() const { return std::max(size().x, size().y); }
  Bounds including(Point point) const {
    return {{std::min(low.x, point.x), std::min(low.y, point.y)},
            {std::max(high.x, point.x), std::max(high.y, point.y)}};
  }
  Bounds grown(double margin) const {
    return {low - Point{margin, margin}, high + Point{margin, margin}};
  }
  bool meets(const Bounds& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
  std::vector<Point> corners() const { return {low, {high.x, low.y}, high, {low.x, high.y}}; }
};

/// `points` must not be empty.
Bounds bounds_of(std::span<const Point> points);
inline Bounds bounds_of(const Segment& line) {
  return Bounds{line.from, line.from}.including(line.to);
}

double distance_between(Point point, const Segment& line);
/// For two that do not cross.
double distance_between(const Segment& a, const Segment& b);

Trapezoid trapezoid_of(Segment line);
/// A convex polygon, cut at the level of each corner.
std::vector<Trapezoid> trapezoids_of(std::span<const Point> corners);

/// Axes that are turned against the sheet's, anticlockwise as the map is seen.
class Axes {
 public:
  explicit Axes(double degrees = 0);

  double degrees() const { return degrees_; }
  Point to_sheet(Point turned) const { return right_ * turned.x + down() * turned.y; }
  Point from_sheet(Point sheet) const { return {dot(sheet, right_), dot(sheet, down())}; }
  /// In these axes, round points of the sheet.
  Bounds bounds_round(std::vector<Point> points) const;

 private:
  Point down() const { return {-right_.y, right_.x}; }

  double degrees_;
  Point right_;
};

}  // namespace gridwalk::maps
