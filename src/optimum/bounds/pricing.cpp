#include "optimum/bounds/pricing.hpp"

#include "optimum/nearest_first.hpp"

namespace gridwalk::optimum {
namespace {

/// What the first and the second use of an edge cost, evened out so that the second is no cheaper.
std::array<int, 2> slopes(const Costs& costs) {
  const int first = std::min(costs[1], costs[2] / 2);
  return {first, costs[2] - first};
}

}  // namespace

Pricing::Pricing(const Network& network)
    : network_(&network),
      matching_{{&network.graph, EdgeUses(network.graph.edges())},
                EdgeUses(2 * network.graph.edges()),
                {},
                {}} {
  const Graph& graph = network.graph;
  std::vector<int>& lack = matching_.left_lack;
  for (const int alone : network.alone) lack.push_back(alone > 0 ? 2 : 0);
  for (int edge = 0; edge < graph.edges(); ++edge) {
    for (const int cost : slopes(network.costs[edge])) {
      if (cost == step_cost) ++matching_.arcs.capacities[edge];
      if (cost >= step_cost) continue;
      --lack[graph.tail(2 * edge)];
      --lack[graph.head(2 * edge)];
    }
  }
  matching_.right_lack = lack;
  // Begin with a greedy matching.
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    for (const int dart : graph.darts_from(vertex)) {
      int& head_lack = matching_.right_lack[graph.head(dart)];
      if (lack[vertex] <= 0 || head_lack <= 0 || matching_.arcs.capacity(dart) == 0) continue;
      ++matching_.flow[dart];
      --lack[vertex];
      --head_lack;
    }
  }
}

bool Pricing::advance(Ticks& ticks) {
  while (ticks > 0) {
    ticks -= 2 * network_->graph.edges();
    if (!matching_.augment()) return true;
  }
  return false;
}

// Each copy of a vertex that is outside König's vertex cover adds half a step to its price.
std::vector<int> Pricing::prices() const {
  constexpr int unreached = decltype(matching_)::unreached;
  std::vector<int> prices(matching_.left_via.size(), 0);
  for (std::size_t vertex = 0; vertex < prices.size(); ++vertex) {
    if (network_->alone[vertex] == 0 || matching_.right_lack[vertex] < 0) continue;
    prices[vertex] = (matching_.left_via[vertex] != unreached ? 1 : 0) +
                     (matching_.right_via[vertex] == unreached ? 1 : 0);
  }
  return prices;
}

// The double cover of a graph of two colours is two copies of it. This takes the matching in the
// copy whose arcs leave colour 0, and mends odd degrees by a T-join within a spanning tree.
EdgeUses Pricing::sketch() const {
  const Graph& graph = network_->graph;
  NearestFirst tree(graph);
  tree.find(
      0, [](int) { return true; }, [](int) { return false; });
  const std::span<const int> below_root = tree.reached().subspan(1);
  // An edge changes the colour if crossing it takes an odd number of steps.
  std::vector<std::uint8_t> colours(graph.vertices(), 0);
  for (const int vertex : below_root) {
    const int dart = tree.dart_into(vertex);
    colours[vertex] = (colours[graph.tail(dart)] + network_->costs[dart / 2][1] / step_cost) & 1;
  }

  EdgeUses once(graph.edges(), 0);
  std::vector<std::uint8_t> odd(graph.vertices(), 0);
  const auto flip = [&](int edge) {
    once[edge] ^= 1U;
    odd[graph.tail(2 * edge)] ^= 1U;
    odd[graph.head(2 * edge)] ^= 1U;
  };
  for (int edge = 0; edge < graph.edges(); ++edge) {
    int uses = matching_.flow[2 * edge + colours[graph.tail(2 * edge)]];
    for (const int cost : slopes(network_->costs[edge])) uses += cost < step_cost ? 1 : 0;
    if (uses == 1) flip(edge);
  }
  for (auto vertex = below_root.rbegin(); vertex != below_root.rend(); ++vertex) {
    if (odd[*vertex] != 0) flip(tree.dart_into(*vertex) / 2);
  }
  return once;
}

}  // namespace gridwalk::optimum
