#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "maps/map.hpp"

// A field is a map that is made of shapes. Its reader gives a `FieldFile`, and `read_field_file`
// takes that through these steps:
//   roles.hpp        each feature's role, from its words (conventions.hpp) and the user's choices
//   coordinates.hpp  its positions as metres on a sheet
//   parcels.hpp      the roles that follow from where polygons lie, and the area that they give
//   field.cpp        a note on each guess, with a choice that was seen to reverse it
namespace gridwalk::maps {

/// Parsers keep several copies of a text, so this is less than for other files.
inline constexpr std::size_t max_field_bytes = 16 << 20;
inline constexpr std::size_t max_field_depth = 64;
/// Of all polygons and obstacles together, and of any one line.
inline constexpr std::size_t max_field_positions = 250'000;
inline constexpr std::size_t max_field_features = 100'000;

/// What a file of shapes says, before any of it is given a meaning.
class FieldFile {
 public:
  /// Each has only its properties, and its shapes in the file's coordinates.
  std::vector<MapFeature> features;
  /// The name of the coordinates' system, in lower case, if the file gives one.
  std::string crs;
  /// What the format itself says of the positions.
  Coordinates coordinates = Coordinates::automatic;
  /// On what the reader passed over or assumed.
  std::vector<std::string> notes;

  /// These fail once the file passes a limit.
  Result<void> add(MapFeature feature);
  Result<void> add_shape(MapFeature& feature, FeatureShape shape);
  /// An empty value is dropped, and a long one is cut short.
  Result<void> add_property(MapFeature& feature, std::string_view key, std::string_view value);

 private:
  std::size_t polygon_positions_ = 0;
  std::size_t other_positions_ = 0;
  std::size_t properties_ = 0;
};

/// As UTF-8 within the limit. `format` names it in the error.
Result<std::string> decode_field_text(std::string_view bytes, std::string_view format);
tl::unexpected<Error> too_many_positions();

/// `lacking` begins the error for a file without any area.
Result<Map> read_field_file(const FieldFile& file, const ReadOptions& options,
                            std::string_view lacking);

}  // namespace gridwalk::maps
