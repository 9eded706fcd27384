#include "optimum/kernel.hpp"

#include <utility>

namespace gridwalk::optimum {
namespace {

/// The use of a merged part, given the uses of its two halves, or -1 if they do not go together.
constexpr int merged_use(int left, int right, bool series) {
  if (!series) return left + right == 0 ? 0 : 2 - (left + right) % 2;
  // The vertex between the halves must be reached, and have an even degree.
  if (left == right) return left == 0 ? -1 : left;
  return left + right == 2 ? 0 : -1;
}

/// The edges at a vertex, while they are being merged.
struct Adjacency {
  struct Link {
    int to;
    int part;
  };
  std::array<Link, max_sides> links;
  int count = 0;

  Link* find(int to) {
    for (int index = 0; index < count; ++index) {
      if (links[index].to == to) return &links[index];
    }
    return nullptr;
  }
  void add(Link link) { links[count++] = link; }
  void remove(int to) {
    Link* const link = find(to);
    *link = links[--count];
  }
};

}  // namespace

const Costs& Kernel::costs_of(int part) const {
  static constexpr Costs plain{0, 1, 2};
  return part < block_edges_ ? plain : composites_[part - block_edges_].costs;
}

int Kernel::merge(int left, int right, bool series) {
  const Costs& first = costs_of(left);
  const Costs& second = costs_of(right);
  Costs costs{never, never, never};
  for (int one = 0; one < 3; ++one) {
    for (int other = 0; other < 3; ++other) {
      const int use = merged_use(one, other, series);
      if (use >= 0) costs[use] = std::min(costs[use], first[one] + second[other]);
    }
  }
  composites_.push_back({left, right, series, costs});
  return block_edges_ + static_cast<int>(composites_.size()) - 1;
}

Kernel::Kernel(const Graph& block) : block_edges_(block.edges()) {
  std::vector<Adjacency> adjacent(block.vertices());
  for (int dart = 0; dart < 2 * block.edges(); ++dart) {
    adjacent[block.tail(dart)].add({block.head(dart), dart / 2});
  }
  // Remove each vertex of degree 2. If its neighbours were joined already, merge in parallel too.
  std::vector<int> pending(block.vertices());
  std::iota(pending.begin(), pending.end(), 0);
  while (!pending.empty()) {
    const int middle = pending.back();
    pending.pop_back();
    if (adjacent[middle].count != 2) continue;
    adjacent[middle].count = 0;
    const auto one = adjacent[middle].links[0];
    const auto other = adjacent[middle].links[1];
    const int chain = merge(one.part, other.part, true);
    adjacent[one.to].remove(middle);
    adjacent[other.to].remove(middle);
    if (Adjacency::Link* const beside = adjacent[one.to].find(other.to)) {
      beside->part = adjacent[other.to].find(one.to)->part = merge(chain, beside->part, false);
      pending.push_back(one.to);
      pending.push_back(other.to);
    } else {
      adjacent[one.to].add({other.to, chain});
      adjacent[other.to].add({one.to, chain});
    }
  }

  // What is left becomes the network, with its costs counted from those of use 0.
  std::vector<int> names(block.vertices());
  std::vector<int> tails;
  int vertices = 0;
  for (int vertex = 0; vertex < block.vertices(); ++vertex) {
    if (adjacent[vertex].count > 0) names[vertex] = vertices++;
    for (const auto& link : std::span(adjacent[vertex].links).first(adjacent[vertex].count)) {
      if (link.to > vertex) continue;
      tails.insert(tails.end(), {names[link.to], names[vertex]});
      roots_.push_back(link.part);
    }
  }
  adjacent = std::vector<Adjacency>();
  network_.costs.reserve(roots_.size());
  for (const int root : roots_) {
    const Costs& costs = costs_of(root);
    network_.fixed += step_cost * costs[0];
    const int join = costs[2] - costs[0];
    // Use 2 is forced where it costs no more than use 0. Where it costs two steps more, it is left
    // out, since `Network::apart` already pays for joining components at that cost.
    network_.costs.push_back({join <= 0 ? never : 0, step_cost * (costs[1] - costs[0]),
                              join >= 2 ? never : step_cost * join});
  }
  network_.graph = Graph(vertices, std::move(tails));
  network_.alone.assign(vertices, network_.apart);
  network_.prices.assign(vertices, step_cost / 2);
}

EdgeUses Kernel::expand(const EdgeUses& uses) const {
  const Graph& graph = network_.graph;
  EdgeUses all(block_edges_ + composites_.size(), 0);
  DisjointSets components(graph.vertices());
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (uses[edge] != 1 && network_.costs[edge][0] != never) continue;
    all[roots_[edge]] = uses[edge] == 1 ? 1 : 2;
    components.join_ends(graph, edge);
  }
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (network_.costs[edge][2] != never && components.join_ends(graph, edge))
      all[roots_[edge]] = 2;
  }
  // From the roots down, give the halves of each part the uses that achieve its cost.
  for (int index = static_cast<int>(composites_.size()) - 1; index >= 0; --index) {
    const Composite& part = composites_[index];
    const int use = all[block_edges_ + index];
    for (std::uint8_t one = 0; one < 3; ++one) {
      for (std::uint8_t other = 0; other < 3; ++other) {
        if (merged_use(one, other, part.series) != use) continue;
        if (costs_of(part.left)[one] + costs_of(part.right)[other] != part.costs[use]) continue;
        all[part.left] = one;
        all[part.right] = other;
      }
    }
  }
  all.resize(block_edges_);
  for (std::uint8_t& use : all) use &= 1U;
  return all;
}

EdgeUses Kernel::project(EdgeUses once) const {
  for (const Composite& part : composites_) {
    once.push_back(part.series ? once[part.left] : once[part.left] ^ once[part.right]);
  }
  EdgeUses uses;
  uses.reserve(roots_.size());
  for (const int root : roots_) uses.push_back(once[root]);
  return uses;
}

}  // namespace gridwalk::optimum
