#include "optimum/solver.hpp"

#include <algorithm>
#include <utility>

#include "optimum/tour_search.hpp"

namespace gridwalk {

using namespace optimum;

namespace {

/// The graph of all that the start can reach. `cells` is given the cell of each vertex, and the
/// start is vertex 0.
GridGraph graph_of(const Polygon& polygon, std::vector<Cell>& cells) {
  const Frame& frame = polygon.frame();
  std::vector<int> vertex_at(frame.size(), -1);
  std::vector<Place> places{frame.place(polygon.start())};
  vertex_at[places[0]] = 0;
  cells.reserve(polygon.count_free());
  for (std::size_t vertex = 0; vertex < places.size(); ++vertex) {
    cells.push_back(frame.cell(places[vertex]));
    for (int side = 0; side < polygon.tiling().sides; ++side) {
      const Place next = frame.neighbour(places[vertex], side);
      if (!polygon.is_free(next) || vertex_at[next] >= 0) continue;
      vertex_at[next] = static_cast<int>(places.size());
      places.push_back(next);
    }
  }
  return graph_of_places(frame, places, vertex_at);
}

}  // namespace

struct OptimumSolver::State {
  explicit State(const Polygon& polygon) : search(graph_of(polygon, cells)) {}

  std::vector<Cell> cells;
  TourSearch search;
  /// The work still granted. It is negative after a step that took more than was left.
  Ticks ticks = 0;
};

OptimumSolver::OptimumSolver(const Polygon& polygon) : state_(std::make_unique<State>(polygon)) {}
OptimumSolver::OptimumSolver(OptimumSolver&&) noexcept = default;
OptimumSolver& OptimumSolver::operator=(OptimumSolver&&) noexcept = default;
OptimumSolver::~OptimumSolver() = default;

void OptimumSolver::offer(std::span<const Cell> tour) {
  if (tour.empty() || tour.front() != state_->cells[0] || tour.back() != tour.front()) return;
  const EdgeUses once =
      odd_edges_of(state_->search.graph(), tour, [&](int vertex) { return state_->cells[vertex]; });
  if (!once.empty()) state_->search.offer(once);
}

bool OptimumSolver::advance(std::int64_t work) {
  // Longer than anyone waits, and safe to count in ticks.
  constexpr std::int64_t most_work = std::int64_t{1} << 52;
  const Ticks granted = std::clamp<std::int64_t>(work, 0, most_work) * ticks_per_unit;
  state_->ticks = std::min<Ticks>(state_->ticks, 0) + granted;
  return state_->search.advance(state_->ticks);
}

int OptimumSolver::lower() const { return state_->search.lower(); }
int OptimumSolver::upper() const { return state_->search.upper(); }

std::vector<Cell> OptimumSolver::tour() const {
  const Graph& graph = state_->search.graph();
  std::vector<Cell> cells;
  cells.reserve(upper() + 1);
  for (const int vertex : euler_walk(graph, joined_up(graph, state_->search.once()), 0)) {
    cells.push_back(state_->cells[vertex]);
  }
  return cells;
}

Optimum find_optimum(const Polygon& polygon, std::int64_t work) {
  OptimumSolver solver(polygon);
  solver.advance(work);
  return {solver.lower(), solver.upper(), solver.tour()};
}

}  // namespace gridwalk
