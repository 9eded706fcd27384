#include "optimum/tours/sweep_order.hpp"

#include <algorithm>
#include <utility>

namespace gridwalk::optimum {
namespace {

int farthest(const std::vector<int>& distances) {
  return static_cast<int>(std::max_element(distances.begin(), distances.end()) - distances.begin());
}

}  // namespace

// A randomised greedy order, like Sloan's for matrices: finish the frontier vertex that brings in
// the fewest new ones. Among equals take the one farthest from a goal, so that side rooms are
// finished before the frontier passes them.
Ticks SweepOrder::improve(const Graph& graph, Random& random) {
  // The goal and the weight are drawn at random, so that each call tries another order.
  int goal = random.below(graph.vertices());
  if (random.below(3) != 0) goal = farthest(distances_from(graph, {goal}));
  const std::vector<int> distances = distances_from(graph, {goal});
  const int growth_weight = random.below(2) == 0 ? graph.vertices() : random.between(2, 5);

  // For each vertex: its neighbours that have not entered the frontier, and its edges not yet
  // taken.
  std::vector<int> unseen(graph.vertices());
  std::vector<int> left(graph.vertices());
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    unseen[vertex] = left[vertex] = graph.degree(vertex);
  }
  std::vector<int> frontier;
  const auto bring_in = [&](int vertex) {
    frontier.push_back(vertex);
    for (const int dart : graph.darts_from(vertex)) --unseen[graph.head(dart)];
  };
  const auto rank = [&](int vertex) {
    return std::int64_t{unseen[vertex]} * growth_weight - distances[vertex];
  };

  SweepOrder order{{}, 0};
  order.edges.reserve(graph.edges());
  EdgeUses taken(graph.edges(), 0);
  const auto take = [&](int dart) {
    taken[dart / 2] = 1;
    order.edges.push_back(dart / 2);
    order.effort += std::int64_t{1} << (frontier.size() * 3 / 2);
    for (const int end : {graph.tail(dart), graph.head(dart)}) {
      if (--left[end] == 0) frontier.erase(std::find(frontier.begin(), frontier.end(), end));
    }
  };

  const auto work = [&] { return 3 * Ticks{graph.edges()} + 4 * std::ssize(order.edges); };

  bring_in(farthest(distances));
  while (!frontier.empty()) {
    const int vertex = *std::min_element(frontier.begin(), frontier.end(),
                                         [&](int a, int b) { return rank(a) < rank(b); });
    const auto darts = graph.darts_from(vertex);
    const int dart = *std::find_if(darts.begin(), darts.end(),
                                   [&](int candidate) { return taken[candidate / 2] == 0; });
    bring_in(graph.head(dart));
    if (frontier.size() > max_frontier || order.effort >= effort) return work();
    take(dart);
    // Edges within the frontier are taken at once, since they can only narrow it.
    for (const int back : graph.darts_from(graph.head(dart))) {
      const int other = graph.head(back);
      if (taken[back / 2] == 0 && left[other] < graph.degree(other)) take(back);
    }
  }
  const Ticks done = work();
  if (order.effort < effort) *this = std::move(order);
  return done;
}

}  // namespace gridwalk::optimum
