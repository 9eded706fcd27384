#include "maps/geometry/clipping.hpp"

#include <algorithm>
#include <clipper.hpp>
#include <cmath>

#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {
namespace {

namespace clipper = ClipperLib;

/// A size has this many bits. With a power of two for the unit, round numbers stay exact.
constexpr int clipping_bits = 40;

double unit_for(double size) {
  int exponent = 0;
  std::frexp(std::max(size, 1e-9), &exponent);
  return std::ldexp(1.0, exponent - clipping_bits);
}

clipper::Paths paths_of(const Contours& contours, double unit) {
  // Past Clipper's own range, so that it refuses, but within that of its integers.
  const auto whole = [unit](double length) {
    return std::llround(std::clamp(length / unit, -9e18, 9e18));
  };
  clipper::Paths paths;
  for (const Contour& contour : contours) {
    clipper::Path& path = paths.emplace_back();
    for (const Point point : contour) path.emplace_back(whole(point.x), whole(point.y));
  }
  return paths;
}

Contour contour_of(const clipper::Path& path, double unit) {
  Contour contour;
  for (const clipper::IntPoint& point : path) {
    contour.push_back(Point{static_cast<double>(point.X), static_cast<double>(point.Y)} * unit);
  }
  return contour;
}

Contours contours_of(const clipper::Paths& paths, double unit) {
  Contours contours;
  for (const clipper::Path& path : paths) contours.push_back(contour_of(path, unit));
  return contours;
}

struct ClipJob {
  clipper::ClipType how;
  const Contours& subject;
  const Contours& other;
  clipper::PolyFillType subject_fill = clipper::pftNonZero;
};

/// False if Clipper fails, be it by its result or by an exception.
template <class Solution>
bool clip_into(Solution& solution, const ClipJob& job, double unit) try {
  clipper::Clipper engine;
  const bool has_subject = engine.AddPaths(paths_of(job.subject, unit), clipper::ptSubject, true);
  const bool has_other = engine.AddPaths(paths_of(job.other, unit), clipper::ptClip, true);
  // Clipper also returns false when it has nothing to do.
  return !(has_subject || has_other) ||
         engine.Execute(job.how, solution, job.subject_fill, clipper::pftNonZero);
} catch (const clipper::clipperException&) {
  return false;
}

Contours clipped(const ClipJob& job, double unit, bool& has_failed) {
  clipper::Paths solution;
  if (!clip_into(solution, job, unit)) has_failed = true;
  return contours_of(solution, unit);
}

/// ClipperOffset keeps its failures to itself, but then it gives nothing.
Contours offset(const Contours& contours, double by, clipper::JoinType join, clipper::EndType end,
                double unit, bool& has_failed) try {
  constexpr double miter_limit = 2;
  constexpr double arc_error = 500;
  clipper::ClipperOffset engine(miter_limit, std::abs(by / unit) / arc_error);
  engine.AddPaths(paths_of(contours, unit), join, end);
  clipper::Paths solution;
  engine.Execute(solution, by / unit);
  if (by > unit && !contours.empty() && solution.empty()) has_failed = true;
  return contours_of(solution, unit);
} catch (const clipper::clipperException&) {
  has_failed = true;
  return {};
}

}  // namespace

double signed_area(std::span<const Point> contour) {
  double twice = 0;
  for (std::size_t at = 2; at < contour.size(); ++at) {
    twice += cross(contour[at - 1] - contour[0], contour[at] - contour[0]);
  }
  return twice / 2;
}

RingSide side_of(const Contour& ring, Point point) {
  bool is_inside = false;
  Point a = ring.back();
  for (const Point b : ring) {
    const double turn = cross(b - a, point - a);
    if (std::abs(turn) <= 1e-9 * dot(b - a, b - a) && dot(point - a, point - b) <= 0)
      return RingSide::on;
    if ((a.y > point.y) != (b.y > point.y) && (turn > 0) == (b.y > a.y)) is_inside = !is_inside;
    a = b;
  }
  return is_inside ? RingSide::inside : RingSide::outside;
}

double area_of(const Contours& contours) {
  double area = 0;
  for (const Contour& contour : contours) area += signed_area(contour);
  return area;
}

std::size_t corners_in(const Contours& contours) {
  std::size_t count = 0;
  for (const Contour& contour : contours) count += contour.size();
  return count;
}

void append(Contours& to, const Contours& more) { to.insert(to.end(), more.begin(), more.end()); }

Clipping::Clipping(double size) : unit_(unit_for(size)), size_(size) {}

Result<void> Clipping::status() const {
  if (!has_failed_) return {};
  return failure(
      "The polygons could not be joined and cut, so an obstacle might be missed. Repair or "
      "simplify them, such as with QGIS's \"Fix geometries\".");
}

Contour Clipping::ring(std::span<const Point> points) const {
  Contour contour = contour_of(paths_of({{points.begin(), points.end()}}, unit_).front(), unit_);
  if (signed_area(contour) < 0) std::reverse(contour.begin(), contour.end());
  return contour;
}

Contours Clipping::polygon(const Contour& outer, const Contours& holes) {
  return clipped({clipper::ctDifference, {outer}, holes, clipper::pftEvenOdd}, unit_, has_failed_);
}

Contours Clipping::united(const Contours& a, const Contours& b) {
  return clipped({clipper::ctUnion, a, b}, unit_, has_failed_);
}

Contours Clipping::common(const Contours& a, const Contours& b) {
  return clipped({clipper::ctIntersection, a, b}, unit_, has_failed_);
}

Contours Clipping::less(const Contours& a, const Contours& b) {
  return clipped({clipper::ctDifference, a, b}, unit_, has_failed_);
}

Contours Clipping::overlaps(Contours all) {
  // A hole round everything takes one off each winding number.
  const Contour frame = Bounds{{}, {size_, size_}}.grown(size_).corners();
  all.emplace_back(frame.rbegin(), frame.rend());
  return clipped({clipper::ctUnion, all, {}, clipper::pftPositive}, unit_, has_failed_);
}

Contours Clipping::grown(const Contours& area, double by) {
  return offset(area, by, clipper::jtMiter, clipper::etClosedPolygon, unit_, has_failed_);
}

Contours Clipping::stroke(const std::vector<Point>& line, double reach, bool is_round) {
  return offset({line}, reach, is_round ? clipper::jtRound : clipper::jtSquare,
                is_round ? clipper::etOpenRound : clipper::etOpenSquare, unit_, has_failed_);
}

std::vector<Contours> Clipping::pieces(const Contours& a, const Contours& b) {
  clipper::PolyTree tree;
  if (!clip_into(tree, {clipper::ctDifference, a, b}, unit_)) has_failed_ = true;
  const auto keep = [this](const clipper::PolyNode& node, Contours& piece) {
    constexpr double sliver_width = 16;
    Contour contour = contour_of(node.Contour, unit_);
    if (std::abs(signed_area(contour)) > sliver_width * unit_ * bounds_of(contour).longest())
      piece.push_back(std::move(contour));
  };
  std::vector<Contours> found;
  for (const clipper::PolyNode* node = tree.GetFirst(); node != nullptr; node = node->GetNext()) {
    Contours piece;
    if (!node->IsHole()) keep(*node, piece);
    if (piece.empty()) continue;
    for (const clipper::PolyNode* hole : node->Childs) keep(*hole, piece);
    found.push_back(std::move(piece));
  }
  return found;
}

}  // namespace gridwalk::maps
