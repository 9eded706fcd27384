#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grid/tiling.hpp"

// The things that a field's file holds, and what each is taken for (docs/maps.md).
namespace gridwalk {

enum class FeatureRole : std::uint8_t {
  cover,     ///< The tour covers it.
  obstacle,  ///< No step enters or crosses it, whatever else lies there.
  transit,   ///< It is crossed where that joins what is to be covered.
  ignore,    ///< It is as if it were not in the file.
};

/// In the order of `FeatureRole`.
inline constexpr std::array<std::string_view, 4> role_names{"cover", "obstacle", "transit",
                                                            "ignore"};
inline std::string_view role_name(FeatureRole role) { return role_names[static_cast<int>(role)]; }

/// Gives some features a role.
struct RoleChoice {
  /// A feature's number from 1, its name, "KEY:VALUE" for all with that property, or a list of
  /// numbers such as "2,5-9".
  std::string which;
  FeatureRole role = FeatureRole::cover;
};

/// A note on a guess, and a choice that was seen to reverse that guess.
struct RoleAdvice {
  std::string note;
  RoleChoice choice;
};

/// Numbers and truth values are text too. A KML folder's name has the key "folder".
struct FeatureProperty {
  std::string key;
  std::string value;
};

struct FeatureShape {
  enum class Kind : std::uint8_t { point, line, polygon };
  Kind kind = Kind::polygon;
  /// A polygon's outer ring and then its holes, or else one list. None if they could not be read.
  std::vector<std::vector<Point>> rings{};
};

/// A GeoJSON feature, a KML placemark or a WKT geometry. Its text is valid UTF-8.
struct MapFeature {
  /// Empty if it has none.
  std::string name{};
  FeatureRole role = FeatureRole::cover;
  /// Why it has that role, as a clause that begins in lower case.
  std::string reason{};
  /// Neither a convention nor a choice settles the role, and there is cause to doubt it.
  bool is_guess = false;
  std::vector<FeatureProperty> properties{};
  /// In a `Map`, on its sheet.
  std::vector<FeatureShape> shapes{};
};

}  // namespace gridwalk
