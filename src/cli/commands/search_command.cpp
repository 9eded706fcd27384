#include <chrono>
#include <csignal>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/polygon_argument.hpp"
#include "cli/arguments/study_options.hpp"
#include "io/polygon_text.hpp"
#include "io/text_input.hpp"
#include "strategies/lanes/lanes.hpp"
#include "study/worst_case.hpp"

namespace gridwalk::cli {
namespace search_cli {

struct Options {
  PolygonArgument polygon;
  SearchOptions search;
  long long mutations = 100'000;
  std::optional<double> seconds;
  std::optional<double> target;
  bool json = false;
};

/// A signal handler can reach nothing but a global.
volatile std::sig_atomic_t interrupted = 0;

void interrupt(int signal) {
  interrupted = 1;
  std::signal(signal, SIG_DFL);
}

Result<Link> read_origin(Command command, const Options& options) {
  if (command["POLYGON"].given()) return options.polygon.read();
  const Grid grid =
      grid_named(lower_case(command["--grid"].given().value_or(""))).value_or(Grid::hex);
  Link link{search_blob(grid, options.search)};
  return options.polygon.strategy().apply_to(link).map([&] { return link; });
}

Result<Exit> run(Command command, const Options& options) {
  const auto origin = read_origin(command, options);
  if (!origin) return failure(origin.error().message);
  const StrategyInfo& strategy = *origin->strategy;
  if (&strategy == &lanes_info)
    return failure("Lanes need the map, and the search is for online strategies.");
  WorstCaseSearch search(origin->polygon, strategy, options.search);
  const WorstCase& best = search.best();
  if (const int cells = origin->polygon.count_free(); best.polygon.count_free() < cells) {
    warn(concat("The search begins with ", best.polygon.count_free(), " of the ", cells,
                " cells: a simple part within --max-cells whose optimum is quickly proven."));
  }

  std::signal(SIGINT, interrupt);
  const bool counts_mutations = !options.seconds || command["--mutations"].given();
  const auto began = std::chrono::steady_clock::now();
  const auto reached_target = [&] {
    return options.target && best.ratio().value() >= *options.target;
  };
  for (bool improved = true;; improved = search.advance(1)) {
    if (const auto& failed = search.failed()) return report(*failed, strategy);
    if (improved) std::cerr << "mutation " << search.tried() << ": " << describe(best) << '\n';
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - began;
    if (interrupted != 0 || reached_target()) break;
    if (counts_mutations && search.tried() >= options.mutations) break;
    if (options.seconds && elapsed.count() >= *options.seconds) break;
  }

  if (options.json) {
    Json json{{"grid", best.polygon.tiling().name},
              {"strategy", strategy.name},
              {"mutations", search.tried()}};
    json.update(worst_case_json(best, strategy));
    std::cout << write_json(json) << '\n';
  } else {
    const std::string link = link_to(best.polygon, strategy, best.steps);
    std::cout << "strategy   " << strategy.name << '\n'
              << "mutations  " << search.tried() << '\n'
              << "ratio      " << describe(best) << '\n'
              << "link       " << link << "\n\n"
              << write_polygon(best.polygon);
  }
  return options.target && !reached_target() ? Exit::check_failed : Exit::done;
}

}  // namespace search_cli

Action search_command(Command command) {
  using namespace search_cli;
  command.description("Mutate a polygon to push up a strategy's ratio; Ctrl+C keeps the best");
  auto options = std::make_shared<Options>();
  options->polygon.declare(command);
  const Option polygon = command["POLYGON"].required(false);
  polygon.help(polygon.help() + ". By default a random blob");
  // Of the options for maps, only --grid means something for a blob.
  const Option grid = command["--grid"];
  for (const Option option : command.options()) {
    if (option != grid && option.group() == grid.group()) option.needs(polygon);
  }
  grid.group(polygon.group()).help("The tiling of the blob, or for a map");
  options->polygon.declare_strategy(command);
  command.option("--max-cells", options->search.max_cells, "The largest polygon to try")
      .show_default()
      .range(1, max_search_cells);
  command.option("--seed", options->search.seed, "Chooses the blob and the mutations")
      .show_default();
  command.option("--mutations", options->mutations, "Stop after this many")
      .show_default()
      .range(0LL, 1'000'000'000'000LL);
  command.option("--seconds", options->seconds, "Stop after this time instead").range(0.0, 1e9);
  command.option("--target", options->target, "Stop at this ratio, and fail if it is missed")
      .range(1.0, 100.0);
  command.flag("--json", options->json, "Print one JSON object");
  return [options, command] { return run(command, *options); };
}

}  // namespace gridwalk::cli
