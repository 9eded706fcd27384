// What earlier releases offered of the maps, on top of today's design.
#include <algorithm>
#include <array>
#include <utility>

#include "compat/maps/clipping.hpp"
#include "compat/maps/geojson.hpp"
#include "compat/maps/map.hpp"
#include "compat/maps/tool.hpp"
#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/parcels.hpp"
#include "maps/fitting/tool.hpp"
#include "maps/formats/geojson.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk {

std::string_view map_kind_name(MapKind kind) {
  constexpr std::array<std::string_view, 4> names{"ros", "picture", "movingai", "geojson"};
  return names[static_cast<int>(kind)];
}

bool is_missing_picture(const Error& error) {
  return error.message.starts_with(maps::picture_is_missing);
}

ImportOptions on_grid(ImportOptions options, Grid grid) {
  const Grid from = std::exchange(options.grid, grid).value_or(grid);
  if (from != grid && options.cell_size) {
    options.cell_size = cell_size_for_tool(grid, tool_width_for(from, *options.cell_size));
  }
  return options;
}

namespace maps {
namespace {

/// Properties that give a marking's use again, whatever its name says.
std::vector<FeatureProperty> properties_for(const Marking& marking) {
  using enum Marking::Use;
  std::vector<FeatureProperty> properties;
  if (!marking.name.empty()) properties.push_back({"name", marking.name});
  if (marking.use == field) properties.push_back({"type", "operation"});
  if (marking.use == obstacle_by_name) properties.push_back({"status", "obstacle"});
  if (marking.use == obstacle) properties.push_back({"type", "obstacle"});
  return properties;
}

FieldFile file_of(const Features& features) {
  FieldFile file;
  file.crs = features.crs;
  file.notes = features.notes;
  const std::vector<Point>& points = features.rings.points;
  for (int begin = 0; const auto& [end, is_hole] : features.rings.rings) {
    if (const std::size_t index = file.features.size(); !is_hole || index == 0) {
      const Marking marking =
          index < features.markings.size() ? features.markings[index] : Marking{};
      file.features.push_back({.properties = properties_for(marking), .shapes = {{}}});
    }
    file.features.back().shapes[0].rings.emplace_back(points.begin() + std::exchange(begin, end),
                                                      points.begin() + end);
  }
  for (const auto& [line, radius] : features.thin_obstacles) {
    file.features.push_back(
        {.properties = {{"type", "obstacle"}, {"radius", significant_decimal(radius)}},
         .shapes = {{FeatureShape::Kind::line, {line}}}});
  }
  return file;
}

}  // namespace

void Marking::add(std::string_view key, std::string_view value) {
  value = trim(value);
  if (value.empty()) return;
  const std::string what = lower_case(key);
  if (what == "radius") radius = std::clamp(parse_decimal(value).value_or(0), 0.0, 1e6);
  if (what == "name" ||
      (name.empty() && (what == "id" || what == "title" || what == "label" || what == "folder")))
    name = value;
  const Verdict verdict =
      role_in_words(std::array{FeatureProperty{std::string(key), std::string(value)}});
  Use found = verdict.basis >= Basis::property ? Use::field : Use::unmarked;
  if (verdict.role == FeatureRole::obstacle)
    found = verdict.basis == Basis::convention ? Use::obstacle : Use::obstacle_by_name;
  if (found <= use) return;
  use = found;
  reason = concat(key, ": ", value);
}

Result<Map> field_of(Features features, const ReadOptions& options, std::string_view lacking) {
  if (features.other_geometries > 0) {
    features.notes.push_back(
        concat("Points and lines are ignored. The file has ", features.other_geometries, "."));
  }
  return read_field_file(file_of(features), options, lacking);
}

Result<Clipped> clip_features(const Features& features, Point size, const ClipOptions& options) {
  auto table = roles_from_words(file_of(features), {});
  if (!table) return failure(table.error().message);
  auto area = area_of_field(*table, {size, options.tolerance, options.scale}, options.inner);
  if (!area) return failure(area.error().message);
  const auto is_obstacle = [](const MapFeature& one) { return one.role == FeatureRole::obstacle; };
  if (area->patches.empty() &&
      std::any_of(table->features.begin(), table->features.end(), is_obstacle))
    return failure("The obstacles and exclusions leave nothing free.");
  for (const Doubt& doubt : table->doubts) {
    area->notes.push_back(concat("The role of ", table->title(doubt.feature), " is ",
                                 role_name(doubt.taken), ": ", doubt.reason, '.'));
  }
  return Clipped{std::move(area->rings), std::move(area->patches), area->inner,
                 std::move(area->notes)};
}

Result<GeoJson> parse_geojson(std::string_view bytes) {
  const auto file = read_geojson(bytes);
  if (!file) return failure(file.error().message);
  Features features{{}, 0, file->crs, {}, {}, file->notes};
  for (const MapFeature& feature : file->features) {
    Marking marking;
    for (const auto& [key, value] : feature.properties) marking.add(key, value);
    for (const auto& [kind, rings] : feature.shapes) {
      if (kind == FeatureShape::Kind::polygon) {
        for (const std::vector<Point>& ring : rings) {
          features.rings.points.insert(features.rings.points.end(), ring.begin(), ring.end());
          features.end_ring(&ring != rings.data(), marking);
        }
      } else if (marking.is_obstacle() && !rings.empty()) {
        features.thin_obstacles.push_back({rings.front(), marking.radius});
      } else {
        ++features.other_geometries;
      }
    }
  }
  return features;
}

}  // namespace maps
}  // namespace gridwalk
