#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace gridwalk {

/// Detection looks at no more of a file than this.
inline constexpr std::size_t map_detection_bytes = 4096;

enum class MapFormat : std::uint8_t {
  none,
  png,
  jpeg,
  netpbm,
  /// A picture in a format that is not read, so that the message can say so.
  other_picture,
  ros_yaml,
  moving_ai,
  geojson,
  /// Any other entries of formats.hpp: a picture that is read, and what is no picture.
  picture,
  other_map,
};

/// By the content, and by the end of the name only where the content says nothing.
MapFormat map_format(std::string_view name, std::string_view first_bytes);

/// Whether a file is meant for `read_map`, however broken, rather than for `read_source`.
bool looks_like_map(std::string_view name, std::string_view first_bytes);

/// Whether it is a picture that is read, and so may belong to a ROS map's YAML.
bool looks_like_picture(std::string_view name, std::string_view first_bytes);

}  // namespace gridwalk
