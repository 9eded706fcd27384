#include <algorithm>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/polygon_argument.hpp"
#include "io/json_output.hpp"
#include "io/plain_text.hpp"
#include "maps/decimal.hpp"
#include "maps/waypoints/import_json.hpp"

namespace gridwalk::cli {
namespace inspect_cli {

struct Options {
  PolygonArgument polygon;
  bool json = false;
};

std::string_view kind_of(const Map& map) {
  constexpr std::array<std::string_view, 4> kinds{"ros", "picture", "movingai", "field"};
  return kinds[static_cast<int>(map.kind)];
}

/// As --coordinates names them.
std::string_view coordinates_of(const Map& map) {
  if (!map.is_geographic()) return "planar";
  return map.was_swapped ? "latitude-first" : "geographic";
}

double threshold_of(const Map& map, const ImportOptions& options) {
  return options.threshold.value_or(options.invert ? map.inverted_threshold
                                                   : map.default_threshold);
}

double free_area_of(const Map& map, const ImportOptions& options) {
  const double on_sheet =
      map.kind == MapKind::field
          ? (map.to_cover ? *map.to_cover : map.outline).area()
          : maps::FreePixels(map.raster, std::clamp(threshold_of(map, options), 0.0, 1.0),
                             options.invert)
                .area();
  return on_sheet * map.sheet.step * map.sheet.step;
}

void print_features(const Map& map) {
  constexpr int longest_name = 30;
  std::vector<std::string> names{"name"};
  for (const MapFeature& feature : map.features)
    names.push_back(feature.name.empty() ? "-" : plain_text(feature.name, longest_name));
  int width = 0;
  for (const std::string& name : names) width = std::max(width, count_characters(name));
  const auto padded = [](std::string_view text, int size) {
    return concat(text, std::string(std::max(size - count_characters(text), 0) + 2, ' '));
  };
  const auto print_row = [&](std::string_view number, std::string_view name, std::string_view role,
                             std::string_view reason) {
    std::cout << padded(number, 6) << padded(name, width) << padded(role, 8) << reason << '\n';
  };
  std::cout << '\n';
  print_row("number", names[0], "role", "reason");
  for (std::size_t at = 0; at < map.features.size(); ++at) {
    const MapFeature& feature = map.features[at];
    print_row(concat(at + 1), names[at + 1], role_name(feature.role),
              concat(feature.is_guess ? "a guess: " : "", feature.reason));
  }
}

Result<Exit> run(const Options& options) {
  const auto source = options.polygon.load();
  if (!source) return failure(source.error().message);
  const Map* map = std::get_if<Map>(&*source);
  if (map == nullptr) return failure("inspect is for map files. For a polygon, use explore.");
  const ImportOptions import = options.polygon.import_options();
  // A map is worth inspecting even if no cell fits it.
  std::vector<std::string> warnings = map->notes;
  const auto imported = rasterize(*map, import);
  for (std::string& warning :
       imported ? warnings_of(*imported) : std::vector{imported.error().message})
    warnings.push_back(std::move(warning));
  for (const std::string& warning : warnings) warn(warning);

  const bool is_field = map->kind == MapKind::field;
  const Point size = map->sheet_size() * map->sheet.step;
  const double area = free_area_of(*map, import);
  if (options.json) {
    Json json{{"kind", kind_of(*map)},
              {"unit", unit_symbol(map->unit())},
              {"width", size.x},
              {"height", size.y},
              {"free_area", area},
              {"warnings", warnings},
              {"features", features_json(*map)}};
    if (is_field) json["coordinates"] = coordinates_of(*map);
    if (map->has_threshold()) json["threshold"] = threshold_of(*map, import);
    std::cout << write_json(json) << '\n';
    return Exit::done;
  }
  std::cout << "kind        " << kind_of(*map) << '\n';
  if (is_field) std::cout << "coordinates " << coordinates_of(*map) << '\n';
  if (map->has_threshold()) {
    std::cout << "free        " << (import.invert ? "darker" : "lighter") << " than "
              << maps::fixed_decimal(threshold_of(*map, import), 2) << '\n';
  }
  std::cout << "size        " << maps::rounded_decimal(size.x) << " × "
            << length_text(size.y, map->unit()) << '\n'
            << "to cover    " << area_text(area, map->unit()) << '\n';
  if (is_field) print_features(*map);
  return Exit::done;
}

}  // namespace inspect_cli

Action inspect_command(Command command) {
  using namespace inspect_cli;
  command.description("Show how a map is read, with the role of each feature and the reason");
  auto options = std::make_shared<Options>();
  options->polygon.declare(command);
  command.flag("--json", options->json, "Print one JSON object");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
