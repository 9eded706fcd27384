#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/polygon_argument.hpp"
#include "io/json_output.hpp"
#include "maps/decimal.hpp"
#include "maps/waypoints/import_json.hpp"
#include "maps/waypoints/waypoints.hpp"

namespace gridwalk::cli {
namespace explore_cli {

struct Options {
  PolygonArgument polygon;
  bool json = false;
};

void print_summary(const Polygon& polygon, const Exploration& exploration) {
  const StepBound& bound = exploration.bound;
  const ProvenRatio& ratio = exploration.ratio;
  std::cout << "grid      " << polygon.tiling().name << '\n'
            << "cells     " << exploration.measures.cells << '\n'
            << "edges     " << exploration.measures.edges << '\n'
            << "holes     " << exploration.measures.holes << '\n'
            << "start     [" << polygon.start().column << ", " << polygon.start().row << "]\n"
            << "strategy  " << exploration.strategy->name << '\n'
            << "steps     " << exploration.tour.steps() << '\n'
            << "excess    " << exploration.excess() << '\n'
            << "bound     "
            << (bound.steps ? concat(*bound.steps, " (", bound.text, ")") : "none. " + bound.text)
            << '\n'
            << "ratio     " << (ratio.factor ? "at most " : "none. ") << ratio.text
            << (ratio.factor ? " times the optimum\n" : "\n");
}

void print_map_summary(const Map& map, const ImportedMap& imported, const Tour& tour) {
  const std::vector<Cell> cells = tour.cells();
  const double angle = imported.used.angle.value_or(0);
  const Georeference& scale = imported.georeference;
  const LeftOut& left_out = imported.left_out;
  std::cout << "cell size " << length_text(scale.step, scale.unit) << '\n'
            << (angle == 0 ? "" : concat("angle     ", maps::fixed_decimal(angle, 2), "°\n"))
            << "clearance " << length_text(least_clearance(map, imported, cells), scale.unit)
            << '\n'
            << "turns     " << count_turns(imported.all_cells.grid(), cells) << '\n'
            << "length    " << length_text(scale.length(tour.steps()), scale.unit) << '\n'
            << "covered   " << area_text(imported.covered_area, scale.unit) << " of "
            << area_text(imported.free_area, scale.unit) << " (" << share_text(imported.coverage())
            << ")\n"
            << "left out  "
            << (left_out.cells == 0 ? "no cell"
                                    : concat(counted(left_out.cells, "cell"), " in ",
                                             counted(left_out.parts, "part")))
            << '\n';
}

Result<Exit> run(const Options& options) {
  const auto opened = options.polygon.open();
  if (!opened) return failure(opened.error().message);
  const Link& link = opened->link;
  const auto& map = opened->map;
  const auto& imported = opened->imported;
  const Exploration exploration = opened->explore();
  for (const std::string& warning : exploration.warnings()) warn(warning);
  if (!options.json) print_log(exploration.tour);
  const auto& fault = exploration.tour.fault;
  // The JSON of a tour that broke off has its steps so far.
  if (fault && (!options.json || fault->kind == TourFault::Kind::unstartable))
    return report(*fault);
  if (options.json) {
    Json json = exploration_json(link.polygon, exploration);
    for (const std::string& warning : opened->warnings) json["warnings"].push_back(warning);
    if (map && imported) json.update(import_json(*map, *imported, exploration.tour.cells()));
    if (map && map->kind == MapKind::field) json["features"] = features_json(*map);
    std::cout << write_json(json, {{"tour", exploration.tour.cells()}}) << '\n';
  } else {
    print_summary(link.polygon, exploration);
    if (map && imported) print_map_summary(*map, *imported, exploration.tour);
    if (const StrategyInfo* better =
            suggested_strategy(*exploration.strategy, exploration.measures)) {
      std::cout << "hint      With holes, --strategy " << better->name
                << " usually takes fewer steps.\n";
    }
  }
  return fault ? report(*fault) : Exit::done;
}

}  // namespace explore_cli

Action explore_command(Command command) {
  using namespace explore_cli;
  command.description("Run an online strategy on a polygon");
  auto options = std::make_shared<Options>();
  options->polygon.declare(command);
  options->polygon.declare_strategy(command);
  command.flag("--json", options->json, "Print one JSON object, with the tour");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
