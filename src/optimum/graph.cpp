#include "optimum/graph.hpp"

#include <algorithm>
#include <utility>

namespace gridwalk::optimum {

Graph::Graph(int vertices, std::vector<int> tails)
    : tails_(std::move(tails)), first_(vertices + 1, 0), darts_(tails_.size()) {
  for (const int tail : tails_) ++first_[tail];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (int dart = 2 * edges() - 1; dart >= 0; --dart) darts_[--first_[tails_[dart]]] = dart;
}

GridGraph part_of(const GridGraph& whole, std::span<const int> edges, std::vector<int>& names,
                  std::vector<int>& members) {
  std::vector<int> tails;
  std::vector<Side> sides;
  tails.reserve(2 * edges.size());
  sides.reserve(2 * edges.size());
  members.clear();
  members.reserve(std::min(edges.size() + 1, names.size()));
  for (const int edge : edges) {
    for (const int dart : {2 * edge, 2 * edge + 1}) {
      int& name = names[whole.graph.tail(dart)];
      if (name < 0) {
        name = static_cast<int>(members.size());
        members.push_back(whole.graph.tail(dart));
      }
      tails.push_back(name);
      sides.push_back(whole.sides[dart]);
    }
  }
  for (const int member : members) names[member] = -1;
  return {whole.grid, Graph(static_cast<int>(members.size()), std::move(tails)), std::move(sides)};
}

// Hopcroft and Tarjan's depth-first search. `low` is the least depth that a vertex's subtree
// reaches by one back edge. If that is not above the parent, the edges pending since the vertex was
// entered form a block. Each vertex remembers its entrance, so the search needs no recursion.
Blocks::Blocks(const Graph& graph) {
  struct Visit {
    int depth = -1;
    int low = 0;
    int entrance = -1;
    int tried = 0;
  };
  std::vector<Visit> visits(graph.vertices());
  std::vector<int> pending;
  pending.reserve(graph.edges());
  std::vector<int> block_of(graph.edges());
  visits[0].depth = 0;
  for (int vertex = 0;;) {
    Visit& visit = visits[vertex];
    if (visit.tried < graph.degree(vertex)) {
      const int dart = graph.darts_from(vertex)[visit.tried++];
      Visit& next = visits[graph.head(dart)];
      if ((dart ^ 1) == visit.entrance || next.depth > visit.depth) continue;
      pending.push_back(dart);
      if (next.depth >= 0) {
        visit.low = std::min(visit.low, next.depth);
      } else {
        next = {visit.depth + 1, visit.depth + 1, dart, 0};
        vertex = graph.head(dart);
      }
      continue;
    }
    if (visit.entrance < 0) break;
    vertex = graph.tail(visit.entrance);
    visits[vertex].low = std::min(visits[vertex].low, visit.low);
    if (visit.low < visits[vertex].depth) continue;
    int size = 1;
    first.push_back(first.back());
    for (int dart = -1; dart != visit.entrance; pending.pop_back()) {
      dart = pending.back();
      block_of[dart / 2] = count();
      ++first.back();
      size += visits[graph.head(dart)].entrance == dart ? 1 : 0;
    }
    vertices.push_back(size);
  }
  // A counting sort of the edges by block.
  edges = std::move(pending);
  edges.resize(graph.edges());
  std::vector<int> ends = first;
  for (int edge = 0; edge < graph.edges(); ++edge) edges[ends[block_of[edge]]++] = edge;
}

std::vector<int> distances_from(const Graph& graph, std::vector<int> sources) {
  std::vector<int> distances(graph.vertices(), -1);
  for (const int source : sources) distances[source] = 0;
  sources.reserve(graph.vertices());
  for (std::size_t index = 0; index < sources.size(); ++index) {
    for (const int dart : graph.darts_from(sources[index])) {
      if (distances[graph.head(dart)] >= 0) continue;
      distances[graph.head(dart)] = distances[graph.tail(dart)] + 1;
      sources.push_back(graph.head(dart));
    }
  }
  return distances;
}

EdgeUses joined_up(const Graph& graph, EdgeUses once) {
  DisjointSets parts(graph.vertices());
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (once[edge] != 0) parts.join_ends(graph, edge);
  }
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (parts.join_ends(graph, edge)) once[edge] = 2;
  }
  return once;
}

int tour_length(const Graph& graph, const EdgeUses& once) {
  DisjointSets parts(graph.vertices());
  int length = 2 * (graph.vertices() - 1);
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (once[edge] != 0) length += parts.join_ends(graph, edge) ? -1 : 1;
  }
  return length;
}

// Hierholzer's algorithm.
std::vector<int> euler_walk(const Graph& graph, EdgeUses uses, int start) {
  std::vector<int> walk;
  std::vector<int> trail;
  walk.reserve(std::accumulate(uses.begin(), uses.end(), 1));
  trail.reserve(walk.capacity());
  trail.push_back(start);
  while (!trail.empty()) {
    const auto darts = graph.darts_from(trail.back());
    const auto next =
        std::find_if(darts.begin(), darts.end(), [&](int dart) { return uses[dart / 2] != 0; });
    if (next == darts.end()) {
      walk.push_back(trail.back());
      trail.pop_back();
    } else {
      --uses[*next / 2];
      trail.push_back(graph.head(*next));
    }
  }
  std::reverse(walk.begin(), walk.end());
  return walk;
}

}  // namespace gridwalk::optimum
