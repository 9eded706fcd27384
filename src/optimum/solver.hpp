#pragma once

// The shortest closed walk that visits every cell: the graphic travelling salesman problem on a
// grid graph. It is NP-hard, so the solver is an anytime one, which narrows an interval.
//
// Read on in this order: graph.hpp says how a tour is represented, tour_search.hpp splits the graph
// into blocks, and block_solver.hpp schedules the methods in bounds/ and tours/ on each block.

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "grid/polygon.hpp"

namespace gridwalk {

/// Looks for the shortest closed walk that covers all that a polygon's start can reach. At any time
/// it has a valid tour and a proven lower bound.
class OptimumSolver {
 public:
  /// Takes linear time. The polygon must have a start, and need not outlive the solver.
  explicit OptimumSolver(const Polygon& polygon);
  OptimumSolver(OptimumSolver&&) noexcept;
  OptimumSolver& operator=(OptimumSolver&&) noexcept;
  ~OptimumSolver();

  /// After this, `upper` is at most the length of a covering `tour`. Cells that are not a closed
  /// walk from the start are ignored.
  void offer(std::span<const Cell> tour);
  /// One unit of work is roughly a microsecond. The result depends on the sum of the work alone,
  /// on every platform. True once the tour is proven shortest, or nothing more can be done.
  bool advance(std::int64_t work);

  /// No covering walk has fewer steps. It never falls.
  int lower() const;
  /// The steps of the best tour so far. It never rises.
  int upper() const;
  bool proven() const { return lower() == upper(); }
  /// `upper() + 1` cells, from the start back to it. Takes linear time.
  std::vector<Cell> tour() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// The optimum lies from `lower` to `upper` steps. `tour` takes `upper`, from the start back to it.
struct Optimum {
  int lower = 0;
  int upper = 0;
  std::vector<Cell> tour;

  bool proven() const { return lower == upper; }
};

/// Runs an `OptimumSolver` for `work` units at most, each roughly a microsecond. The polygon must
/// have a start. Check `proven()`: running out of work is no error.
Optimum find_optimum(const Polygon& polygon, std::int64_t work);

}  // namespace gridwalk
