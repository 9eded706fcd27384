#include "maps/geometry/geometry.hpp"

#include <limits>
#include <utility>

namespace gridwalk::maps {
namespace {

/// The least and the greatest x of a convex polygon at a level that it reaches.
std::pair<double, double> width_at(std::span<const Point> corners, double y) {
  double left = std::numeric_limits<double>::infinity();
  double right = -left;
  Point a = corners.back();
  for (const Point b : corners) {
    if (b.y == y || (std::min(a.y, b.y) < y && y < std::max(a.y, b.y))) {
      const double x = b.y == y ? b.x : a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y));
      left = std::min(left, x);
      right = std::max(right, x);
    }
    a = b;
  }
  return {left, right};
}

}  // namespace

Bounds bounds_of(std::span<const Point> points) {
  Bounds bounds{points.front(), points.front()};
  for (const Point point : points) bounds = bounds.including(point);
  return bounds;
}

double distance_between(Point point, const Segment& line) {
  const Point along = line.to - line.from;
  const double squared = dot(along, along);
  const double part = squared == 0 ? 0 : dot(point - line.from, along) / squared;
  return norm(point - line.from - along * std::clamp(part, 0.0, 1.0));
}

double distance_between(const Segment& a, const Segment& b) {
  if (a.from == a.to) return distance_between(a.from, b);
  return std::min({distance_between(a.from, b), distance_between(a.to, b),
                   distance_between(b.from, a), distance_between(b.to, a)});
}

Trapezoid trapezoid_of(Segment line) {
  auto& [a, b] = line;
  if (std::pair(b.y, b.x) < std::pair(a.y, a.x)) std::swap(a, b);
  return a.y == b.y ? Trapezoid{a.y, a.y, {a.x, a.x}, {b.x, b.x}}
                    : Trapezoid{a.y, b.y, {a.x, b.x}, {a.x, b.x}};
}

std::vector<Trapezoid> trapezoids_of(std::span<const Point> corners) {
  std::vector<double> levels;
  for (const Point corner : corners) levels.push_back(corner.y);
  std::sort(levels.begin(), levels.end());
  std::vector<Trapezoid> pieces;
  for (std::size_t at = 1; at < levels.size(); ++at) {
    if (levels[at - 1] == levels[at]) continue;
    const auto above = width_at(corners, levels[at - 1]);
    const auto below = width_at(corners, levels[at]);
    pieces.push_back(
        {levels[at - 1], levels[at], {above.first, below.first}, {above.second, below.second}});
  }
  return pieces;
}

Axes::Axes(double degrees) : degrees_(degrees) {
  // Right angles come out exact, and the last bits of two libraries' sines do not matter.
  const auto rounded = [](double value) { return std::round(value * 0x1p44) * 0x1p-44; };
  right_ = {rounded(std::cos(degrees * one_degree)), rounded(-std::sin(degrees * one_degree))};
}

Bounds Axes::bounds_round(std::vector<Point> points) const {
  for (Point& point : points) point = from_sheet(point);
  return bounds_of(points);
}

}  // namespace gridwalk::maps
