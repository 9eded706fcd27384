#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace gridwalk::optimum {

/// A largest b-matching in a bipartite graph, by augmenting paths from a multi-source breadth-first
/// search. Each phase grows a forest of alternating paths from all left vertices that lack an arc,
/// and augments once in each tree. The trees are disjoint, so their paths do not collide. A phase
/// that finds no path proves the matching largest, and the vertices that it reached give a minimum
/// cut (König's theorem).
///
/// Both sides have the same vertex numbers, and arcs lead from left to right. `Arcs` describes them
/// by the functions `tail`, `head` and `capacity` of an arc, and `out_of` and `for_each_into` a
/// vertex.
template <class Arcs>
struct BipartiteMatching {
  static constexpr int unreached = -1;
  static constexpr int root = -2;

  Arcs arcs;
  /// For each arc, how often the matching has it.
  std::vector<std::uint8_t> flow;
  /// For each vertex, how many more arcs it can take.
  std::vector<int> left_lack;
  std::vector<int> right_lack;
  /// For each vertex, the arc by which the last phase reached it.
  std::vector<int> left_via{};
  std::vector<int> right_via{};

  /// Runs one phase. False if the matching was largest already.
  bool augment() {
    left_via.assign(left_lack.size(), unreached);
    right_via.assign(right_lack.size(), unreached);
    // Left vertices, each with the root of its tree.
    std::vector<std::pair<int, int>> queue;
    for (int left = 0; left < std::ssize(left_lack); ++left) {
      if (left_lack[left] <= 0) continue;
      left_via[left] = root;
      queue.emplace_back(left, left);
    }
    std::vector<bool> has_augmented(left_lack.size());
    bool grew = false;
    for (std::size_t index = 0; index < queue.size(); ++index) {
      const int tree = queue[index].second;
      for (const int arc : arcs.out_of(queue[index].first)) {
        if (has_augmented[tree]) break;
        const int right = arcs.head(arc);
        if (right_via[right] != unreached || flow[arc] == arcs.capacity(arc)) continue;
        right_via[right] = arc;
        if (right_lack[right] > 0) {
          flip_path(arc);
          has_augmented[tree] = grew = true;
          break;
        }
        arcs.for_each_into(right, [&](int matched) {
          if (flow[matched] == 0 || left_via[arcs.tail(matched)] != unreached) return;
          left_via[arcs.tail(matched)] = matched;
          queue.emplace_back(arcs.tail(matched), tree);
        });
      }
    }
    return grew;
  }

 private:
  /// Augments along the forest's path that ends with `arc`.
  void flip_path(int arc) {
    --right_lack[arcs.head(arc)];
    for (++flow[arc]; left_via[arcs.tail(arc)] != root; ++flow[arc]) {
      const int matched = left_via[arcs.tail(arc)];
      --flow[matched];
      arc = right_via[arcs.head(matched)];
    }
    --left_lack[arcs.tail(arc)];
  }
};

}  // namespace gridwalk::optimum
