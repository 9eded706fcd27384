#pragma once

#include "proofs/lower_bounds/playbook.hpp"

namespace gridwalk {

/// Drops the trees that no chain comes to, and those that others can stand in for. The search
/// tells sites apart by all the room that they have, but a tree uses only some of it.
Playbook merge_trees(const Playbook& playbook);

}  // namespace gridwalk
