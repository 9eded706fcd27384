#include <iomanip>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "adversary/duel.hpp"
#include "cli/arguments/strategy_argument.hpp"
#include "explore/run.hpp"
#include "io/json_output.hpp"
#include "io/packing.hpp"
#include "io/polygon_text.hpp"
#include "picture/duel_record.hpp"

namespace gridwalk::cli {
namespace duel_cli {

struct Options {
  std::string grid = "hex";
  std::string adversary = "simple";
  StrategyArgument strategy;
  int blocks = 10;
  bool explain = false;
  bool link = false;
  bool json = false;
};

double ratio_of(const Duel& game) {
  return static_cast<double>(game.tour.steps()) / game.optimum();
}

/// A script's or a program's duel travels as moves, so that it replays with nothing to run.
Result<std::string> link_to(const Options& options, const StrategyInfo& strategy,
                            const Duel& game) {
  Link link{.polygon = game.polygon, .duel = {options.adversary, options.blocks}};
  if (!strategy.is_custom()) {
    link.strategy = &strategy;
  } else if (game.tour.steps() > max_packed_moves) {
    return failure("A link holds at most ", max_packed_moves, " steps of such a duel.");
  } else {
    link.moves = moves_of(game.polygon.tiling(), game.tour);
  }
  return write_link(link);
}

void print_json(const Options& options, const StrategyInfo& strategy, const Duel& game) {
  const Measures measures = measure(game.polygon);
  Json json;
  json["grid"] = options.grid;
  json["adversary"] = options.adversary;
  json["strategy"] = strategy.name;
  json["blocks"] = options.blocks;
  json["cells"] = measures.cells;
  json["holes"] = measures.holes;
  json["steps"] = game.tour.steps();
  json["optimum"] = game.optimum();
  json["ratio"] = ratio_of(game);
  json["limit"] = Json::array({game.limit.numerator, game.limit.denominator});
  json["polygon"] = write_polygon(game.polygon);
  const auto link = link_to(options, strategy, game);
  json["link"] = link ? Json(*link) : Json();
  json["decisions"] = Json::array();
  for (const auto& [step, cell, sentence] : game.decisions) {
    json["decisions"].push_back(
        {{"step", step}, {"cell", Json::array({cell.column, cell.row})}, {"sentence", sentence}});
  }
  std::cout << write_json(json, {{"tour", game.tour.cells()}, {"optimal_tour", game.optimal_tour}})
            << '\n';
}

void print_summary(const Options& options, const StrategyInfo& strategy, const Duel& game) {
  if (options.explain) {
    for (const Decision& decision : game.decisions) {
      std::cout << "step " << decision.step << ": " << decision.sentence << '\n';
    }
    std::cout << '\n' << write_polygon(game.polygon) << '\n';
  }
  std::cout << "grid       " << options.grid << '\n'
            << "adversary  " << options.adversary << ", " << counted(options.blocks, "block")
            << '\n'
            << "strategy   " << strategy.name << '\n'
            << "cells      " << game.polygon.count_free() << '\n'
            << "steps      " << game.tour.steps() << '\n'
            << "optimum    " << game.optimum() << '\n'
            << "ratio      " << std::fixed << std::setprecision(4) << ratio_of(game) << '\n'
            << "limit      " << game.limit.numerator << '/' << game.limit.denominator << '\n';
}

Result<Exit> run(const Options& options) {
  const Grid grid = grid_named(options.grid).value_or(Grid::hex);
  const auto kind = find_adversary(options.adversary);
  if (!kind) return failure(kind.error().message);
  const auto strategy = options.strategy.choose(grid);
  if (!strategy) return failure(strategy.error().message);
  const auto adversary = make_adversary(grid, *kind, options.blocks);
  if (!adversary) return failure(adversary.error().message);
  Run robot(**adversary);
  robot.advance(*(*strategy)->make());
  if (const auto& fault = robot.tour().fault)
    return report({(*adversary)->polygon(), *fault}, **strategy);
  const Duel game = conclude(**adversary, std::move(robot).tour());
  if (!game.tour.remark.empty()) warn(game.tour.remark);
  if (options.link && !options.json) {
    const auto link = link_to(options, **strategy, game);
    if (!link) return failure(link.error().message);
    std::cout << *link << '\n';
  } else {
    (options.json ? print_json : print_summary)(options, **strategy, game);
  }
  return Exit::done;
}

}  // namespace duel_cli

Action duel_command(Command command) {
  using namespace duel_cli;
  command.description("Play a strategy against an adversary that builds the polygon as it goes");
  auto options = std::make_shared<Options>();
  command.option("--grid", options->grid, "The kind of cell")
      .show_default()
      .one_of({"hex", "triangle", "square"});
  command.option("--adversary", options->adversary, "simple or holes").show_default();
  options->strategy.declare(command);
  command
      .option("--blocks", options->blocks,
              "Blocks in the chain; for holes, tens of cells from the start to the fork")
      .show_default();
  command.flag("--explain", options->explain, "Also print each decision, and the polygon");
  command.flag("--link", options->link, "Print only a link that replays the duel");
  command.flag("--json", options->json, "Print one JSON object, with the polygon and tours");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
