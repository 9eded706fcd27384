#pragma once

#include <string_view>

#include "maps/map.hpp"

namespace gridwalk::maps {

/// `text` is the beginning of a file, in lower case.
bool is_wkt(std::string_view text);
/// Well-known text: any number of geometries, each perhaps after PostGIS's "SRID=4326;" or
/// GeoSPARQL's address of a system.
Result<Map> read_wkt(std::string_view bytes, const ReadOptions& options);

}  // namespace gridwalk::maps
