#pragma once

// Finds adversaries for simple polygons. docs/lower-bounds.md explains blocks, joints and charges.
//
//   family.cpp   lists the shapes that a block may take, within a window.cpp of cells
//   game.cpp     solves the game of robot against adversary in one block
//   sites.cpp    works out the room that a block leaves for the next
//   solver.cpp   searches for trees that can follow each other for ever
//   merge.cpp    makes the playbook smaller
//
// None of this need be trusted: `check_playbook` checks the result on its own.

#include <optional>

#include "adversary/solver/family.hpp"

namespace gridwalk {

struct SolverOptions {
  Grid grid = Grid::hex;
  Factor ratio{9, 8};
  FamilyLimits family;
  /// The most degrees by which a joint may face away from the chain's drift.
  int turn = 120;
  /// How far a block may reach behind its entry, in steps between neighbouring centres.
  double overhang = 1;
  /// The way that the chain advances, in degrees clockwise from the first block's east.
  int drift = 0;
};

struct SolverReport {
  /// The shapes in the family.
  int candidates = 0;
  /// Whether a single block forces the ratio. If not, no chain of this family does.
  bool block_wins = false;
  /// The games played in the search for a chain.
  int games = 0;
  std::optional<Playbook> playbook;
};

/// Searches for trees that force the ratio in every block, and leave room for each other for ever.
/// Finding none is no error. Options out of range are, and so is a family too large to search.
Result<SolverReport> solve_playbook(const SolverOptions& options);

}  // namespace gridwalk
