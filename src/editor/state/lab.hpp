#pragma once

#include "study/batch.hpp"
#include "study/ratio.hpp"

namespace gridwalk {

/// The experiments: a search for a strategy's worst case, and a batch of random polygons.
struct Lab {
  /// Whether to look for a piece that is repeated along a line, rather than mutate the polygon.
  bool is_periodic = false;
  int most_cells = 70;
  long long tried = 0;
  /// Of the best polygon so far. The optimum is proven.
  int steps = 0;
  int optimum = 0;
  /// What one more piece adds to those, if the polygon is a chain.
  Ratio period;
  /// That polygon. Once it has left the board, its figures are not shown.
  std::shared_ptr<const Polygon> best;

  BatchOptions batch;
  std::vector<BatchRow> rows;
};

}  // namespace gridwalk
