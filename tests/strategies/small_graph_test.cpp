#include "strategies/pockets/small_graph.hpp"

#include <deque>
#include <map>

#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;
using namespace gridwalk::pockets;

namespace {

SmallGraph graph_of(const Polygon& polygon) {
  const auto cells = polygon.free_cells();
  SmallGraph graph;
  for (int one = 0; one < std::ssize(cells); ++one) {
    if ((cells[one].column + cells[one].row) % 2 == 0) graph.black |= only_cell(one);
    for (int other = 0; other < std::ssize(cells); ++other) {
      if (polygon.tiling().side_towards(cells[one], cells[other])) {
        graph.neighbours[one] |= only_cell(other);
      }
    }
  }
  return graph;
}

/// Breadth-first search over the robot's cell and the cells that it still has to visit.
int steps_by_brute_force(const SmallGraph& graph, int from, int to, CellSet required) {
  using State = std::pair<int, CellSet>;
  std::deque<State> queue{{from, required & ~only_cell(from)}};
  std::map<State, int> steps{{queue.front(), 0}};
  for (; queue.front() != State{to, 0}; queue.pop_front()) {
    const State state = queue.front();
    for (CellSet near = graph.neighbours[state.first]; near != 0; near &= near - 1) {
      const State next{first_of(near), state.second & ~only_cell(first_of(near))};
      if (steps.emplace(next, steps[state] + 1).second) queue.push_back(next);
    }
  }
  return steps[queue.front()];
}

}  // namespace

TEST_CASE(
    "a route through a small graph covers what is required, and is as short as brute force finds") {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    const int cells = round % 10 == 0 ? max_small_cells : random.between(2, 24);
    const SmallGraph graph =
        graph_of(random_polygon({round % 3 == 0 ? Grid::square : Grid::triangle, cells,
                                 random.between(40, 100), 0, random.next()}));
    CellSet required = 0;
    for (int count = random.below(8); count > 0; --count)
      required |= only_cell(random.below(cells));
    const int from = random.below(cells);
    const int to = round % 4 == 0 ? from : random.below(cells);

    const int steps = steps_by_brute_force(graph, from, to, required);
    const auto walk = shortest_cover(graph, from, to, required, 2 * max_small_cells);
    REQUIRE(std::ssize(walk) == steps + 1);
    CHECK(walk.front() == from);
    CHECK(walk.back() == to);
    CellSet visited = only_cell(from);
    for (int step = 1; step <= steps; ++step) {
      CHECK((graph.neighbours[walk[step - 1]] & only_cell(walk[step])) != 0);
      visited |= only_cell(walk[step]);
    }
    CHECK((required & ~visited) == 0);
    CHECK(shortest_cover(graph, from, to, required, steps - 1).empty());
  }
}
