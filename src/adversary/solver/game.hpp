#pragma once

#include <functional>
#include <optional>

#include "adversary/solver/family.hpp"

namespace gridwalk {

/// Whether a chain can go on from a candidate whose exit cell `first` the robot comes to first.
using CanGoOn = std::function<bool(int candidate, int first)>;

/// A winning tree. In its shapes, `next` is 0 where a next tree is needed, for the caller to fill
/// in. `candidates` has the index in the family of each shape.
struct Solution {
  Tree tree;
  std::vector<int> candidates;
};

/// Plays out one block. The robot picks the next cell to visit, and the adversary what it senses
/// there, such that one of `candidates` (in the family's order) still fits. The adversary wins by
/// fixing one, no later than the robot enters its exit, in which every finish is charged `ratio`
/// times its period. Gives nothing if some robot escapes that.
std::optional<Solution> solve_game(const Family& family, std::span<const int> candidates,
                                   Factor ratio, const CanGoOn& can_go_on);

}  // namespace gridwalk
