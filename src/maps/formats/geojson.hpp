#pragma once

#include <string_view>

#include "maps/fields/field.hpp"

namespace gridwalk::maps {

/// `text` is the beginning of a file, in lower case.
bool is_json(std::string_view text);
Result<FieldFile> read_geojson(std::string_view bytes);

// Other JSON that people take for a map. It is only named.

inline bool is_json_with(std::string_view text, std::string_view key, std::string_view other) {
  const auto has = [text](std::string_view part) {
    return text.find(part) != std::string_view::npos;
  };
  return is_json(text) && has(key) && has(other) && !has("\"features\"") && !has("\"geometry\"");
}
inline bool is_open_mower(std::string_view text) {
  return is_json_with(text, "\"areas\"", "\"outline\"");
}
inline bool is_flight_plan(std::string_view text) {
  return is_json_with(text, "\"filetype\"", "\"plan\"") ||
         is_json_with(text, "\"geofence\"", "\"polygons\"");
}

}  // namespace gridwalk::maps
