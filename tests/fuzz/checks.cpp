#include "fuzz/checks.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <numeric>

#include "io/plain_text.hpp"
#include "maps/rasterize.hpp"
#include "maps/waypoints/waypoints.hpp"
#include "strategies/exploration.hpp"

namespace gridwalk::fuzz {
namespace {

void check_import(const ImportedMap& imported) {
  const Polygon& polygon = imported.polygon;
  const Measures measures = measure(polygon);
  require(measures.cells == imported.cells && measures.unreachable == 0, "one connected part");
  require(measures.start_on_boundary, "the start is on the boundary");
  require(imported.coverage() >= 0 && imported.coverage() <= 1, "coverage is a share");
  const Georeference& georeference = imported.georeference;
  require(
      read_georeference(write_georeference(georeference)).value_or(Georeference{}) == georeference,
      "the georeference survives as text");
  const std::vector<Cell> tour{polygon.start()};
  const std::string csv = waypoints_csv(polygon.grid(), tour, georeference);
  require(csv.find_first_not_of("0123456789+-.,e\n", csv.find('\n')) == std::string::npos,
          "waypoints are finite numbers");
}

}  // namespace

void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "Broken promise: %s\n", promise);
  std::abort();
}

void check_message(std::string_view message) {
  require(!message.empty() && count_characters(message) < 600, "a message is short");
  // Names keep their letters, but nothing in a message may steer a terminal.
  require(plain_text(message, 600) == message, "a message is plain text");
}

void check_map(const Result<Map>& map) {
  if (!map) return check_message(map.error().message);
  for (const std::string& note : map->notes) check_message(note);
  for (const MapFeature& feature : map->features) check_message(feature.reason);
  const GreyPicture preview = map->preview(8);
  require(std::max(preview.width, preview.height) <= 8 && !preview.pixels.empty() &&
              std::ssize(preview.pixels) == preview.width * preview.height,
          "a preview has its size");
  const auto [least, most] = map->cell_sizes();
  const double usual = map->default_cell_size();
  require(least > 0 && least <= usual && usual <= most && std::isfinite(most),
          "sizes are in order");

  const Point sheet = map->sheet_size();
  const double size = std::max(sheet.x, sheet.y) * map->sheet.step / 12;
  // One grid and fit for each input, which leaves the time to the readers.
  const int choice = std::accumulate(preview.pixels.begin(), preview.pixels.end(), preview.width);
  const CellFit fit = choice % 2 == 0 ? CellFit::whole : CellFit::center;
  const auto imported = rasterize(*map, {.grid = all_grids[choice % 3],
                                         .cell_size = size,
                                         .fit = fit,
                                         .clearance = choice % 5 == 0 ? size / 3 : 0,
                                         .angle = choice % 7 == 0 ? choice % 360 : 0});
  if (!imported) return check_message(imported.error().message);
  check_import(*imported);
  for (const std::string& warning : imported->warnings) check_message(warning);
  const std::vector<Cell> tour = explore(imported->polygon, default_strategy()).tour.cells();
  require(least_clearance(*map, *imported, tour) >= 0.999 * imported->used.clearance.value_or(0),
          "the clearance is kept");
}

}  // namespace gridwalk::fuzz
