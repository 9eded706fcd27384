#include "maps/waypoints/import_json.hpp"

#include <nlohmann/json.hpp>

#include "maps/decimal.hpp"
#include "maps/waypoints/waypoints.hpp"

namespace gridwalk {
namespace {

/// So that 3 steps of 0.1 are 0.3, and not 0.30000000000000004.
double tidy(double value, int digits = 12) {
  return maps::parse_decimal(maps::significant_decimal(value, digits)).value_or(value);
}

}  // namespace

Json import_json(const ImportedMap& imported, int steps) {
  const Georeference& scale = imported.georeference;
  Json json;
  json["unit"] = unit_symbol(scale.unit);
  json["cell_size"] = tidy(scale.step);
  json["length"] = tidy(scale.length(steps));
  json["free_area"] = tidy(imported.free_area);
  json["covered_area"] = tidy(imported.covered_area);
  json["coverage"] = tidy(imported.coverage());
  json["left_out"] = imported.left_out.cells;
  json["left_out_parts"] = imported.left_out.parts;
  return json;
}

Json features_json(const Map& map) {
  Json list = Json::array();
  for (const MapFeature& feature : map.features) {
    list.push_back({{"number", list.size() + 1},
                    {"name", feature.name.empty() ? Json() : Json(feature.name)},
                    {"role", role_name(feature.role)},
                    {"reason", feature.reason},
                    {"guessed", feature.is_guess}});
  }
  return list;
}

Json import_json(const Map& map, const ImportedMap& imported, std::span<const Cell> tour) {
  Json json = import_json(imported, std::max(static_cast<int>(tour.size()) - 1, 0));
  json["turns"] = count_turns(imported.all_cells.grid(), tour);
  json["clearance"] = tidy(least_clearance(map, imported, tour), 9);
  json["angle"] = tidy(imported.used.angle.value_or(0));
  return json;
}

}  // namespace gridwalk
