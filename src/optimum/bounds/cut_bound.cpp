#include "optimum/bounds/cut_bound.hpp"

#include <cmath>
#include <utility>

#include "optimum/bounds/thin_cuts.hpp"

namespace gridwalk::optimum {
namespace {

/// The first half of the passes lets the program settle, and the second half is averaged.
constexpr int passes_in_a_round = 64;
/// A dive begins after this many rounds, once the bound is this close to the ceiling.
constexpr int rounds_before_diving = 8;
constexpr int gap_for_diving = 4 * step_cost;
/// The shares are about this far off, so a row that is violated by less is not worth adding.
constexpr float tolerance = 0.05F;
/// A variable with large factors, or in long rows, must move slowly or it would take all the
/// change.
constexpr float edge_step_size = 0.3F;
constexpr float lone_step_size = edge_step_size / 4;
constexpr float loop_step_size = edge_step_size / 20;

/// A share in 64ths, rounded. With fractional capacities, a flow could take endless tiny paths.
int as_flow(float share) { return static_cast<int>(128 * share + 1) / 2; }

}  // namespace

CutBound::CutBound(const Network& network) : network_(&network), twice_(graph().edges(), -1) {
  // Few edges have a variable for being used twice.
  program_.reserve(lone(graph().vertices()) + graph().edges() / 8);
  // The root may be lone for free, which gains least where its price is low.
  const auto rank = [&](int vertex) {
    return std::pair(network.prices[vertex], std::abs(vertex - graph().vertices() / 2));
  };
  for (int vertex = 0; vertex < graph().vertices(); ++vertex) {
    if (rank(vertex) < rank(root_)) root_ = vertex;
  }
  for (int edge = 0; edge < graph().edges(); ++edge) {
    // The first shares give each vertex a degree of about 2.
    const int ends =
        graph().degree(graph().tail(2 * edge)) + graph().degree(graph().head(2 * edge));
    program_.add_variable(network.costs[edge][1], std::min(1.0F, 4.0F / ends), edge_step_size);
  }
  for (int vertex = 0; vertex < graph().vertices(); ++vertex) {
    program_.add_variable(vertex == root_ ? 0 : network.apart, 0, lone_step_size);
    program_.add_variable(network.apart, 0, loop_step_size);
  }
  for (int edge = 0; edge < graph().edges(); ++edge) {
    if (network.costs[edge][2] == never) continue;
    twice_[edge] = program_.add_variable(network.costs[edge][2], 0, edge_step_size);
    program_.require(Terms{{edge, -1}, {twice_[edge], -1}}, -1, Stay::for_good);
  }
  // The degree constraints. In a plain tour, each has a dual value of half a step.
  for (int vertex = 0; vertex < graph().vertices(); ++vertex) {
    program_.require(subtour_terms(edges_at(vertex), vertex), 2, Stay::for_good, step_cost / 2.0F);
  }
}

bool CutBound::advance(Ticks& ticks, int ceiling, const EdgeUses& known) {
  while (passes_ < passes_in_a_round) {
    if (ticks <= 0) return false;
    if (passes_ == 0) program_.begin(diver_.fixings());
    ticks -= program_.pass(++passes_ > passes_in_a_round / 2);
  }
  passes_ = 0;
  bound_ = std::max(bound_, std::min(network_->fixed + program_.settle(), ceiling + 1));
  if (++rounds_ > rounds_before_diving && ceiling - bound_ < gap_for_diving) {
    diver_.step(program_, ceiling - network_->fixed, known);
  }
  const std::vector<int> order = order_from_root();
  ticks -= separate_at_vertices();
  ticks -= separate_subtours(order);
  ticks -= separate_odd_cuts(order);
  return true;
}

std::vector<int> CutBound::edges_at(int vertex) const {
  std::vector<int> edges;
  edges.reserve(max_sides);
  for (const int dart : graph().darts_from(vertex)) edges.push_back(dart / 2);
  return edges;
}

/// The left side of a subtour row, without the `loop` terms. A single vertex cannot hold a loop, so
/// its row has none.
CutBound::Terms CutBound::subtour_terms(std::span<const int> border, int vertex) const {
  Terms terms{{lone(vertex), 2}};
  for (const int edge : border) {
    terms.push_back({edge, 1});
    if (twice_[edge] >= 0) terms.push_back({twice_[edge], 2});
  }
  return terms;
}

void CutBound::add_if_violated(const Terms& terms, int least) {
  if (program_.shortfall(terms, least) > tolerance)
    program_.require(terms, least, Stay::while_priced);
}

/// Adds the most violated odd-cut row for this border. F is the edges with a share above a half. If
/// they are even in number, the edge nearest to a half changes sides.
void CutBound::add_odd_cut(std::span<const int> border) {
  Terms terms;
  terms.reserve(border.size());
  int used = 0;
  std::size_t least_decided = 0;
  const auto decided = [&](int edge) { return std::abs(share(edge) - 0.5F); };
  for (const int edge : border) {
    if (decided(edge) < decided(border[least_decided])) least_decided = terms.size();
    terms.push_back({edge, share(edge) > 0.5F ? -1 : 1});
    used += share(edge) > 0.5F ? 1 : 0;
  }
  if (used % 2 == 0) {
    used += terms[least_decided].factor;
    terms[least_decided].factor *= -1;
  }
  add_if_violated(terms, 1 - used);
}

Ticks CutBound::separate_at_vertices() {
  for (int vertex = 0; vertex < graph().vertices(); ++vertex) {
    const std::vector<int> edges = edges_at(vertex);
    add_odd_cut(edges);
    // A lone vertex uses no edge.
    for (const int edge : edges) {
      if (share(edge) + share(lone(vertex)) <= 1 + tolerance) continue;
      program_.require(Terms{{edge, -1}, {lone(vertex), -1}}, -1, Stay::while_priced);
    }
  }
  return 20 * Ticks{graph().edges()};
}

/// A subtour row is violated where less than 2 can flow from a vertex to the root, with the shares
/// as capacities. A vertex that pays for a loop absorbs flow as well.
Ticks CutBound::separate_subtours(std::span<const int> order) {
  std::vector<int> capacity(2 * twice_.size());
  for (int dart = 0; dart < std::ssize(capacity); ++dart) {
    capacity[dart] = as_flow(share(dart / 2) + 2 * share(twice_[dart / 2]));
  }
  std::vector<int> drains(order.size());
  for (const int vertex : order) {
    drains[vertex] = vertex == root_ ? never : as_flow(2 * share(loop(vertex)));
  }
  ThinCuts cuts(graph(), std::move(capacity), std::move(drains));
  for (const int vertex : order.subspan(1)) {
    // As a sink, a lone vertex would hide the loops beside it.
    if (share(lone(vertex)) > 0.5F) continue;
    const int amount = as_flow(2 - 2 * share(lone(vertex)) - tolerance);
    if (cuts.can_drain(vertex, amount) || cuts.inside().size() == 1) continue;
    const int least_lone =
        *std::min_element(cuts.inside().begin(), cuts.inside().end(),
                          [&](int a, int b) { return share(lone(a)) < share(lone(b)); });
    Terms terms = subtour_terms(cuts.border(), least_lone);
    for (const int member : cuts.inside()) terms.push_back({loop(member), 2});
    add_if_violated(terms, 2);
  }
  return cuts.work();
}

/// An edge with the share x adds at least min(x, 1 - x) to an odd-cut row. So only cuts of less
/// than 1 under those capacities can be violated, as in Padberg and Rao's separation.
Ticks CutBound::separate_odd_cuts(std::span<const int> order) {
  std::vector<int> capacity(2 * twice_.size());
  for (int dart = 0; dart < std::ssize(capacity); ++dart) {
    capacity[dart] = as_flow(std::min(share(dart / 2), 1 - share(dart / 2)));
  }
  std::vector<int> drains(order.size(), 0);
  drains[root_] = never;
  ThinCuts cuts(graph(), std::move(capacity), std::move(drains));
  for (const int vertex : order.subspan(1)) {
    if (cuts.can_drain(vertex, as_flow(1 - tolerance)) || cuts.inside().size() == 1) continue;
    add_odd_cut(cuts.border());
  }
  return cuts.work();
}

/// A random order in which each vertex is beside an earlier one. It is drawn anew in each round,
/// because another order finds other cuts.
std::vector<int> CutBound::order_from_root() {
  std::vector<int> order{root_};
  std::vector<std::uint8_t> listed(graph().vertices(), 0);
  listed[root_] = 1;
  for (int index = 0; index < std::ssize(order); ++index) {
    std::swap(order[index], order[random_.between(index, static_cast<int>(order.size()) - 1)]);
    for (const int dart : graph().darts_from(order[index])) {
      if (std::exchange(listed[graph().head(dart)], 1) == 0) order.push_back(graph().head(dart));
    }
  }
  return order;
}

}  // namespace gridwalk::optimum
