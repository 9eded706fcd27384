#pragma once

#include <vector>

#include "grid/frame.hpp"

namespace gridwalk {

/// Breadth-first search: by place, the steps from `source` over the places that `is_free` accepts,
/// or -1. Those must all lie in the frame's box.
template <class IsFree>
std::vector<int> steps_from(const Frame& frame, Place source, IsFree is_free) {
  std::vector<int> steps(frame.size(), -1);
  std::vector<Place> queue{source};
  steps[source] = 0;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    for (int side = 0; side < frame.tiling().sides; ++side) {
      const Place next = frame.neighbour(queue[head], side);
      if (steps[next] >= 0 || !is_free(next)) continue;
      steps[next] = steps[queue[head]] + 1;
      queue.push_back(next);
    }
  }
  return steps;
}

}  // namespace gridwalk
