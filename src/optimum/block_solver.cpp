#include "optimum/block_solver.hpp"

#include <utility>

#include "optimum/tours/hex_tour.hpp"

namespace gridwalk::optimum {
namespace {

/// From this many edges on, pricing takes long enough that a rough tour should come first.
constexpr int edges_for_a_draft = 5'000;
/// A larger block is only annealed: its kernel would not fit in the memory that is promised.
constexpr int most_edges_to_reduce = 1'000'000;
constexpr int most_rounds = 20;
/// The early rounds settle most small blocks, in less time than the first cuts would take.
constexpr int annealed_rounds = 3;
/// A larger block goes on being annealed, which needs less memory and gains faster at that size.
constexpr int most_edges_to_cut = 100'000;
/// Once the first cuts are in, a gap of more steps than this is mostly the tour's fault. Rerouting
/// then gets twice the work of the cuts, instead of three fifths.
constexpr int wide_gap = 4;

/// The edges of a tour of a simple block of hexagons, or nothing for any other block.
EdgeUses constructed_tour(const GridGraph& block) {
  const Graph& graph = block.graph;
  if (block.grid != Grid::hex) return {};
  std::vector<HexNeighbours> neighbours(graph.vertices(), {-1, -1, -1, -1, -1, -1});
  for (int dart = 0; dart < 2 * graph.edges(); ++dart) {
    neighbours[graph.tail(dart)][block.sides[dart]] = graph.head(dart);
  }
  const std::vector<int> walk = hex_tour(neighbours);
  return walk.empty() ? EdgeUses() : odd_edges_of(graph, walk, [](int vertex) { return vertex; });
}

}  // namespace

BlockSolver::BlockSolver(GridGraph block, EdgeUses once)
    : block_(std::move(block)),
      once_(std::move(once)),
      lower_(least_tour(block_.grid, block_.graph.vertices())),
      upper_(tour_length(block_.graph, once_)),
      phase_(block_.graph.edges() >= edges_for_a_draft ? Phase::construct : Phase::reduce) {}

bool BlockSolver::is_finished() const { return lower_ >= upper_ || round_ == most_rounds; }

void BlockSolver::offer(EdgeUses once) {
  const int length = tour_length(block_.graph, once);
  if (length > upper_) return;
  upper_ = length;
  once_ = std::move(once);
  ++revision_;
}

void BlockSolver::raise_lower(int cost) {
  lower_ = std::max(lower_, least_tour(block_.grid, (cost + step_cost - 1) / step_cost));
}

bool BlockSolver::advance(Ticks& ticks) {
  static constexpr std::array phases{
      &BlockSolver::construct, &BlockSolver::draft, &BlockSolver::reduce,  &BlockSolver::price,
      &BlockSolver::anneal,    &BlockSolver::cut,   &BlockSolver::reroute, &BlockSolver::sweep};
  while (!is_finished() && !std::exchange(turn_over_, false)) {
    if (ticks <= 0) return false;
    phase_ = (this->*phases[static_cast<std::size_t>(phase_)])(ticks);
  }
  return true;
}

BlockSolver::Phase BlockSolver::next_round() {
  ++round_;
  turn_over_ = true;
  const int edges = block_.graph.edges();
  if (round_ < annealed_rounds || edges > most_edges_to_cut) return Phase::anneal;
  round_left_ = 3 * effort() * edges;
  return round_ == annealed_rounds && edges < edges_for_a_draft ? Phase::construct : Phase::cut;
}

BlockSolver::Phase BlockSolver::construct(Ticks& ticks) {
  if (EdgeUses once = constructed_tour(block_); !once.empty()) {
    offer(std::move(once));
    ticks -= 5 * block_.graph.edges();
  }
  return round_ == 0 ? Phase::draft : Phase::cut;
}

bool BlockSolver::cool(Ticks& ticks) {
  const int edges = block_.graph.edges();
  if (!annealer_) {
    annealer_.emplace(block_, EdgeUses());
    offer(annealer_->once());
    ticks -= 9 * edges;
  }
  if (annealer_->is_cold()) annealer_->reheat(static_cast<int>(effort() / 8));
  if (!annealer_->advance(ticks, lower_)) return false;
  if (annealer_->length() < upper_ || annealer_->is_cold()) {
    // The kernel knows the best way through each of its merged parts.
    offer(kernel_ ? kernel_->expand(kernel_->project(annealer_->once())) : annealer_->once());
    ticks -= edges;
  }
  return annealer_->is_cold();
}

BlockSolver::Phase BlockSolver::draft(Ticks& ticks) {
  if (!cool(ticks)) return Phase::draft;
  turn_over_ = true;
  return block_.graph.edges() > most_edges_to_reduce ? Phase::anneal : Phase::reduce;
}

BlockSolver::Phase BlockSolver::reduce(Ticks& ticks) {
  // On a grid of two colours, pricing will give the annealer a better tour to begin from.
  if (tour_stride(block_.grid) == 2) annealer_.reset();
  kernel_.emplace(block_.graph);
  ticks -= 50 + 5 * block_.graph.edges();
  offer(kernel_->expand(kernel_->project(once_)));
  // A kernel of one edge leaves no choice: its use is even, and `expand` has found the best such.
  if (kernel_->network().graph.edges() == 1) lower_ = upper_;
  return Phase::price;
}

BlockSolver::Phase BlockSolver::price(Ticks& ticks) {
  Network& network = kernel_->network();
  if (!pricing_) pricing_.emplace(network);
  if (!pricing_->advance(ticks)) return Phase::price;
  network.prices = pricing_->prices();
  // The price bound does not cover the one solution that uses no edge.
  const int all_lone = network.fixed + network.apart * (network.graph.vertices() - 1);
  raise_lower(std::min(network.price_bound(), all_lone));
  if (tour_stride(block_.grid) == 2) {
    annealer_.emplace(block_, kernel_->expand(pricing_->sketch()));
    ticks -= 10 * block_.graph.edges();
  }
  pricing_.reset();
  return Phase::anneal;
}

BlockSolver::Phase BlockSolver::anneal(Ticks& ticks) {
  if (!cool(ticks)) return Phase::anneal;
  return kernel_ ? Phase::sweep : next_round();
}

BlockSolver::Phase BlockSolver::cut(Ticks& ticks) {
  if (!cuts_) {
    annealer_.reset();
    cuts_.emplace(kernel_->network());
    rerouter_.emplace(kernel_->network());
    ticks -= 10 * block_.graph.edges();
  }
  const Ticks before = ticks;
  const bool ended = cuts_->advance(ticks, ceiling(), rerouter_->best());
  cut_work_ += before - ticks;
  if (!ended) return Phase::cut;
  const bool tour_lags = round_ > annealed_rounds && upper_ - lower_ > wide_gap;
  reroute_left_ += tour_lags ? 2 * cut_work_ : cut_work_ * 3 / 5;
  round_left_ -= std::exchange(cut_work_, 0);
  raise_lower(cuts_->bound());
  rerouter_->follow(cuts_->shares());
  return Phase::reroute;
}

BlockSolver::Phase BlockSolver::reroute(Ticks& ticks) {
  if (reroute_left_ <= 0) return round_left_ > 0 ? Phase::cut : Phase::sweep;
  const int best = rerouter_->best_cost();
  const Ticks used = rerouter_->step();
  ticks -= used;
  round_left_ -= used;
  reroute_left_ -= used;
  if (rerouter_->best_cost() < best) offer(kernel_->expand(rerouter_->best()));
  return Phase::reroute;
}

bool BlockSolver::begin_sweep(Ticks& ticks) {
  const Network& network = kernel_->network();
  for (int attempt = 0; attempt <= round_; ++attempt) {
    ticks -= order_.improve(network.graph, random_);
  }
  if (!order_.exists()) return false;
  // In the later rounds only an exact sweep can beat the cuts. So its beam is wide, and it gives up
  // as soon as it would have to drop a state.
  const Ticks beam = cuts_ ? 4 * effort() : effort() / 3;
  const bool trace = !cuts_ || shorter_exists_;
  sweep_.emplace(network, order_, Sweep::Limits{ceiling(), static_cast<int>(beam), trace, !trace});
  return true;
}

BlockSolver::Phase BlockSolver::sweep(Ticks& ticks) {
  if (sweep_ || begin_sweep(ticks)) {
    if (!sweep_->advance(ticks)) return Phase::sweep;
    if (const auto uses = sweep_->solution()) offer(kernel_->expand(*uses));
    raise_lower(sweep_->bound());
    shorter_exists_ = shorter_exists_ || sweep_->was_exact();
    sweep_.reset();
  }
  return next_round();
}

}  // namespace gridwalk::optimum
