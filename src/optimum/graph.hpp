#pragma once

// Graphs, and how the solver represents a tour in one.
//
// A shortest covering walk uses no edge more than twice. The edges that it uses once meet every
// vertex an even number of times. If they leave k components, lone vertices included, then k - 1
// edges used twice must join those, and any such edges will do. So a tour is stored as its set of
// edges used once, called `once` throughout, and its length is |once| + 2 (k - 1).

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "grid/tiling.hpp"

namespace gridwalk::optimum {

/// The solver counts its work and never reads a clock, so results are repeatable. A tick is about
/// 15 nanoseconds. Wherever ticks are charged, as in `ticks -= 5 * edges`, the factor is a rough
/// cost of that step. It decides when the solver stops, and never whether a bound is valid.
using Ticks = std::int64_t;
inline constexpr Ticks ticks_per_unit = 64;

/// A multigraph. Edge `e` has the two darts `2e` and `2e + 1`, one for each direction.
class Graph {
 public:
  Graph() = default;
  /// `tails` has the vertex that each dart leaves.
  Graph(int vertices, std::vector<int> tails);

  int vertices() const { return static_cast<int>(first_.size()) - 1; }
  int edges() const { return static_cast<int>(tails_.size()) / 2; }
  int tail(int dart) const { return tails_[dart]; }
  int head(int dart) const { return tails_[dart ^ 1]; }
  int degree(int vertex) const { return first_[vertex + 1] - first_[vertex]; }
  std::span<const int> darts_from(int vertex) const {
    return {darts_.data() + first_[vertex], static_cast<std::size_t>(degree(vertex))};
  }

 private:
  std::vector<int> tails_;
  std::vector<int> first_;
  std::vector<int> darts_;
};

/// A small number for each edge: how often a tour uses it, or just whether that is odd.
using EdgeUses = std::vector<std::uint8_t>;

/// Union-find, with path halving.
class DisjointSets {
 public:
  explicit DisjointSets(int count) : parent_(count) { separate(); }
  void separate() { std::iota(parent_.begin(), parent_.end(), 0); }
  int find(int item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }
  /// False if they were in one set already.
  bool join(int one, int other) {
    one = find(one);
    other = find(other);
    // The lower root stays. It is mostly that of the larger set, so no sizes need be kept.
    parent_[std::max(one, other)] = std::min(one, other);
    return one != other;
  }
  bool join_ends(const Graph& graph, int edge) {
    return join(graph.tail(2 * edge), graph.head(2 * edge));
  }

 private:
  std::vector<int> parent_;
};

/// How many cells meet at a corner: 3 hexagons, 4 squares or 6 triangles.
inline int cells_at_a_corner(Grid grid) { return 2 + tiling_of(grid).ring_stride(); }
/// The lengths of all tours are multiples of this. Where the cells at each corner are even in
/// number, as squares and triangles are, the cells come in two colours and all tours are even.
inline int tour_stride(Grid grid) { return 2 - cells_at_a_corner(grid) % 2; }

/// A graph whose vertices are cells, with what is needed to find its faces.
struct GridGraph {
  Grid grid = Grid::hex;
  Graph graph;
  /// The side of its tail that each dart crosses.
  std::vector<Side> sides;
};

/// The graph whose vertices are the cells at `places`. `vertex_at` has the index of each place
/// among them, or -1. `cells` is the `Frame` or the `Knowledge` that the places belong to.
template <class Cells>
GridGraph graph_of_places(const Cells& cells, std::span<const int> places,
                          std::span<const int> vertex_at) {
  std::vector<int> tails;
  std::vector<Side> sides;
  const auto side_count = static_cast<Side>(cells.tiling().sides);
  tails.reserve(places.size() * side_count);
  sides.reserve(tails.capacity());
  for (const int place : places) {
    for (Side side = 0; side < side_count; ++side) {
      const int next = vertex_at[cells.neighbour(place, side)];
      if (next < vertex_at[place]) continue;
      tails.insert(tails.end(), {vertex_at[place], next});
      sides.insert(sides.end(), {side, cells.facing(place, side)});
    }
  }
  return {cells.tiling().grid, Graph(std::ssize(places), std::move(tails)), std::move(sides)};
}

/// The graph of some of the edges, with their ends numbered in the order met. `names` has -1 for
/// each vertex of `whole`, and is left so. `members` is given the old number of each vertex.
GridGraph part_of(const GridGraph& whole, std::span<const int> edges, std::vector<int>& names,
                  std::vector<int>& members);

/// The edges of a connected graph, grouped into its blocks (biconnected components). Within a
/// block they stay in order, which keeps neighbours close in memory.
struct Blocks {
  explicit Blocks(const Graph& graph);

  int count() const { return static_cast<int>(vertices.size()); }
  std::span<const int> edges_of(int block) const {
    return std::span(edges).subspan(first[block], first[block + 1] - first[block]);
  }

  std::vector<int> edges;
  std::vector<int> first{0};
  /// The number of vertices in each block.
  std::vector<int> vertices;
};

/// The steps from the nearest of `sources` to each vertex, or -1.
std::vector<int> distances_from(const Graph& graph, std::vector<int> sources);

/// The edges that a walk from vertex 0 crosses an odd number of times, or nothing if it is no walk.
/// `name_of(vertex)` is what stands for a vertex in `walk`.
template <class Walk, class NameOf>
EdgeUses odd_edges_of(const Graph& graph, const Walk& walk, NameOf name_of) {
  EdgeUses odd(graph.edges(), 0);
  for (int step = 1, vertex = 0; step < std::ssize(walk); ++step) {
    const auto darts = graph.darts_from(vertex);
    const auto dart = std::find_if(darts.begin(), darts.end(), [&](int next) {
      return name_of(graph.head(next)) == walk[step];
    });
    if (dart == darts.end()) return {};
    odd[*dart / 2] ^= 1U;
    vertex = graph.head(*dart);
  }
  return odd;
}

/// Completes `once` to a tour, by marking with 2 the edges that join its components.
EdgeUses joined_up(const Graph& graph, EdgeUses once);
/// The length of the tour that `joined_up` would give.
int tour_length(const Graph& graph, const EdgeUses& once);

/// The vertices of a walk from `start` that uses each edge as often as `uses` says. It ends at
/// the other vertex of odd degree, if there is one.
std::vector<int> euler_walk(const Graph& graph, EdgeUses uses, int start);

}  // namespace gridwalk::optimum
