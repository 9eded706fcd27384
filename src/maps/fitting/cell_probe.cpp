#include "maps/fitting/cell_probe.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "grid/polygon.hpp"

namespace gridwalk::maps {
namespace {

/// In steps. Cells often end exactly where a wall begins, and rounding must not decide those.
constexpr double hair = 1e-6;

}  // namespace

CellProbe::CellProbe(const FreeSpace& space, Grid grid, double size, CellFit fit)
    : CellProbe(
          space, grid, size, fit,
          {Axes(), {space.bounds().corner, space.bounds().corner + space.bounds().size}, {}}) {}

CellProbe::CellProbe(const FreeSpace& space, Grid grid, double size, CellFit fit,
                     const Placement& placement)
    : space_(&space),
      tiling_(&tiling_of(grid)),
      size_(size),
      placement_(placement),
      shapes_{shape_of(tiling_->kinds[0]), shape_of(tiling_->kinds[1])} {
  for (int index = 0; index < tiling_->sides; ++index) {
    const Point corner = tiling_->corner({0, 0}, index);
    inset_ = {std::max(inset_.x, -corner.x), std::max(inset_.y, -corner.y)};
  }
  // With cell [0, 0] in the corner, grids of two kinds of cell have centres exactly on the top and
  // the left, and on every wall at a round distance.
  if (fit == CellFit::center && tiling_->parity != Cell{}) inset_ = {std::numbers::sqrt3 / 4, 0.25};
}

std::vector<Trapezoid> CellProbe::shape_of(const CellKind& kind) const {
  std::vector<Point> corners(tiling_->sides);
  for (int index = 0; index < tiling_->sides; ++index) {
    corners[index] =
        placement_.axes.to_sheet(tiling_->to_plane(kind.corners[index]) * (size_ * (1 - hair)));
  }
  return trapezoids_of(corners);
}

std::optional<Box> CellProbe::candidates() const {
  const Point pitch = tiling_->to_plane(tiling_->pitch);
  const Point low = (placement_.window.low - placement_.anchor) * (1 / size_) - inset_;
  const Point high = low + placement_.window.size() * (1 / size_);
  // A centre lies less than a row below its row's place. Even numbers make a translation.
  const Point first{2 * std::floor(low.x / pitch.x / 2), 2 * std::floor((low.y / pitch.y - 1) / 2)};
  const Point count{std::floor(high.x / pitch.x) + 1 - first.x,
                    std::floor(high.y / pitch.y) + 1 - first.y};
  constexpr double slack = 4;
  if (!(count.x <= max_extent + slack && count.y <= max_extent + slack)) return std::nullopt;
  return Box{{static_cast<int>(first.x), static_cast<int>(first.y)},
             static_cast<int>(count.x),
             static_cast<int>(count.y)};
}

/// A centre on a border belongs to the lower right. The slope is one that no border is likely to
/// have.
Point CellProbe::nudged_center(Cell cell) const {
  return center(cell) + Point{0.31, 0.17} * (hair * size_);
}

bool CellProbe::center_is_free(Cell cell) const { return space_->holds(nudged_center(cell)); }

bool CellProbe::is_whole(Cell cell) const {
  const auto& shape = shapes_[tiling_->kind_index(cell)];
  const Point middle = center(cell);
  return std::all_of(shape.begin(), shape.end(),
                     [&](const Trapezoid& piece) { return space_->holds(piece + middle); });
}

bool CellProbe::is_open(const Box& box, double margin) const {
  // No cell reaches further from its centre than this, whichever kinds are at the box's corners.
  const Point reach = Point{1, 1.5} + Point{1, 1} * (margin / size_);
  std::vector<Point> corners =
      Bounds{tiling_->center(box.first) - reach, tiling_->center(box.last()) + reach}.corners();
  for (Point& corner : corners) corner = to_sheet(corner);
  const std::vector<Trapezoid> pieces = trapezoids_of(corners);
  return std::all_of(pieces.begin(), pieces.end(),
                     [&](const Trapezoid& piece) { return space_->holds(piece); });
}

bool CellProbe::step_is_free(Cell from, Cell to) const {
  return space_->holds(trapezoid_of({nudged_center(from), nudged_center(to)}));
}

double CellProbe::free_share(Cell cell) const {
  const auto& shape = shapes_[tiling_->kind_index(cell)];
  const double whole_height = shape.back().bottom - shape.front().top;
  double free = 0;
  double all = 0;
  for (const Trapezoid& centred : shape) {
    const double height = centred.bottom - centred.top;
    const int lines = std::max(static_cast<int>(std::lround(8 * height / whole_height)), 1);
    const Trapezoid piece = centred + center(cell);
    for (int line = 0; line < lines; ++line) {
      const double part = (line + 0.5) / lines;
      const double left = piece.left.at(part);
      const double right = piece.right.at(part);
      free += space_->free_length(piece.top + height * part, left, right) * height / lines;
      all += (right - left) * height / lines;
    }
  }
  return std::min(free / all, 1.0);
}

}  // namespace gridwalk::maps
