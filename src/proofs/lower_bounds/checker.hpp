#pragma once

#include "proofs/lower_bounds/playbook.hpp"

namespace gridwalk {

/// How much a check went through.
struct CheckCounts {
  int shapes = 0;
  int answers = 0;
  /// States of the robot, in the searches for its best finish.
  long long states = 0;
  /// Later blocks that were laid beside an earlier one.
  long long placements = 0;
};

/// Confirms that chains of these blocks are simple polygons in which every robot pays the
/// playbook's ratio, or names the first fault. docs/lower-bounds.md has the argument. It uses
/// nothing of the solver or of the adversary that plays, and prefers plain searches to fast ones.
Result<CheckCounts> check_playbook(const Playbook& playbook);

/// The geometric part alone: later blocks never touch earlier ones. Gives the placements tried.
Result<long long> check_spacing(const Playbook& playbook);

}  // namespace gridwalk
