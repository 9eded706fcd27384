#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "explore/knowledge.hpp"
#include "optimum/route.hpp"

namespace gridwalk::optimum {

/// Plans a robot's routes through cells that it has walked round, taking them all to be free.
class Planner {
 public:
  /// The visited cells that a route may use: those that touch the enclosed cells, or all.
  enum class Scope : bool { touching, all };

  /// Must be told of each cell as it is first visited.
  void note_visit(const Knowledge& known);

  /// The sides to cross, last one first, to visit the unvisited cells that `seeds` belong to and
  /// end at `goal`. With `Scope::touching`, that is a neighbour of the robot. Nothing if those
  /// cells meet a blocked one, or are not enclosed.
  std::optional<std::vector<Side>> plan(const Knowledge& known, std::span<const Place> seeds,
                                        Place goal, Scope scope);

  /// The visited cells, in the order of their first visits.
  const std::vector<Place>& visited() const { return visited_; }
  /// Whether every route so far was proven shortest.
  bool all_proven() const { return all_proven_; }

 private:
  void include(Place place);
  bool flood(const Knowledge& known);
  void include_visited_in_ring(const Knowledge& known, Place place);

  std::vector<Place> visited_;
  Box visited_box_;
  /// The cells of the plan being made, and for each place its index among them, or -1.
  std::vector<Place> members_;
  std::vector<int> names_;
  /// Each plan gets work in proportion to its size, and may borrow half of what is left of this. So
  /// small polygons are solved exactly, and the total time stays linear.
  Ticks reserve_ = 400'000 * ticks_per_unit;
  bool all_proven_ = true;
};

}  // namespace gridwalk::optimum
