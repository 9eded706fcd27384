#include <iomanip>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/polygon_argument.hpp"
#include "cli/timed_solver.hpp"
#include "io/json_output.hpp"

namespace gridwalk::cli {
namespace optimum_cli {

struct Options {
  PolygonArgument polygon;
  double seconds = 10;
  bool json = false;
};

void print_summary(const OptimumSolver& solver, const Exploration& exploration) {
  const auto ratio = [&](int optimum) {
    return optimum == 0 ? 1.0 : static_cast<double>(exploration.tour.steps()) / optimum;
  };
  std::cout << std::fixed << std::setprecision(3) << "cells     " << exploration.measures.cells
            << "\noptimum   " << solver.lower();
  if (!solver.proven()) std::cout << " to " << solver.upper() << " (not proven in the time given)";
  std::cout << "\nstrategy  " << exploration.strategy->name << "\nsteps     "
            << exploration.tour.steps() << "\nratio     " << ratio(solver.upper());
  if (!solver.proven()) std::cout << " to " << ratio(solver.lower());
  std::cout << '\n';
}

Result<Exit> run(const Options& options) {
  const auto valid = check_seconds("--seconds", options.seconds);
  if (!valid) return failure(valid.error().message);
  const auto link = options.polygon.read();
  if (!link) return failure(link.error().message);
  const Exploration exploration = explore(link->polygon, *link->strategy);
  for (const std::string& warning : exploration.warnings()) warn(warning);
  if (const auto& fault = exploration.tour.fault) return report(*fault);
  OptimumSolver solver(link->polygon);
  solver.offer(exploration.tour.cells());
  const double seconds = solve_for(solver, options.seconds);
  if (options.json) {
    const Json result{{"grid", link->polygon.tiling().name},
                      {"cells", exploration.measures.cells},
                      {"lower", solver.lower()},
                      {"upper", solver.upper()},
                      {"proven", solver.proven()},
                      {"seconds", seconds},
                      {"strategy", exploration.strategy->name},
                      {"steps", exploration.tour.steps()}};
    std::cout << write_json(result, {{"tour", solver.tour()}}) << '\n';
  } else {
    print_summary(solver, exploration);
  }
  return Exit::done;
}

}  // namespace optimum_cli

Action optimum_command(Command command) {
  using namespace optimum_cli;
  command.description("Find the shortest tour, and a strategy's ratio to it");
  auto options = std::make_shared<Options>();
  options->polygon.declare(command);
  options->polygon.declare_strategy(command);
  command.option("--seconds", options->seconds, "Give the interval reached after this long")
      .show_default();
  command.flag("--json", options->json, "Print one JSON object, with the shortest tour found");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
