#pragma once

#include "adversary/block_walk.hpp"
#include "adversary/solver/window.hpp"
#include "proofs/lower_bounds/playbook.hpp"

namespace gridwalk {

struct FamilyLimits {
  /// The most steps that a block adds to the optimal tour.
  int period = 8;
  /// The most times that a block is pinched: a cell whose loss would leave k parts counts k - 1.
  int cuts = 0;
  /// The most edges of its outline, at every stage of growing it; 0 for any number.
  int edges = 0;
  /// The most degrees between the ways that its entry and its exit face.
  int bend = 180;
  /// How far it may reach west of its entry, in steps between neighbouring centres.
  double overhang = max_block_steps;
};

/// A set of cells with an exit: a shape that the adversary may choose.
struct Candidate {
  /// An index into `Family::outlines`.
  int outline = 0;
  /// Indices in the window, with the next block on the left.
  std::array<std::int16_t, 2> exit{};
  std::int16_t period = 0;
  std::int16_t cells = 0;
};

/// Every block without holes within the limits whose shortest tour can step across both joints,
/// and that leaves room for a rosette beyond each joint.
struct Family {
  Family(Grid grid, double overhang) : window(grid, overhang) {}

  /// Periods and charges are multiples of this. Squares and triangles have no odd closed walk.
  int stride() const { return window.tiling.grid == Grid::hex ? 1 : 2; }
  /// Its vertices are the outline's cells, in the order of their indices in the window.
  BlockGraph graph(const Candidate& candidate) const;
  std::vector<Cell> cells(const Candidate& candidate) const;
  Joint exit(const Candidate& candidate) const {
    return {window.cells[candidate.exit[0]], window.cells[candidate.exit[1]]};
  }
  Shape shape(const Candidate& candidate) const;

  Window window;
  std::vector<CellSet> outlines;
  /// Sorted by period, the shortest first.
  std::vector<Candidate> candidates;
};

/// Fails if the limits allow too many blocks, or ones that reach out of the window.
Result<Family> grow_family(Grid grid, const FamilyLimits& limits);

}  // namespace gridwalk
