#include "optimum/solver.hpp"

#include <set>

#include "explore/run.hpp"
#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "io/polygon_text.hpp"
#include "reference.hpp"
#include "rooms.hpp"
#include "strategies/smart_dfs.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

using namespace gridwalk;

namespace {

constexpr std::int64_t plenty = 20'000'000;

int proven_optimum(const Polygon& polygon, std::int64_t work = plenty) {
  const Optimum optimum = find_optimum(polygon, work);
  CHECK(test::tour_fault(polygon, optimum.tour) == "");
  CHECK(std::ssize(optimum.tour) == optimum.upper + 1);
  CHECK(optimum.lower == optimum.upper);
  return optimum.upper;
}

int brute_force(const Polygon& polygon) {
  return test::shortest_walk(polygon, polygon.free_cells(), polygon.start(), polygon.start());
}

/// The same for all translations of a polygon of two cells or more.
std::vector<std::pair<int, int>> shape_of(const Polygon& polygon) {
  std::vector<std::pair<int, int>> centers;
  for (const Cell cell : polygon.free_cells()) {
    const LatticePoint center = polygon.tiling().lattice_center(cell);
    centers.emplace_back(center.x, center.y);
  }
  std::sort(centers.begin(), centers.end());
  const auto first = centers.front();
  for (auto& center : centers) center = {center.first - first.first, center.second - first.second};
  return centers;
}

/// Every connected set of one more cell, up to translation. Those with holes are among them.
std::vector<Polygon> grown(const std::vector<Polygon>& polygons) {
  std::set<std::vector<std::pair<int, int>>> seen;
  std::vector<Polygon> larger;
  for (const Polygon& polygon : polygons) {
    for (const Cell cell : polygon.free_cells()) {
      for (int side = 0; side < polygon.tiling().sides; ++side) {
        std::vector<Cell> cells = polygon.free_cells();
        cells.push_back(polygon.tiling().neighbour(cell, side));
        if (polygon.is_free(cells.back())) continue;
        Polygon next = polygon_from_cells(polygon.grid(), cells, cell).polygon;
        if (seen.insert(shape_of(next)).second) larger.push_back(std::move(next));
      }
    }
  }
  return larger;
}

}  // namespace

TEST_CASE("the optimum equals brute force on all small polygons") {
  struct Size {
    Grid grid;
    int cells;
    /// The published count of that size, which shows that none is left out.
    std::size_t count;
  };
  for (const Size size :
       {Size{Grid::hex, 8, 16689}, Size{Grid::triangle, 11, 14016}, Size{Grid::square, 9, 9910}}) {
    std::vector<Polygon> polygons{test::full_box(size.grid, 1, 1)};
    for (int cells = 1; cells <= size.cells; ++cells) {
      if (cells > 1) polygons = grown(polygons);
      for (const Polygon& polygon : polygons) {
        INFO(write_polygon(polygon));
        CHECK(proven_optimum(polygon) == brute_force(polygon));
      }
    }
    CHECK(polygons.size() == size.count);
  }
}

TEST_CASE("the optimum equals brute force on boxes with cells knocked out") {
  Random random(1);
  for (int round = 0; round < 180; ++round) {
    const Grid grid = all_grids[round % 3];
    const Polygon polygon = grid == Grid::triangle ? test::speckled(grid, 6, 3, 8, random)
                                                   : test::speckled(grid, 4, 4, 15, random);
    INFO(write_polygon(polygon));
    CHECK(proven_optimum(polygon) == brute_force(polygon));
  }
}

TEST_CASE("the stored cases are all proven, with the optimum that HiGHS found") {
  for (const char* name : {"paper", "random"}) {
    for (const test::Case& stored : test::cases(name)) {
      CAPTURE(stored.text);
      const int optimum = proven_optimum(test::polygon(stored.text));
      CHECK(optimum <= stored.smartdfs);
      if (stored.optimum) CHECK(optimum == *stored.optimum);
    }
  }
}

TEST_CASE("the hard cases are proven within a second's work, at the length of LKH's tours") {
  const auto optimum_of = [](const std::string& name) {
    return proven_optimum(test::polygon(test::test_file("cases/hard/" + name + ".txt")), 1'000'000);
  };
  CHECK(optimum_of("rect-triangle-700") == 668);
  CHECK(optimum_of("obstacles-square-1000") == 938);
  CHECK(optimum_of("obstacles-triangle-2500") == 2402);
}

TEST_CASE("rooms with bites or with scattered obstacles are proven") {
  Random random(3);
  for (const Grid grid : all_grids) {
    for (const auto room : {test::bitten_room, test::cluttered_room}) {
      const Polygon polygon = room(grid, 1000, random);
      INFO(write_polygon(polygon));
      proven_optimum(polygon, 1'000'000);
    }
  }
}

TEST_CASE("a simple polygon of hexagons is proven in less than a unit of work for each cell") {
  for (const int thickness : {40, 70, 100}) {
    const Polygon polygon = random_polygon({Grid::hex, 30'000, thickness, 0, 6});
    proven_optimum(polygon, 30'000);
  }
}

// The cuts compute with floats. This test also runs as WebAssembly, and so holds both to one
// result.
TEST_CASE("the tour is the same on every platform") {
  Random random(4);
  const Optimum optimum = find_optimum(test::cluttered_room(Grid::triangle, 2000, random), 150'000);
  std::uint32_t digest = optimum.lower;
  for (const Cell cell : optimum.tour) digest = digest * 31 + cell.column * 4099 + cell.row;
  CHECK(digest == 2546119973U);
}

TEST_CASE("at any time the tour is valid, and the interval only narrows round the optimum") {
  Random random(2);
  for (int round = 0; round < 45; ++round) {
    const Polygon polygon = random_polygon({all_grids[round % 3], random.between(60, 400),
                                            random.between(30, 100), round % 4, random.next()});
    INFO(write_polygon(polygon));
    SmartDfs strategy;
    const int known = explore(polygon, strategy).steps();
    OptimumSolver solver(polygon);
    for (int work = 1; work < 30'000; work *= 2) {
      const int lower = solver.lower();
      const int upper = solver.upper();
      CHECK(test::tour_fault(polygon, solver.tour()) == "");
      CHECK(std::ssize(solver.tour()) == upper + 1);
      const bool ended = solver.advance(work);
      CHECK(ended == solver.proven());
      CHECK(lower <= solver.lower());
      CHECK(solver.lower() <= std::min(known, solver.upper()));
      CHECK(solver.upper() <= upper);
    }
  }
}

TEST_CASE("the result depends on the sum of the work, not on its slices") {
  for (const Grid grid : all_grids) {
    const Polygon polygon = random_polygon({grid, 3000, 50, 20, 3});
    const Optimum at_once = find_optimum(polygon, 35'000);
    REQUIRE_FALSE(at_once.proven());
    OptimumSolver solver(polygon);
    for (int slice = 0; slice < 5'000; ++slice) solver.advance(7);
    CHECK(solver.lower() == at_once.lower);
    CHECK(solver.tour() == at_once.tour);
  }
}

TEST_CASE("an offered tour becomes the upper bound, before the search and during it") {
  for (const Grid grid : all_grids) {
    const Polygon polygon = random_polygon({grid, 2000, 50, 0, 4});
    SmartDfs strategy;
    const std::vector<Cell> tour = explore(polygon, strategy).cells();
    // A tour of hexagons is constructed as soon as their block has been set up.
    for (const int work : {0, grid == Grid::hex ? 1 : 300}) {
      OptimumSolver solver(polygon);
      solver.advance(work);
      REQUIRE(solver.upper() > std::ssize(tour));
      solver.offer(tour);
      CHECK(solver.upper() < std::ssize(tour));
      solver.advance(2'000);
      CHECK(solver.upper() < std::ssize(tour));
      CHECK(std::ssize(solver.tour()) == solver.upper() + 1);
      CHECK(test::tour_fault(polygon, solver.tour()) == "");
    }
  }
}

TEST_CASE("an offer that is not a tour cannot spoil the result") {
  const Polygon polygon = test::full_box(Grid::square, 3, 3);
  const std::vector<std::vector<Cell>> offers{{},
                                              {{0, 0}, {1, 0}},
                                              {{0, 0}, {2, 2}, {0, 0}},
                                              {{0, 0}, {-1, 0}, {0, 0}},
                                              {{1, 1}, {1, 0}, {1, 1}},
                                              {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};
  for (const auto& offer : offers) {
    OptimumSolver solver(polygon);
    solver.offer(offer);
    CHECK(test::tour_fault(polygon, solver.tour()) == "");
    CHECK(std::ssize(solver.tour()) == solver.upper() + 1);
  }
}

TEST_CASE("cells that the start cannot reach are left out") {
  CHECK(proven_optimum(test::polygon("grid square\n..#..\n..#.S\n###..")) == 6);
  CHECK(proven_optimum(test::polygon("grid hex\nS#..")) == 0);
}

TEST_CASE("long corridors, ladders and chains of rooms take a few units of work a cell") {
  const Polygon corridor = test::serpentine(Grid::square, 500, 200);
  CHECK(proven_optimum(corridor, 0) == 2 * corridor.count_free() - 2);

  Polygon ladder = test::full_box(Grid::square, 4001, 3);
  for (int column = 0; column < 4001; ++column) ladder.set_free({column, 1}, column % 2 == 0);
  // Once round, and out and back to each of the inner rungs.
  CHECK(proven_optimum(ladder, 10'000) == 2 * 4001 + 2 + 2 * 1999);

  Polygon rooms = test::full_box(Grid::square, 3999, 3);
  for (int column = 3; column < 3999; column += 4) {
    rooms.set_free({column, 0}, false);
    rooms.set_free({column, 2}, false);
  }
  CHECK(proven_optimum(rooms, 50'000) == 1000 * 10 + 999 * 4);
}

TEST_CASE("a large polygon gets a narrow interval") {
  for (const Grid grid : all_grids) {
    const Polygon polygon = random_polygon({grid, 10'000, 60, 10, 5});
    const Optimum optimum = find_optimum(polygon, 200'000);
    CHECK(test::tour_fault(polygon, optimum.tour) == "");
    CHECK(optimum.lower <= optimum.upper);
    CHECK(optimum.upper * 100 < optimum.lower * 103);
  }
}
