#pragma once

#include <array>

#include "maps/geometry/geometry.hpp"
#include "maps/map.hpp"

namespace gridwalk::maps {

/// Where a grid lies on a map's sheet.
struct Placement {
  Axes axes;
  /// What the grid must cover, and the top left of its first cell. Both are in `axes`.
  Bounds window;
  Point anchor;
};

/// A grid laid over a map's sheet, and the questions that can then be asked about a cell.
class CellProbe {
 public:
  /// `size` is one step in the sheet's units.
  CellProbe(const FreeSpace& space, Grid grid, double size, CellFit fit,
            const Placement& placement);
  /// Upright, from the sheet's top left.
  CellProbe(const FreeSpace& space, Grid grid, double size, CellFit fit);

  const Tiling& tiling() const { return *tiling_; }
  const Placement& placement() const { return placement_; }
  double size() const { return size_; }
  Point to_sheet(Point plane) const {
    return placement_.axes.to_sheet(placement_.anchor + (plane + inset_) * size_);
  }
  Point to_plane(Point sheet) const {
    return (placement_.axes.from_sheet(sheet) - placement_.anchor) * (1 / size_) - inset_;
  }
  /// On the sheet.
  Point center(Cell cell) const { return to_sheet(tiling_->center(cell)); }
  /// The cells whose centres may be free, with `first` a translation away from [0, 0]. Nothing if
  /// they are clearly more than a polygon can hold.
  std::optional<Box> candidates() const;

  bool center_is_free(Cell cell) const;
  bool is_whole(Cell cell) const;
  /// True only if all cells of the box are wholly free, but not always then. So is all within
  /// `margin` of their steps.
  bool is_open(const Box& box, double margin = 0) const;
  bool step_is_free(Cell from, Cell to) const;
  /// About how much of the cell is free, from 0 to 1.
  double free_share(Cell cell) const;

 private:
  /// A kind of cell, round its centre.
  std::vector<Trapezoid> shape_of(const CellKind& kind) const;
  Point nudged_center(Cell cell) const;

  const FreeSpace* space_;
  const Tiling* tiling_;
  double size_;
  Placement placement_;
  Point inset_;
  std::array<std::vector<Trapezoid>, 2> shapes_;
};

}  // namespace gridwalk::maps
