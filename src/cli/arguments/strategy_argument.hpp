#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "explore/fault.hpp"
#include "explore/tour.hpp"
#include "io/link.hpp"

namespace gridwalk::cli {

/// --strategy, or in its place --script or --program. What it gives lives as long as it does.
///
/// Once it has given a script, the process can open no file (cli/processes/confinement.hpp). So a
/// subcommand reads its input and opens its output before it asks for the strategy.
class StrategyArgument {
 public:
  /// `takes_link` if the subcommand reads a polygon, whose link may name a strategy.
  void declare(Command command, bool takes_link = false);
  /// All but --strategy, for a subcommand that has its own.
  void declare_own(Command command);
  /// Adds --run-link-script, after one of those.
  void declare_link(Command command);

  /// By default SmartDFS.
  Result<const StrategyInfo*> choose(Grid grid) const;
  /// The user's script or program, or null.
  Result<const StrategyInfo*> own() const;
  /// Overrides the link's strategy where one is given. Its script runs only when asked for.
  Result<void> apply_to(Link& link) const;

 private:
  Result<const StrategyInfo*> compile(std::string source, const std::string& origin) const;

  std::string name_;
  std::optional<std::string> script_file_;
  std::optional<std::string> command_;
  double answer_seconds_ = 10;
  bool runs_link_script_ = false;
  /// Points into its script or program, and keeps that alive.
  mutable std::shared_ptr<const StrategyInfo> own_;
};

/// A link can neither name nor carry such a strategy.
bool is_program(const StrategyInfo& strategy);
/// For a link that has none of a program's steps.
inline constexpr std::string_view polygon_only_note =
    "The link holds only the polygon, so the page shows SmartDFS's tour in it. To run the program "
    "there: gridwalk explore 'LINK' --program 'COMMAND'";

/// Prints a script's output on standard error, each line after its step.
void print_log(const Tour& tour);
/// Prints a fault, and gives the exit status for it.
Exit report(const TourFault& fault);
/// The same with a link, for a polygon that the user has not seen.
Exit report(const FailedTour& failed, const StrategyInfo& strategy);

}  // namespace gridwalk::cli
