#pragma once

#include "compat/maps/features.hpp"

namespace gridwalk::maps {

using GeoJson = Features;
Result<GeoJson> parse_geojson(std::string_view bytes);

}  // namespace gridwalk::maps
