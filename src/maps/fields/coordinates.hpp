#pragma once

#include "maps/fields/parcels.hpp"

namespace gridwalk::maps {

/// Decides whether the positions are degrees or planar, and puts all shapes on a sheet that just
/// holds those in use. It sets `map.sheet` and what `map` says of its coordinates. The features
/// must have a polygon in use.
Result<SheetFacts> lay_on_sheet(std::vector<MapFeature>& features, const FieldFile& file,
                                const ReadOptions& options, Map& map);

}  // namespace gridwalk::maps
