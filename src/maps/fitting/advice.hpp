#pragma once

#include <optional>
#include <span>
#include <string>

#include "maps/fitting/site.hpp"

// Advice on the options. None is given untried: each function lays the grid again as `rasterize`
// would, with the user's own options and the very number that it then prints.
namespace gridwalk::maps {

/// A smaller size that opens all of these passages, such as "A tool width of 0.7 m". It has a lower
/// clearance too where that is needed. Empty if none was found.
std::string size_that_reaches(std::span<const Passage> passages, const Site& site,
                              const ImportOptions& asked, const ImportedMap& imported);

/// A point of the sheet in the units of `Tiling::center`, if a start there gets a tour.
std::optional<Point> start_that_tours(Point point, const Map& map, const ImportOptions& asked,
                                      const ImportedMap& imported);

// These are empty if there is nothing to say.

/// The map's note on its own threshold, and those other thresholds that leave a fair tour.
std::string threshold_warning(const Map& map, const ImportOptions& asked,
                              const ImportedMap& imported);
std::string light_walls_warning(const Map& map, const ImportOptions& asked);

}  // namespace gridwalk::maps
