#pragma once

#include "io/json_output.hpp"
#include "maps/rasterize.hpp"

namespace gridwalk {

/// The keys that a map adds to the figures of a tour with this many steps (docs/maps.md).
Json import_json(const ImportedMap& imported, int steps);
/// A list of {number, name, role, reason}, in the file's order.
Json features_json(const Map& map);
/// The first keys, and those that depend on where the tour goes.
Json import_json(const Map& map, const ImportedMap& imported, std::span<const Cell> tour);

}  // namespace gridwalk
