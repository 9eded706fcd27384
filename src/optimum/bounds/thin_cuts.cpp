#include "optimum/bounds/thin_cuts.hpp"

#include <utility>

#include "optimum/network.hpp"

namespace gridwalk::optimum {

ThinCuts::ThinCuts(const Graph& graph, std::vector<int> room, std::vector<int> drains)
    : graph_(&graph), room_(std::move(room)), drains_(std::move(drains)), search_(graph) {}

bool ThinCuts::can_drain(int vertex, int amount) {
  while (amount > 0) {
    const int end = search_.find(
        vertex, [&](int dart) { return room_[dart] > 0; }, [&](int at) { return drains_[at] > 0; });
    if (end < 0) break;
    int sent = std::min(amount, drains_[end]);
    search_.trace_back(end, [&](int dart) { sent = std::min(sent, room_[dart]); });
    search_.trace_back(end, [&](int dart) {
      room_[dart] -= sent;
      room_[dart ^ 1] += sent;
    });
    drains_[end] -= sent;
    amount -= sent;
  }
  drains_[vertex] = never;
  return amount <= 0;
}

std::vector<int> ThinCuts::border() const {
  std::vector<int> edges;
  for (const int vertex : inside()) {
    for (const int dart : graph_->darts_from(vertex)) {
      if (!search_.has_reached(graph_->head(dart))) edges.push_back(dart / 2);
    }
  }
  return edges;
}

}  // namespace gridwalk::optimum
