#pragma once

#include <span>
#include <vector>

#include "optimum/nearest_first.hpp"

namespace gridwalk::optimum {

/// Finds small cuts by maximum flows along shortest augmenting paths. The vertices are tried one
/// after the other, and each then becomes a sink and leaves its flow in place, so most searches
/// stay short (Hao and Orlin's order).
class ThinCuts {
 public:
  /// `room` has the capacity of each dart, and `drains` what each vertex can swallow. The graph
  /// must outlive it.
  ThinCuts(const Graph& graph, std::vector<int> room, std::vector<int> drains);

  /// False if less than `amount` can flow from `vertex` to the sinks and drains.
  bool can_drain(int vertex, int amount);
  /// After a false: the vertices that the flow cannot leave, and the edges that leave them.
  std::span<const int> inside() const { return search_.reached(); }
  std::vector<int> border() const;

  Ticks work() const { return search_.work(); }

 private:
  const Graph* graph_;
  std::vector<int> room_;
  std::vector<int> drains_;
  NearestFirst search_;
};

}  // namespace gridwalk::optimum
