#pragma once

#include <optional>
#include <string>
#include <vector>

#include "maps/fields/roles.hpp"
#include "maps/geometry/clipping.hpp"
#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {

/// One polygon of the file. A feature may have several.
struct Parcel {
  int feature = 0;
  FeatureRole role = FeatureRole::cover;
  Bounds bounds;
  Contour outer{};
  /// All wound like the outer ring.
  Contours holes{};
  /// The outer ring less the holes.
  Contours region{};
  double area = 0;
  /// The feature that it lies inside, or -1.
  int container = -1;
  /// Land-cover data has a pond twice: as a hole in the lawn, and as a polygon of its own.
  bool fills_hole = false;
};

/// How a field lies on its sheet, whose top left corner is [0, 0].
struct SheetFacts {
  Point size;
  /// Gaps up to this wide between polygons come from rounding, and are closed.
  double tolerance = 0;
  /// The metres in one unit.
  double scale = 1;
};

/// What the features' roles add up to.
struct FieldArea {
  /// All that may be driven on.
  Rings rings;
  /// The part of that which is to be covered, if there are transit areas.
  std::optional<Rings> to_cover{};
  std::vector<Patch> patches{};
  /// How unmarked polygons inside others were read. Nothing if there are none.
  std::optional<InnerPolygons> inner{};
  std::vector<std::string> notes{};
};

/// Settles the roles that depend on where polygons lie, joins what is free, and cuts the obstacles
/// out. It has no patch if nothing is left to cover.
Result<FieldArea> area_of_field(RoleTable& table, const SheetFacts& sheet, InnerPolygons inner);

}  // namespace gridwalk::maps
