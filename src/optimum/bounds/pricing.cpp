#include "optimum/bounds/pricing.hpp"

namespace gridwalk::optimum {
namespace {

constexpr int unreached = -1;
constexpr int root = -2;

/// What the first and the second use of an edge cost, evened out so that the second is no cheaper.
std::array<int, 2> slopes(const Costs& costs) {
  const int first = std::min(costs[1], costs[2] / 2);
  return {first, costs[2] - first};
}

}  // namespace

Pricing::Pricing(const Network& network)
    : network_(&network),
      capacity_(network.graph.edges(), 0),
      flow_(2 * capacity_.size(), 0),
      tail_needs_(network.graph.vertices()) {
  const Graph& graph = network.graph;
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    tail_needs_[vertex] = network.alone[vertex] > 0 ? 2 : 0;
  }
  for (int edge = 0; edge < graph.edges(); ++edge) {
    // Free uses are all taken, and those dearer than a step never.
    for (const int cost : slopes(network.costs[edge])) {
      if (cost == step_cost) ++capacity_[edge];
      if (cost >= step_cost) continue;
      --tail_needs_[graph.tail(2 * edge)];
      --tail_needs_[graph.head(2 * edge)];
    }
  }
  head_needs_ = tail_needs_;
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    for (const int dart : graph.darts_from(vertex)) {
      if (tail_needs_[vertex] <= 0 || head_needs_[graph.head(dart)] <= 0) continue;
      if (capacity_[dart / 2] == 0) continue;
      ++flow_[dart];
      --tail_needs_[vertex];
      --head_needs_[graph.head(dart)];
    }
  }
}

bool Pricing::advance(Ticks& ticks) {
  while (ticks > 0) {
    ticks -= 2 * network_->graph.edges();
    if (!augment_once_from_each_root()) return true;
  }
  return false;
}

/// One breadth-first search from all tails in need. Its trees are disjoint, so each may augment.
bool Pricing::augment_once_from_each_root() {
  const Graph& graph = network_->graph;
  tail_via_.assign(graph.vertices(), unreached);
  head_via_.assign(graph.vertices(), unreached);
  struct Lead {
    int tail;
    int tree;
  };
  std::vector<Lead> leads;
  leads.reserve(graph.vertices());
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    if (tail_needs_[vertex] <= 0) continue;
    tail_via_[vertex] = root;
    leads.push_back({vertex, static_cast<int>(leads.size())});
  }
  std::vector<std::uint8_t> spent(leads.size(), 0);
  bool augmented = false;
  for (std::size_t index = 0; index < leads.size(); ++index) {
    const Lead lead = leads[index];
    for (const int dart : graph.darts_from(lead.tail)) {
      if (spent[lead.tree] != 0) break;
      const int head = graph.head(dart);
      if (head_via_[head] != unreached || flow_[dart] == capacity_[dart / 2]) continue;
      head_via_[head] = dart;
      if (head_needs_[head] > 0) {
        push(dart);
        spent[lead.tree] = 1;
        augmented = true;
        break;
      }
      for (const int back : graph.darts_from(head)) {
        if (flow_[back ^ 1] == 0 || tail_via_[graph.head(back)] != unreached) continue;
        tail_via_[graph.head(back)] = back ^ 1;
        leads.push_back({graph.head(back), lead.tree});
      }
    }
  }
  return augmented;
}

/// Sends one unit along the path of the search that ends with `dart`.
void Pricing::push(int dart) {
  const Graph& graph = network_->graph;
  --head_needs_[graph.head(dart)];
  ++flow_[dart];
  while (tail_via_[graph.tail(dart)] != root) {
    const int undone = tail_via_[graph.tail(dart)];
    --flow_[undone];
    dart = head_via_[graph.head(undone)];
    ++flow_[dart];
  }
  --tail_needs_[graph.tail(dart)];
}

std::vector<int> Pricing::prices() const {
  std::vector<int> prices(tail_via_.size(), 0);
  for (std::size_t vertex = 0; vertex < prices.size(); ++vertex) {
    if (network_->alone[vertex] == 0 || head_needs_[vertex] < 0) continue;
    prices[vertex] =
        (tail_via_[vertex] != unreached ? 1 : 0) + (head_via_[vertex] == unreached ? 1 : 0);
  }
  return prices;
}

EdgeUses Pricing::sketch() const {
  const Graph& graph = network_->graph;
  // A spanning tree gives the colours: crossing an edge changes colour if it costs an odd length.
  constexpr std::uint8_t no_colour = 2;
  std::vector<std::uint8_t> colours(graph.vertices(), no_colour);
  std::vector<int> tree;
  tree.reserve(graph.vertices());
  colours[0] = 0;
  for (int index = -1; index < std::ssize(tree); ++index) {
    for (const int dart : graph.darts_from(index < 0 ? 0 : graph.head(tree[index]))) {
      if (colours[graph.head(dart)] != no_colour) continue;
      const int steps = network_->costs[dart / 2][1] / step_cost;
      colours[graph.head(dart)] = (colours[graph.tail(dart)] + steps) & 1;
      tree.push_back(dart);
    }
  }

  EdgeUses once(graph.edges(), 0);
  std::vector<std::uint8_t> odd(graph.vertices(), 0);
  const auto flip = [&](int edge) {
    once[edge] ^= 1U;
    odd[graph.tail(2 * edge)] ^= 1U;
    odd[graph.head(2 * edge)] ^= 1U;
  };
  for (int edge = 0; edge < graph.edges(); ++edge) {
    int uses = flow_[2 * edge + colours[graph.tail(2 * edge)]];
    for (const int cost : slopes(network_->costs[edge])) uses += cost < step_cost ? 1 : 0;
    if (uses == 1) flip(edge);
  }
  for (; !tree.empty(); tree.pop_back()) {
    if (odd[graph.head(tree.back())] != 0) flip(tree.back() / 2);
  }
  return once;
}

}  // namespace gridwalk::optimum
