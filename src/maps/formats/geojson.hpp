#pragma once

#include <string_view>

#include "maps/fields/features.hpp"

namespace gridwalk::maps {

using GeoJson = Features;

/// `text` is the beginning of a file.
bool is_json(std::string_view text);
Result<GeoJson> parse_geojson(std::string_view bytes);

}  // namespace gridwalk::maps
