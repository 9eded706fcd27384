#pragma once

#include "grid/factor.hpp"
#include "grid/polygon.hpp"

namespace gridwalk {

/// A simple polygon with its start on the boundary, a strategy's steps there, and the proven
/// optimum.
struct WorstCase {
  Polygon polygon = Polygon();
  int steps = 0;
  int optimum = 0;

  Ratio ratio() const { return {steps, optimum}; }
};

}  // namespace gridwalk
