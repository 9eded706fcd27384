#pragma once

#include <span>
#include <string>
#include <vector>

#include "grid/result.hpp"
#include "maps/feature.hpp"

// The `which` of a role choice, in both directions.
namespace gridwalk::maps {

/// The indices of the features that it matches, or an error if there are none. A name or property
/// in another letter case matches only if none matches exactly.
Result<std::vector<int>> select_features(std::span<const MapFeature> features,
                                         std::string_view which);

/// Such as "2,5-9", for ascending indices.
std::string selection_text(std::span<const int> indices);

}  // namespace gridwalk::maps
