#include "adversary/solver/merge.hpp"

#include <algorithm>
#include <optional>

#include "proofs/lower_bounds/checker.hpp"

namespace gridwalk {
namespace {

/// The trees that a chain from `start` can come to, numbered in the order of finding them.
Playbook reachable_from(const Playbook& playbook, int start) {
  Playbook kept{playbook.grid, playbook.ratio, {}};
  std::vector<int> found{start};
  for (std::size_t head = 0; head < found.size(); ++head) {
    Tree tree = playbook.trees[found[head]];
    for (Shape& shape : tree.shapes) {
      for (int& next : shape.next) {
        if (next < 0) continue;
        const auto number = std::find(found.begin(), found.end(), next) - found.begin();
        if (number == std::ssize(found)) found.push_back(next);
        next = static_cast<int>(number);
      }
    }
    kept.trees.push_back(std::move(tree));
  }
  return kept;
}

/// The playbook with one tree standing in for another, if its blocks then still never touch.
std::optional<Playbook> replaced(Playbook playbook, int dropped, int stand_in) {
  if (playbook.trees[dropped].drift != playbook.trees[stand_in].drift) return std::nullopt;
  for (Tree& tree : playbook.trees) {
    for (Shape& shape : tree.shapes) {
      for (int& next : shape.next) next = next == dropped ? stand_in : next;
    }
  }
  playbook = reachable_from(playbook, dropped == 0 ? stand_in : 0);
  if (!check_spacing(playbook)) return std::nullopt;
  return playbook;
}

}  // namespace

Playbook merge_trees(const Playbook& playbook) {
  Playbook merged = reachable_from(playbook, 0);
  for (bool shrunk = true; shrunk;) {
    shrunk = false;
    for (int dropped = 0; dropped < static_cast<int>(merged.trees.size()); ++dropped) {
      for (int other = static_cast<int>(merged.trees.size()) - 1; other >= 0; --other) {
        auto smaller = other == dropped ? std::nullopt : replaced(merged, dropped, other);
        if (!smaller) continue;
        merged = std::move(*smaller);
        shrunk = true;
        break;
      }
    }
  }
  return merged;
}

}  // namespace gridwalk
