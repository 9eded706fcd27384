#include <iomanip>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/study_options.hpp"
#include "io/polygon_text.hpp"
#include "script/report_card.hpp"

namespace gridwalk::cli {
namespace score_cli {

struct Options {
  GridArguments subject;
  bool links = false;
  bool json = false;
};

struct Column {
  const StrategyInfo* strategy;
  ReportCard card;
};

Json chain_json(const WorstChain& chain, const StrategyInfo& strategy) {
  Json json = worst_case_json(chain.whole, strategy);
  json["period_steps"] = chain.period.steps;
  json["period_optimum"] = chain.period.optimum;
  return json;
}

/// Figures of a strategy that fails somewhere would invite a comparison that they cannot bear.
Json card_json(Grid grid, const StrategyInfo& strategy, const ReportCard& card) {
  const auto& failed = card.counterexample;
  const auto ratio = [&](const std::optional<WorstCase>& line) {
    return line && !failed ? Json(line->ratio().value()) : Json();
  };
  const auto polygon = [&](const std::optional<WorstCase>& line) {
    return line && !failed ? worst_case_json(*line, strategy) : Json();
  };
  return {{"grid", tiling_of(grid).name},
          {"strategy", strategy.name},
          {"complete", card.is_complete()},
          {"counterexample", failed ? Json(write_link({failed->polygon, &strategy})) : Json()},
          {"fault", failed ? Json(failed->fault.text()) : Json()},
          {"waste", failed ? Json() : Json(card.waste)},
          {"duel_ratio", ratio(card.duel)},
          {"worst_ratio", ratio(card.worst)},
          {"small_cells", card.small_cells},
          {"small_tours", card.small_tours},
          {"most_wasteful", polygon(card.most_wasteful)},
          {"duel", polygon(card.duel)},
          {"worst", polygon(card.worst)},
          {"chain", card.chain && !failed ? chain_json(*card.chain, strategy) : Json()}};
}

void print_table(const std::vector<Column>& columns) {
  const auto row = [&](const std::string& title, const auto& figure) {
    std::cout << std::left << std::setw(48) << title << std::right << std::fixed
              << std::setprecision(4);
    for (const Column& column : columns) {
      std::cout << std::setw(std::max<int>(10, column.strategy->name.size() + 2)) << figure(column);
    }
    std::cout << '\n';
  };
  const auto ratio = [](const auto& line) { return line.value_or(WorstCase{}).ratio().value(); };
  const ReportCard& card = columns.front().card;
  row(concat("On the ", card.worst.value_or(WorstCase{}).polygon.tiling().name, " grid"),
      [](const Column& column) { return column.strategy->name; });
  row(concat("Covers each simple polygon of up to ", card.small_cells, " cells"),
      [](const Column& column) { return column.card.is_complete() ? "yes" : "no"; });
  row(concat("Steps above the optimum, in ", card.random_tried, " random ones"),
      [](const Column& column) { return column.card.waste; });
  row(concat("Ratio against the adversary, ", ReportCard::duel_blocks, " blocks"),
      [&](const Column& column) { return ratio(column.card.duel); });
  row("Worst ratio found, in those and by searching",
      [&](const Column& column) { return ratio(column.card.worst); });
  row("Worst chain found: what one more piece adds", [](const Column& column) {
    const auto& chain = column.card.chain;
    return chain ? concat(chain->period.steps, '/', chain->period.optimum) : "none";
  });
}

void print_links(const Column& column) {
  const auto line = [&](const char* title, const std::optional<WorstCase>& found) {
    if (!found) return;
    std::cout << '\n'
              << title << ": " << describe(*found) << '\n'
              << link_to(found->polygon, *column.strategy, found->steps) << '\n';
  };
  line("Most waste", column.card.most_wasteful);
  line("Adversary", column.card.duel);
  line("Worst found", column.card.worst);
  if (const auto& chain = column.card.chain) line("Worst chain", chain->whole);
}

Result<Exit> run(const Options& options) {
  const Grid grid = options.subject.grid();
  const auto strategy = options.subject.strategy();
  if (!strategy) return failure(strategy.error().message);
  const ReportCard card = score(grid, **strategy);
  const auto& failed = card.counterexample;
  if (failed && failed->fault.kind == TourFault::Kind::unstartable) return report(failed->fault);

  if (options.json) {
    std::cout << write_json(card_json(grid, **strategy, card)) << '\n';
  } else if (failed) {
    std::cout << "Not complete. It fails in this polygon of "
              << counted(failed->polygon.count_free(), "cell") << ":\n\n"
              << write_polygon(failed->polygon) << '\n'
              << write_link({failed->polygon, *strategy}) << "\n\n";
  } else {
    std::vector<Column> columns{{*strategy, card}};
    for (const StrategyInfo* rival : rivals_on(grid)) {
      if (rival != *strategy) columns.push_back({rival, score(grid, *rival)});
    }
    print_table(columns);
    if (options.links) print_links(columns.front());
  }
  if (!failed) return Exit::done;
  const Exit exit = report(failed->fault);
  if (is_program(**strategy)) std::cerr << "gridwalk: " << polygon_only_note << '\n';
  return exit;
}

}  // namespace score_cli

Action score_command(Command command) {
  using namespace score_cli;
  command.description("Print a strategy's report card, beside those of the built-in ones to beat");
  auto options = std::make_shared<Options>();
  options->subject.declare_grid(command);
  options->subject.declare_strategy(command);
  command.flag("--links", options->links, "Also print the link of the polygon behind each line");
  command.flag("--json", options->json, "Print one JSON object, with those polygons");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
