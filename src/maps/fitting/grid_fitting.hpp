#pragma once

#include <optional>
#include <vector>

#include "maps/fitting/passage.hpp"
#include "maps/fitting/region.hpp"

// Moving and turning a grid until it suits a map. Each search stops after a fixed amount of work,
// so a large map gets fewer tries, and the result does not depend on the machine.
namespace gridwalk::maps {

/// A map, and what is wanted of its cells. Lengths and positions are the sheet's.
struct Site {
  const Map* map = nullptr;
  CellRule rule;
  Region region;
  std::optional<Point> start{};
  /// For a picture that has any: round all that is blocked.
  std::optional<Bounds> walls{};
  bool lanes = false;
  /// Other offsets are tried for a better cover too, and not only to open a passage.
  bool seeks_cover = false;
};

struct Fitting {
  CellLayout layout;
  PartChoice choice;
  /// Greater is better.
  double merit = 0;
  /// Those that stay closed.
  std::vector<Passage> passages{};
};

/// The angle at which the cells have the straightest boundary, or the fewest lanes.
double best_angle(const Site& site);

/// Nothing if the grid would be over the limit.
std::optional<Fitting> fit_grid(const Site& site, double angle);

/// Whether the toured part has a cell behind each of the passages.
bool reaches_beyond(const Fitting& fitting, std::span<const Passage> passages);

/// Whether one of a few offsets gets through all of the passages. It is quicker than `fit_grid`,
/// and false too where it would take long.
bool gets_through(const Site& site, double angle, std::span<const Passage> passages);

}  // namespace gridwalk::maps
