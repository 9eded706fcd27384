#include "maps/fitting/wall_angles.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {
namespace {

struct Direction {
  double degrees = 0;
  double weight = 0;
};

std::vector<double> heaviest(std::vector<Direction> directions, std::size_t count) {
  std::stable_sort(directions.begin(), directions.end(),
                   [](const Direction& a, const Direction& b) { return a.weight > b.weight; });
  std::vector<double> angles;
  for (const Direction& direction : directions) {
    if (direction.weight > 0 && angles.size() < count) angles.push_back(direction.degrees);
  }
  return angles;
}

/// The edges are summed by whole degrees, and the longest stands for each sum.
std::vector<double> edge_angles(const Map& map, const Region& region) {
  std::vector<Direction> directions(90);
  std::array<double, 90> longest{};
  const Bounds bounds = bounds_of(region.corners);
  for (const Patch& patch : map.patches) {
    if (!bounds.meets(bounds_of(patch.corners))) continue;
    Point from = patch.corners.back();
    for (const Point to : patch.corners) {
      const Point edge = to - std::exchange(from, to);
      const double degrees = std::remainder(std::atan2(-edge.y, edge.x) / one_degree, 90);
      const auto slot = (std::lround(degrees) + 90) % 90;
      directions[slot].weight += norm(edge);
      if (norm(edge) <= longest[slot]) continue;
      longest[slot] = norm(edge);
      directions[slot].degrees = std::round(degrees * 1e6) / 1e6;
    }
  }
  return heaviest(std::move(directions), 8);
}

/// Where free and blocked pixels meet, along some of the rows and columns.
std::vector<Point> wall_points(const FreeSpace& space) {
  constexpr std::size_t most_points = 6000;
  const auto [corner, size] = space.bounds();
  const int stride = static_cast<int>(size.x * size.y / 1e6) + 1;
  std::vector<Point> points;
  for (const auto& [along, across] : {std::pair<Point, Point>{{1, 0}, {0, 1}}, {{0, 1}, {1, 0}}}) {
    for (int line = 0; line < dot(size, across); line += stride) {
      const Point first = corner + Point{0.5, 0.5} + across * line;
      // The picture's own edge is no wall of the building.
      bool was_free = space.holds(first) && dot(corner, along) == 0;
      for (int at = 0; at < dot(size, along); ++at) {
        const bool is_free = space.holds(first + along * at);
        if (std::exchange(was_free, is_free) != is_free)
          points.push_back(first + along * (at - 0.5));
      }
    }
  }
  std::vector<Point> fewer;
  for (std::size_t at = 0; at < points.size(); at += points.size() / most_points + 1)
    fewer.push_back(points[at]);
  return fewer;
}

/// Seen along a wall, its points heap up.
std::vector<double> pixel_angles(const FreeSpace& space) {
  const std::vector<Point> points = wall_points(space);
  if (points.empty()) return {};
  const Bounds bounds = bounds_of(points);
  const double bin = std::max(bounds.longest() / 500, 1.0);
  const double reach = bounds.longest() / bin + 1;
  const auto sharpness = [&](double degrees) {
    const Axes axes(degrees);
    std::vector<double> heaps(2 * (static_cast<int>(2 * reach) + 2));
    for (const Point point : points) {
      const Point turned =
          axes.from_sheet(point - bounds.middle()) * (1 / bin) + Point{reach, reach};
      for (const int axis : {0, 1}) {
        const double place = axis == 0 ? turned.x : turned.y;
        const int whole = static_cast<int>(place);
        heaps[2 * whole + axis] += 1 - (place - whole);
        heaps[2 * whole + 2 + axis] += place - whole;
      }
    }
    double sum = 0;
    for (const double heap : heaps) sum += heap * heap;
    return sum;
  };
  constexpr int count = 180;
  std::array<double, count> coarse{};
  for (int at = 0; at < count; ++at) coarse[at] = sharpness(at / 2.0 - 45);
  std::vector<Direction> peaks;
  for (int at = 0; at < count; ++at) {
    if (coarse[at] >= std::max(coarse[(at + 1) % count], coarse[(at + count - 1) % count])) {
      peaks.push_back({at / 2.0 - 45, coarse[at]});
    }
  }
  std::vector<double> angles = heaviest(std::move(peaks), 3);
  for (double& angle : angles) {
    std::vector<Direction> near;
    for (int at = -9; at <= 9; ++at)
      near.push_back({angle + at / 20.0, sharpness(angle + at / 20.0)});
    angle = heaviest(std::move(near), 1).front();
  }
  return angles;
}

}  // namespace

std::vector<double> wall_angles(const Map& map, const FreeSpace& space, const Region& region) {
  return map.kind == MapKind::field ? edge_angles(map, region) : pixel_angles(space);
}

}  // namespace gridwalk::maps
