#pragma once

#include "grid/tiling.hpp"

namespace gridwalk {

/// A rectangle in a plane whose y goes down.
struct PlaneRectangle {
  Point corner;  ///< The top left one.
  Point size;
};

namespace maps {

struct Segment {
  Point from;
  Point to;
};

/// A side of a trapezoid, by its x at the top and at the bottom.
struct Slant {
  double top = 0;
  double bottom = 0;
  /// `part` runs from 0 at the top to 1 at the bottom.
  double at(double part) const { return top + (bottom - top) * part; }
};

/// The one shape that a map is asked about. A square or triangle is one, a hexagon is two, and a
/// step between cells is one without width or without height.
struct Trapezoid {
  double top = 0;
  double bottom = 0;
  Slant left;
  Slant right;

  /// The piece between two heights within it.
  Trapezoid between(double from, double to) const {
    if (bottom <= top) return *this;
    const double upper = (from - top) / (bottom - top);
    const double lower = (to - top) / (bottom - top);
    return {from, to, {left.at(upper), left.at(lower)}, {right.at(upper), right.at(lower)}};
  }
  Trapezoid operator+(Point shift) const {
    return {top + shift.y,
            bottom + shift.y,
            {left.top + shift.x, left.bottom + shift.x},
            {right.top + shift.x, right.bottom + shift.x}};
  }
};

/// The free part of a map, in the map's sheet coordinates.
class FreeSpace {
 public:
  virtual ~FreeSpace() = default;
  virtual double area() const = 0;
  /// A rectangle round all that is free.
  virtual PlaneRectangle bounds() const = 0;
  virtual bool holds(Point point) const = 0;
  virtual bool holds(const Trapezoid& shape) const = 0;
  /// How much of a level line is free.
  virtual double free_length(double y, double left, double right) const = 0;
};

/// A free space that also knows how far its walls are. Both kinds of map are one.
class WalledSpace : public FreeSpace {
 public:
  /// From a line to the nearest thing that is blocked, or `limit` if that is less. All outside the
  /// sheet is blocked. The time grows with `limit`.
  virtual double clearance(const Segment& line, double limit) const = 0;
};

}  // namespace maps
}  // namespace gridwalk
