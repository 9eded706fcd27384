#pragma once

#include <span>
#include <vector>

#include "grid/result.hpp"
#include "grid/tiling.hpp"

namespace gridwalk::maps {

/// A closed ring, which need not repeat its first point.
using Contour = std::vector<Point>;
/// An area: all that its contours wind round. Outer ones have a positive area, and holes a
/// negative.
using Contours = std::vector<Contour>;

double signed_area(std::span<const Point> contour);
enum class RingSide : std::uint8_t { inside, on, outside };
/// By the even-odd rule.
RingSide side_of(const Contour& ring, Point point);
double area_of(const Contours& contours);
std::size_t corners_in(const Contours& contours);
void append(Contours& to, const Contours& more);

/// Unions, differences and offsets of polygons, by the Clipper library (Vatti's algorithm).
///
/// An operation that fails gives nothing, by which an obstacle would vanish. So the failure is
/// kept, and no result may be trusted before `status` has been asked.
class Clipping {
 public:
  /// All points must lie within a few times `size` of [0, 0].
  explicit Clipping(double size);

  Result<void> status() const;

  /// Rounded as the operations round it, and wound as an outer ring.
  Contour ring(std::span<const Point> points) const;
  /// A ring that may cross itself, less some holes.
  Contours polygon(const Contour& outer, const Contours& holes = {});

  Contours united(const Contours& a, const Contours& b = {});
  Contours common(const Contours& a, const Contours& b);
  Contours less(const Contours& a, const Contours& b);
  /// What two or more of the outer contours enclose.
  Contours overlaps(Contours all);
  /// With sharp corners. A negative length shrinks the area.
  Contours grown(const Contours& area, double by);
  /// All within `reach` of a line or a point, with round or square ends.
  Contours stroke(const std::vector<Point>& line, double reach, bool is_round);
  /// The connected pieces of `less(a, b)`, each as its outer ring and then its holes. The specks
  /// and slivers that rounding leaves are dropped.
  std::vector<Contours> pieces(const Contours& a, const Contours& b);

 private:
  /// Clipper works in whole numbers, and this is the length of 1.
  double unit_;
  double size_;
  bool has_failed_ = false;
};

}  // namespace gridwalk::maps
