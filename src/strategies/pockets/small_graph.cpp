// The shortest walk between two cells that visits a given set: a travelling salesman's path in a
// small bipartite graph. It is found by iterative deepening A* (IDA*) over the orders of the
// required cells, with sets of cells as bit masks.

#include "strategies/pockets/small_graph.hpp"

#include <algorithm>
#include <bit>

namespace gridwalk::pockets {
namespace {

int count_parts(const SmallGraph& graph, CellSet cells) {
  int parts = 0;
  for (; cells != 0; ++parts) cells &= ~graph.spread(cells & -cells, cells);
  return parts;
}

/// A lower bound on the steps from `here` over the cells of `left` to `to`. It is one step for each
/// of them and one to `to`, or more by one of three arguments.
///
/// - Degrees: each cell is entered and left. Where no required cell or end of the walk is there for
///   that, a step goes to some other cell, and one such step serves two of these loose ends.
/// - Components: going from one connected part of `left` to the next takes such a step as well.
/// - Colouring: the grid is a chessboard, and each step changes the colour. Cells of the other
///   colour than `here` are reached at the steps 1, 3, 5 and so on, and the rest at 2, 4, 6. So k
///   of the first kind take 2k - 1 steps and k of the second 2k, and then comes the step to `to`.
///   The colour of `to` also decides whether the number of steps is even or odd.
int least_steps(const SmallGraph& graph, int here, int to, CellSet left) {
  const CellSet first = graph.neighbours[here] & left;
  const CellSet last = graph.neighbours[to] & left;
  int loose_ends = (first == 0 ? 1 : 0) + (last == 0 ? 1 : 0);
  int count = 0;
  int other_colour = 0;
  const CellSet others = (graph.black & only_cell(here)) != 0 ? ~graph.black : graph.black;
  // The cells with at least one, and at least two, required neighbours or ends of the walk.
  CellSet once = first | last;
  CellSet twice = first & last;
  for (CellSet cells = left; cells != 0; cells &= cells - 1) {
    twice |= once & graph.neighbours[first_of(cells)];
    once |= graph.neighbours[first_of(cells)];
    other_colour += static_cast<int>(others >> first_of(cells) & 1U);
    ++count;
  }
  for (CellSet cells = left & ~twice; cells != 0; cells &= cells - 1) {
    loose_ends += (once & cells & -cells) != 0 ? 1 : 2;
  }
  const int steps = count + 1 + std::max((loose_ends + 1) / 2, count_parts(graph, left) - 1);
  const int coloured = std::max({steps, 2 * other_colour, 2 * (count - other_colour) + 1});
  return coloured + (coloured + static_cast<int>(others >> to & 1U)) % 2;
}

/// The steps between two cells, or `max_small_cells` if there is no way.
int steps_between(const SmallGraph& graph, int from, int to) {
  int steps = 0;
  for (CellSet reach = only_cell(from); (reach & only_cell(to)) == 0; ++steps) {
    if (steps == max_small_cells) break;
    reach |= graph.beside(reach);
  }
  return steps;
}

/// Extends `walk` to `to` along a shortest path.
void walk_on(const SmallGraph& graph, std::vector<int>& walk, int to) {
  std::array<CellSet, max_small_cells> within;
  within[0] = only_cell(to);
  int steps = 0;
  for (; (within[steps] & only_cell(walk.back())) == 0; ++steps) {
    within[steps + 1] = within[steps] | graph.beside(within[steps]);
  }
  while (steps > 0) walk.push_back(first_of(graph.neighbours[walk.back()] & within[--steps]));
}

/// A required cell that the search has come to, and how far it has looked for the next.
struct Arrival {
  int cell;
  /// The required cells that are still to be visited.
  CellSet left;
  /// The steps from the beginning of the walk to the cells of `wave`.
  int steps;
  /// A breadth-first search from `cell` offers the next cells, the nearest first. These are its
  /// latest level, all its levels, and the required cells of the latest that have not been tried.
  CellSet wave;
  CellSet reached;
  CellSet untried;
};

/// One round of IDA*: a depth-first search for a walk of at most `limit` steps.
std::vector<int> cover_within(const SmallGraph& graph, int from, int to, CellSet required,
                              int limit) {
  std::array<Arrival, max_small_cells> path;
  path[0] = {from, required, 0, only_cell(from), only_cell(from), 0};
  for (int depth = 0; depth >= 0;) {
    Arrival& at = path[depth];
    if (at.untried == 0) {
      at.wave = graph.beside(at.wave & ~at.left) & ~at.reached;
      at.reached |= at.wave;
      at.untried = at.wave & at.left;
      if (at.wave == 0 || ++at.steps + std::popcount(at.left) > limit) --depth;
      continue;
    }
    const int cell = first_of(at.untried);
    at.untried &= at.untried - 1;
    const CellSet left = at.left & ~only_cell(cell);
    if (left != 0) {
      if (at.steps + least_steps(graph, cell, to, left) > limit) continue;
      path[++depth] = {cell, left, at.steps, only_cell(cell), only_cell(cell), 0};
    } else if (at.steps + steps_between(graph, cell, to) <= limit) {
      std::vector<int> walk;
      walk.reserve(limit + 1);
      walk.push_back(from);
      for (int index = 1; index <= depth; ++index) walk_on(graph, walk, path[index].cell);
      walk_on(graph, walk, cell);
      walk_on(graph, walk, to);
      return walk;
    }
  }
  return {};
}

}  // namespace

CellSet SmallGraph::beside(CellSet cells) const {
  CellSet near = 0;
  for (; cells != 0; cells &= cells - 1) near |= neighbours[first_of(cells)];
  return near;
}

CellSet SmallGraph::spread(CellSet seeds, CellSet within) const {
  CellSet reached = 0;
  for (CellSet wave = seeds & within; wave != 0; wave = beside(wave) & within & ~reached) {
    reached |= wave;
  }
  return reached;
}

std::vector<int> shortest_cover(const SmallGraph& graph, int from, int to, CellSet required,
                                int most_steps) {
  required &= ~only_cell(from) & ~only_cell(to);
  std::vector<int> walk;
  if (required == 0) {
    if (steps_between(graph, from, to) > std::min(most_steps, max_small_cells - 1)) return walk;
    walk.push_back(from);
    walk_on(graph, walk, to);
    return walk;
  }
  // All walks between two cells have the same parity, so the limit grows by two.
  for (int limit = least_steps(graph, from, to, required); limit <= most_steps && walk.empty();
       limit += 2) {
    walk = cover_within(graph, from, to, required, limit);
  }
  return walk;
}

}  // namespace gridwalk::pockets
