#include <cmath>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/polygon_argument.hpp"
#include "cli/timed_solver.hpp"
#include "io/json_output.hpp"
#include "maps/waypoints/waypoints.hpp"

namespace gridwalk::cli {
namespace waypoints_cli {

struct Options {
  PolygonArgument polygon;
  std::string form = "csv";
  std::optional<double> optimum_seconds;
  std::optional<double> altitude;
  bool turns = false;
  bool json = false;
};

std::vector<Cell> shortened(const Polygon& polygon, std::span<const Cell> tour, double seconds) {
  OptimumSolver solver(polygon);
  solver.offer(tour);
  solve_for(solver, seconds);
  if (!solver.proven()) {
    warn(concat("This tour has ", solver.upper(),
                " steps, and is not proven shortest: the optimum has at least ", solver.lower(),
                "."));
  }
  return solver.tour();
}

Result<Exit> run(const Options& options) {
  const auto valid = check_seconds("--optimum", options.optimum_seconds.value_or(0));
  if (!valid) return failure(valid.error().message);
  if (options.altitude && options.form != "wpl") return failure("--altitude is for --to wpl.");
  if (!(std::abs(options.altitude.value_or(0)) <= 1e4))
    return failure("--altitude must be from -10000 to 10000 metres.");
  const auto opened = options.polygon.open();
  if (!opened) return failure(opened.error().message);
  const Polygon& polygon = opened->link.polygon;
  const Exploration exploration = opened->explore();
  for (const std::string& warning : exploration.warnings()) warn(warning);
  if (const auto& fault = exploration.tour.fault) return report(*fault);
  std::vector<Cell> tour = exploration.tour.cells();
  if (options.optimum_seconds) tour = shortened(polygon, tour, *options.optimum_seconds);
  const auto choice = options.turns ? WaypointChoice::turns : WaypointChoice::every_step;
  const auto written = waypoint_format(options.form)
                           ->write({polygon.grid(), tour, opened->georeference(), choice,
                                    options.altitude.value_or(0)});
  if (!written) return failure(written.error().message);
  if (!written->warning.empty()) warn(written->warning);
  std::cout << (options.json ? write_json({{options.form, written->text}}) + '\n' : written->text);
  return Exit::done;
}

}  // namespace waypoints_cli

Action waypoints_command(Command command) {
  using namespace waypoints_cli;
  command.description("Print a tour as positions in the map's own coordinates");
  auto options = std::make_shared<Options>();
  options->polygon.declare(command);
  options->polygon.declare_strategy(command);
  std::vector<std::string> forms;
  for (const WaypointFormat& format : waypoint_formats()) forms.emplace_back(format.name);
  command
      .option("--to", options->form,
              "The form to print; nav2 needs metres, geojson a field, and wpl one in degrees")
      .show_default()
      .one_of(forms);
  command
      .option("--altitude", options->altitude,
              "For wpl: above the start. By default 0, for a rover")
      .type_name("METRES");
  command
      .option("--optimum", options->optimum_seconds,
              "For a robot that has the map: the shortest tour found in this time")
      .type_name("SECONDS")
      .excludes(command["--lanes"]);
  command.flag("--turns", options->turns, "Only the ends, and where the direction changes");
  command.flag("--json", options->json, "Print one JSON object, with the form as its key");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
