#include <iomanip>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "cli/arguments/study_options.hpp"
#include "strategies/step_bound.hpp"
#include "study/verification.hpp"

namespace gridwalk::cli {
namespace verify_cli {

struct Options {
  GridArguments subject;
  WorkArguments work;
  int cells = 0;
  bool no_symmetry = false;
  bool json = false;
};

void print_json(const VerifyOptions& asked, const Verification& result) {
  const StrategyInfo& strategy = *asked.strategy;
  const Json json{
      {"grid", tiling_of(asked.grid).name},
      {"strategy", strategy.name},
      {"polygons", result.polygons},
      {"cases", result.cases},
      {"steps", result.steps},
      {"tight", result.tight},
      {"violations", result.violations()},
      {"bound_violations", result.bound_violations},
      {"ratio_violations", result.ratio_violations},
      {"unproven", result.unproven},
      {"worst", result.worst ? worst_case_json(*result.worst, strategy) : Json()},
      {"counterexample",
       result.counterexample ? Json(link_to(*result.counterexample, strategy)) : Json()}};
  std::cout << write_json(json) << '\n';
}

void print_summary(const VerifyOptions& asked, const Verification& result) {
  std::cout << "cells  simple polygons\n";
  for (std::size_t size = 0; size < result.polygons.size(); ++size) {
    std::cout << std::setw(5) << size + 1 << "  " << result.polygons[size] << '\n';
  }
  std::cout << "\nstrategy        " << asked.strategy->name << '\n'
            << "cases           " << result.cases << " (each boundary start and heading)\n"
            << "step bound      " << counted(result.bound_violations, "violation") << " of "
            << smart_dfs_formula(asked.grid) << "; met exactly in " << counted(result.tight, "case")
            << '\n'
            << "ratio           " << counted(result.ratio_violations, "violation") << " of 4/3\n";
  if (result.worst) {
    std::cout << "highest ratio   " << describe(*result.worst) << ' '
              << link_to(result.worst->polygon, *asked.strategy, result.worst->steps) << '\n';
  }
  if (result.counterexample) {
    std::cout << "counterexample  " << link_to(*result.counterexample, *asked.strategy) << '\n';
  }
}

Result<Exit> run(const Options& options) {
  const auto strategy = options.subject.strategy();
  if (!strategy) return failure(strategy.error().message);
  const VerifyOptions asked{options.subject.grid(), options.cells, *strategy, !options.no_symmetry};
  std::vector<Verification> pieces(WorkArguments::pieces);
  // Only a custom strategy fails so, and then there is one thread.
  std::optional<FailedTour> failed;
  const auto verify_piece = [&](int index, Shard piece) {
    if (failed) return;
    pieces[index] = verify(asked, piece);
    if (pieces[index].failed) failed = pieces[index].failed;
  };
  const auto ran = options.work.run(verify_piece, asked.strategy->is_custom());
  if (!ran) return failure(ran.error().message);
  if (failed) return report(*failed, **strategy);

  Verification result;
  for (const Verification& piece : pieces) result.merge(piece);
  if (result.unproven > 0) {
    warn(concat("In ", counted(result.unproven, "polygon"),
                " the optimum was not proven, and 4/3 was checked against its lower bound."));
  }
  (options.json ? print_json : print_summary)(asked, result);
  return result.violations() == 0 ? Exit::done : Exit::check_failed;
}

}  // namespace verify_cli

Action verify_command(Command command) {
  using namespace verify_cli;
  command.description("Check the step bound and 4/3 on every simple polygon up to a size");
  auto options = std::make_shared<Options>();
  options->subject.declare_grid(command);
  command.option("--cells", options->cells, "The largest size")
      .required()
      .range(1, max_enumerated_cells);
  options->subject.declare_strategy(command);
  options->work.declare(command);
  command.flag("--no-symmetry", options->no_symmetry,
               "Run every rotation and heading, rather than one for all that are alike");
  command.flag("--json", options->json, "Print one JSON object");
  return [options] { return run(*options); };
}

}  // namespace gridwalk::cli
