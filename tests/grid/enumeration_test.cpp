#include "grid/enumeration.hpp"

#include <set>

#include "grid/survey.hpp"
#include "grid/symmetry.hpp"
#include "io/polygon_text.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

using Counts = std::vector<long long>;

Counts count_polygons(Grid grid, int max_cells) {
  Counts counts(max_cells);
  for_each_simple_polygon(grid, max_cells, {},
                          [&](std::span<const Cell> cells) { ++counts[cells.size() - 1]; });
  return counts;
}

std::multiset<std::string> pictures(Grid grid, int max_cells, Shard shard) {
  std::multiset<std::string> found;
  for_each_simple_polygon(grid, max_cells, shard, [&](std::span<const Cell> cells) {
    found.insert(write_polygon(polygon_from_cells(grid, cells, cells.front()).polygon));
  });
  return found;
}

/// Large enough for a hole, and for filling it again.
int size_with_holes(Grid grid) { return grid == Grid::hex ? 7 : grid == Grid::square ? 8 : 11; }

}  // namespace

TEST_CASE("the counts of simple polygons are those of OEIS A121220, A341630 and A006724") {
  CHECK(count_polygons(Grid::hex, 11) ==
        Counts{1, 3, 11, 44, 186, 813, 3640, 16590, 76663, 358195, 1688784});
  CHECK(count_polygons(Grid::triangle, 16) == Counts{2, 3, 6, 14, 36, 94, 250, 675, 1832, 5005,
                                                     13746, 37901, 104902, 291312, 811346,
                                                     2265905});
  CHECK(count_polygons(Grid::square, 12) ==
        Counts{1, 2, 6, 19, 63, 216, 756, 2684, 9638, 34930, 127560, 468837});
}

TEST_CASE("what is listed is connected and has no hole") {
  for (const Grid grid : all_grids) {
    for_each_simple_polygon(grid, size_with_holes(grid), {}, [&](std::span<const Cell> cells) {
      const Measures measures = measure(polygon_from_cells(grid, cells, cells.front()).polygon);
      CHECK(measures.cells == std::ssize(cells));
      CHECK(measures.holes == 0);
    });
  }
}

TEST_CASE("shards, and their pieces, hold each polygon exactly once") {
  for (const Grid grid : all_grids) {
    for (const int max_cells : {1, 2, 7}) {
      const auto all = pictures(grid, max_cells, {});
      CHECK(std::set(all.begin(), all.end()).size() == all.size());
      std::multiset<std::string> joined;
      for (int index = 0; index < 3; ++index) {
        const Shard shard{index, 3};
        std::multiset<std::string> pieces;
        for (int piece = 0; piece < 4; ++piece) {
          pieces.merge(pictures(grid, max_cells, shard.piece(piece, 4)));
        }
        CHECK(pieces == pictures(grid, max_cells, shard));
        if (max_cells == 7) CHECK(pieces.size() < all.size() / 2);
        joined.merge(pieces);
      }
      CHECK(joined == all);
    }
  }
}

TEST_CASE("a rotation keeps neighbours together, and a full turn changes nothing") {
  for (const Grid grid : all_grids) {
    const Tiling& tiling = tiling_of(grid);
    Box{{-4, -4}, 9, 9}.for_each([&](Cell cell) {
      CHECK(rotated(tiling, cell, rotations_of(grid)) == cell);
      for (int side = 0; side < tiling.sides; ++side) {
        const Cell next = tiling.neighbour(cell, side);
        CHECK(tiling.distance(rotated(tiling, cell, 1), rotated(tiling, next, 1)) == 1);
      }
    });
  }
}

TEST_CASE("the representatives stand for all polygons, and are as few as the one-sided polyforms") {
  // The one-sided pentahexes, pentiamonds and pentominoes.
  constexpr std::array one_sided{33, 6, 18};
  for (const Grid grid : all_grids) {
    Counts represented(8);
    int of_five = 0;
    for_each_simple_polygon(grid, 8, {}, [&](std::span<const Cell> cells) {
      const int rotations = rotations_represented(tiling_of(grid), cells);
      represented[cells.size() - 1] += rotations;
      of_five += cells.size() == 5 && rotations > 0 ? 1 : 0;
    });
    CHECK(represented == count_polygons(grid, 8));
    CHECK(of_five == one_sided[static_cast<std::size_t>(grid)]);
  }
}
