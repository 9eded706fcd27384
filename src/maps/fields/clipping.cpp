#include "maps/fields/clipping.hpp"

#include <algorithm>
#include <clipper.hpp>
#include <cmath>
#include <utility>

#include "io/text_input.hpp"
#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {
namespace {

namespace clipper = ClipperLib;
using Path = clipper::Path;
using Paths = clipper::Paths;

/// Clipper takes quadratic time over very many rings.
constexpr std::size_t max_rings = 20'000;
/// Corners that are looked at to find which ring lies in which.
constexpr double max_nesting_work = 3e8;
/// A corner costs about this much more in a clipping than in a test of one point.
constexpr double clipping_cost = 100;

template <class Solution = Paths>
void clip_into(Solution& solution, clipper::ClipType how, const Paths& subject, const Paths& other,
               clipper::PolyFillType subject_fill = clipper::pftNonZero) {
  clipper::Clipper engine;
  engine.AddPaths(subject, clipper::ptSubject, true);
  engine.AddPaths(other, clipper::ptClip, true);
  engine.Execute(how, solution, subject_fill, clipper::pftNonZero);
}

Paths clipped(clipper::ClipType how, const Paths& subject, const Paths& other = {},
              clipper::PolyFillType subject_fill = clipper::pftNonZero) {
  Paths solution;
  clip_into(solution, how, subject, other, subject_fill);
  return solution;
}

Paths widened(const Paths& paths, double by, clipper::JoinType join, clipper::EndType end) {
  clipper::ClipperOffset engine(2, std::abs(by) / 500);
  engine.AddPaths(paths, join, end);
  Paths solution;
  engine.Execute(solution, by);
  return solution;
}

void append(Paths& to, const Paths& more) { to.insert(to.end(), more.begin(), more.end()); }

double area_of(const Paths& paths) {
  double area = 0;
  for (const Path& path : paths) area += clipper::Area(path);
  return area;
}

double corners_of(const Paths& paths) {
  double count = 0;
  for (const Path& path : paths) count += static_cast<double>(path.size());
  return count;
}

/// One polygon of the file.
struct Parcel {
  /// From 1, in the file's order.
  int number = 0;
  const Marking* marking = nullptr;
  Bounds bounds;
  Path outer{};
  /// All wound the same way.
  Paths holes{};
  /// The outer ring less the holes.
  Paths region{};
  double area = 0;
  bool is_inner = false;
  bool fills_hole = false;

  std::string title() const {
    return marking->name.empty() ? concat("number ", number) : excerpt(marking->name);
  }
};

class Clipping {
 public:
  Clipping(const Features& features, Point size, const ClipOptions& options)
      : features_(&features), options_(options) {
    // A power of two keeps round numbers exact.
    int exponent = 0;
    std::frexp(std::max({size.x, size.y, 1e-9}), &exponent);
    unit_ = std::ldexp(1.0, exponent - 40);
    longest_ = std::max(size.x, size.y);
  }

  Result<Clipped> run() && {
    read_parcels();
    if (parcels_.size() == 1 && !parcels_[0].marking->is_obstacle() &&
        features_->thin_obstacles.empty()) {
      // The outline takes one polygon as it is.
      result_.rings = features_->rings;
      const auto& points = result_.rings.points;
      result_.patches = {{{points.begin(), points.begin() + result_.rings.rings[0].end}}};
      return std::move(result_);
    }
    if (features_->rings.rings.size() + features_->thin_obstacles.size() > max_rings) {
      return failure("The file has more rings than the limit of ", max_rings, ". Keep one field.");
    }
    for (Parcel& parcel : parcels_) {
      parcel.region =
          clipped(clipper::ctDifference, {parcel.outer}, parcel.holes, clipper::pftEvenOdd);
      parcel.area = area_of(parcel.region);
    }
    sort_out_obstacles();
    if (parcels_.empty()) {
      return failure("Every polygon is marked as an obstacle or exclusion, such as by ",
                     excerpt(features_->markings.front().reason), ", so nothing is free.");
    }
    report_lost_fields();
    find_inner_parcels();
    if (work_ > max_nesting_work) {
      return failure(
          "The polygons are too intricate: too many lie over each other. Keep one field.");
    }
    settle_inner_parcels();
    clipper::PolyTree tree;
    clip_into(tree, clipper::ctDifference, joined_fields(), obstacles_);
    collect(tree);
    if (result_.patches.empty() && !obstacles_.empty()) {
      return failure("The obstacles and exclusions leave nothing free.");
    }
    return std::move(result_);
  }

 private:
  Path path_of(std::span<const Point> points) const {
    Path path;
    for (const Point point : points) {
      path.emplace_back(std::llround(point.x / unit_), std::llround(point.y / unit_));
    }
    return path;
  }

  std::vector<Point> points_of(const Path& path) const {
    std::vector<Point> points;
    for (const clipper::IntPoint& point : path) {
      points.push_back(Point{static_cast<double>(point.X), static_cast<double>(point.Y)} * unit_);
    }
    return points;
  }

  std::string area_in_metres(double area) const {
    return area_text(area * std::pow(unit_ * options_.scale, 2), LengthUnit::metre);
  }

  bool lies_outside(const Path& ring, const Path& outer) {
    work_ += static_cast<double>(outer.size());
    if (work_ > max_nesting_work || clipper::PointInPolygon(ring.front(), outer) == 1) return false;
    work_ += clipping_cost * static_cast<double>(outer.size());
    const double area = clipper::Area(ring);
    const double shared =
        area_of(clipped(clipper::ctIntersection, {outer}, {ring}, clipper::pftEvenOdd));
    return shared < area * 1e-3;
  }

  void read_parcels() {
    int begin = 0;
    int strays = 0;
    std::string first_stray;
    for (const auto& [end, is_hole] : features_->rings.rings) {
      const auto points = std::span(features_->rings.points).subspan(begin, end - begin);
      begin = end;
      Path path = path_of(points);
      if (!clipper::Orientation(path)) clipper::ReversePath(path);
      if (!is_hole) {
        const int index = static_cast<int>(parcels_.size());
        parcels_.push_back(
            {index + 1, &features_->markings[index], bounds_of(points), std::move(path)});
        continue;
      }
      Parcel& parcel = parcels_.back();
      if (lies_outside(path, parcel.outer) && strays++ == 0) {
        first_stray = concat("Ring ", parcel.holes.size() + 2, " of polygon ", parcel.title(),
                             " lies outside ring 1, so it is no hole. Its ",
                             area_in_metres(clipper::Area(path)), " are left out");
      }
      parcel.holes.push_back(std::move(path));
    }
    if (strays == 0) return;
    result_.notes.push_back(concat(
        first_stray, strays > 1 ? concat(", with ", counted(strays - 1, "more such ring")) : "",
        ". If it is a field, make it a polygon of its own."));
  }

  /// Leaves only the fields in `parcels_`.
  void sort_out_obstacles() {
    using Use = Marking::Use;
    // A name alone does not take the only field away.
    const bool has_field = std::any_of(parcels_.begin(), parcels_.end(), [](const Parcel& parcel) {
      return !parcel.marking->is_obstacle();
    });
    int named = 0;
    std::string example;
    std::erase_if(parcels_, [&](const Parcel& parcel) {
      const bool by_name = has_field && parcel.marking->use == Use::obstacle_by_name;
      if (!by_name && parcel.marking->use != Use::obstacle) return false;
      if (by_name && named++ == 0) example = parcel.title();
      if (!by_name && (!largest_obstacle_ || parcel.area > largest_obstacle_->area))
        largest_obstacle_ = parcel;
      append(obstacles_, parcel.region);
      return true;
    });
    if (named > 0) {
      result_.notes.push_back(concat("Cut out, since the wording suggests an obstacle: ",
                                     counted(named, "polygon"), ", such as ", example, '.'));
    }
    int without_size = 0;
    for (const auto& [points, radius] : features_->thin_obstacles) {
      const Paths line{path_of(points)};
      const bool is_closed = points.size() > 3 && points.front() == points.back();
      if (is_closed) append(obstacles_, clipped(clipper::ctUnion, line));
      without_size += !is_closed && radius == 0 ? 1 : 0;
      const double reach = std::clamp(radius / options_.scale, options_.tolerance, 2 * longest_);
      append(obstacles_,
             radius > 0
                 ? widened(line, 1.003 * reach / unit_, clipper::jtRound, clipper::etOpenRound)
                 : widened(line, reach / unit_, clipper::jtSquare, clipper::etOpenSquare));
    }
    if (without_size > 0) {
      result_.notes.push_back(concat(
          "Points and lines that are marked as obstacles have no width. The file has ",
          without_size, ". No step crosses one, but only a clearance keeps the tool off it."));
    }
  }

  /// Marks that may have cost a field: a large obstacle beside the fields, or one over a field.
  void report_lost_fields() {
    Paths fields;
    for (const Parcel& parcel : parcels_) append(fields, parcel.region);
    if (const auto& large = largest_obstacle_;
        large && large->area > area_of(fields) / 2 &&
        area_of(clipped(clipper::ctIntersection, large->region, fields)) < 0.02 * large->area) {
      result_.notes.push_back(concat("Polygon ", large->title(), " is left out as an obstacle, by ",
                                     excerpt(large->marking->reason), ". Its ",
                                     area_in_metres(large->area), " lie beside the field."));
    }
    if (obstacles_.empty()) return;
    const double corners = corners_of(obstacles_);
    double work = 0;
    const auto lost = std::find_if(parcels_.begin(), parcels_.end(), [&](const Parcel& parcel) {
      if (parcel.marking->use != Marking::Use::field) return false;
      work += clipping_cost * corners;
      return work < max_nesting_work &&
             area_of(clipped(clipper::ctDifference, parcel.region, obstacles_)) <= 0;
    });
    if (lost == parcels_.end() || parcels_.size() == 1) return;
    result_.notes.push_back(
        concat("Polygon ", lost->title(),
               " is marked as a field, but lies in an obstacle and is left out."));
    parcels_.erase(lost);
  }

  /// Land-cover data has a pond twice: as a hole in the lawn, and as a polygon of its own.
  bool fills_a_hole(const Parcel& inner, const Parcel& outer) {
    return std::any_of(outer.holes.begin(), outer.holes.end(), [&](const Path& hole) {
      const double area = clipper::Area(hole);
      if (std::abs(area - clipper::Area(inner.outer)) > 0.1 * area) return false;
      work_ += clipping_cost * static_cast<double>(hole.size() + inner.outer.size());
      return work_ < max_nesting_work &&
             area_of(clipped(clipper::ctIntersection, {hole}, {inner.outer})) > 0.9 * area;
    });
  }

  void find_inner_parcels() {
    std::stable_sort(parcels_.begin(), parcels_.end(), [](const Parcel& a, const Parcel& b) {
      return a.bounds.middle().x < b.bounds.middle().x;
    });
    for (const Parcel& outer : parcels_) {
      auto inner = std::partition_point(
          parcels_.begin(), parcels_.end(),
          [&](const Parcel& parcel) { return parcel.bounds.middle().x < outer.bounds.low.x; });
      for (; inner != parcels_.end() && inner->bounds.middle().x <= outer.bounds.high.x; ++inner) {
        if (++work_ > max_nesting_work) return;
        const Point middle = inner->bounds.middle();
        // A mark that both have says nothing of the inner one.
        const bool is_field = inner->marking->use == Marking::Use::field &&
                              inner->marking->reason != outer.marking->reason;
        // The same field twice is no obstacle.
        if (inner->is_inner || is_field || inner->area <= 0 || inner->area > 0.99 * outer.area ||
            !outer.bounds.meets({middle, middle})) {
          continue;
        }
        work_ += clipping_cost * (corners_of(outer.region) + corners_of(inner->region));
        const double outside = area_of(clipped(clipper::ctDifference, inner->region, outer.region));
        inner->fills_hole = outside >= 0.02 * inner->area && fills_a_hole(*inner, outer);
        inner->is_inner = outside < 0.02 * inner->area || inner->fills_hole;
      }
    }
  }

  void settle_inner_parcels() {
    Paths inners;
    Paths outers;
    const Parcel* example = nullptr;
    int count = 0;
    for (const Parcel& parcel : parcels_) {
      append(parcel.is_inner ? inners : outers, parcel.region);
      if (parcel.is_inner && count++ == 0) example = &parcel;
    }
    if (example == nullptr) return;
    result_.inner = options_.inner;
    if (options_.inner == InnerPolygons::automatic) {
      // Polygons that fill another are its plots.
      const bool fill =
          area_of(clipped(clipper::ctDifference, outers, inners)) < 0.02 * area_of(outers);
      result_.inner = fill ? InnerPolygons::free : InnerPolygons::blocked;
      result_.notes.push_back(
          concat("Polygon ", example->title(),
                 count > 1 ? concat(" and ", count - 1, " more lie") : " lies",
                 " inside another, and the file does not say what for. ", count > 1 ? "Each" : "It",
                 " is taken as ",
                 fill ? "part of the field, but could be an obstacle."
                      : "an obstacle and cut out, but could be part of the field."));
    }
    if (result_.inner == InnerPolygons::blocked) append(obstacles_, inners);
    std::erase_if(parcels_, [&](const Parcel& parcel) {
      return parcel.is_inner && !(parcel.fills_hole && result_.inner == InnerPolygons::free);
    });
  }

  Paths joined_fields() {
    Paths all;
    Paths holes;
    double sum = 0;
    double least = parcels_.front().area;
    bool is_meant = true;
    for (const Parcel& parcel : parcels_) {
      append(all, parcel.region);
      append(holes, parcel.holes);
      sum += parcel.area;
      least = std::min(least, parcel.area);
      is_meant = is_meant && parcel.marking->use == Marking::Use::field;
    }
    if (parcels_.size() == 1) return all;
    all = clipped(clipper::ctUnion, all);
    if (const double overlap = sum - area_of(all);
        !is_meant && overlap > 0.02 * least + 1e-6 * sum) {
      result_.notes.push_back(concat("Polygons overlap by ", area_in_metres(overlap),
                                     ", and are joined into one field. If one is an obstacle, mark "
                                     "it \"type\": \"exclusion\"."));
    }
    // Growing and shrinking again closes the seams. A thin hole is meant, and stays.
    const double reach = options_.tolerance / 2 / unit_;
    const Paths grown = widened(all, reach, clipper::jtMiter, clipper::etClosedPolygon);
    const Paths closed = widened(grown, -reach, clipper::jtMiter, clipper::etClosedPolygon);
    return clipped(clipper::ctUnion, all, clipped(clipper::ctDifference, closed, holes));
  }

  void collect(const clipper::PolyTree& tree) {
    Rings& rings = result_.rings;
    // Rounding to whole numbers leaves specks and slivers along the seams.
    const auto add = [&](const Path& path, bool is_hole) {
      const std::vector<Point> points = points_of(path);
      const double area = std::abs(clipper::Area(path)) * unit_ * unit_;
      if (area <= 16 * unit_ * bounds_of(points).longest()) return 0.0;
      rings.points.insert(rings.points.end(), points.begin(), points.end());
      rings.rings.push_back({static_cast<int>(rings.points.size()), is_hole});
      return area;
    };
    for (const clipper::PolyNode* node = tree.GetFirst(); node != nullptr; node = node->GetNext()) {
      double area = node->IsHole() ? 0 : add(node->Contour, false);
      if (area == 0) continue;
      for (const clipper::PolyNode* hole : node->Childs) area -= add(hole->Contour, true);
      result_.patches.push_back({points_of(node->Contour), area});
    }
    std::stable_sort(result_.patches.begin(), result_.patches.end(),
                     [](const Patch& a, const Patch& b) { return a.area > b.area; });
  }

  const Features* features_;
  ClipOptions options_;
  /// The length of 1 in Clipper's whole numbers.
  double unit_ = 1;
  double longest_ = 0;
  std::vector<Parcel> parcels_;
  Paths obstacles_;
  std::optional<Parcel> largest_obstacle_;
  double work_ = 0;
  Clipped result_;
};

}  // namespace

Result<Clipped> clip_features(const Features& features, Point size, const ClipOptions& options) {
  // The outline's limit on edges that cross also bounds Clipper's work, which has none.
  if (features.rings.rings.size() > 1 || !features.thin_obstacles.empty()) {
    Rings all = features.rings;
    for (const ThinObstacle& obstacle : features.thin_obstacles) {
      all.points.insert(all.points.end(), obstacle.points.begin(), obstacle.points.end());
      all.rings.push_back({static_cast<int>(all.points.size()), false});
    }
    if (const auto tried = Outline::of(all, size); !tried) return failure(tried.error().message);
  }
  return Clipping(features, size, options).run();
}

}  // namespace gridwalk::maps
