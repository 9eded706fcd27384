#include "picture/shapes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gridwalk {

std::vector<Point> regular_polygon(Point center, double radius, int corners) {
  std::vector<Point> points;
  for (int corner = 0; corner < corners; ++corner) {
    const double angle = 2 * std::numbers::pi * corner / corners;
    points.push_back(center + Point{std::cos(angle), std::sin(angle)} * radius);
  }
  return points;
}

std::vector<std::vector<Point>> outline_of_cells(const Tiling& tiling, std::span<const Cell> cells,
                                                 double inset) {
  struct Border {
    Point from;
    Point to;
    /// Of length 1, since neighbouring centres are 1 apart.
    Point inward;
  };
  std::vector<Border> borders;
  for (const Cell cell : cells) {
    for (int side = 0; side < tiling.sides; ++side) {
      const Cell next = tiling.neighbour(cell, side);
      if (std::find(cells.begin(), cells.end(), next) != cells.end()) continue;
      borders.push_back({tiling.corner(cell, side), tiling.corner(cell, side + 1),
                         tiling.center(cell) - tiling.center(next)});
    }
  }
  std::vector<std::vector<Point>> loops;
  while (!borders.empty()) {
    std::vector<Point>& loop = loops.emplace_back();
    // The first border stays in the list until the loop comes back to it.
    Border last = borders.front();
    for (bool is_closed = false; !is_closed;) {
      const auto next = std::find_if(borders.begin(), borders.end(), [&](const Border& border) {
        return std::abs(border.from.x - last.to.x) + std::abs(border.from.y - last.to.y) < 1e-6;
      });
      // Both borders move in by `inset`, and meet at the mitre of their corner.
      const double cosine = last.inward.x * next->inward.x + last.inward.y * next->inward.y;
      loop.push_back(last.to + (last.inward + next->inward) * (inset / (1 + cosine)));
      is_closed = next == borders.begin();
      last = *next;
      borders.erase(next);
    }
    loop.push_back(loop.front());
  }
  return loops;
}

void add_badge(Scene& scene, Point center, double radius, std::string text, Color color,
               Color text_color) {
  scene.shapes.push_back(
      {SceneShape::Form::areas, color, 0, false, 0, {regular_polygon(center, radius, 20)}});
  scene.labels.push_back({center, std::move(text), radius * 1.2, text_color});
}

}  // namespace gridwalk
