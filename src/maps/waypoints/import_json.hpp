#pragma once

#include "io/json_output.hpp"
#include "maps/rasterize.hpp"

namespace gridwalk {

/// The keys that a map adds to the figures of a tour with this many steps (docs/maps.md).
Json import_json(const ImportedMap& imported, int steps);
/// Those, and the keys that depend on where the tour goes.
Json import_json(const Map& map, const ImportedMap& imported, std::span<const Cell> tour);

}  // namespace gridwalk
