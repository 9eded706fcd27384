#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "strategies/pockets/plan.hpp"

namespace gridwalk::pockets {

/// Keeps a tour within the 2C - 2 steps of depth-first search, whatever its plan guesses wrong.
/// safety_net.cpp has the argument.
class SafetyNet {
 public:
  /// `walk` has the sides that the robot has crossed since the start.
  SafetyNet(const Knowledge& known, std::span<const Side> walk);

  /// Call these on entering a new cell, and before every step.
  void add_sensed(const Knowledge& known);
  void leave_cell(const Knowledge& known);

  /// The cell that is always safe to go to, on the way that `find_way` gives.
  Place goal(const Knowledge& known);
  /// A shortest way from the robot to `to` over cells that are known to be free, the next cell
  /// last. To keep the time linear, it may refuse a cell that is neither the goal nor a neighbour.
  bool find_way(const Knowledge& known, Place to, std::vector<Place>& way);
  /// Pays for a walk of `steps` steps that may lead anywhere. False if the savings are too small.
  bool spend(int steps);
  /// Counts the savings anew, and takes over the order of `plan` if that has enough of them. To
  /// keep the time linear, it may do nothing.
  void recount(const Knowledge& known, const Plan& plan);

 private:
  bool try_order(const Knowledge& known, std::vector<Place> order);
  int search(const Knowledge& known, Place from, Place to, std::vector<Place>& way);

  /// The safe order: every frontier cell, the next one last. Some may have been visited since.
  std::vector<Place> order_;
  int steps_;
  int savings_;
  /// The cells that searches may still reach, apart from those for the goal.
  int allowance_;
  /// By place: during a search, 1 + the side that leads back to where it began; otherwise 0. A dead
  /// end that the robot has left stays marked for good.
  std::vector<std::uint8_t> back_;
  std::vector<Place> reached_;
};

}  // namespace gridwalk::pockets
