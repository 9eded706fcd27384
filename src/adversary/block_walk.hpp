#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "proofs/lower_bounds/placement.hpp"

namespace gridwalk {

/// Bit `i` stands for a block's cell `i`.
using CellBits = std::uint64_t;
constexpr CellBits bit(int index) { return CellBits{1} << index; }

/// A block of fewer than 64 cells. Cells 0 and 1 are its entry.
struct BlockGraph {
  BlockGraph() = default;
  BlockGraph(const Tiling& tiling, std::span<const Cell> cells);

  static bool is_even(Grid grid, Cell away) {
    return grid != Grid::hex && (away.column + away.row) % 2 == 0;
  }
  CellBits all() const { return bit(size) - 1; }

  int size = 0;
  std::array<CellBits, 64> neighbours{};
  /// Two cells, or none in a chain's last block.
  CellBits exit = 0;
  /// The cells an even number of steps from cell 0, or none on hexagons, where that means nothing.
  CellBits even = 0;
};

/// The robot's walk as one block sees it. Its charge is its steps, less one for each change from
/// one exit cell to the other: those are made up, here or in the next block, so that both see a
/// closed walk. The charges of all blocks add up to the robot's real steps.
struct BlockWalk {
  CellBits unvisited = 0;
  int at = 0;
  /// The first and the latest exit cell that it was in.
  int first_exit = -1;
  int last_exit = -1;
  int charge = 0;

  BlockWalk after(const BlockGraph& graph, int to) const;
  /// With the change that closes the round of exit cells.
  int final_charge() const { return charge - (first_exit != last_exit ? 1 : 0); }
};

/// Exact searches for walks that cover a block and end where it began.
class WalkSearch {
 public:
  /// Whether `walk` can end with a final charge of at most `most`.
  bool can_finish(const BlockGraph& graph, const BlockWalk& walk, int most);
  int least_charge(const BlockGraph& graph, const BlockWalk& walk);
  /// A tour of at most `steps` steps that steps across both joints, or nothing.
  std::vector<int> joining_tour(const BlockGraph& graph, int steps);

 private:
  struct Tried {
    CellBits unvisited = 0;
    std::uint32_t search = 0;
    std::uint16_t state = 0;
    std::int16_t allowance = 0;
  };

  bool is_new(CellBits unvisited, int state, int allowance);
  bool finish(const BlockGraph& graph, const BlockWalk& walk, int most, bool hopped);
  bool join(const BlockGraph& graph, CellBits unvisited, int exit_uncrossed, int steps,
            std::vector<int>& tour);

  static constexpr int table_bits = 14;
  std::vector<Tried> tried_ = std::vector<Tried>(1U << table_bits);
  std::uint32_t search_ = 0;
};

}  // namespace gridwalk
