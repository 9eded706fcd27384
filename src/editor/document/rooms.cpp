#include "editor/document/rooms.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "grid/random_polygon.hpp"
#include "grid/survey.hpp"
#include "io/polygon_text.hpp"

namespace gridwalk::rooms {
namespace {

using std::numbers::pi;
using std::numbers::sqrt3;

/// The cells whose centres `inside` holds, as far as they connect to the leftmost, the start.
template <class Inside>
Polygon drawn(Grid grid, Inside inside) {
  const Tiling& tiling = tiling_of(grid);
  std::vector<Cell> cells;
  Box{{}, 1, 1}.grown(24).for_each([&](Cell cell) {
    if (inside(tiling.center(cell))) cells.push_back(cell);
  });
  const Cell start = *std::min_element(cells.begin(), cells.end(),
                                       [](Cell a, Cell b) { return a.column < b.column; });
  return reachable_part(polygon_from_cells(grid, cells, start).polygon);
}

/// A regular hexagon with a side at its top, `reach` from its middle to each side.
bool in_hexagon(Point point, Point middle, double reach) {
  const double x = std::abs(point.x - middle.x);
  const double y = std::abs(point.y - middle.y);
  return std::max(y, (sqrt3 * x + y) / 2) < reach;
}

/// The hexagonal cells within `steps` of one.
bool in_honeycomb(Point point, Cell middle, int steps) {
  const Tiling& tiling = tiling_of(Grid::hex);
  return tiling.distance(tiling.cell_at(point), middle) <= steps;
}

Polygon pictured(std::string_view text) { return read_polygon(text).value_or(Polygon()); }

}  // namespace

Polygon ponds() {
  return drawn(Grid::hex, [](Point at) {
    return in_honeycomb(at, {}, 4) || in_honeycomb(at, {-7, 2}, 2) || in_honeycomb(at, {8, 1}, 3) ||
           in_honeycomb(at, {-6, -4}, 2);
  });
}

Polygon star() {
  return drawn(Grid::triangle, [](Point at) {
    const double slope = sqrt3 * std::abs(at.x);
    return (at.y < 4.5 && slope - at.y < 9) || (at.y > -4.5 && slope + at.y < 9);
  });
}

Polygon snail() {
  return drawn(Grid::hex, [](Point at) {
    const double radius = std::hypot(at.x, at.y);
    const double turns = radius / 3.4 - std::atan2(at.y, at.x) / (2 * pi);
    const double band = std::floor(turns);
    return radius < 1.9 || (turns - band < 0.64 && band < 2.5 && band >= 0);
  });
}

Polygon pillared_hall() {
  return drawn(Grid::square, [](Point at) {
    const auto x = std::abs(static_cast<int>(std::floor(at.x)) * 2 + 1) / 2;
    const auto y = std::abs(static_cast<int>(std::floor(at.y)) * 2 + 1) / 2;
    return x < 10 && y < 6 && x + y < 13 && !((x + 1) % 6 < 2 && (y == 1 || y == 2));
  });
}

Polygon thin() { return random_polygon({Grid::hex, 61, 10, 0, 2}); }

Polygon thick() {
  return drawn(Grid::hex, [](Point at) { return in_honeycomb(at, {}, 4); });
}

Polygon hex_offsets() {
  return drawn(Grid::hex, [](Point at) {
    return in_honeycomb(at, {-4, 0}, 5) || in_honeycomb(at, {4, -1}, 4) ||
           in_honeycomb(at, {8, 3}, 1);
  });
}

Polygon triangle_offsets() {
  return drawn(Grid::triangle, [](Point at) {
    return in_hexagon(at, {-3 * sqrt3, 0}, 6) || in_hexagon(at, {3.5 * sqrt3, 1.5}, 4.5);
  });
}

Polygon first_improvement() {
  return pictured(
      "grid square\n"
      "###...........\n"
      "###...........\n"
      "###..#########\n"
      "S....#########\n"
      "####.#########\n"
      "####....######\n");
}

Polygon second_improvement() {
  return pictured(
      "grid square\n"
      "....######....\n"
      "..............\n"
      "..............\n"
      "S...######....\n");
}

Polygon type_one() {
  return drawn(Grid::hex, [](Point at) {
    return in_honeycomb(at, {-3, 0}, 3) || in_honeycomb(at, {4, 0}, 3) ||
           in_honeycomb(at, {0, 0}, 1);
  });
}

Polygon type_two() {
  return pictured(
      "grid hex\n"
      "######...#\n"
      "######....\n"
      "######....\n"
      "#####.#.##\n"
      "#......###\n"
      "S......###\n"
      ".......###\n"
      "##.#.#####\n");
}

Polygon no_type_three() {
  return pictured(
      "grid hex\n"
      "#...########\n"
      "#....####.##\n"
      "#.....#.....\n"
      "#...........\n"
      "............\n"
      "#...........\n"
      "##...S.....#\n"
      "####.#######\n");
}

Polygon narrow_but_not_optimal() {
  return pictured(
      "grid triangle\n"
      "...#\n"
      "S...\n"
      "....\n");
}

Polygon small_room() {
  return pictured(
      "grid hex\n"
      "#.....\n"
      "S.....\n"
      "##....\n"
      "####.#\n");
}

Polygon forked_room() {
  return pictured(
      "grid hex\n"
      "###....##..\n"
      "#.......#..\n"
      "#..........\n"
      "##....##..S\n"
      "####..#####\n");
}

Polygon round_room() {
  return drawn(Grid::hex, [](Point at) { return in_honeycomb(at, {}, 1); });
}

Polygon wasteful_room() {
  return pictured(
      "grid hex\n"
      "#..#######\n"
      "#....#..##\n"
      "##...S...#\n"
      "##........\n"
      "##.##....#\n"
      "######..##\n");
}

}  // namespace gridwalk::rooms
