#pragma once

#include <string>
#include <string_view>

#include "maps/map.hpp"

// One reader for each kind of map. `read_map` chooses among them by formats.hpp.
namespace gridwalk::maps {

/// Lengths and positions stay within these, so that no product of them overflows or vanishes.
inline constexpr double least_scale = 1e-9;
inline constexpr double greatest_scale = 1e6;
inline constexpr double greatest_position = 1e9;

Result<Map> read_plain_picture(std::string_view bytes);
Result<Map> read_moving_ai(std::string_view bytes);
/// GeoJSON.
Result<Map> read_field(std::string_view bytes, const ReadOptions& options);

/// `text` is the beginning of a file, in lower case.
bool is_moving_ai(std::string_view text);
bool is_ros_yaml(std::string_view text);

/// What a ROS map's YAML says.
struct RosSettings {
  std::string image;
  double resolution = 0;
  /// Of the picture's bottom left corner.
  Point origin;
  double yaw = 0;
  bool negate = false;
  double occupied_thresh = 0;
  double free_thresh = 0;
  /// The modes trinary and scale agree on what is free.
  bool is_raw = false;
  std::vector<std::string> notes;
};

Result<RosSettings> read_ros_settings(std::string_view yaml);
Result<Map> read_ros_map(const RosSettings& settings, std::string_view picture);

inline constexpr std::string_view picture_is_missing = "The map's picture is missing: ";
/// The error for a YAML whose picture is not there. `rest` ends the sentence.
tl::unexpected<Error> missing_picture(std::string_view name, std::string_view rest);

/// What ROS map savers write for space that was never seen.
inline constexpr int unknown_grey = 205;

}  // namespace gridwalk::maps
