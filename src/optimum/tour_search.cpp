#include "optimum/tour_search.hpp"

#include <algorithm>
#include <utility>

#include "optimum/block_solver.hpp"

namespace gridwalk::optimum {

TourSearch::TourSearch(GridGraph whole)
    : whole_(std::move(whole)),
      blocks_(graph()),
      once_(graph().edges(), 0),
      names_(graph().vertices(), -1) {
  for (int block = 0; block < blocks_.count(); ++block) {
    const int size = blocks_.vertices[block];
    const int least = least_tour(whole_.grid, size);
    const auto edges = blocks_.edges_of(block);
    const bool is_cycle = std::ssize(edges) == size;
    const int known = is_cycle ? size : 2 * (size - 1);
    if (is_cycle) {
      for (const int edge : edges) once_[edge] = 1;
    }
    lower_ += least;
    upper_ += known;
    if (least < known) open_.push_back({block, least, known, 0, nullptr});
  }
  // The largest block goes last, so the memory for setting up blocks is freed before it is solved.
  const auto largest = std::max_element(
      open_.begin(), open_.end(), [](const Open& a, const Open& b) { return a.upper < b.upper; });
  if (largest != open_.end()) std::iter_swap(largest, open_.end() - 1);
}

TourSearch::~TourSearch() = default;

EdgeUses TourSearch::once_in(std::span<const int> edges) const {
  EdgeUses once;
  once.reserve(edges.size());
  for (const int edge : edges) once.push_back(once_[edge]);
  return once;
}

void TourSearch::offer(const EdgeUses& once) {
  // This is `tour_length` for each block. Blocks share no cycle, so one forest serves for all.
  DisjointSets parts(graph().vertices());
  for (Open& open : open_) {
    const auto edges = blocks_.edges_of(open.block);
    int length = 2 * (blocks_.vertices[open.block] - 1);
    for (const int edge : edges) {
      if (once[edge] != 0) length += parts.join_ends(graph(), edge) ? -1 : 1;
    }
    if (length >= open.upper) continue;
    for (const int edge : edges) once_[edge] = once[edge];
    upper_ += length - std::exchange(open.upper, length);
    if (open.solver) open.solver->offer(once_in(edges));
  }
}

bool TourSearch::advance(Ticks& ticks) {
  while (!open_.empty() && lower_ < upper_) {
    if (ticks <= 0) return false;
    if (take_turn(open_[turn_], ticks) && ++turn_ == open_.size()) {
      std::erase_if(open_, [](const Open& open) { return !open.solver; });
      turn_ = 0;
    }
  }
  return true;
}

/// True once the block's turn is over. It keeps its solver only if it wants another.
bool TourSearch::take_turn(Open& open, Ticks& ticks) {
  const auto edges = blocks_.edges_of(open.block);
  if (!open.solver) {
    if (open.lower == open.upper) return true;
    std::vector<int> members;
    open.solver =
        std::make_unique<BlockSolver>(part_of(whole_, edges, names_, members), once_in(edges));
    ticks -= 30 + 3 * std::ssize(edges);
    if (&open == &open_.back()) {
      names_ = std::vector<int>();
      whole_.sides = std::vector<Side>();
    }
  }
  BlockSolver& solver = *open.solver;
  const bool over = solver.advance(ticks);
  lower_ += solver.lower() - std::exchange(open.lower, solver.lower());
  // An equal tour is copied too, or the result would depend on how the work is sliced.
  if (solver.revision() != open.revision) {
    upper_ += solver.upper() - std::exchange(open.upper, solver.upper());
    open.revision = solver.revision();
    for (std::size_t index = 0; index < edges.size(); ++index) {
      once_[edges[index]] = solver.once()[index];
    }
  }
  if (solver.is_finished()) open.solver.reset();
  return over;
}

}  // namespace gridwalk::optimum
