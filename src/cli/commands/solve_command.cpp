#include <iostream>
#include <memory>
#include <sstream>

#include "adversary/solver/solver.hpp"
#include "cli/command.hpp"
#include "cli/commands/certify_debts.hpp"
#include "proofs/lower_bounds/checker.hpp"

namespace gridwalk::cli {
namespace solve_cli {

struct Options {
  std::string grid = "hex";
  std::pair<int, int> ratio;
  SolverOptions solver;
  bool debts = false;
};

/// With every option spelt out, so that it makes the same file if a default changes.
std::string command_line(const SolverOptions& options) {
  std::ostringstream line;
  line << "gridwalk solve --grid " << tiling_of(options.grid).name << " --ratio "
       << options.ratio.numerator << '/' << options.ratio.denominator << " --period "
       << options.family.period << " --cuts " << options.family.cuts << " --edges "
       << options.family.edges << " --turn " << options.turn << " --overhang " << options.overhang
       << " --drift " << options.drift;
  return line.str();
}

Result<Exit> run(const Options& given) {
  SolverOptions options = given.solver;
  options.grid = grid_named(given.grid).value_or(Grid::hex);
  options.ratio = {given.ratio.first, given.ratio.second};
  const auto report = solve_playbook(options);
  if (!report) return failure(report.error().message);
  std::cerr << counted(report->candidates, "block") << " in the family. ";
  if (!report->playbook) {
    std::cerr << (report->block_wins
                      ? "One block can force the ratio, but no endless chain fits in this room.\n"
                      : "No block forces the ratio: some robot escapes them all.\n");
    return Exit::check_failed;
  }
  const auto check = check_playbook(*report->playbook);
  if (!check) {
    std::cerr << "The checker rejects the solver's playbook. " << check.error().message << '\n';
    return Exit::check_failed;
  }
  std::cerr << "Found a playbook in " << counted(report->games, "game") << ", and checked it.\n";
  std::cout << "# " << command_line(options) << '\n' << write_playbook(*report->playbook);
  return Exit::done;
}

}  // namespace solve_cli

Action solve_command(Command command) {
  using namespace solve_cli;
  command.description("Search for an adversary that forces a ratio, and print its playbook");
  auto options = std::make_shared<Options>();
  SolverOptions& solver = options->solver;
  command.option("--ratio", options->ratio, "The ratio to force")
      .separated_by('/')
      .type_name("P/Q")
      .required();
  const Option period = command.option("--period", solver.family.period,
                                       "The most steps a block adds to the optimum; required");
  command.option("--grid", options->grid, "The kind of cell")
      .show_default()
      .one_of({"hex", "triangle", "square"});
  command.option("--cuts", solver.family.cuts, "The most cut cells in a block").show_default();
  command.option("--edges", solver.family.edges, "The most edges round a block; 0 for any")
      .show_default();
  command.option("--turn", solver.turn, "The most degrees between a joint and the drift")
      .show_default();
  command.option("--overhang", solver.overhang, "How far a block may reach behind its entry")
      .show_default();
  command.option("--drift", solver.drift, "Degrees between the first joint and the drift")
      .show_default();
  command.flag("--debts", options->debts, "Instead: the table that proves the ratio for rosettes")
      .excludes(period);
  return [options, period, grid = command["--grid"]]() -> Result<Exit> {
    if (!options->debts && !period.given()) return failure("--period is required.");
    if (!options->debts) return run(*options);
    if (grid.given() && options->grid != "triangle")
      return failure("--debts is for triangles only.");
    return solve_debts({options->ratio.first, options->ratio.second});
  };
}

}  // namespace gridwalk::cli
