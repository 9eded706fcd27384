#pragma once

#include <span>
#include <vector>

#include "optimum/graph.hpp"

namespace gridwalk::optimum {

/// Breadth-first searches that each cost only what they reach. The graph must outlive them.
class NearestFirst {
 public:
  explicit NearestFirst(const Graph& graph) : graph_(&graph), via_(graph.vertices(), unreached) {}

  /// The nearest vertex that `is_goal`, over the darts that are `open`, or -1.
  template <class Open, class IsGoal>
  int find(int from, Open open, IsGoal is_goal) {
    for (const int vertex : reached_) via_[vertex] = unreached;
    reached_.assign(1, from);
    via_[from] = origin;
    if (is_goal(from)) return from;
    // NOLINTNEXTLINE(modernize-loop-convert): more are reached meanwhile.
    for (std::size_t index = 0; index < reached_.size(); ++index) {
      ++work_;
      for (const int dart : graph_->darts_from(reached_[index])) {
        const int next = graph_->head(dart);
        if (has_reached(next) || !open(dart)) continue;
        via_[next] = dart;
        reached_.push_back(next);
        if (is_goal(next)) return next;
      }
    }
    return -1;
  }

  /// Calls `visit` with each dart of the last search's way to `vertex`.
  template <class Visit>
  void trace_back(int vertex, Visit visit) const {
    for (; via_[vertex] != origin; vertex = graph_->tail(via_[vertex])) visit(via_[vertex]);
  }

  /// The last dart of that way.
  int dart_into(int vertex) const { return via_[vertex]; }
  /// The vertices that the last search reached, nearest first.
  std::span<const int> reached() const { return reached_; }
  bool has_reached(int vertex) const { return via_[vertex] != unreached; }
  /// The work of all searches together.
  Ticks work() const { return work_; }

 private:
  static constexpr int unreached = -1;
  static constexpr int origin = -2;

  const Graph* graph_;
  std::vector<int> via_;
  std::vector<int> reached_;
  Ticks work_ = 0;
};

}  // namespace gridwalk::optimum
