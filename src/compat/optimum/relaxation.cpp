#include "compat/optimum/relaxation.hpp"

#include <utility>

namespace gridwalk::optimum {
namespace {

std::vector<int> flaws_of(const Network& network, const EdgeUses& once) {
  const Graph& graph = network.graph;
  std::vector<std::uint8_t> marked(graph.vertices(), 0);
  std::vector<int> degrees(graph.vertices(), 0);
  DisjointSets parts(graph.vertices());
  for (int edge = 0; edge < graph.edges(); ++edge) {
    const int use = once[edge] != 0 ? 1 : network.costs[edge][0] == never ? 2 : 0;
    const Costs reduced = network.reduced(edge);
    if (use != 0) parts.join_ends(graph, edge);
    for (const int end : {graph.tail(2 * edge), graph.head(2 * edge)}) {
      degrees[end] += use;
      if (reduced[use] > cheapest(reduced)) marked[end] = 1;
    }
  }
  std::vector<int> sizes(graph.vertices(), 0);
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) ++sizes[parts.find(vertex)];
  const auto largest = std::max_element(sizes.begin(), sizes.end()) - sizes.begin();

  std::vector<int> vertices;
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    const int price = network.prices[vertex];
    const bool dear = degrees[vertex] == 0
                          ? 2 * price < network.alone[vertex]
                          : (degrees[vertex] > 2 && price > 0) || parts.find(vertex) != largest;
    if (dear || marked[vertex] != 0) vertices.push_back(vertex);
  }
  return vertices;
}

}  // namespace

Network relax(const Network& network, const std::vector<std::uint8_t>& kept) {
  const Graph& graph = network.graph;
  const auto is_inner = [&](int edge) {
    return kept[graph.tail(2 * edge)] == 0 && kept[graph.head(2 * edge)] == 0;
  };
  // A group whose vertices are all lone has paid its prices, and must not pay again for being
  // apart. But where it has a cycle of plain edges, walking that is as cheap, so it may be charged.
  DisjointSets groups(graph.vertices());
  std::vector<int> on_cycles;
  for (const bool plain : {true, false}) {
    for (int edge = 0; edge < graph.edges(); ++edge) {
      if (!is_inner(edge) || (network.costs[edge][1] <= step_cost) != plain) continue;
      if (!groups.join_ends(graph, edge) && plain) on_cycles.push_back(graph.tail(2 * edge));
    }
  }

  Network relaxed;
  relaxed.fixed = network.fixed;
  std::vector<int> names(graph.vertices());
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    if (kept[vertex] == 0) relaxed.fixed += 2 * network.prices[vertex];
    if (groups.find(vertex) != vertex) continue;
    names[vertex] = static_cast<int>(relaxed.alone.size());
    relaxed.alone.push_back(kept[vertex] != 0 ? network.alone[vertex] : 0);
    relaxed.prices.push_back(kept[vertex] != 0 ? network.prices[vertex] : 0);
  }
  for (const int vertex : on_cycles) relaxed.alone[names[groups.find(vertex)]] = network.apart;

  std::vector<int> tails;
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (is_inner(edge)) {
      relaxed.fixed += cheapest(network.reduced(edge));
      continue;
    }
    Costs costs = network.costs[edge];
    for (const int end : {graph.tail(2 * edge), graph.head(2 * edge)}) {
      tails.push_back(names[groups.find(end)]);
      if (kept[end] != 0) continue;
      costs[1] -= network.prices[end];
      costs[2] -= 2 * network.prices[end];
    }
    relaxed.costs.push_back(costs);
  }
  relaxed.graph = Graph(static_cast<int>(relaxed.alone.size()), std::move(tails));
  return relaxed;
}

Network relax_far_from_flaws(const Network& network, const EdgeUses& once, int radius) {
  std::vector<std::uint8_t> kept;
  kept.reserve(network.graph.vertices());
  for (const int distance : distances_from(network.graph, flaws_of(network, once))) {
    kept.push_back(distance >= 0 && distance <= radius ? 1 : 0);
  }
  return relax(network, kept);
}

}  // namespace gridwalk::optimum
