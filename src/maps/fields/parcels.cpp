#include "maps/fields/parcels.hpp"

#include <algorithm>
#include <cmath>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/placement.hpp"

namespace gridwalk::maps {
namespace {

/// Clipper takes quadratic time over very many rings.
constexpr std::size_t max_rings = 20'000;
/// Corners that are looked at to find rings outside their polygon. To clip one costs a hundred.
constexpr std::size_t max_stray_work = 300'000'000;
/// A circle is drawn as a polygon inside it, which this much more radius makes up for.
constexpr double circle_margin = 1.003;

void add_polygon(Rings& rings, const Contours& outer_and_holes) {
  for (const Contour& contour : outer_and_holes) {
    rings.points.insert(rings.points.end(), contour.begin(), contour.end());
    rings.rings.push_back({static_cast<int>(rings.points.size()), &contour != &outer_and_holes[0]});
  }
}

double radius_in_metres(const MapFeature& feature) {
  for (const FeatureProperty& property : feature.properties) {
    if (words_of(property.key) == std::vector<std::string>{"radius"})
      return std::clamp(parse_decimal(property.value).value_or(0), 0.0, 1e6);
  }
  return 0;
}

class AreaBuilder {
 public:
  AreaBuilder(RoleTable& table, const SheetFacts& sheet)
      : table_(table),
        sheet_(sheet),
        longest_(std::max(sheet.size.x, sheet.size.y)),
        clipping_(longest_) {}

  Result<FieldArea> run(InnerPolygons inner) && {
    if (const auto read = read_shapes(); !read) return failure(read.error().message);
    report_stray_rings();
    report_attached_lines();
    if (parcels_.size() == 1 && parcels_[0].role == FeatureRole::cover && lines_.empty()) {
      // The outline takes one polygon as it is.
      const auto& points = area_.rings.points;
      area_.patches = {{{points.begin(), points.begin() + area_.rings.rings[0].end}}};
      return clipping_.status().map([&] { return std::move(area_); });
    }
    for (Parcel& parcel : parcels_) {
      parcel.region = clipping_.polygon(parcel.outer, parcel.holes);
      parcel.area = area_of(parcel.region);
    }
    PlacementRules rules(table_, parcels_, clipping_, sheet_.scale);
    rules.weigh_stray_words();
    rules.drop_buried();
    bool is_checked = !rules.gave_up();
    rules.renew_budget();
    area_.inner = rules.settle_inner(inner);
    if (rules.gave_up()) {
      return failure(
          "The polygons are too intricate: too many lie over each other. Keep one field.");
    }
    rules.renew_budget();
    rules.doubt_filled_holes();
    rules.doubt_joins(join_and_cut());
    is_checked = is_checked && !rules.gave_up();
    if (!is_checked) {
      area_.notes.emplace_back(
          "The file has too many polygons to compare them all, so some guesses may be unreported.");
    }
    return clipping_.status().map([&] { return std::move(area_); });
  }

 private:
  struct Line {
    const std::vector<Point>* points;
    /// In metres.
    double radius;
  };

  /// Leaves every ring and line that matters in `area_.rings`.
  Result<void> read_shapes() {
    for (int at = 0; at < std::ssize(table_.features); ++at) {
      const MapFeature& feature = table_.features[at];
      const bool is_obstacle = feature.role == FeatureRole::obstacle;
      const double radius = is_obstacle ? radius_in_metres(feature) : 0;
      for (const FeatureShape& shape : feature.shapes) {
        if (!is_in_use(feature, shape)) continue;
        if (shape.rings.empty())
          return failure("The positions of an obstacle, ", table_.title(at), ", cannot be read.");
        add_polygon(area_.rings, shape.rings);
        if (shape.kind != FeatureShape::Kind::polygon) {
          lines_.push_back({&shape.rings.front(), radius});
          continue;
        }
        Parcel& parcel = parcels_.emplace_back(
            Parcel{at, feature.role, bounds_of(shape.rings[0]), clipping_.ring(shape.rings[0])});
        for (const auto& hole : std::span(shape.rings).subspan(1))
          parcel.holes.push_back(clipping_.ring(hole));
      }
    }
    if (area_.rings.rings.size() == 1) return {};
    // The outline's limit on edges that cross also bounds Clipper's work, which has none.
    if (const auto tried = Outline::of(area_.rings, sheet_.size); !tried)
      return failure(tried.error().message);
    if (parcels_.size() + lines_.size() > 1 && area_.rings.rings.size() > max_rings)
      return failure("The file has more rings than the limit of ", max_rings, ". Keep one field.");
    return {};
  }

  void report_stray_rings() {
    int strays = 0;
    std::string first;
    std::size_t work = 0;
    for (const Parcel& parcel : parcels_) {
      for (std::size_t at = 0; at < parcel.holes.size() && work < max_stray_work; ++at) {
        const Contour& hole = parcel.holes[at];
        work += parcel.outer.size();
        if (side_of(parcel.outer, hole.front()) == RingSide::inside) continue;
        work += 100 * parcel.outer.size();
        const double area = signed_area(hole);
        if (area_of(clipping_.polygon(hole, {parcel.outer})) <= 0.999 * area || strays++ > 0)
          continue;
        first = concat("Ring ", at + 2, " of ", table_.title(parcel.feature),
                       " lies outside ring 1, so it is no hole. Its ",
                       area_text(area * sheet_.scale * sheet_.scale, LengthUnit::metre),
                       " are left out");
      }
    }
    if (strays == 0) return;
    area_.notes.push_back(
        concat(first, strays > 1 ? concat(", with ", counted(strays - 1, "more such ring")) : "",
               ". If it is a field, make it a polygon of its own."));
  }

  /// A feature has one role, so a line that shares it with a polygon cannot be made an obstacle.
  void report_attached_lines() {
    const auto has_one = [](const MapFeature& feature) {
      const auto is_open_line = [&](const FeatureShape& shape) {
        return shape.kind == FeatureShape::Kind::line && !is_in_use(feature, shape) &&
               !is_closed_line(shape);
      };
      return feature.role != FeatureRole::ignore &&
             std::any_of(feature.shapes.begin(), feature.shapes.end(), is_open_line);
    };
    const auto& features = table_.features;
    const auto first = std::find_if(features.begin(), features.end(), has_one);
    if (first == features.end()) return;
    const auto more = std::count_if(first + 1, features.end(), has_one);
    area_.notes.push_back(
        concat("A line in ", table_.title(static_cast<int>(first - features.begin())),
               " is ignored", more > 0 ? concat(", like those in ", more, " more") : "",
               ". If it is an obstacle, make it a feature of its own."));
  }

  /// A closed line is filled, unless it is a fence round most of what is to be covered.
  Contours line_obstacles(const Contours& fields) {
    Contours blocked;
    const double field_area = area_of(fields);
    int without_width = 0;
    for (const auto& [points, radius] : lines_) {
      const bool is_closed = points->size() > 3 && points->front() == points->back();
      const Contours inside = is_closed ? clipping_.united({*points}) : Contours();
      const bool is_fence = area_of(inside) > field_area / 2 &&
                            area_of(clipping_.common(inside, fields)) > field_area / 2;
      if (!is_fence) append(blocked, inside);
      without_width += !is_closed && radius == 0 ? 1 : 0;
      const double reach = std::clamp(radius / sheet_.scale, sheet_.tolerance, 2 * longest_);
      append(blocked,
             clipping_.stroke(*points, radius > 0 ? circle_margin * reach : reach, radius > 0));
    }
    if (without_width > 0) {
      area_.notes.push_back(
          concat("Points and lines that are obstacles have no width. The file has ", without_width,
                 ". No step crosses one, but only a clearance keeps the tool off it."));
    }
    return blocked;
  }

  /// Morphological closing: growing and shrinking again shuts the seams. A thin hole is meant.
  Contours without_seams(const Contours& regions, const Contours& holes) {
    const Contours all = clipping_.united(regions);
    const double reach = sheet_.tolerance / 2;
    const Contours closed = clipping_.grown(clipping_.grown(all, reach), -reach);
    return clipping_.united(all, clipping_.less(closed, holes));
  }

  /// Fills in the area, and gives the pieces that may be driven on.
  std::vector<Contours> join_and_cut() {
    std::array<Contours, role_names.size()> regions;
    Contours holes;
    Contours not_to_cover;
    int field_count = 0;
    for (const Parcel& parcel : parcels_) {
      append(regions[static_cast<int>(parcel.role)], parcel.region);
      if (parcel.role == FeatureRole::cover) append(holes, parcel.holes);
      field_count += parcel.role == FeatureRole::cover ? 1 : 0;
      // A transit area that is drawn wholly on a field can only mean that this part is spared.
      if (parcel.role == FeatureRole::transit && parcel.container >= 0)
        append(not_to_cover, parcel.region);
    }
    auto& [fields, obstacles, ways, ignored] = regions;
    if (field_count > 1) fields = without_seams(fields, holes);
    append(obstacles, line_obstacles(fields));
    append(not_to_cover, obstacles);
    std::vector<Contours> pieces = clipping_.pieces(fields, not_to_cover);
    area_.rings = {};
    if (ways.empty()) {
      for (const Contours& piece : pieces) add_patch(piece, area_of(piece));
    } else {
      pieces = add_transit(pieces, fields, clipping_.less(ways, holes), holes, obstacles);
    }
    std::stable_sort(area_.patches.begin(), area_.patches.end(),
                     [](const Patch& a, const Patch& b) { return a.area > b.area; });
    return pieces;
  }

  /// A piece that has nothing to cover is dropped.
  std::vector<Contours> add_transit(const std::vector<Contours>& to_cover, const Contours& fields,
                                    Contours ways, const Contours& holes,
                                    const Contours& obstacles) {
    Rings& rings = area_.to_cover.emplace();
    std::vector<Bounds> boxes;
    for (const Contours& piece : to_cover) {
      add_polygon(rings, piece);
      boxes.push_back(bounds_of(piece.front()));
    }
    append(ways, fields);
    std::vector<Contours> pieces = clipping_.pieces(without_seams(ways, holes), obstacles);
    for (const Contours& piece : pieces) {
      const Bounds bounds = bounds_of(piece.front());
      Contours near;
      for (std::size_t at = 0; at < to_cover.size(); ++at) {
        if (boxes[at].meets(bounds)) append(near, to_cover[at]);
      }
      const double area = area_of(clipping_.common(piece, near));
      if (area > 1e-9 * area_of(piece)) add_patch(piece, area);
    }
    return pieces;
  }

  void add_patch(const Contours& piece, double area) {
    add_polygon(area_.rings, piece);
    area_.patches.push_back({piece.front(), area});
  }

  RoleTable& table_;
  SheetFacts sheet_;
  double longest_;
  Clipping clipping_;
  std::vector<Parcel> parcels_;
  std::vector<Line> lines_;
  FieldArea area_;
};

}  // namespace

Result<FieldArea> area_of_field(RoleTable& table, const SheetFacts& sheet, InnerPolygons inner) {
  return AreaBuilder(table, sheet).run(inner);
}

}  // namespace gridwalk::maps
