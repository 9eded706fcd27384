#pragma once

#include <vector>

#include "grid/random.hpp"
#include "optimum/bounds/linear_program.hpp"

namespace gridwalk::optimum {

/// Diving with no-good cuts, which takes the place of a branch-and-bound tree.
///
/// A dive fixes one fractional variable after another at 0 or 1. When the dual values show that the
/// fixings leave no solution under the ceiling, the program gains a *no-good cut*: a row which says
/// that at least one of the fixings in that conflict must be reversed. Such a row removes only
/// solutions above the ceiling. So a dive either nears a cheaper solution, which guides the search
/// for tours, or raises the bound towards the proof that there is none.
class Diver {
 public:
  /// For a program that has just settled. Solutions that cost more than `ceiling` may be cut off,
  /// so that must never rise. `known` has values for the first variables, and only those are
  /// fixed.
  void step(LpSolver& program, int ceiling, const EdgeUses& known);
  const std::vector<LpSolver::Fixing>& fixings() const { return fixings_; }

 private:
  void add_no_good_cut(LpSolver& program, const std::vector<LpSolver::Fixing>& conflict);
  void fix_another(const LpSolver& program, const EdgeUses& known);

  std::vector<LpSolver::Fixing> fixings_;
  /// The steps since the last restart, and how many there will be before the next.
  int steps_ = 0;
  int restart_after_ = 24;
  Random random_{6};
};

}  // namespace gridwalk::optimum
