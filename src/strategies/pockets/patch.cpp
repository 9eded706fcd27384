#include "strategies/pockets/patch.hpp"

#include <algorithm>
#include <bit>

namespace gridwalk::pockets {
namespace {

int count_parts(const Patch& patch, CellSet cells) {
  int parts = 0;
  for (; cells != 0; ++parts) cells &= ~patch.spread(cells & -cells, cells);
  return parts;
}

/// A lower bound on the steps from `here` over `left` to `to`.
int least_steps(const Patch& patch, int here, int to, CellSet left) {
  // Each cell is entered and left. Where no required cell or end of the walk is there for that, a
  // step goes to some other cell, and one such step serves two of these loose ends.
  const CellSet first = patch.neighbours[here] & left;
  const CellSet last = patch.neighbours[to] & left;
  int loose_ends = (first == 0 ? 1 : 0) + (last == 0 ? 1 : 0);
  int count = 0;
  int other_colour = 0;
  const CellSet others = (patch.black & only_cell(here)) != 0 ? ~patch.black : patch.black;
  CellSet once = first | last;
  CellSet twice = first & last;
  for (CellSet cells = left; cells != 0; cells &= cells - 1) {
    twice |= once & patch.neighbours[first_of(cells)];
    once |= patch.neighbours[first_of(cells)];
    other_colour += static_cast<int>(others >> first_of(cells) & 1U);
    ++count;
  }
  for (CellSet cells = left & ~twice; cells != 0; cells &= cells - 1) {
    loose_ends += (once & cells & -cells) != 0 ? 1 : 2;
  }
  const int steps = count + 1 + std::max((loose_ends + 1) / 2, count_parts(patch, left) - 1);
  const int coloured = std::max({steps, 2 * other_colour, 2 * (count - other_colour) + 1});
  return coloured + (coloured + static_cast<int>(others >> to & 1U)) % 2;
}

/// The steps between two cells, or `max_patch_cells` if there is no way.
int steps_between(const Patch& patch, int from, int to) {
  int steps = 0;
  for (CellSet reach = only_cell(from); (reach & only_cell(to)) == 0; ++steps) {
    if (steps == max_patch_cells) break;
    reach |= patch.beside(reach);
  }
  return steps;
}

void walk_on(const Patch& patch, std::vector<int>& walk, int to) {
  std::array<CellSet, max_patch_cells> within;
  within[0] = only_cell(to);
  int steps = 0;
  for (; (within[steps] & only_cell(walk.back())) == 0; ++steps) {
    within[steps + 1] = within[steps] | patch.beside(within[steps]);
  }
  while (steps > 0) walk.push_back(first_of(patch.neighbours[walk.back()] & within[--steps]));
}

/// A required cell that the search has come to, and how far it has looked for the next.
struct Arrival {
  int cell;
  CellSet left;
  /// From the beginning of the walk to the cells of `wave`.
  int steps;
  CellSet wave;
  CellSet reached;
  CellSet untried;
};

/// Depth-first search over the orders of the required cells.
std::vector<int> cover_within(const Patch& patch, int from, int to, CellSet required, int limit) {
  std::array<Arrival, max_patch_cells> path;
  path[0] = {from, required, 0, only_cell(from), only_cell(from), 0};
  for (int depth = 0; depth >= 0;) {
    Arrival& at = path[depth];
    if (at.untried == 0) {
      at.wave = patch.beside(at.wave & ~at.left) & ~at.reached;
      at.reached |= at.wave;
      at.untried = at.wave & at.left;
      if (at.wave == 0 || ++at.steps + std::popcount(at.left) > limit) --depth;
      continue;
    }
    const int cell = first_of(at.untried);
    at.untried &= at.untried - 1;
    const CellSet left = at.left & ~only_cell(cell);
    if (left != 0) {
      if (at.steps + least_steps(patch, cell, to, left) > limit) continue;
      path[++depth] = {cell, left, at.steps, only_cell(cell), only_cell(cell), 0};
    } else if (at.steps + steps_between(patch, cell, to) <= limit) {
      std::vector<int> walk;
      walk.reserve(limit + 1);
      walk.push_back(from);
      for (int index = 1; index <= depth; ++index) walk_on(patch, walk, path[index].cell);
      walk_on(patch, walk, cell);
      walk_on(patch, walk, to);
      return walk;
    }
  }
  return {};
}

}  // namespace

CellSet Patch::beside(CellSet cells) const {
  CellSet near = 0;
  for (; cells != 0; cells &= cells - 1) near |= neighbours[first_of(cells)];
  return near;
}

CellSet Patch::spread(CellSet seeds, CellSet within) const {
  CellSet reached = 0;
  for (CellSet wave = seeds & within; wave != 0; wave = beside(wave) & within & ~reached) {
    reached |= wave;
  }
  return reached;
}

std::vector<int> shortest_cover(const Patch& patch, int from, int to, CellSet required,
                                int most_steps) {
  required &= ~only_cell(from) & ~only_cell(to);
  std::vector<int> walk;
  if (required == 0) {
    if (steps_between(patch, from, to) > std::min(most_steps, max_patch_cells - 1)) return walk;
    walk.push_back(from);
    walk_on(patch, walk, to);
    return walk;
  }
  for (int limit = least_steps(patch, from, to, required); limit <= most_steps && walk.empty();
       limit += 2) {
    walk = cover_within(patch, from, to, required, limit);
  }
  return walk;
}

}  // namespace gridwalk::pockets
