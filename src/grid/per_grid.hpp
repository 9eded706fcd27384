#pragma once

// For inner loops. Written once as a template on the grid, a loop over sides or rings has a fixed
// length, and the compiler can unroll it.

#include <array>
#include <bit>
#include <cstdlib>
#include <type_traits>

#include "grid/tiling.hpp"

namespace gridwalk {

template <Grid grid>
inline constexpr int sides_of = grid == Grid::hex ? 6 : (grid == Grid::square ? 4 : 3);
template <Grid grid>
inline constexpr int ring_size_of = grid == Grid::hex ? 6 : (grid == Grid::square ? 8 : 12);

/// The kind of the cell at a place, as an index into a frame's tables. All squares are of kind 0.
template <Grid grid>
constexpr int kind_on(int place) {
  return grid == Grid::square ? 0 : place & 1;
}

/// Calls `work` with `grid` as a value that can be a template argument.
template <class Work>
auto with_grid(Grid grid, Work work) {
  if (grid == Grid::hex) return work(std::integral_constant<Grid, Grid::hex>{});
  if (grid == Grid::square) return work(std::integral_constant<Grid, Grid::square>{});
  return work(std::integral_constant<Grid, Grid::triangle>{});
}

/// The lowest side in a set that is not empty.
inline Side first_side(unsigned sides) { return static_cast<Side>(__builtin_ctz(sides)); }
/// The same, found by branching. The processor guesses them, and starts on the next cell before it
/// has read this one's neighbours.
template <Grid grid>
inline Side guess_first_side(unsigned sides) {
#pragma GCC unroll 6
  for (int side = 0; side < sides_of<grid> - 1; ++side) {
    if (!contains(sides, side)) continue;
    // Keeps the compiler from turning the branch into arithmetic.
    asm volatile("");
    return side;
  }
  return sides_of<grid> - 1;
}

// The standard's bit counts are function calls on a plain x86-64 target.
inline bool is_several(unsigned sides) { return (sides & (sides - 1)) != 0; }
inline int count_sides(unsigned sides) {
  static constexpr auto counts = [] {
    std::array<std::uint8_t, 1U << max_sides> table{};
    for (unsigned set = 0; set < table.size(); ++set) table[set] = std::popcount(set);
    return table;
  }();
  return counts[sides];
}

/// The three strips of cells, one in each direction, that a triangle lies in.
inline std::array<int, 3> strips(Cell triangle) {
  return {triangle.row, (triangle.column + triangle.row) >> 1,
          (triangle.column - triangle.row + 1) >> 1};
}

/// See `Tiling::distance`.
template <Grid grid>
inline int distance_on(Cell a, Cell b) {
  const int across = std::abs(a.column - b.column);
  if constexpr (grid == Grid::square) return across + std::abs(a.row - b.row);
  if constexpr (grid == Grid::hex) {
    // Each step across also covers half a row.
    const int half_rows = std::abs(2 * (a.row - b.row) + (a.column & 1) - (b.column & 1));
    return (across + (half_rows > across ? half_rows : across)) >> 1;
  }
  const auto from = strips(a);
  const auto to = strips(b);
  return std::abs(from[0] - to[0]) + std::abs(from[1] - to[1]) + std::abs(from[2] - to[2]);
}

}  // namespace gridwalk
