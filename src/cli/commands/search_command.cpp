#include <chrono>
#include <csignal>
#include <iomanip>
#include <iostream>
#include <limits>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>

#include "cli/arguments/polygon_argument.hpp"
#include "cli/arguments/study_options.hpp"
#include "io/polygon_text.hpp"
#include "io/text_input.hpp"
#include "strategies/lanes/lanes.hpp"
#include "study/periodic_search.hpp"

namespace gridwalk::cli {
namespace search_cli {

constexpr long long usual_mutations = 100'000;
/// A mutant of a chain takes two long tours.
constexpr long long usual_periodic_mutations = 10'000;

struct Options {
  PolygonArgument polygon;
  ThreadArgument threads;
  SearchOptions search;
  long long mutations = usual_mutations;
  std::optional<double> seconds;
  std::optional<double> target;
  bool periodic = false;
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

Ratio pushed_ratio(const WorstCase& best) { return best.ratio(); }
Ratio pushed_ratio(const WorstChain& best) { return best.period; }

std::string describe_period(const WorstChain& best) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(4) << best.period.value() << " (one more piece adds "
       << counted(best.period.steps, "step") << ", and " << best.period.optimum
       << " to the optimum)";
  return text.str();
}

std::string progress_text(const WorstCase& best) { return describe(best); }
std::string progress_text(const WorstChain& best) {
  return best.pieces > 0 ? describe_period(best) : "no chain yet";
}

bool misses_target(const Options& options, Ratio ratio) {
  return options.target && ratio.value() < *options.target;
}

/// Advances either kind of search until an option, Ctrl+C or a fault stops it.
template <class Search>
void push(Search& search, const StrategyInfo& strategy, const Options& options,
          long long most_mutations) {
  std::signal(SIGINT, interrupt);
  const Spread spread = options.threads.spread_for(strategy);
  const auto began = std::chrono::steady_clock::now();
  for (bool improved = true; !search.failed();) {
    if (improved) {
      std::cerr << "mutation " << search.tried() << ": " << progress_text(search.best()) << '\n';
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - began;
    if (interrupted != 0 || search.tried() >= most_mutations) return;
    if (options.target && !misses_target(options, pushed_ratio(search.best()))) return;
    if (options.seconds && elapsed.count() >= *options.seconds) return;
    // Whole rounds, also on one thread, so that a target stops the search at the same mutation.
    const long long slice = strategy.is_custom() ? 1 : search.round_left();
    improved =
        search.advance(static_cast<int>(std::min(slice, most_mutations - search.tried())), spread);
  }
}

/// `chain` is null unless the search was periodic.
void print(const Options& options, const StrategyInfo& strategy, long long mutations,
           const WorstCase& best, const WorstChain* chain) {
  if (options.json) {
    Json json{{"grid", best.polygon.tiling().name},
              {"strategy", strategy.name},
              {"mutations", mutations}};
    json.update(worst_case_json(best, strategy));
    if (chain != nullptr) {
      json.update({{"pieces", chain->pieces},
                   {"period_steps", chain->period.steps},
                   {"period_optimum", chain->period.optimum}});
    }
    std::cout << write_json(json) << '\n';
    return;
  }
  const std::string link = link_to(best.polygon, strategy, best.steps);
  std::cout << "strategy   " << strategy.name << '\n' << "mutations  " << mutations << '\n';
  if (chain != nullptr) {
    std::cout << "period     " << describe_period(*chain) << '\n'
              << "pieces     " << chain->pieces << '\n';
  }
  std::cout << "ratio      " << describe(best) << '\n'
            << "link       " << link << "\n\n"
            << write_polygon(best.polygon);
}

Exit search_polygons(const Link& origin, const Options& options, long long most_mutations) {
  const StrategyInfo& strategy = *origin.strategy;
  WorstCaseSearch search(origin.polygon, strategy, options.search);
  const WorstCase& best = search.best();
  if (const int cells = origin.polygon.count_free(); best.polygon.count_free() < cells) {
    warn(concat("The search begins with ", best.polygon.count_free(), " of the ", cells,
                " cells: a simple part within --max-cells whose optimum is quickly proven."));
  }
  push(search, strategy, options, most_mutations);
  if (const auto& failed = search.failed()) return report(*failed, strategy);
  print(options, strategy, search.tried(), best, nullptr);
  return misses_target(options, best.ratio()) ? Exit::check_failed : Exit::done;
}

Exit search_chains(const Link& origin, const Options& options, long long most_mutations) {
  const StrategyInfo& strategy = *origin.strategy;
  PeriodicSearch search(origin.polygon.grid(), strategy, options.search);
  push(search, strategy, options, most_mutations);
  if (const auto& failed = search.failed()) return report(*failed, strategy);
  const WorstChain& best = search.best();
  if (best.pieces == 0) {
    warn(
        "No chain was found in which each piece adds the same steps. Allow more --mutations or "
        "--max-cells, or search without --periodic.");
    return Exit::check_failed;
  }
  print(options, strategy, search.tried(), best.whole, &best);
  return misses_target(options, best.period) ? Exit::check_failed : Exit::done;
}

Result<Exit> run(Command command, const Options& options) {
  const auto origin = read_origin(command, options);
  if (!origin) return failure(origin.error().message);
  if (origin->strategy == &lanes_info) {
    return failure("Lanes need the map, and the search is for online strategies.");
  }
  if (options.periodic && command["POLYGON"].given()) {
    warn(
        "A periodic search makes its own pieces. Only the grid and strategy are taken from "
        "POLYGON.");
  }
  long long most_mutations = options.periodic ? usual_periodic_mutations : usual_mutations;
  if (options.seconds) most_mutations = std::numeric_limits<long long>::max();
  if (command["--mutations"].given()) most_mutations = options.mutations;
  return (options.periodic ? search_chains : search_polygons)(*origin, options, most_mutations);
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
  command.flag("--periodic", options->periodic, "Look for a piece that is repeated along a line");
  command.option("--max-cells", options->search.max_cells, "The largest polygon, or piece, to try")
      .show_default()
      .range(1, max_search_cells);
  command.option("--seed", options->search.seed, "Chooses the blob and the mutations")
      .show_default();
  command.option("--mutations", options->mutations, "Stop after this many; with --periodic, 10000")
      .show_default()
      .range(0LL, 1'000'000'000'000LL);
  command.option("--seconds", options->seconds, "Stop after this time instead").range(0.0, 1e9);
  command.option("--target", options->target, "Stop at this ratio, and fail if it is missed")
      .range(1.0, 100.0);
  options->threads.declare(command);
  command.flag("--json", options->json, "Print one JSON object");
  return [options, command] { return run(command, *options); };
}

}  // namespace gridwalk::cli
