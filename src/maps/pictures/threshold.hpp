#pragma once

#include <string>

#include "maps/map.hpp"

namespace gridwalk::maps {

struct OwnThreshold {
  /// From 0 for black to 1 for white.
  double value = 0.5;
  /// Empty where any sensible threshold gives the same.
  std::string note{};
  /// What would settle the note's doubts the other way.
  std::vector<OtherThreshold> others{};
};

/// Parts a plain picture's floor from its walls by its own shades (docs/maps.md). The floor is the
/// light side, or with `invert` the dark one.
OwnThreshold own_threshold(const Raster& raster, bool invert);

/// Vacuum cleaners' apps draw light walls on a dark floor. If what `threshold` frees, or the
/// lightest part of that, is only thin lines among wide dark areas, this gives the threshold
/// between the two.
std::optional<double> find_light_walls(const Raster& raster, double threshold);

}  // namespace gridwalk::maps
