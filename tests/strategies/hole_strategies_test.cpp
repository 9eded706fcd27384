#include <algorithm>

#include "explore/walks.hpp"
#include "grid/layers.hpp"
#include "strategies/cell_explore.hpp"
#include "strategies/nearest.hpp"
#include "strategies/spiral_stc.hpp"
#include "support/cases.hpp"

using namespace gridwalk;
using test::checked_tour;

namespace {

/// Each cell becomes a block of 2×2.
Polygon doubled(const Polygon& coarse) {
  Polygon fine(Grid::square, 2 * coarse.box().columns, 2 * coarse.box().rows);
  fine.box().for_each([&](Cell cell) {
    fine.set_free(cell, coarse.is_free(Cell{cell.column / 2, cell.row / 2}));
  });
  fine.set_start(fine.free_cells().front());
  return fine;
}

}  // namespace

TEST_CASE("nearest always reaches an unvisited cell in the fewest steps") {
  Random random(6);
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const Polygon polygon = test::speckled(all_grids[round % 3], 16, random);
    const Tour tour = checked_tour(polygon, Nearest());
    test::for_every_stretch(tour, [&](int from, int to, const std::set<Cell>& visited) {
      const auto is_goal = [&](Cell cell) {
        if (!tour.stops[to].first_visit) return cell == polygon.start();
        return polygon.is_free(cell) && !visited.contains(cell);
      };
      CHECK(to - from ==
            test::distance_over(polygon.tiling(), visited, tour.stops[from].cell(), is_goal));
    });
  }
}

TEST_CASE("CellExplore goes out along one wall of a corridor and returns on the reserved lane") {
  // The corridor turns left, so the lane needs a corner cell that was not sensed in time.
  const Polygon polygon = test::polygon("grid square\n###..\n###..\nS....\n.....");
  const Tour tour = checked_tour(polygon, CellExplore());
  CHECK(tour.steps() == 14);
  for (int step = 1; step <= 5; ++step) CHECK(tour.stops[step].reason == Reason::reserve);
  for (int step = 8; step <= 13; ++step) CHECK(tour.stops[step].reason == Reason::use_reserved);
  CHECK(tour.stops[9].cell() == Cell{4, 3});
}

TEST_CASE("CellExplore covers a corridor of width two without a second visit") {
  for (int length = 2; length < 20; ++length) {
    CHECK(checked_tour(test::full_box(Grid::square, length, 2), CellExplore()).steps() ==
          2 * length);
  }
}

TEST_CASE("Spiral-STC visits each cell once where every block is whole, holes or not") {
  Random random(7);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    const Polygon polygon = doubled(test::speckled(Grid::square, 12, random));
    CHECK(checked_tour(polygon, SpiralStc()).steps() == polygon.count_free());
  }
}

TEST_CASE("Spiral-STC lays its blocks out from whichever corner of a room it starts in") {
  Polygon room = test::full_box(Grid::square, 6, 4);
  for (const Cell corner : {Cell{0, 0}, Cell{5, 0}, Cell{5, 3}, Cell{0, 3}}) {
    room.set_start(corner);
    CHECK(checked_tour(room, SpiralStc()).steps() == 24);
  }
}

TEST_CASE("the strategies for squares cover ragged polygons, Spiral-STC within C + B steps") {
  Random random(8);
  for (int round = 0; round < 3000; ++round) {
    CAPTURE(round);
    const Polygon polygon = test::speckled(Grid::square, 14, random);
    const auto layer = layers(polygon);
    const auto boundary_cells = std::count(layer.begin(), layer.end(), 1);
    CHECK(checked_tour(polygon, SpiralStc()).steps() <= polygon.count_free() + boundary_cells);
    checked_tour(polygon, CellExplore());
  }
}
