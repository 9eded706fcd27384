#include <algorithm>

#include "io/plain_text.hpp"
#include "io/text_input.hpp"
#include "maps/fields/field.hpp"
#include "maps/geometry/clipping.hpp"

namespace gridwalk::maps {
namespace {

/// Most points and lines are only listed, so a file may have more of them than of corners.
constexpr std::size_t max_other_positions = 1'000'000;
constexpr std::size_t max_properties = 500'000;
constexpr int longest_property = 120;

tl::unexpected<Error> more_than(std::size_t limit, std::string_view what) {
  return failure("The file has more ", what, " than the limit of ", limit, ".");
}

}  // namespace

Result<void> FieldFile::add(MapFeature feature) {
  if (features.size() == max_field_features) return more_than(max_field_features, "features");
  features.push_back(std::move(feature));
  return {};
}

Result<void> FieldFile::add_shape(MapFeature& feature, FeatureShape shape) {
  // A point takes the memory of several positions of a line.
  constexpr std::size_t shape_overhead = 3;
  if (shape.kind == FeatureShape::Kind::polygon) {
    polygon_positions_ += corners_in(shape.rings);
  } else {
    other_positions_ += corners_in(shape.rings) + shape_overhead;
  }
  if (polygon_positions_ > max_field_positions) return too_many_positions();
  if (other_positions_ > max_other_positions)
    return more_than(max_other_positions, "positions of points and lines");
  feature.shapes.push_back(std::move(shape));
  return {};
}

Result<void> FieldFile::add_property(MapFeature& feature, std::string_view key,
                                     std::string_view value) {
  if (trim(value).empty()) return {};
  if (++properties_ > max_properties) return more_than(max_properties, "properties");
  feature.properties.push_back(
      {plain_text(trim(key), longest_property), plain_text(trim(value), longest_property)});
  return {};
}

Result<std::string> decode_field_text(std::string_view bytes, std::string_view format) {
  const auto too_large = failure("The ", format, " is larger than the limit of 16 MiB.");
  if (bytes.size() > max_field_bytes) return too_large;
  auto text = decode_text(bytes);
  if (!text) return text;
  if (text->size() > max_field_bytes) return too_large;
  const auto is_ascii = [](char byte) { return (byte & 0x80) == 0; };
  if (!std::all_of(text->begin(), text->end(), is_ascii)) *text = as_utf8(*text);
  replace_no_break_spaces(*text);
  return text;
}

tl::unexpected<Error> too_many_positions() { return more_than(max_field_positions, "positions"); }

}  // namespace gridwalk::maps
