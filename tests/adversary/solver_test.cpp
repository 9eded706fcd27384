#include "adversary/solver/solver.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "grid/random.hpp"
#include "grid/survey.hpp"
#include "proofs/lower_bounds/checker.hpp"
#include "support/doctest.hpp"

namespace gridwalk {
namespace {

/// The cells of every walk that begins across the entry and is back within `steps`, but for those
/// that enclose a hole.
std::set<std::vector<Cell>> walked_outlines(const Window& window, int steps) {
  const Tiling& tiling = window.tiling;
  std::set<std::vector<Cell>> outlines;
  std::set<std::pair<Cell, std::set<Cell>>> walks{
      {entry_joint[1], {entry_joint[0], entry_joint[1]}}};
  for (int left = steps - 2; left >= 0; --left) {
    decltype(walks) longer;
    for (const auto& [at, visited] : walks) {
      for (int side = 0; side < tiling.sides; ++side) {
        const Cell next = tiling.neighbour(at, side);
        if (window.index(next) == Window::behind) continue;
        if (tiling.distance(next, entry_joint[0]) > left) continue;
        std::set<Cell> more = visited;
        more.insert(next);
        const std::vector<Cell> cells(more.begin(), more.end());
        if (next == entry_joint[0] && !outlines.contains(cells) &&
            measure(polygon_from_cells(tiling.grid, cells, next).polygon).holes == 0) {
          outlines.insert(cells);
        }
        longer.emplace(next, std::move(more));
      }
    }
    walks = std::move(longer);
  }
  return outlines;
}

/// Without any pruning.
int least_charge_by_relaxing(const BlockGraph& graph, const BlockWalk& start) {
  const auto key = [](const BlockWalk& walk) {
    return std::tuple(walk.unvisited, walk.at, walk.first_exit, walk.last_exit);
  };
  std::map<decltype(key(start)), int> charges{{key(start), start.charge}};
  std::vector<BlockWalk> queue{start};
  int least = 1000;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const BlockWalk walk = queue[head];
    if (walk.unvisited == 0 && walk.at == 0) least = std::min(least, walk.final_charge());
    for (int to = 0; to < graph.size; ++to) {
      if ((graph.neighbours[walk.at] & bit(to)) == 0) continue;
      const BlockWalk next = walk.after(graph, to);
      int& known = charges.emplace(key(next), 1000).first->second;
      if (next.charge >= known) continue;
      known = next.charge;
      queue.push_back(next);
    }
  }
  return least;
}

TEST_CASE("a family misses no outline that a short tour can cover") {
  for (const auto& [grid, steps] :
       {std::pair{Grid::hex, 7}, {Grid::triangle, 12}, {Grid::square, 8}}) {
    const Family family = grow_family(grid, {.period = steps - 2, .cuts = steps}).value();
    std::set<std::vector<Cell>> grown;
    for (int index = 0; index < static_cast<int>(family.outlines.size()); ++index) {
      std::vector<Cell> cells = family.cells({.outline = index});
      std::sort(cells.begin(), cells.end());
      grown.insert(cells);
    }
    const auto walked = walked_outlines(family.window, steps);
    CHECK(walked.size() > 40);
    CHECK(std::includes(grown.begin(), grown.end(), walked.begin(), walked.end()));
  }
}

TEST_CASE("the pruned search finds the least charge") {
  Random random(1);
  WalkSearch search;
  for (const auto& [grid, period] :
       {std::pair{Grid::hex, 7}, {Grid::triangle, 14}, {Grid::square, 10}}) {
    const Family family = grow_family(grid, {.period = period, .cuts = 2}).value();
    for (int trial = 0; trial < 150; ++trial) {
      BlockGraph graph =
          family.graph(family.candidates[random.below(static_cast<int>(family.candidates.size()))]);
      if (trial % 5 == 0) graph.exit = 0;
      BlockWalk walk{graph.all() & ~bit(0)};
      for (int steps = random.below(20); steps > 0;) {
        const int to = random.below(graph.size);
        if ((graph.neighbours[walk.at] & bit(to)) == 0) continue;
        walk = walk.after(graph, to);
        --steps;
      }
      CHECK(search.least_charge(graph, walk) == least_charge_by_relaxing(graph, walk));
    }
  }
}

TEST_CASE("the solver makes the stored playbook for triangles again") {
  const SolverReport report =
      solve_playbook({Grid::triangle, {6, 5}, {.period = 20}, 0, 0}).value();
  CHECK(stored_playbook(Grid::triangle)
            .ends_with(write_playbook(report.playbook.value_or(Playbook{}))));
}

TEST_CASE("the solver chains blocks that turn, and the checker accepts them") {
  const Playbook playbook = solve_playbook({Grid::hex, {11, 10}, {.period = 10}, 60, 1})
                                .value()
                                .playbook.value_or(Playbook{});
  REQUIRE(playbook.trees.size() > 1);
  CHECK(check_playbook(playbook).has_value());
}

TEST_CASE("the solver tells a ratio that no block forces from one that cannot be chained") {
  const SolverReport unchained = solve_playbook({Grid::hex, {9, 8}, {.period = 8}}).value();
  CHECK(unchained.block_wins);
  CHECK(!unchained.playbook);
  const SolverReport escaped = solve_playbook({Grid::hex, {8, 7}, {.period = 7}}).value();
  CHECK(escaped.candidates > 100);
  CHECK(!escaped.block_wins);
}

}  // namespace
}  // namespace gridwalk
