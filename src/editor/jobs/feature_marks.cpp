#include "editor/jobs/feature_marks.hpp"

#include <algorithm>
#include <map>

#include "maps/geometry/clipping.hpp"
#include "maps/geometry/geometry.hpp"

namespace gridwalk {
namespace {

using MarkKind = FeatureMark::Kind;

constexpr std::size_t most_groups_in_row = 3;
/// One list of ImGui's holds 65,536 vertices. An edge takes up to eight, and a fill four.
constexpr std::size_t most_drawn_corners = 3000;
constexpr std::size_t most_drawn_edges = 4000;
constexpr std::size_t most_drawn_fills = 4000;

std::span<const MapFeature> listed_features(const Map& map) {
  return std::span(map.features).first(std::min(map.features.size(), most_listed_features));
}

/// Drops each point that is nearer than `spacing` to the last one kept, but leaves a triangle.
maps::Contour thinned(const maps::Contour& ring, double spacing) {
  maps::Contour kept{ring.front()};
  spacing = std::min(spacing, maps::bounds_of(ring).longest() / 3);
  for (const Point& point : std::span(ring).subspan(1)) {
    if (maps::norm(point - kept.back()) >= spacing || &point == &ring.back()) kept.push_back(point);
  }
  return kept;
}

/// The spacing that thins the outlines enough, which is 0 for most files.
double spacing_for(std::span<const MapFeature> features) {
  std::size_t corners = 0;
  double length = 0;
  for (const MapFeature& feature : features) {
    for (const FeatureShape& shape : feature.shapes) {
      corners += maps::corners_in(shape.rings);
      for (const maps::Contour& ring : shape.rings) {
        for (std::size_t at = 1; at < ring.size(); ++at)
          length += maps::norm(ring[at] - ring[at - 1]);
      }
    }
  }
  return corners <= most_drawn_corners ? 0 : length / most_drawn_corners;
}

std::vector<maps::Trapezoid> trapezoids_in(const maps::Contours& polygon) {
  maps::Rings rings;
  for (const maps::Contour& ring : polygon) {
    rings.points.insert(rings.points.end(), ring.begin(), ring.end());
    rings.rings.push_back({static_cast<int>(rings.points.size()), &ring != polygon.data()});
  }
  const auto outline = maps::Outline::of(rings, maps::bounds_of(rings.points).size());
  return outline ? outline->trapezoids() : std::vector<maps::Trapezoid>();
}

/// Where a feature's badge goes: within its roomiest trapezoid, or else on its line.
struct BadgePlace {
  std::optional<Point> point;
  double room = -1;

  void offer(Point candidate, double its_room) {
    if (its_room <= room) return;
    point = candidate;
    room = its_room;
  }
};

}  // namespace

std::vector<FeatureRow> feature_rows(const Map& map) {
  const auto which_of = [](const FeatureProperty& one) { return concat(one.key, ':', one.value); };
  // For each property: how many features have it, and the last of them.
  std::map<std::string, std::pair<int, const MapFeature*>> counts;
  for (const MapFeature& feature : map.features) {
    for (const FeatureProperty& property : feature.properties) {
      auto& [count, last] = counts[which_of(property)];
      count += std::exchange(last, &feature) != &feature ? 1 : 0;
    }
  }
  std::vector<FeatureRow> rows;
  for (const MapFeature& feature : listed_features(map)) {
    auto& groups =
        rows.emplace_back(FeatureRow{feature.name, feature.role, feature.reason, feature.is_guess})
            .groups;
    for (const FeatureProperty& property : feature.properties) {
      const FeatureRow::Group group{which_of(property), counts[which_of(property)].first};
      const auto is_same = [&](const FeatureRow::Group& other) {
        return other.which == group.which;
      };
      if (group.count > 1 && std::none_of(groups.begin(), groups.end(), is_same))
        groups.push_back(group);
    }
    std::stable_sort(groups.begin(), groups.end(),
                     [](const auto& a, const auto& b) { return a.count < b.count; });
    groups.resize(std::min(groups.size(), most_groups_in_row));
  }
  return rows;
}

std::vector<FeatureMark> feature_marks(const Map& map) {
  const auto features = listed_features(map);
  const double spacing = spacing_for(features);
  std::vector<FeatureMark> fills;
  std::vector<FeatureMark> edges;
  std::vector<FeatureMark> badges;
  for (int index = 0; index < std::ssize(features); ++index) {
    BadgePlace badge;
    for (const auto& [kind, whole_rings] : features[index].shapes) {
      const bool is_polygon = kind == FeatureShape::Kind::polygon;
      maps::Contours rings;
      for (const maps::Contour& whole : whole_rings) {
        const maps::Contour& ring = rings.emplace_back(thinned(whole, spacing));
        for (std::size_t at = is_polygon ? 0 : 1; at < ring.size(); ++at)
          edges.push_back(
              {MarkKind::edge, index, {ring[(at == 0 ? ring.size() : at) - 1], ring[at]}});
        badge.offer((ring[(ring.size() - 1) / 2] + ring[ring.size() / 2]) * 0.5, 0);
      }
      if (!is_polygon) continue;
      for (const auto& [top, bottom, left, right] : trapezoids_in(rings)) {
        const double width = right.at(0.5) - left.at(0.5);
        // Off the middle, where the badge of a pond in a lawn would be too.
        badge.offer(
            {left.at(0.5) + width * (features[index].role == FeatureRole::cover ? 0.2 : 0.5),
             (top + bottom) / 2},
            width * std::min(width, bottom - top));
        // What is covered shows by its cells.
        if (features[index].role == FeatureRole::cover) continue;
        fills.push_back(
            {MarkKind::fill,
             index,
             {{{left.top, top}, {right.top, top}, {right.bottom, bottom}, {left.bottom, bottom}}}});
      }
    }
    if (badge.point) badges.push_back({MarkKind::badge, index, {*badge.point}});
  }
  fills.resize(std::min(fills.size(), most_drawn_fills));
  edges.resize(std::min(edges.size(), most_drawn_edges));
  // An obstacle's edge shows where it runs along a field's.
  std::stable_partition(edges.begin(), edges.end(), [&](const FeatureMark& mark) {
    return features[mark.feature].role != FeatureRole::obstacle;
  });
  fills.insert(fills.end(), edges.begin(), edges.end());
  fills.insert(fills.end(), badges.begin(), badges.end());
  return fills;
}

}  // namespace gridwalk
