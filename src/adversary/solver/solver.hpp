#pragma once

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
  /// Of the first block.
  int drift = 0;
};

struct SolverReport {
  int candidates = 0;
  /// Whether a single block forces the ratio. If not, no chain of this family does.
  bool block_wins = false;
  /// Games played in the search for a chain.
  int games = 0;
  std::optional<Playbook> playbook;
};

/// Searches for trees that force the ratio in every block, and leave room for each other for ever.
Result<SolverReport> solve_playbook(const SolverOptions& options);

}  // namespace gridwalk
