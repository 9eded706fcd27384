// Lists the outlines breadth first, each grown from a smaller one and kept once by hashing. Each
// pair of neighbours in an outline is then tried as its exit.
#include "adversary/solver/family.hpp"

#include <algorithm>
#include <unordered_set>

namespace gridwalk {
namespace {

/// Bounds the memory, at about 100 bytes an outline.
constexpr std::size_t max_outlines = 6'000'000;

/// Whether a connected set is free of holes and within the limits, from local counts alone. It has
/// no hole exactly if its Euler characteristic, corners - edges + cells, is 1.
bool fits(const Window& window, const CellSet& outline, const FamilyLimits& limits) {
  // A corner is counted in this many parts, shared among the one to six cells that have it.
  constexpr int whole_corner = 60;
  const int sides = window.tiling.sides;
  int cells = 0;
  int inner_sides = 0;
  int corner_parts = 0;
  int cuts = 0;
  outline.for_each([&](int cell) {
    int branches = 0;
    for (int side = 0; side < sides; ++side) {
      const std::vector<int>& around = window.rosettes[cell][side];
      int present = 0;
      for (const int other : around) present += outline.has(other) ? 1 : 0;
      const int inner = outline.has(window.neighbours[cell][side]) ? 1 : 0;
      corner_parts += whole_corner / std::max(present, 1);
      inner_sides += inner;
      // A full rosette ties the two neighbours at its corner into one branch.
      branches += inner - (present == static_cast<int>(around.size()) ? 1 : 0);
    }
    cuts += std::max(0, branches - 1);
    ++cells;
  });
  const int edges = sides * cells - inner_sides;
  const int euler = corner_parts / whole_corner - (edges + inner_sides / 2) + cells;
  return euler == 1 && cuts <= limits.cuts && cells + cuts <= limits.period + 2 &&
         (limits.edges == 0 || edges <= limits.edges);
}

/// Any polygon without holes grows from its entry by single cells and whole rosettes.
Result<std::vector<CellSet>> grow_outlines(const Window& window, const FamilyLimits& limits) {
  std::vector<CellSet> outlines{window.set_of({entry_joint[0], entry_joint[1]})};
  const auto hash = [&](int index) { return static_cast<std::size_t>(outlines[index].hash()); };
  const auto equal = [&](int a, int b) { return outlines[a] == outlines[b]; };
  std::unordered_set<int, decltype(hash), decltype(equal)> known(0, hash, equal);
  bool clipped = false;
  const auto grow = [&](CellSet outline, std::span<const int> more) {
    for (const int cell : more) outline.add(cell);
    if (outline.has(Window::behind)) return;
    outlines.push_back(outline);
    const int index = static_cast<int>(outlines.size()) - 1;
    if (known.contains(index) || !fits(window, outline, limits)) {
      outlines.pop_back();
    } else {
      known.insert(index);
    }
  };
  for (std::size_t head = 0; head < outlines.size(); ++head) {
    const CellSet outline = outlines[head];
    CellSet rim;
    int cells = 0;
    outline.for_each([&](int cell) {
      ++cells;
      for (int side = 0; side < window.tiling.sides; ++side) rim.add(window.neighbours[cell][side]);
    });
    if (cells == limits.period + 2) continue;
    rim.for_each([&](int cell) {
      if (cell == Window::behind || outline.has(cell)) return;
      clipped = clipped || cell == Window::beyond;
      if (clipped) return;
      grow(outline, std::array{cell});
      for (int corner = 0; corner < window.tiling.sides; ++corner) {
        const std::vector<int>& around = window.rosettes[cell][corner];
        const auto is_held = [&](int other) { return outline.has(other); };
        if (std::none_of(around.begin(), around.end(), is_held)) continue;
        clipped = clipped || std::count(around.begin(), around.end(), Window::beyond) > 0;
        if (!clipped) grow(outline, around);
      }
    });
    if (clipped) return failure("Blocks within these limits reach too far for the solver.");
    if (outlines.size() > max_outlines) {
      return failure("These limits allow more than ", max_outlines, " blocks.");
    }
  }
  return outlines;
}

/// A lower bound on the steps of an outline's tour. On squares and triangles, steps alternate
/// between two colours.
int fewest_steps(const Window& window, const CellSet& outline) {
  std::array<int, 2> colours{};
  outline.for_each(
      [&](int cell) { ++colours[(window.cells[cell].column + window.cells[cell].row) & 1]; });
  return window.tiling.grid == Grid::hex ? colours[0] + colours[1]
                                         : 2 * std::max(colours[0], colours[1]);
}

void add_candidates(Family& family, const FamilyLimits& limits) {
  const Window& window = family.window;
  std::vector<std::array<CellSet, max_sides>> rooms(window.size());
  for (int cell = 0; cell < window.size(); ++cell) {
    for (int side = 0; side < window.tiling.sides; ++side) {
      const Cell from = window.cells[cell];
      const Joint exit{from, window.tiling.neighbour(from, side)};
      // An exit that bends too far is ruled out by a room that every outline meets.
      const Point across = window.tiling.center(exit[1]) - window.tiling.center(exit[0]);
      if (across.y < bearing(limits.bend).x - tolerance) {
        rooms[cell][side].add(0);
        continue;
      }
      rooms[cell][side] = window.set_of(room_to_join(window.tiling, exit));
    }
  }
  WalkSearch search;
  const int stride = family.stride();
  for (int index = 0; index < static_cast<int>(family.outlines.size()); ++index) {
    const CellSet& outline = family.outlines[index];
    const int fewest = fewest_steps(window, outline);
    outline.for_each([&](int cell) {
      for (int side = 0; side < window.tiling.sides; ++side) {
        const int other = window.neighbours[cell][side];
        if (std::min(cell, other) < 2 || !outline.has(other)) continue;
        if (outline.meets(rooms[cell][side])) continue;
        Candidate candidate{index,
                            {static_cast<std::int16_t>(cell), static_cast<std::int16_t>(other)}};
        const BlockGraph graph = family.graph(candidate);
        // Find the shortest tour across both joints, and refuse the shape if another walk pays
        // less.
        int period = fewest - 2;
        while (period <= limits.period && search.joining_tour(graph, period + 2).empty()) {
          period += stride;
        }
        if (period > limits.period || search.can_finish(graph, {graph.all() - 1}, period - stride))
          continue;
        candidate.period = static_cast<std::int16_t>(period);
        candidate.cells = static_cast<std::int16_t>(graph.size);
        family.candidates.push_back(candidate);
      }
    });
  }
  std::stable_sort(family.candidates.begin(), family.candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.period < b.period; });
}

}  // namespace

BlockGraph Family::graph(const Candidate& candidate) const {
  const CellSet& outline = outlines[candidate.outline];
  BlockGraph graph;
  std::array<std::uint8_t, CellSet::capacity> numbers{};
  outline.for_each([&](int cell) { numbers[cell] = static_cast<std::uint8_t>(graph.size++); });
  outline.for_each([&](int cell) {
    if (BlockGraph::is_even(window.tiling.grid, window.cells[cell]))
      graph.even |= bit(numbers[cell]);
    for (int side = 0; side < window.tiling.sides; ++side) {
      const int other = window.neighbours[cell][side];
      if (outline.has(other)) graph.neighbours[numbers[cell]] |= bit(numbers[other]);
    }
  });
  graph.exit = bit(numbers[candidate.exit[0]]) | bit(numbers[candidate.exit[1]]);
  return graph;
}

std::vector<Cell> Family::cells(const Candidate& candidate) const {
  std::vector<Cell> cells;
  outlines[candidate.outline].for_each([&](int cell) { cells.push_back(window.cells[cell]); });
  return cells;
}

Shape Family::shape(const Candidate& candidate) const {
  const std::vector<Cell> named = cells(candidate);
  Shape shape{{}, exit(candidate)};
  for (const int cell : WalkSearch().joining_tour(graph(candidate), candidate.period + 2)) {
    shape.tour.push_back(named[cell]);
  }
  return shape;
}

Result<Family> grow_family(Grid grid, const FamilyLimits& limits) {
  if (limits.period < 1 || limits.period > max_block_steps - 2) {
    return failure("The period must be from 1 to ", max_block_steps - 2, ".");
  }
  Family family(grid, limits.overhang);
  auto outlines = grow_outlines(family.window, limits);
  if (!outlines) return failure(outlines.error().message);
  family.outlines = std::move(*outlines);
  add_candidates(family, limits);
  return family;
}

}  // namespace gridwalk
