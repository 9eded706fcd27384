#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gridwalk::maps {

/// What a feature's properties say of it. `MapFeature` has taken its place.
struct Marking {
  /// A later one overrules an earlier one.
  enum class Use : std::uint8_t { unmarked, field, obstacle_by_name, obstacle };

  Use use = Use::unmarked;
  std::string name;
  /// Of a point that stands for a circle, in metres.
  double radius = 0;
  /// The property that gave it its use, as "key: value".
  std::string reason{};

  void add(std::string_view key, std::string_view value);
  bool is_obstacle() const { return use >= Use::obstacle_by_name; }
};

}  // namespace gridwalk::maps
