#pragma once

#include <string>

#include "maps/pictures/raster.hpp"

namespace gridwalk::maps {

struct OwnThreshold {
  /// From 0 for black to 1 for white.
  double value = 0.5;
  /// Empty where any sensible threshold gives the same.
  std::string note{};
};

/// Parts a plain picture's floor from its walls by its own shades (docs/maps.md). The floor is the
/// light side, or with `invert` the dark one.
OwnThreshold own_threshold(const Raster& raster, bool invert);

}  // namespace gridwalk::maps
