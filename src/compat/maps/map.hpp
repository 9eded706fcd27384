#pragma once

#include <cstdint>
#include <string_view>

#include "grid/result.hpp"

namespace gridwalk {

enum class MapKind : std::uint8_t;
/// "ros", "picture", "movingai", or "geojson" for a field of any format.
std::string_view map_kind_name(MapKind kind);
/// Whether `read_map` failed for want of a ROS map's picture.
bool is_missing_picture(const Error& error);

}  // namespace gridwalk
