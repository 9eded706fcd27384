#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "grid/frame.hpp"

namespace gridwalk {

/// The most columns, and the most rows, that a polygon may have.
inline constexpr int max_extent = 4096;

/// A picture of free and blocked cells with [0, 0] at its top left, and a start. Everything
/// outside it is blocked. The free cells need not be connected: see `survey`.
class Polygon {
 public:
  /// All cells are blocked at first. `columns` and `rows` must be from 0 to `max_extent`.
  explicit Polygon(Grid grid = Grid::hex, int columns = 0, int rows = 0)
      : frame_(grid, {{0, 0}, columns, rows}), free_(frame_.size(), 0) {}

  Grid grid() const { return tiling().grid; }
  const Tiling& tiling() const { return frame_.tiling(); }
  const Frame& frame() const { return frame_; }
  const Box& box() const { return frame_.box(); }

  /// Any cell of the plane may be asked for.
  bool is_free(Cell cell) const { return box().contains(cell) && is_free(frame_.place(cell)); }
  bool is_free(Place place) const { return free_[place] != 0; }
  /// By place: 1 for a free cell, and 0 for a blocked one.
  std::span<const std::uint8_t> bytes() const { return free_; }
  /// `cell` must lie in the picture.
  void set_free(Cell cell, bool free = true) { free_[frame_.place(cell)] = free ? 1 : 0; }
  /// Copies a run of `bytes()` to the cells from `first` on, which must lie in one row.
  void set_row(Cell first, std::span<const std::uint8_t> run) {
    std::copy(run.begin(), run.end(), free_.begin() + frame_.place(first));
  }
  /// The sides of a cell of the picture that lead to free cells.
  SideSet free_sides(Place place) const {
    unsigned sides = 0;
    for (int side = 0; side < tiling().sides; ++side) {
      sides |= static_cast<unsigned>(free_[frame_.neighbour(place, side)]) << side;
    }
    return static_cast<SideSet>(sides);
  }
  SideSet free_sides(Cell cell) const { return free_sides(frame_.place(cell)); }

  Cell start() const { return start_; }
  void set_start(Cell cell) { start_ = cell; }
  /// Only a polygon whose start is free can be explored.
  bool has_start() const { return is_free(start_); }

  int count_free() const;
  /// All free cells, in reading order.
  std::vector<Cell> free_cells() const;
  /// The smallest box round the free cells.
  Box bounds() const;

  /// The same grid, start and free cells, whatever blocked rows and columns trail the picture.
  friend bool operator==(const Polygon& a, const Polygon& b);

 private:
  Frame frame_;
  std::vector<std::uint8_t> free_;
  Cell start_;
};

/// The cell that becomes [0, 0] when `box` is cut out: its top left cell, or the one to the left of
/// that where a shift by it would change the kinds of the cells.
Cell origin_for(Grid grid, const Box& box);

/// A polygon, and where its [0, 0] lies among the cells that it was made from.
struct PlacedPolygon {
  Polygon polygon;
  Cell origin;
};

/// Moves cells from anywhere in the plane to the top left of a new picture. They must fit in
/// `max_extent` columns and rows, and may repeat.
PlacedPolygon polygon_from_cells(Grid grid, std::span<const Cell> cells, Cell start);

}  // namespace gridwalk
