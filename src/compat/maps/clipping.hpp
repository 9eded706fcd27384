#pragma once

#include "compat/maps/features.hpp"

namespace gridwalk::maps {

struct Clipped {
  Rings rings;
  std::vector<Patch> patches;
  std::optional<InnerPolygons> inner;
  std::vector<std::string> notes;
};

struct ClipOptions {
  double tolerance = 0;
  double scale = 1;
  InnerPolygons inner = InnerPolygons::automatic;
};

/// Joins the fields and cuts the obstacles out. All points lie between [0, 0] and `size`.
Result<Clipped> clip_features(const Features& features, Point size, const ClipOptions& options);

}  // namespace gridwalk::maps
