#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/study_options.hpp"
#include "io/polygon_text.hpp"
#include "study/audit_sweep.hpp"

namespace gridwalk::cli {
namespace audit_cli {

struct Options {
  GridArguments subject;
  WorkArguments work;
  AuditOptions audit{.ratio = {}, .max_cells = 7, .max_room = 5, .random_rounds = 100};
  std::pair<int, int> ratio;
  bool json = false;
};

void print_json(const AuditOptions& audit, const AuditReport& report) {
  Json smallest;
  if (report.smallest) {
    smallest = {{"fault", report.smallest->message},
                {"polygon", write_polygon(report.smallest->polygon)},
                {"link", link_to(report.smallest->polygon, *audit.strategy)}};
  }
  std::cout << write_json({{"grid", tiling_of(audit.grid).name},
                           {"strategy", audit.strategy->name},
                           {"ratio", Json::array({audit.ratio.numerator, audit.ratio.denominator})},
                           {"polygons", report.polygons},
                           {"tours", report.tours},
                           {"failed", report.failed},
                           {"cases", report.cases},
                           {"counterexample", smallest}})
            << '\n';
}

void print_summary(const AuditOptions& audit, const AuditReport& report) {
  std::cout << audit.strategy->name << ", " << audit.ratio.numerator << '/'
            << audit.ratio.denominator << ": " << counted(report.tours, "tour") << " of "
            << counted(report.polygons, "polygon") << '\n';
  for (const auto& [name, count] : report.cases) std::cout << "  " << name << ": " << count << '\n';
  if (!report.smallest) {
    std::cout << "Every step of the proof holds in each.\n";
    return;
  }
  std::cout << "FAILS in " << report.failed << ". " << report.smallest->message << ' '
            << link_to(report.smallest->polygon, *audit.strategy) << '\n';
}

Result<Exit> run(const Options& options, bool has_ratio) {
  AuditOptions audit = options.audit;
  audit.grid = options.subject.grid();
  audit.strategy = audited_strategy(audit.grid);
  audit.ratio =
      has_ratio ? Factor{options.ratio.first, options.ratio.second}
                : audit.strategy->ratios[static_cast<std::size_t>(audit.grid)].value_or(Factor{});
  if (audit.ratio.denominator < 1 || audit.ratio.numerator <= audit.ratio.denominator ||
      audit.ratio.numerator > 999) {
    return failure("The ratio must be above 1, in whole numbers up to 999.");
  }
  std::vector<AuditReport> pieces(WorkArguments::pieces);
  const auto ran =
      options.work.run([&](int index, Shard piece) { pieces[index] = sweep_audits(audit, piece); });
  if (!ran) return failure(ran.error().message);

  AuditReport report;
  for (const AuditReport& piece : pieces) report.merge(piece);
  (options.json ? print_json : print_summary)(audit, report);
  return report.failed > 0 ? Exit::check_failed : Exit::done;
}

}  // namespace audit_cli

Action audit_command(Command command) {
  using namespace audit_cli;
  command.description("Check each step of our proof of a ratio against the strategy's real tours");
  auto options = std::make_shared<Options>();
  AuditOptions& audit = options->audit;
  options->subject.declare_grid(command);
  command.option("--cells", audit.max_cells, "Every simple polygon up to this size")
      .show_default()
      .range(0, max_enumerated_cells);
  command.option("--room", audit.max_room, "Every room up to this size, with random surroundings")
      .show_default()
      .range(0, max_enumerated_cells);
  command
      .option("--surrounded", audit.max_surrounded_room,
              "Every room up to this size, with every surrounding")
      .show_default()
      .range(0, 3);
  command.option("--random", audit.random_rounds, "And this many rounds of random polygons")
      .show_default()
      .range(0, 1'000'000'000);
  command.option("--seed", audit.seed, "Chooses the random polygons").show_default();
  const Option ratio = command.option("--ratio", options->ratio, "Try the proof for another ratio")
                           .separated_by('/')
                           .type_name("P/Q");
  options->work.declare(command);
  command.flag("--json", options->json, "Print one JSON object");
  return [options, ratio] { return run(*options, ratio.given().has_value()); };
}

}  // namespace gridwalk::cli
