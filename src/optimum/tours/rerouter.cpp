#include "optimum/tours/rerouter.hpp"

namespace gridwalk::optimum {
namespace {

/// A trial ends after this many steps without a gain.
constexpr int full_patience = 6;
/// In vertices. A region doubles from this size for as long as a chance of three in five comes up.
constexpr std::size_t smallest_region = 250;
/// A flip that can gain nothing is not worth following the tour for longer than this.
constexpr int longest_neutral_search = 200;

}  // namespace

Rerouter::Rerouter(const Network& network)
    : network_(&network),
      edges_(network.graph),
      joins_(network.graph.edges(), 0),
      parts_(network.graph, joins_, 1),
      best_(joins_),
      area_(network.graph.vertices()) {
  std::iota(area_.begin(), area_.end(), 0);
}

int Rerouter::cost_of(int edge, bool once) const {
  return network_->costs[edge][once ? 1 : always_joins(edge) ? 2 : 0];
}

Ticks Rerouter::step() {
  const int before = cost_;
  const bool begins = patience_ == 0;
  const Ticks ticks = begins ? begin_trial() : descend();
  patience_ = begins || cost_ < before ? full_patience : patience_ - 1;
  if (cost_ <= best_cost_) {
    best_cost_ = cost_;
    best_ = edges_.once();
  }
  return ticks;
}

/// Sets `area_` to a ball round a vertex where the guide disagrees with the tour. Its inner two
/// thirds are the region to be rounded afresh, and the result is their number.
std::size_t Rerouter::choose_area() {
  const Graph& graph = network_->graph;
  const std::size_t all = graph.vertices();
  // A flaw may be bound to another far away, so regions of all sizes get their share of the time.
  std::size_t size = smallest_region;
  while (size < all && random_.below(5) < 3) size *= 2;
  int middle = random_.below(graph.vertices());
  for (std::size_t tries = 0; tries < all && !edges_.is_at_odds(middle); ++tries) {
    middle = random_.below(graph.vertices());
  }
  NearestFirst search(graph);
  search.find(
      middle, [](int) { return true; },
      [&](int) { return search.reached().size() > size * 3 / 2; });
  area_.assign(search.reached().begin(), search.reached().end());
  return std::min(size, all);
}

Ticks Rerouter::begin_trial() {
  const Graph& graph = network_->graph;
  for (int edge = 0; edge < graph.edges(); ++edge) {
    if (edges_.once()[edge] != best_[edge]) edges_.flip(edge);
  }
  const std::size_t region = best_cost_ == never ? area_.size() : choose_area();
  const Ticks ticks = edges_.round(std::span(area_).first(region), random_);

  cost_ = network_->fixed - network_->apart;
  for (int edge = 0; edge < graph.edges(); ++edge) {
    joins_[edge] = edges_.once()[edge] != 0 || always_joins(edge) ? 1 : 0;
    cost_ += cost_of(edge, edges_.once()[edge] != 0);
  }
  parts_.name_afresh();
  parts_.begin_count();
  for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
    if (parts_.is_new(vertex)) cost_ += network_->apart;
  }
  return ticks + 2 * graph.edges();
}

/// Where walks should begin: the vertices at which the guide disagrees, and a sample of each loop.
std::vector<int> Rerouter::flaws() {
  constexpr int for_each_loop = 16;
  const std::vector<int> sizes = parts_.sizes_among(area_);
  std::vector<int> vertices;
  for (std::size_t index = 0; index < area_.size(); ++index) {
    const bool drawn = sizes[index] > 1 && random_.below(sizes[index]) < for_each_loop;
    if (drawn || edges_.is_at_odds(area_[index])) vertices.push_back(area_[index]);
  }
  return vertices;
}

Ticks Rerouter::descend() {
  const Graph& graph = network_->graph;
  const auto one_of = [&](std::span<const int> items) {
    return items[random_.below(static_cast<int>(items.size()))];
  };
  const std::vector<int> near = flaws();
  Ticks ticks = 2 * std::ssize(area_);
  for (std::size_t walk = 0; 2 * walk < area_.size(); ++walk) {
    // One walk in five begins anywhere in the area.
    int vertex = one_of(near.empty() || random_.below(5) == 0 ? area_ : near);
    // Flaws move, and so do the places where they can be mended.
    for (int hops = random_.below(4); hops > 0; --hops) {
      vertex = graph.head(one_of(graph.darts_from(vertex)));
    }
    ticks += try_to_flip(edges_.find_cycle(vertex, random_));
  }
  return ticks;
}

/// Flips the cycle unless that makes the solution dearer. Gives the work done.
Ticks Rerouter::try_to_flip(std::span<const int> cycle) {
  const int apart = network_->apart;
  Ticks ticks = 8 + 3 * std::ssize(cycle);
  // What the flip saves if it leaves no component at all along the cycle.
  int saved = 0;
  parts_.begin_count();
  for (const int dart : cycle) {
    const bool once = edges_.once()[dart / 2] != 0;
    saved += cost_of(dart / 2, once) - cost_of(dart / 2, !once);
    if (parts_.is_new(network_->graph.tail(dart))) saved += apart;
  }
  if (saved < apart) return ticks;

  const auto flip_joins = [&] {
    for (const int dart : cycle) joins_[dart / 2] ^= always_joins(dart / 2) ? 0U : 1U;
  };
  flip_joins();
  const int longest = saved < 2 * apart ? longest_neutral_search : never;
  const int parts = parts_.regroup(cycle, saved / apart, longest, ticks);
  if (parts * apart > saved) {
    flip_joins();
    return ticks;
  }
  for (const int dart : cycle) edges_.flip(dart / 2);
  cost_ += parts * apart - saved;
  return ticks;
}

}  // namespace gridwalk::optimum
