#include "optimum/tours/hex_tour.hpp"

#include <algorithm>
#include <set>

#include "grid/random.hpp"
#include "io/polygon_text.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

using namespace gridwalk;

namespace {

using Hexagons = std::vector<Cell>;

Cell hex_beside(Cell cell, int side) { return tiling_of(Grid::hex).neighbour(cell, side % 6); }

/// Whether a cell meets the others along one run of two or more sides. Every simple polygon without
/// a cut cell grows from two cells by such cells, and nothing else does.
template <class Has>
bool keeps_one_block(Cell cell, Has has) {
  int runs = 0;
  int sides = 0;
  for (int side = 0; side < 6; ++side) {
    if (!has(hex_beside(cell, side))) continue;
    ++sides;
    runs += has(hex_beside(cell, side + 1)) ? 0 : 1;
  }
  return !has(cell) && runs == 1 && sides >= 2;
}

/// Sorted, and moved so that the first is [0, 0].
Hexagons at_origin(Hexagons cells) {
  std::sort(cells.begin(), cells.end());
  for (Cell& cell : cells) cell.row -= cell.column >> 1;
  const Cell first = *std::min_element(cells.begin(), cells.end());
  for (Cell& cell : cells) {
    cell = cell - first;
    cell.row += cell.column >> 1;
  }
  std::sort(cells.begin(), cells.end());
  return cells;
}

/// The steps beyond one for each cell, or -1 for what is no tour.
int extra_steps(const Hexagons& cells) {
  Hexagons tour = hex_tour(cells);
  const auto [polygon, origin] = polygon_from_cells(Grid::hex, cells, cells[0]);
  for (Cell& cell : tour) cell = cell - origin;
  if (!test::tour_fault(polygon, tour).empty()) return -1;
  return static_cast<int>(std::ssize(tour) - 1 - std::ssize(cells));
}

Hexagons star_of_david() {
  Hexagons cells{{0, 0}};
  for (int side = 0; side < 6; ++side) {
    cells.push_back(hex_beside({0, 0}, side));
    cells.push_back(hex_beside(cells.back(), side + 1));
  }
  return cells;
}

}  // namespace

TEST_CASE("every block of up to 13 hexagons has a tour of its size, but for the Star of David") {
  std::set<Hexagons> blocks;
  for (int side = 0; side < 3; ++side) blocks.insert(at_origin({{0, 0}, hex_beside({0, 0}, side)}));
  std::vector<Hexagons> exceptions;
  for (int size = 3; size <= 13; ++size) {
    std::set<Hexagons> larger;
    for (const Hexagons& block : blocks) {
      const auto has = [&](Cell cell) {
        return std::binary_search(block.begin(), block.end(), cell);
      };
      std::set<Cell> near;
      for (int side = 0; side < 6 * (size - 1); ++side)
        near.insert(hex_beside(block[side / 6], side));
      for (const Cell cell : near) {
        if (!keeps_one_block(cell, has)) continue;
        Hexagons cells = block;
        cells.push_back(cell);
        larger.insert(at_origin(cells));
      }
    }
    blocks = std::move(larger);
    for (const Hexagons& block : blocks) {
      if (extra_steps(block) != 0) exceptions.push_back(block);
    }
  }
  CHECK(exceptions == std::vector<Hexagons>{at_origin(star_of_david())});
}

TEST_CASE("the Star of David takes 14 steps from each of its cells") {
  Hexagons cells = star_of_david();
  for (int turn = 0; turn < 13; ++turn) {
    std::rotate(cells.begin(), cells.begin() + 1, cells.end());
    CHECK(extra_steps(cells) == 1);
  }
}

TEST_CASE("random blocks of hexagons, in any order, have a tour of their size") {
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    Hexagons cells{{-7, 3}, {-7, 4}};
    std::set<Cell> members(cells.begin(), cells.end());
    // Growing near the latest cells gives winding shapes, and growing anywhere round ones.
    const int memory = random.between(2, 200);
    const int attempts = random.between(100, 4000);
    for (int attempt = 0; attempt < attempts; ++attempt) {
      const int size = static_cast<int>(cells.size());
      const Cell from = cells[size - 1 - random.below(std::min(size, memory))];
      const Cell cell = hex_beside(from, random.below(6));
      if (!keeps_one_block(cell, [&](Cell near) { return members.contains(near); })) continue;
      cells.push_back(cell);
      members.insert(cell);
    }
    for (int index = 1; index < std::ssize(cells); ++index) {
      std::swap(cells[index], cells[random.below(index + 1)]);
    }
    CAPTURE(round);
    CHECK(extra_steps(cells) == 0);
  }
}

TEST_CASE("a hex tour of one or two cells is there and back, and other shapes are refused") {
  CHECK(hex_tour(Hexagons{}).empty());
  CHECK(hex_tour(Hexagons{{3, 4}}) == Hexagons{{3, 4}});
  CHECK(hex_tour(Hexagons{{3, 4}, {3, 5}}) == Hexagons{{3, 4}, {3, 5}, {3, 4}});
  CHECK(hex_tour(Hexagons{{0, 0}, {0, 2}}).empty());
  CHECK(hex_tour(Hexagons{{0, 0}, {0, 1}, {0, 2}}).empty());
  CHECK(hex_tour(Hexagons{{0, 1}, {0, 0}, {0, 2}}).empty());
  CHECK(hex_tour(Hexagons{{0, 0}, {0, 1}, {0, 1}}).empty());
  Polygon holed = test::full_box(Grid::hex, 7, 7);
  holed.set_free({3, 3}, false);
  CHECK(hex_tour(holed.free_cells()).empty());
}
