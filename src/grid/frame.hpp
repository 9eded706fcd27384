#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "grid/tiling.hpp"

namespace gridwalk {

/// A rectangle of cells.
struct Box {
  Cell first;
  int columns = 0;
  int rows = 0;

  friend bool operator==(const Box&, const Box&) = default;
  bool empty() const { return columns <= 0 || rows <= 0; }
  Cell last() const { return first + Cell{columns - 1, rows - 1}; }
  bool contains(Cell cell) const {
    return cell.column >= first.column && cell.column < first.column + columns &&
           cell.row >= first.row && cell.row < first.row + rows;
  }
  /// The smallest box that holds this one and `cell`.
  Box including(Cell cell) const;
  Box grown(int margin) const {
    return {first - Cell{margin, margin}, columns + 2 * margin, rows + 2 * margin};
  }
  /// Calls `visit(Cell)` in reading order.
  template <class Visit>
  void for_each(Visit visit) const {
    for (int row = first.row; row < first.row + rows; ++row) {
      for (int column = first.column; column < first.column + columns; ++column) {
        visit(Cell{column, row});
      }
    }
  }
};

/// A cell's index in a `Frame`, for arrays that hold one value for each cell.
using Place = std::int32_t;

/// Numbers the cells of a box, and a margin that holds their rings, so that inner loops find a
/// neighbour with one addition and no bounds check. A place's lowest bit is its cell's kind.
class Frame {
 public:
  Frame(Grid grid, Box box);

  const Tiling& tiling() const { return *tiling_; }
  const Box& box() const { return box_; }
  /// One more than the greatest place, the margin's included.
  std::size_t size() const { return size_; }
  /// What going down one row adds to a place.
  int stride() const { return stride_; }

  Place place(Cell cell) const { return zero_ + cell.row * stride_ + cell.column; }
  Cell cell(Place place) const;
  /// `place` must lie in the box.
  Place neighbour(Place place, int side) const { return place + crossings(place)[side].offset; }
  Place ring_place(Place place, int index) const { return place + ring_offsets(place)[index]; }
  Side facing(Place place, int side) const { return crossings(place)[side].facing; }
  /// What crossing `side` adds to the name of the cell at `place`.
  Cell step(Place place, int side) const { return crossings(place)[side].step; }

  /// All that changes in crossing one side.
  struct Crossing {
    Cell step;
    int offset = 0;
    Side facing = 0;
  };
  /// The tables that `neighbour` and `ring_place` read, by side and by ring index. Inner loops add
  /// their offsets to a pointer, which takes half the instructions of going through a place.
  const Crossing* crossings(Place place) const { return kinds_[place & 1].crossings.data(); }
  const int* ring_offsets(Place place) const { return kinds_[place & 1].ring.data(); }

 private:
  const Tiling* tiling_;
  Box box_;
  Cell corner_;
  int stride_ = 0;
  Place zero_ = 0;
  std::size_t size_ = 0;
  struct Kind {
    std::array<Crossing, max_sides> crossings;
    std::array<int, max_ring> ring{};
  };
  std::array<Kind, 2> kinds_;
};

}  // namespace gridwalk
