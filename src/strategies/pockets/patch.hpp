#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace gridwalk::pockets {

/// Bit `i` stands for cell `i` of a patch.
using CellSet = std::uint64_t;
inline constexpr int max_patch_cells = 64;

constexpr CellSet only_cell(int cell) { return CellSet{1} << cell; }
/// Of a set that is not empty.
constexpr int first_of(CellSet cells) { return std::countr_zero(cells); }

/// A few numbered squares or triangles, among which shortest routes are found exactly.
struct Patch {
  std::array<CellSet, max_patch_cells> neighbours{};
  /// Every step changes the colour, and these are the cells of one.
  CellSet black = 0;

  CellSet beside(CellSet cells) const;
  /// The cells of `within` that are connected to `seeds` through it.
  CellSet spread(CellSet seeds, CellSet within) const;
};

/// The cells of a shortest walk from `from` to `to`, both included, that visits `required`. It is
/// empty if that takes more than `most_steps`. The time is exponential in the required cells.
std::vector<int> shortest_cover(const Patch& patch, int from, int to, CellSet required,
                                int most_steps);

}  // namespace gridwalk::pockets
