#pragma once

#include <optional>

#include "maps/pictures/raster.hpp"

namespace gridwalk::maps {

/// Lines that a threshold frees, though they are darker than the floor on both sides of them.
/// Uneven light and noise hide such walls from a histogram. Shades have the floor's side at 255.
struct FaintLines {
  /// The lighter among the lines, and the darker among the floors beside them.
  double shade = 0;
  double floor = 0;
  /// How much darker than its floor a line usually is.
  double contrast = 0;
  /// The standard deviation of single pixels.
  double noise = 0;
};

/// Looks along some rows and columns. Shades up to `last_blocked` are walls already.
std::optional<FaintLines> find_faint_lines(const GreyPicture& picture, bool invert,
                                           double last_blocked);

}  // namespace gridwalk::maps
