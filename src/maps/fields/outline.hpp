#pragma once

#include <span>
#include <vector>

#include "grid/result.hpp"
#include "maps/geometry/free_space.hpp"

namespace gridwalk::maps {

/// Polygons with holes. Rings may wind either way, and need not repeat their first point.
struct Rings {
  struct Ring {
    /// One past its last point. It begins where the ring before it ends.
    int end = 0;
    /// A hole belongs to the last ring before it that is none.
    bool is_hole = false;
  };
  std::vector<Point> points;
  std::vector<Ring> rings;
};

/// The union of polygons, cut into level bands of trapezoids. Polygons may touch, overlap and cross
/// themselves. This is the slab decomposition of point location, made by a plane sweep.
class Outline : public WalledSpace {
 public:
  /// The points lie between [0, 0] and `size`. Fails where the cutting would take too long.
  static Result<Outline> of(const Rings& rings, Point size);

  double area() const override { return area_; }
  PlaneRectangle bounds() const override { return {{}, size_}; }
  bool holds(Point point) const override;
  bool holds(const Trapezoid& shape) const override;
  double free_length(double y, double left, double right) const override;
  double clearance(const Segment& line, double limit) const override;
  /// They do not overlap, and together they are all that is free.
  std::vector<Trapezoid> trapezoids() const;

 private:
  struct Span {
    Slant left;
    Slant right;
  };
  class Sweep;

  /// -1 above and below all bands.
  int band_at(double y) const;
  /// How far down its band `y` is, from 0 to 1.
  double part_of(int band, double y) const;
  /// The spans of a band that end at or after `x`, from left to right.
  std::span<const Span> spans_from(int band, double part, double x) const;

  Point size_;
  double area_ = 0;
  /// Band `i` lies between levels `i` and `i + 1`, and its spans between those two offsets.
  std::vector<double> levels_;
  std::vector<int> offsets_{0};
  std::vector<Span> spans_;
};

}  // namespace gridwalk::maps
