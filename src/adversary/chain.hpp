#pragma once

#include "proofs/lower_bounds/playbook.hpp"

namespace gridwalk {

/// The most blocks that are sure to fit in `max_extent` columns and rows, however the chain winds.
int max_chain_blocks(const Playbook& playbook);

/// Plays a playbook that `check_playbook` accepts: a simple polygon of `blocks` blocks, each
/// sharing two cells with the next.
std::unique_ptr<Adversary> make_chain_adversary(Playbook playbook, int blocks);

}  // namespace gridwalk
