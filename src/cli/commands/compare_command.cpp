#include <algorithm>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/polygon_argument.hpp"
#include "grid/turns.hpp"
#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fitting/tool.hpp"
#include "maps/waypoints/import_json.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk::cli {
namespace compare_cli {

struct Options {
  PolygonArgument polygon;
  std::vector<std::string> strategies;
  StrategyArgument own;
  bool json = false;
};

struct Row {
  Grid grid;
  const StrategyInfo* strategy;
  int cells;
  int steps;
  /// Null for a polygon that is not from a map.
  const ImportedMap* imported;
  int turns = 0;
  /// The keys that a map adds, if they are wanted.
  Json map_keys{};

  double coverage() const { return imported == nullptr ? 1 : imported->coverage(); }
  /// Grids cover different shares of a map, so the least length alone would favour the least work.
  double cost() const {
    return imported == nullptr ? steps
                               : imported->georeference.length(steps) / imported->covered_area;
  }
};

/// Those named, or else all but the ones that are slow and have no proven ratio to show for it.
Result<std::vector<const StrategyInfo*>> chosen_strategies(const std::vector<std::string>& names,
                                                           Grid grid) {
  std::vector<const StrategyInfo*> chosen;
  for (const std::string& name : names) {
    const auto strategy = find_strategy(lower_case(name), grid);
    if (!strategy) return failure(strategy.error().message);
    chosen.push_back(*strategy);
  }
  for (const StrategyInfo& strategy : all_strategies()) {
    if (names.empty() && (!strategy.plans || strategy.has_ratio())) chosen.push_back(&strategy);
  }
  return chosen;
}

/// With the same tool, or else the same cell size. A grid on which the map has no cell is only
/// warned of.
Result<std::vector<ImportedMap>> on_each_grid(const Map& map, ImportOptions options) {
  for (const std::string& note : map.notes) warn(note);
  const bool with_lanes = std::exchange(options.lanes, false);
  const std::optional<Grid> only = options.grid;
  if (!options.cell_size) options.cell_size = map.default_cell_size(only.value_or(Grid::hex));
  std::vector<ImportedMap> results;
  std::vector<std::pair<std::string_view, Error>> failures;
  const auto add = [&](Grid grid) {
    options.grid = grid;
    auto imported = rasterize(map, options);
    if (imported) {
      results.push_back(std::move(*imported));
    } else {
      failures.emplace_back(options.lanes ? lanes_info.name : tiling_of(grid).name,
                            imported.error());
    }
  };
  for (const Grid grid : all_grids) {
    if (!only || grid == *only) add(grid);
  }
  options.lanes = with_lanes;
  if (with_lanes) add(Grid::square);
  if (results.empty()) return failure(failures.front().second.message);
  for (const auto& [name, error] : failures) warn(concat(name, ": ", error.message));
  bool is_first = true;
  for (const ImportedMap& imported : results) {
    const std::string_view name =
        imported.used.lanes ? lanes_info.name : imported.polygon.tiling().name;
    for (const std::string& warning : imported.warnings) {
      if (map.threshold_note.empty() || !warning.starts_with(map.threshold_note)) {
        warn(concat(name, ": ", warning));
      } else if (std::exchange(is_first, false)) {
        warn(warning);
      }
    }
  }
  return results;
}

void rank(std::vector<Row>& rows) {
  double best = 0;
  for (const Row& row : rows) best = std::max(best, row.coverage());
  const auto order = [best](const Row& row) {
    return std::pair(!covers_enough(row.coverage(), best), row.cost());
  };
  std::stable_sort(rows.begin(), rows.end(),
                   [&](const Row& a, const Row& b) { return order(a) < order(b); });
}

std::vector<std::string> columns_of(const Row& row) {
  std::vector<std::string> columns{std::string(tiling_of(row.grid).name),
                                   std::string(row.strategy->name), concat(row.cells),
                                   concat(row.steps)};
  if (row.imported == nullptr) return columns;
  const Georeference& scale = row.imported->georeference;
  columns.insert(
      columns.end(),
      {length_text(scale.step, scale.unit), length_text(scale.length(row.steps), scale.unit),
       share_text(row.imported->coverage()), concat(row.imported->left_out.cells),
       maps::rounded_decimal(row.cost()), concat(row.turns)});
  return columns;
}

void print_table(const std::vector<Row>& rows) {
  std::vector<std::vector<std::string>> table{{"grid", "strategy", "cells", "steps"}};
  if (const ImportedMap* imported = rows.front().imported) {
    std::cout << "free area " << area_text(imported->free_area, imported->georeference.unit)
              << "\n\n";
    table[0].insert(table[0].end(),
                    {"cell size", "length", "covered", "left out", "length/area", "turns"});
  }
  for (const Row& row : rows) table.push_back(columns_of(row));
  std::vector<std::size_t> widths(table[0].size());
  for (const auto& line : table) {
    for (std::size_t at = 0; at < line.size(); ++at)
      widths[at] = std::max(widths[at], line[at].size());
  }
  constexpr std::size_t name_columns = 2;
  for (const auto& line : table) {
    for (std::size_t at = 0; at < line.size(); ++at) {
      const std::string padding(widths[at] - line[at].size(), ' ');
      std::cout << (at > 0 ? "  " : "")
                << (at < name_columns ? line[at] + padding : padding + line[at]);
    }
    std::cout << '\n';
  }
}

void print_json(const std::vector<Row>& rows) {
  Json tours = Json::array();
  for (const Row& row : rows) {
    Json tour{{"grid", tiling_of(row.grid).name},
              {"strategy", row.strategy->name},
              {"cells", row.cells},
              {"steps", row.steps}};
    if (row.imported != nullptr) {
      tour.update(row.map_keys);
      tour["length_per_area"] = row.cost();
    }
    tours.push_back(std::move(tour));
  }
  std::cout << write_json({{"tours", tours}}) << '\n';
}

Result<Exit> run(const Options& options) {
  const auto source = options.polygon.load();
  if (!source) return failure(source.error().message);
  const ImportOptions import = options.polygon.import_options();
  const Link* link = std::get_if<Link>(&*source);
  // Every strategy works on squares, so with all three grids no name is refused.
  auto strategies =
      chosen_strategies(options.strategies, link != nullptr ? link->polygon.grid()
                                                            : import.grid.value_or(Grid::square));
  if (!strategies) return failure(strategies.error().message);
  const auto own = options.own.own();
  if (!own) return failure(own.error().message);
  if (*own != nullptr) strategies->push_back(*own);
  const auto grids =
      link != nullptr ? std::vector<ImportedMap>() : on_each_grid(std::get<Map>(*source), import);
  if (!grids) return failure(grids.error().message);

  std::vector<Row> rows;
  std::vector<std::string> warned;
  std::optional<TourFault> fault;
  const auto add_rows = [&](const Polygon& polygon, const ImportedMap* imported) {
    const bool in_lanes = imported != nullptr && imported->used.lanes;
    for (const StrategyInfo* strategy : in_lanes ? std::vector{&lanes_info} : *strategies) {
      if (fault || !strategy->works_on(polygon.grid())) continue;
      const Exploration exploration = explore(polygon, *strategy);
      fault = exploration.tour.fault;
      for (const std::string& warning : exploration.warnings()) {
        if (std::find(warned.begin(), warned.end(), warning) != warned.end()) continue;
        warn(warned.emplace_back(warning));
      }
      rows.push_back({polygon.grid(), strategy, exploration.measures.cells,
                      exploration.tour.steps(), imported});
      if (imported == nullptr) continue;
      const std::vector<Cell> tour = exploration.tour.cells();
      rows.back().turns = count_turns(polygon.grid(), tour);
      if (options.json) rows.back().map_keys = import_json(std::get<Map>(*source), *imported, tour);
    }
  };
  if (link != nullptr) add_rows(link->polygon, nullptr);
  for (const ImportedMap& imported : *grids) add_rows(imported.polygon, &imported);
  if (fault) return report(*fault);
  if (rows.empty()) return failure("No grid that has cells suits these strategies.");

  rank(rows);
  (options.json ? print_json : print_table)(rows);
  if (!options.json && !import.tool_width && grids->size() > 1) {
    std::cout
        << "\nAt one cell size, a triangle needs a wider tool than a square, and a square than a "
           "hexagon.\n--tool-width compares the grids for one round tool.\n";
  }
  return Exit::done;
}

}  // namespace compare_cli

Action compare_command(Command command) {
  using namespace compare_cli;
  command.description("Rank the strategies on a polygon, and on a map also the three grids");
  auto options = std::make_shared<Options>();
  options->polygon.declare(command);
  command
      .option("--strategy", options->strategies,
              "Separated by commas. By default all but the two boundary-first")
      .type_name("NAMES")
      .separated_by(',');
  options->own.declare_own(command);
  command["--lanes"].help("Also the planned tour with few turns, on squares as wide as the tool");
  command["--grid"].help("Only this one; by default all three");
  command.flag("--json", options->json, "Print one JSON object");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
