#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace gridwalk {

/// The three regular tilings of the plane. docs/formats.md shows how their cells are named.
enum class Grid : std::uint8_t { hex, triangle, square };
inline constexpr std::array<Grid, 3> all_grids{Grid::hex, Grid::triangle, Grid::square};

/// A cell's name, or the difference of two. Rows go down.
struct Cell {
  int column = 0;
  int row = 0;
  friend constexpr bool operator==(Cell, Cell) = default;
  friend constexpr Cell operator+(Cell a, Cell b) { return {a.column + b.column, a.row + b.row}; }
  friend constexpr Cell operator-(Cell a, Cell b) { return {a.column - b.column, a.row - b.row}; }
  /// Reading order.
  friend constexpr bool operator<(Cell a, Cell b) {
    return a.row != b.row ? a.row < b.row : a.column < b.column;
  }
};

/// A cell's sides are numbered clockwise, beginning at or just after north.
using Side = std::uint8_t;
/// Bit `i` stands for side `i`.
using SideSet = std::uint8_t;
inline constexpr int max_sides = 6;
/// A cell's *ring* is all cells that share an edge or a corner with it: 6, 8, or for a triangle 12.
inline constexpr int max_ring = 12;

/// The set that has just this side.
constexpr SideSet only(int side) { return static_cast<SideSet>(1U << side); }
constexpr bool contains(SideSet sides, int side) { return (sides & only(side)) != 0; }

/// An exact position, in a tiling's own units. Cells that share a corner give it equal values.
struct LatticePoint {
  int x = 0;
  int y = 0;
  friend constexpr bool operator==(LatticePoint, LatticePoint) = default;
};

/// A position in the plane, y going down. The centres of neighbouring cells are 1 apart.
struct Point {
  double x = 0;
  double y = 0;
  friend constexpr bool operator==(Point, Point) = default;
  friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr Point operator*(Point a, double k) { return {a.x * k, a.y * k}; }
};

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }

/// Cells that are translations of each other are of one kind. Triangles point up or down. Hexagons
/// have two kinds only because odd columns sit lower, which changes the names of their neighbours.
struct CellKind {
  /// Edge neighbours and touching cells, clockwise. It begins with the neighbour across side 0.
  std::array<Cell, max_ring> ring;
  /// The neighbour's own number for each side.
  std::array<Side, max_sides> facing;
  /// Relative to the centre. Side `i` runs from corner `i` to corner `i + 1`.
  std::array<LatticePoint, max_sides> corners;
  LatticePoint center;
};

/// A regular tiling as data, so that everything else is written once for all three.
struct Tiling {
  Grid grid;
  std::string_view name;
  int sides;
  int ring_size;
  /// 1 where the parity of the column, or of the row, decides a cell's kind.
  Cell parity;
  std::array<CellKind, 2> kinds;
  /// The distance from one column to the next, and from one row to the next, in lattice units.
  LatticePoint pitch;
  /// The width and the height of one lattice unit in the plane.
  Point unit;

  int kind_index(Cell cell) const {
    return (cell.column & parity.column) ^ (cell.row & parity.row);
  }
  const CellKind& kind(Cell cell) const { return kinds[kind_index(cell)]; }
  /// Side `i` leads to ring cell `i * ring_stride()`.
  int ring_stride() const { return ring_size / sides; }
  SideSet all_sides() const { return static_cast<SideSet>(only(sides) - 1); }

  Cell ring_cell(Cell cell, int index) const { return cell + kind(cell).ring[index]; }
  Cell neighbour(Cell cell, int side) const { return ring_cell(cell, side * ring_stride()); }
  /// The side of that neighbour which leads back to `cell`.
  Side facing(Cell cell, int side) const { return kind(cell).facing[side]; }
  /// Nothing unless the two cells share an edge.
  std::optional<Side> side_towards(Cell from, Cell to) const;

  /// Whether adding `shift` to every cell keeps a shape as it is.
  bool is_translation(Cell shift) const { return kind_index(shift) == 0; }
  /// The fewest steps between two cells when nothing is blocked.
  int distance(Cell a, Cell b) const;

  LatticePoint lattice_center(Cell cell) const;
  LatticePoint lattice_corner(Cell cell, int corner) const;
  Point to_plane(LatticePoint point) const { return {point.x * unit.x, point.y * unit.y}; }
  Point center(Cell cell) const { return to_plane(lattice_center(cell)); }
  Point corner(Cell cell, int index) const { return to_plane(lattice_corner(cell, index)); }
  /// The cell that holds a point of the plane.
  Cell cell_at(Point point) const;
  /// In the plane, where neighbouring centres are 1 apart.
  double cell_area() const;
};

const Tiling& tiling_of(Grid grid);
/// `name` is "hex", "triangle" or "square".
std::optional<Grid> grid_named(std::string_view name);

}  // namespace gridwalk
