#pragma once

#include <vector>

#include "grid/random.hpp"
#include "optimum/bounds/linear_program.hpp"

namespace gridwalk::optimum {

/// Takes a linear program towards whole values, by pinning one undecided variable after another.
/// Where the pins leave no solution that is cheap enough, the program gains a row that forbids
/// those to blame. So a dive either nears such a solution, or the proof that there is none.
class Dive {
 public:
  /// For a program that has just settled. Solutions that cost more than `ceiling` may be cut off,
  /// so that must never rise. `known` has values for the first variables, and only those are
  /// pinned.
  void step(LinearProgram& program, int ceiling, const EdgeUses& known);
  const std::vector<LinearProgram::Pin>& pins() const { return pins_; }

 private:
  void forbid(LinearProgram& program, const std::vector<LinearProgram::Pin>& blamed);
  void pin_another(const LinearProgram& program, const EdgeUses& known);

  std::vector<LinearProgram::Pin> pins_;
  /// Since it last came up, and until it does so again.
  int steps_ = 0;
  int length_ = 24;
  Random random_{6};
};

}  // namespace gridwalk::optimum
