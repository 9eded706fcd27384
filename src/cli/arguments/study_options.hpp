#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cli/arguments/strategy_argument.hpp"
#include "cli/command.hpp"
#include "grid/enumeration.hpp"
#include "io/json_output.hpp"
#include "strategies/catalog.hpp"
#include "study/ratio.hpp"
#include "study/rounds.hpp"

namespace gridwalk::cli {

/// --grid and --strategy, for subcommands that make their own polygons.
class GridArguments {
 public:
  void declare_grid(Command command);
  void declare_strategy(Command command) { strategy_.declare(command); }
  Grid grid() const;
  Result<const StrategyInfo*> strategy() const { return strategy_.choose(grid()); }

 private:
  std::string grid_ = "hex";
  StrategyArgument strategy_;
};

/// --threads.
class ThreadArgument {
 public:
  void declare(Command command);
  /// By default one for each core.
  int count() const;
  /// Nothing for one thread, and for a script or a program, which takes one tour at a time.
  Spread spread_for(const StrategyInfo& strategy) const;

 private:
  int threads_ = 0;
};

/// --shard and --threads, for subcommands that enumerate.
class WorkArguments {
 public:
  /// The same for any number of threads, and so is what is merged from the pieces in their order.
  static constexpr int pieces = 200;

  void declare(Command command);
  /// Calls `work(index, piece)` for each piece of the shard, on all threads, with progress on
  /// standard error. A script or a program takes one tour at a time, so `alone` uses one thread.
  Result<void> run(const std::function<void(int, Shard)>& work, bool alone = false) const;

 private:
  std::string shard_ = "1/1";
  ThreadArgument threads_;
};

/// A program takes the tour once more, and the link carries it as a played one. That is left out,
/// with a warning, if it fails or does not have the `steps` that are printed beside the link.
std::string link_to(const Polygon& polygon, const StrategyInfo& strategy = default_strategy(),
                    std::optional<int> steps = std::nullopt);
/// Such as "1.1000 (11 steps, optimum 10, 10 cells)".
std::string describe(const WorstCase& worst);
Json worst_case_json(const WorstCase& worst, const StrategyInfo& strategy);

}  // namespace gridwalk::cli
