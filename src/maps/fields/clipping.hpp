#pragma once

#include "maps/fields/features.hpp"

namespace gridwalk::maps {

/// The free area that a file's features describe.
struct Clipped {
  Rings rings;
  std::vector<Patch> patches;
  /// How unmarked polygons inside others were read. Nothing if there are none.
  std::optional<InnerPolygons> inner;
  std::vector<std::string> notes;
};

struct ClipOptions {
  /// Gaps up to this wide between polygons come from rounding, and are closed.
  double tolerance = 0;
  /// The metres in one unit.
  double scale = 1;
  InnerPolygons inner = InnerPolygons::automatic;
};

/// Joins the fields and cuts the obstacles out. All points lie between [0, 0] and `size`.
Result<Clipped> clip_features(const Features& features, Point size, const ClipOptions& options);

}  // namespace gridwalk::maps
