#pragma once

#include <string>
#include <vector>

#include "maps/fields/conventions.hpp"
#include "maps/fields/field.hpp"

namespace gridwalk::maps {

/// A guess that the user should hear of.
struct Doubt {
  /// An index into the features.
  int feature = 0;
  /// What was done with it, or with one of its polygons, and why.
  FeatureRole taken = FeatureRole::cover;
  std::string reason;
  /// The role that should reverse this, for the feature `culprit`.
  FeatureRole other = FeatureRole::obstacle;
  int culprit = feature;
};

/// A field's features, while their roles are being settled.
struct RoleTable {
  std::vector<MapFeature> features;
  /// For each feature.
  std::vector<Verdict> verdicts;
  /// At most one for each feature.
  std::vector<Doubt> doubts{};

  /// Notes a guess, and makes it the feature's reason. Its first doubt is the one that stays.
  void doubt(Doubt guess);
  /// Such as `feature 2 "Pond"`.
  std::string title(int feature) const;
};

/// The roles that follow from words and from choices, before any geometry is looked at. A closed
/// line that is to be covered or crossed becomes a polygon.
Result<RoleTable> roles_from_words(const FieldFile& file, std::span<const RoleChoice> choices);

/// Whether a shape has a part in the area. Points and lines do only as obstacles.
inline bool is_in_use(const MapFeature& feature, const FeatureShape& shape) {
  return feature.role == FeatureRole::obstacle ||
         (feature.role != FeatureRole::ignore && shape.kind == FeatureShape::Kind::polygon);
}
bool has_polygon(const MapFeature& feature);
/// The area within its polygons and closed lines, without regard to holes.
double enclosed_by(const MapFeature& feature);
/// Its ends meet, or nearly so, as those of a walked outline do.
bool is_closed_line(const FeatureShape& shape);

}  // namespace gridwalk::maps
