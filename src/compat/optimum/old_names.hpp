#pragma once

#include "optimum/bounds/dive.hpp"
#include "optimum/route.hpp"

namespace gridwalk::optimum {

using Route = PlannedWalk;

struct LinearProgram : LpSolver {
  using Pin = Fixing;
  auto refute(std::span<const Pin> pins, int ceiling) const { return find_conflict(pins, ceiling); }
  auto pressures(int size) const { return dual_sums(size); }
};

struct Dive : Diver {
  const auto& pins() const { return fixings(); }
};

}  // namespace gridwalk::optimum
