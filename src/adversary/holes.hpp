#pragma once

#include "adversary/adversary.hpp"

namespace gridwalk {

inline constexpr int max_holes_blocks = 200;

/// The construction of Icking, Kamphans, Klein and Langetepe, which forces a ratio that tends to 2
/// (docs/lower-bounds.md). Its corridors have width 1:
///
///     . . . ----------------------+     an arm
///           ---------S------------+     the corridor, and the fork at the end reached first
///     . . . ----------------------+     an arm
///
/// The arm that the robot follows to its end joins the corridor's other end. Whatever else the
/// robot has left unfinished stops one cell past the last that it visited.
std::unique_ptr<Adversary> make_holes_adversary(Grid grid, int blocks);

}  // namespace gridwalk
