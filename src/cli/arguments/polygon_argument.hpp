#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "cli/arguments/map_options.hpp"
#include "cli/arguments/strategy_argument.hpp"
#include "cli/command.hpp"
#include "io/link.hpp"
#include "maps/rasterize.hpp"
#include "strategies/exploration.hpp"

namespace gridwalk::cli {

/// What a POLYGON holds. A map still needs a grid.
using Source = std::variant<Link, Map>;

/// A polygon to work on, and for a map file how it was made.
struct OpenedPolygon {
  Link link;
  /// Its polygon has moved into `link`.
  std::optional<ImportedMap> imported{};
  /// Already printed.
  std::vector<std::string> warnings{};
  std::optional<Map> map{};

  Georeference georeference() const { return imported ? imported->georeference : Georeference{}; }
  /// The tour of its strategy, or its lanes.
  Exploration explore() const { return gridwalk::explore(link.polygon, *link.strategy); }
};

/// The POLYGON that most subcommands take: a polygon or map file, standard input or a link.
class PolygonArgument {
 public:
  /// Also adds the options for map files, --grid among them.
  void declare(Command command);
  /// Adds --strategy, --script and --program, which override the strategy of a link.
  void declare_strategy(Command command);
  const StrategyArgument& strategy() const { return strategy_; }
  /// The polygon of the result always has a start.
  Result<Link> read() const;
  Result<OpenedPolygon> open(bool for_a_tour = true) const;

  /// The two halves of `open`, for a subcommand that tries several grids.
  Result<Source> load() const;
  ImportOptions import_options() const { return map_options_.importing(); }

 private:
  std::string source_;
  StrategyArgument strategy_;
  MapOptions map_options_;
};

}  // namespace gridwalk::cli
