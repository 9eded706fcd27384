#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "grid/tiling.hpp"

namespace gridwalk {

/// A shortest closed walk over a simple polygon of hexagons without a cut cell, from `cells[0]`
/// back to it. It visits each cell once, but for the 13-cell Star of David, which takes 14 steps.
/// Two cells take two steps, and one takes none.
///
/// The cells may lie anywhere, in any order. For other sets of cells the result is such a walk, or
/// empty. It takes the time to sort them.
std::vector<Cell> hex_tour(std::span<const Cell> cells);

/// For each side of a cell, the number of the cell beyond it, or -1.
using HexNeighbours = std::array<int, max_sides>;

/// The same for numbered cells, from cell 0, in linear time.
std::vector<int> hex_tour(std::span<const HexNeighbours> neighbours);
/// The same, asking for each cell's neighbours. That saves the table, which is most of the memory.
std::vector<int> hex_tour(int count, const std::function<HexNeighbours(int)>& neighbours_of);

}  // namespace gridwalk
