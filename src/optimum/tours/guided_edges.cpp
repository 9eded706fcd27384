#include "optimum/tours/guided_edges.hpp"

#include <array>
#include <cstdlib>

namespace gridwalk::optimum {

GuidedEdges::GuidedEdges(const Graph& graph)
    : graph_(&graph),
      once_(graph.edges(), 0),
      guide_(graph.edges(), 0),
      lacks_(graph.vertices(), 0),
      odd_(graph.vertices(), 0),
      positions_(graph.vertices(), -1) {}

void GuidedEdges::follow(std::span<const float> shares) {
  for (int edge = 0; edge < graph_->edges(); ++edge) {
    const int change = static_cast<int>(whole * shares[edge]) - guide_[edge];
    guide_[edge] += change;
    for (const int dart : {2 * edge, 2 * edge + 1}) lacks_[graph_->tail(dart)] += change;
  }
}

void GuidedEdges::flip(int edge) {
  once_[edge] ^= 1U;
  for (const int dart : {2 * edge, 2 * edge + 1}) {
    lacks_[graph_->tail(dart)] += once_[edge] != 0 ? -whole : whole;
    odd_[graph_->tail(dart)] ^= 1U;
  }
}

bool GuidedEdges::is_at_odds(int vertex) const {
  constexpr int sure = whole * 7 / 8;
  const auto darts = graph_->darts_from(vertex);
  return std::abs(lacks_[vertex]) > 2 * sure ||
         std::any_of(darts.begin(), darts.end(),
                     [&](int dart) { return std::abs(lack(dart / 2)) > sure; });
}

/// Draws a dart to flip. The vertex's degree is about to change by `pending` as well.
template <class Allowed>
int GuidedEdges::step_from(int vertex, int pending, Allowed allowed, Random& random) const {
  // The guide may be wrong, so every dart keeps a small chance.
  constexpr int doubt = whole / 32;
  const auto darts = graph_->darts_from(vertex);
  std::array<int, max_sides> sums{};
  int sum = 0;
  for (std::size_t index = 0; index < darts.size(); ++index) {
    const int edge = darts[index] / 2;
    const int misfit = std::abs(lacks_[vertex] - whole * (pending + 1 - 2 * once_[edge])) / 2;
    const int weight = (doubt + std::abs(lack(edge))) * (doubt + std::max(0, whole - misfit));
    sums[index] = sum += allowed(darts[index]) ? weight : 0;
  }
  const int drawn = random.below(sum);
  std::size_t chosen = 0;
  while (sums[chosen] <= drawn) ++chosen;
  return darts[chosen];
}

std::span<const int> GuidedEdges::find_cycle(int vertex, Random& random) {
  for (const int dart : walk_) positions_[graph_->tail(dart)] = -1;
  walk_.clear();
  for (int back = -1, pending = 0; positions_[vertex] < 0;) {
    positions_[vertex] = static_cast<int>(walk_.size());
    const int dart = step_from(
        vertex, pending, [&](int next) { return next != back; }, random);
    walk_.push_back(dart);
    back = dart ^ 1;
    pending = 1 - 2 * once_[dart / 2];
    vertex = graph_->head(dart);
  }
  return std::span(walk_).subspan(positions_[vertex]);
}

Ticks GuidedEdges::round(std::span<const int> region, Random& random) {
  // The guide can keep a walk circling. After this many steps, a shortest path to the nearest odd
  // vertex is flipped instead.
  constexpr int longest_walk = 2000;
  std::vector<std::uint8_t> inside(graph_->vertices(), 0);
  for (const int vertex : region) inside[vertex] = 1;
  const auto stays_inside = [&](int dart) { return inside[graph_->head(dart)] != 0; };
  for (const int vertex : region) {
    for (const int dart : graph_->darts_from(vertex)) {
      if (stays_inside(dart) && 2 * std::abs(lack(dart / 2)) > whole) flip(dart / 2);
    }
  }
  // Flipping an edge at an odd vertex hands the oddness on, until it meets another and both vanish.
  NearestFirst search(*graph_);
  Ticks ticks = 4 * std::ssize(region);
  for (int vertex : region) {
    for (int steps = 0; odd_[vertex] != 0 && steps < longest_walk; ++steps, ticks += 3) {
      const int dart = step_from(vertex, 0, stays_inside, random);
      flip(dart / 2);
      vertex = graph_->head(dart);
    }
    if (odd_[vertex] == 0) continue;
    const int partner =
        search.find(vertex, stays_inside, [&](int at) { return at != vertex && odd_[at] != 0; });
    search.trace_back(partner, [&](int dart) { flip(dart / 2); });
  }
  return ticks + search.work();
}

}  // namespace gridwalk::optimum
