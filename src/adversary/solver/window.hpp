#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <map>
#include <vector>

#include "proofs/lower_bounds/placement.hpp"

namespace gridwalk {

/// A set of a window's cells, by index.
class CellSet {
 public:
  static constexpr int capacity = 512;

  bool has(int index) const { return ((words_[index >> 6] >> (index & 63)) & 1U) != 0; }
  void add(int index) { words_[index >> 6] |= std::uint64_t{1} << (index & 63); }
  CellSet& operator|=(const CellSet& other) {
    for (std::size_t word = 0; word < words_.size(); ++word) words_[word] |= other.words_[word];
    return *this;
  }
  bool meets(const CellSet& other) const {
    const auto are_apart = [](std::uint64_t a, std::uint64_t b) { return (a & b) == 0; };
    return !std::equal(words_.begin(), words_.end(), other.words_.begin(), are_apart);
  }
  bool includes(CellSet other) const { return (other |= *this) == *this; }
  /// Calls `visit(index)` in rising order.
  template <class Visit>
  void for_each(Visit visit) const {
    for (int word = 0; word < capacity / 64; ++word) {
      for (std::uint64_t left = words_[word]; left != 0; left &= left - 1) {
        visit(word * 64 + std::countr_zero(left));
      }
    }
  }
  friend bool operator==(const CellSet&, const CellSet&) = default;
  std::uint64_t hash() const {
    std::uint64_t hash = 0;
    for (const std::uint64_t word : words_) {
      hash = (hash ^ word) * 0x9e3779b97f4a7c15ULL;
      hash ^= hash >> 31U;
    }
    return hash;
  }

 private:
  std::array<std::uint64_t, capacity / 64> words_{};
};

/// The cells near an entry that a block may hold, numbered from the entry outwards.
struct Window {
  /// The index of every cell that belongs to earlier blocks or is next to them.
  static constexpr int behind = CellSet::capacity - 1;
  /// The index of every cell that is too far out to have its own.
  static constexpr int beyond = CellSet::capacity - 2;

  /// It leaves out the cells that lie `overhang` or more to the west of the entry.
  Window(Grid grid, double overhang);
  int size() const { return static_cast<int>(cells.size()); }
  int index(Cell cell) const;
  CellSet set_of(const std::vector<Cell>& members) const;

  const Tiling& tiling;
  std::vector<Cell> cells;
  std::map<Cell, int> indices;
  std::vector<std::array<int, max_sides>> neighbours;
  /// For each corner of each cell, all cells that have that corner.
  std::vector<std::array<std::vector<int>, max_sides>> rosettes;
};

/// The cells that share a corner of `cell`, itself included.
std::vector<Cell> rosette(const Tiling& tiling, Cell cell, int corner);

/// The cells that one of two blocks must leave alone, if the other holds `cells`.
std::vector<Cell> shadow(const Tiling& tiling, const std::vector<Cell>& cells, const Joint& joint);

/// The cells that a block must leave alone, so that the block on the left of `joint` has room for
/// at least a rosette.
std::vector<Cell> room_to_join(const Tiling& tiling, const Joint& joint);

}  // namespace gridwalk
