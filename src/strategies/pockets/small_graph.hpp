#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace gridwalk::pockets {

/// Bit `i` stands for cell `i` of a `SmallGraph`.
using CellSet = std::uint64_t;
inline constexpr int max_small_cells = 64;

constexpr CellSet only_cell(int cell) { return CellSet{1} << cell; }
/// The lowest cell of a set, which must not be empty.
constexpr int first_of(CellSet cells) { return std::countr_zero(cells); }

/// A few numbered squares or triangles, among which shortest routes are found exactly.
struct SmallGraph {
  std::array<CellSet, max_small_cells> neighbours{};
  /// Both grids can be coloured like a chessboard. These are the cells of one colour.
  CellSet black = 0;

  /// The neighbours of any of `cells`.
  CellSet beside(CellSet cells) const;
  /// The cells of `within` that are connected to `seeds` through it.
  CellSet spread(CellSet seeds, CellSet within) const;
};

/// The cells of a shortest walk from `from` to `to`, both included, that visits `required`. It is
/// empty if that takes more than `most_steps`. The time is exponential in the required cells.
std::vector<int> shortest_cover(const SmallGraph& graph, int from, int to, CellSet required,
                                int most_steps);

}  // namespace gridwalk::pockets
