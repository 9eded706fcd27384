#include "optimum/route.hpp"

#include <algorithm>
#include <utility>

#include "optimum/bounds/pricing.hpp"
#include "optimum/tour_search.hpp"
#include "optimum/tours/sweep.hpp"

namespace gridwalk::optimum {
namespace {

/// No proof is tried in a larger area.
constexpr int most_vertices_to_prove = 20'000;
/// The first sweep keeps this many states, and each later one four times as many.
constexpr int first_beam = 64;

/// The edges of a shortest path from `vertex` to one at distance 0.
std::vector<int> way_down(const Graph& graph, const std::vector<int>& distances, int vertex) {
  std::vector<int> edges;
  while (distances[vertex] > 0) {
    const auto darts = graph.darts_from(vertex);
    const int dart = *std::find_if(darts.begin(), darts.end(), [&](int candidate) {
      return distances[graph.head(candidate)] < distances[vertex];
    });
    edges.push_back(dart / 2);
    vertex = graph.head(dart);
  }
  return edges;
}

/// Adds short paths to the chosen vertices until they are connected, and gives all edges between
/// them. This is Mehlhorn's approximation to a Steiner tree.
std::vector<int> connect(const Graph& graph, std::vector<std::uint8_t> chosen) {
  std::vector<int> sources;
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    if (chosen[vertex] != 0) sources.push_back(vertex);
  }
  const std::vector<int> distances = distances_from(graph, std::move(sources));
  // Each vertex belongs to the part that its way down ends in.
  DisjointSets parts(graph.vertices());
  std::vector<int> down(graph.vertices(), -1);
  std::vector<std::pair<int, int>> crossings;
  for (int edge = 0; edge < graph.edges(); ++edge) {
    const bool tail_is_higher = distances[graph.tail(2 * edge)] > distances[graph.head(2 * edge)];
    const int dart = 2 * edge + (tail_is_higher ? 0 : 1);
    const int high = distances[graph.tail(dart)];
    const int low = distances[graph.head(dart)];
    if (high > 0 && (high == low || down[graph.tail(dart)] >= 0)) {
      crossings.emplace_back(high + low, edge);
      continue;
    }
    parts.join_ends(graph, edge);
    if (high > 0) down[graph.tail(dart)] = graph.head(dart);
  }
  std::sort(crossings.begin(), crossings.end());
  for (const auto& crossing : crossings) {
    if (!parts.join_ends(graph, crossing.second)) continue;
    for (int vertex : {graph.tail(2 * crossing.second), graph.head(2 * crossing.second)}) {
      for (; chosen[vertex] == 0; vertex = down[vertex]) chosen[vertex] = 1;
    }
  }
  std::vector<int> edges;
  edges.reserve(graph.edges());
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (chosen[graph.tail(2 * edge)] != 0 && chosen[graph.head(2 * edge)] != 0) {
      edges.push_back(edge);
    }
  }
  return edges;
}

/// Finds a closed tour of the required vertices and of paths that connect them. Its symmetric
/// difference with a shortest path between the ends has odd degree at just those, so it is a walk.
std::vector<int> walk_from_tour(Errand& errand, Ticks& ticks) {
  const Graph& graph = errand.area.graph;
  const std::vector<int> path = way_down(graph, distances_from(graph, {errand.to}), errand.from);
  std::vector<std::uint8_t> chosen = errand.required;
  for (const int edge : path) chosen[graph.tail(2 * edge)] = chosen[graph.head(2 * edge)] = 1;
  std::vector<int> edges = connect(graph, std::move(chosen));

  std::vector<int> names(graph.vertices(), -1);
  std::vector<int> members;
  GridGraph part = part_of(errand.area, edges, names, members);
  EdgeUses once(edges.size(), 0);
  for (const int edge : path) {
    once[std::lower_bound(edges.begin(), edges.end(), edge) - edges.begin()] = 1;
  }
  // Free what is no longer needed, since the search has the highest peak of memory.
  edges = std::vector<int>();
  if (graph.vertices() > most_vertices_to_prove) errand.area = GridGraph();

  TourSearch search(std::move(part));
  search.advance(ticks);
  for (std::size_t edge = 0; edge < once.size(); ++edge) once[edge] ^= search.once()[edge];
  const auto from = std::find(members.begin(), members.end(), errand.from) - members.begin();
  std::vector<int> walk = euler_walk(search.graph(), joined_up(search.graph(), std::move(once)),
                                     static_cast<int>(from));
  for (int& vertex : walk) vertex = members[vertex];
  return walk;
}

/// Two components cannot always be joined for two steps here, since optional vertices may lie
/// between them. So each edge can be used twice explicitly, and a second component costs more than
/// any walk. An extra edge between the ends, which must be used, makes the walk a closed one.
Network network_of(const Errand& errand) {
  const Graph& graph = errand.area.graph;
  Network network;
  network.apart = 8 * step_cost * most_vertices_to_prove;
  for (const std::uint8_t required : errand.required) {
    network.alone.push_back(required != 0 ? network.apart : 0);
  }
  std::vector<int> tails;
  tails.reserve(2 * graph.edges() + 2);
  for (int dart = 0; dart < 2 * graph.edges(); ++dart) tails.push_back(graph.tail(dart));
  network.costs.assign(graph.edges(), {0, step_cost, 2 * step_cost});
  if (errand.from != errand.to) {
    tails.insert(tails.end(), {errand.from, errand.to});
    network.costs.push_back({never, 0, never});
  }
  network.graph = Graph(graph.vertices(), std::move(tails));
  return network;
}

/// Sweeps the whole area with ever wider beams, for a shorter walk or the proof that there is none.
bool prove(const Errand& errand, std::vector<int>& walk, Ticks& ticks) {
  Network network = network_of(errand);
  Pricing pricing(network);
  if (!pricing.advance(ticks)) return false;
  network.prices = pricing.prices();
  const int stride = tour_stride(errand.area.grid);
  const auto ceiling = [&] { return step_cost * (static_cast<int>(walk.size()) - 1 - stride); };
  if (network.price_bound() > ceiling()) return true;

  SweepOrder order;
  Random random(3);
  for (int beam = first_beam; beam <= Sweep::widest_traced(network); beam *= 4) {
    for (int attempt = 0; attempt < 4; ++attempt) ticks -= order.improve(network.graph, random);
    if (!order.exists()) return false;
    Sweep sweep(network, order, {ceiling(), beam, true});
    if (!sweep.advance(ticks)) return false;
    if (auto uses = sweep.solution()) {
      uses->resize(errand.area.graph.edges());
      walk = euler_walk(errand.area.graph, std::move(*uses), errand.from);
    }
    if (sweep.bound() > ceiling()) return true;
  }
  return false;
}

}  // namespace

PlannedWalk plan_route(Errand errand, Ticks& ticks) {
  const bool provable = errand.area.graph.vertices() <= most_vertices_to_prove;
  const Ticks kept_for_proof = provable ? ticks / 2 : 0;
  ticks -= kept_for_proof;
  PlannedWalk route{walk_from_tour(errand, ticks)};
  ticks += kept_for_proof;
  const auto visits = std::count(errand.required.begin(), errand.required.end(), 1);
  route.proven = std::ssize(route.walk) == visits + (errand.from == errand.to ? 1 : 0) ||
                 (provable && prove(errand, route.walk, ticks));
  return route;
}

}  // namespace gridwalk::optimum
