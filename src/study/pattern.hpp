#pragma once

#include <optional>
#include <vector>

#include "grid/polygon.hpp"
#include "grid/random.hpp"

namespace gridwalk {

/// A piece of a polygon, to be repeated along a line. Its copies may overlap.
struct Pattern {
  Grid grid = Grid::hex;
  /// A cell's centre stands for that cell, and a corner for all the cells round it. Costly polygons
  /// have few cut cells, and whole corners keep a mutant free of them.
  std::vector<LatticePoint> spots;
  /// From one piece to the next. It takes the tiling to itself.
  LatticePoint shift;
};

/// A narrow band, to begin a search with.
Pattern plain_pattern(Grid grid);

/// That many pieces, with the start at their near end; or nothing, if they are no simple polygon.
std::optional<Polygon> chain_of(const Pattern& pattern, int pieces);

/// Two pieces as one.
Pattern doubled(Pattern pattern);

/// After a few random changes to its spots and its shift. It need not make a polygon.
Pattern mutated(Pattern pattern, Random& random);

}  // namespace gridwalk
