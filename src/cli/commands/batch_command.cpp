#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/study_options.hpp"
#include "study/batch.hpp"

namespace gridwalk::cli {
namespace batch_cli {

struct Options {
  GridArguments subject;
  ThreadArgument threads;
  BatchOptions batch;
  bool links = false;
  bool json = false;
};

Json row_json(const BatchRow& row) {
  return {{"index", row.index},
          {"grid", tiling_of(row.polygon.grid).name},
          {"strategy", row.strategy->name},
          {"seed", row.polygon.seed},
          {"thickness", row.polygon.thickness},
          {"cells", row.measures.cells},
          {"edges", row.measures.edges},
          {"holes", row.measures.holes},
          {"steps", row.steps},
          {"excess", row.excess},
          {"bound", row.bound ? Json(*row.bound) : Json()}};
}

/// Each thread explores about this many cells before the rows so far are printed.
constexpr int cells_between_prints = 200'000;
constexpr int least_rows_between_prints = 4;

std::string with_column(std::string csv_line, const std::string& field) {
  if (!field.empty()) csv_line.insert(csv_line.size() - 1, "," + field);
  return csv_line;
}

struct WrittenRow {
  BatchRow row;
  std::string text;
};

WrittenRow write_row(const Options& options, const BatchOptions& batch, int index) {
  const BatchRow row = batch_row(batch, index);
  if (row.fault) return {row, ""};
  const std::string link =
      options.links ? link_to(random_polygon(row.polygon), *batch.strategy, row.steps) : "";
  if (!options.json) return {row, with_column(batch_csv_line(row), link)};
  Json json = row_json(row);
  if (options.links) json["link"] = link;
  return {row, (index > 0 ? "," : "") + write_json(json)};
}

Result<Exit> run(const Options& options) {
  const auto strategy = options.subject.strategy();
  if (!strategy) return failure(strategy.error().message);
  BatchOptions batch = options.batch;
  batch.grid = options.subject.grid();
  batch.strategy = *strategy;
  if (batch.min_cells > batch.max_cells) {
    return failure("--min-cells is ", batch.min_cells, ", above --max-cells, which is ",
                   batch.max_cells, ".");
  }

  // Rows are printed as they come, so that a long batch can be watched and needs no memory.
  const Spread spread = options.threads.spread_for(**strategy);
  const int rows_at_once =
      spread ? options.threads.count() * std::max(cells_between_prints / (batch.max_cells + 100),
                                                  least_rows_between_prints)
             : 1;
  const std::string header =
      options.json ? "{\"rows\":["
                   : with_column(std::string(batch_csv_header()), options.links ? "link" : "");
  int violations = 0;
  std::optional<FailedTour> failed;
  for (int first = 0; first < batch.count && !failed && std::cout; first += rows_at_once) {
    std::vector<WrittenRow> rows(std::min(rows_at_once, batch.count - first));
    const auto task = [&](int index) { rows[index] = write_row(options, batch, first + index); };
    spread ? spread(static_cast<int>(rows.size()), task) : task(0);
    for (const auto& [row, text] : rows) {
      if (row.fault) failed = {random_polygon(row.polygon), *row.fault};
      if (failed && row.index == 0) return report(*failed, **strategy);
      if (failed) break;
      if (row.bound && row.steps > *row.bound) ++violations;
      std::cout << (row.index == 0 ? header : "") << text;
    }
  }
  if (options.json) std::cout << "],\"violations\":" << violations << "}\n";
  if (failed) return report(*failed, **strategy);
  if (violations == 0) return Exit::done;
  warn(concat("The step bound fails in ", counted(violations, "row"), "."));
  return Exit::check_failed;
}

}  // namespace batch_cli

Action batch_command(Command command) {
  using namespace batch_cli;
  command.description("Run a strategy on seeded random polygons, and print CSV");
  auto options = std::make_shared<Options>();
  BatchOptions& batch = options->batch;
  options->subject.declare_grid(command);
  options->subject.declare_strategy(command);
  const auto add_number = [&](const char* name, int& value, const char* help, int least, int most) {
    command.option(name, value, help).show_default().range(least, most);
  };
  add_number("--count", batch.count, "How many polygons", 1, 1'000'000'000);
  add_number("--min-cells", batch.min_cells, "The least size", 1, max_random_cells);
  add_number("--max-cells", batch.max_cells, "The greatest size", 1, max_random_cells);
  add_number("--holes", batch.holes, "Holes in each polygon, as far as they fit", 0, 100'000);
  command.option("--seed", batch.seed, "Chooses the polygons").show_default();
  options->threads.declare(command);
  command.flag("--links", options->links, "Add a column with each polygon's link");
  command.flag("--json", options->json, "Print one JSON object, with the rows");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
