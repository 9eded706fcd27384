#pragma once

#include <span>
#include <vector>

#include "grid/symmetry.hpp"

namespace gridwalk {

/// One tour of SmartDFS, in the paper's terms. Layers and split cells are the true ones, taken from
/// the whole polygon, and not those that the robot made out.
struct Trial {
  Departure departure;
  int steps = 0;
  /// The step that entered the last unvisited cell.
  int last_discovery = 0;
  bool has_split = false;
  bool has_split_in_first_layer = false;
  /// The most components that a cell other than the start split the unvisited cells into.
  int most_components = 0;
};

/// A simple polygon, and what the paper's lemmas ask about it.
struct Specimen {
  /// The polygon must be connected and outlive this.
  Specimen(const Polygon& simple, std::span<const Departure> starts);

  const Polygon* polygon;
  int cells = 0;
  int edges = 0;
  int layer_count = 0;
  /// Cells of the first layer whose removal changes the layer of no other cell.
  int narrow_cells = 0;
  std::vector<Trial> trials;
};

/// The length of the longest shortest path in a connected polygon. It takes quadratic time.
int diameter(const Polygon& polygon);

/// The polygon with one more layer round it. That has no narrow passage, but may have a hole.
Polygon thickened(const Polygon& polygon);

}  // namespace gridwalk
