#include "strategies/boundary_first/boundary_first.hpp"

#include "explore/run.hpp"
#include "grid/layers.hpp"
#include "grid/random_polygon.hpp"
#include "io/polygon_text.hpp"
#include "optimum/reference.hpp"
#include "optimum/solver.hpp"
#include "strategies/boundary_first/bad_cases.hpp"
#include "strategies/smart_dfs.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

using namespace gridwalk;
using Splits = BoundaryFirst::Splits;

namespace {

constexpr std::array both_strategies{Splits::ignore, Splits::handle};

Tour checked_tour(const Polygon& polygon, Splits splits) {
  BoundaryFirst strategy(splits);
  Tour tour = explore(polygon, strategy);
  CHECK(test::tour_fault(polygon, tour.cells()) == "");
  return tour;
}

double ratio(const Polygon& polygon, const Tour& tour) {
  const Optimum optimum = find_optimum(polygon, 1'000'000);
  CHECK(optimum.proven());
  return static_cast<double>(tour.steps()) / optimum.upper;
}

bool met_a_hole(const Tour& tour) { return tour.remark.starts_with("A hole turned up"); }

}  // namespace

TEST_CASE("a route is as short as brute force finds, whichever cells and ends it is given") {
  Random random(7);
  for (int round = 0; round < 300; ++round) {
    const Polygon polygon = test::speckled(all_grids[round % 3], 7, 5, 12, random);
    const std::vector<Cell> cells = polygon.free_cells();
    const int count = static_cast<int>(cells.size());
    if (count < 2) continue;
    INFO(write_polygon(polygon), "round ", round);
    optimum::Errand errand{test::grid_graph(polygon), std::vector<std::uint8_t>(count, 0), 0,
                           round % 2 == 0 ? 0 : random.below(count)};
    errand.required[0] = errand.required[errand.to] = errand.required[count - 1] = 1;
    for (int more = 0; more < 7; ++more) errand.required[random.below(count)] = 1;
    std::vector<Cell> required;
    for (int vertex = 0; vertex < count; ++vertex) {
      if (errand.required[vertex] != 0) required.push_back(cells[vertex]);
    }
    const int shortest = test::shortest_walk(polygon, required, cells[0], cells[errand.to]);

    for (optimum::Ticks ticks : {0, 100'000'000}) {
      const bool hurried = ticks == 0;
      const optimum::PlannedWalk route = optimum::plan_route(errand, ticks);
      CHECK(route.walk.front() == errand.from);
      CHECK(route.walk.back() == errand.to);
      std::vector<std::uint8_t> missed = errand.required;
      for (std::size_t step = 0; step < route.walk.size(); ++step) {
        missed[route.walk[step]] = 0;
        if (step == 0) continue;
        CHECK(polygon.tiling().side_towards(cells[route.walk[step - 1]], cells[route.walk[step]]));
      }
      CHECK(std::count(missed.begin(), missed.end(), 1) == 0);
      CHECK((hurried || route.proven));
      if (route.proven) CHECK(std::ssize(route.walk) == shortest + 1);
    }
  }
}

TEST_CASE("boundary-first visits the boundary cells, then the rest on a shortest route") {
  Random random(8);
  int compared = 0;
  for (int round = 0; round < 150; ++round) {
    const Grid grid = all_grids[round % 3];
    const Polygon polygon =
        random_polygon({grid, random.between(20, grid == Grid::triangle ? 70 : 40),
                        random.between(30, 100), 0, random.next()});
    INFO(write_polygon(polygon));
    const Tour tour = checked_tour(polygon, Splits::ignore);
    CHECK(tour.remark == "");
    const auto depths = layers(polygon);
    std::vector<Cell> inner;
    int along_wall = 0;
    for (int step = 1; step <= tour.steps(); ++step) {
      const Stop& stop = tour.stops[step];
      const bool on_boundary = depths[polygon.frame().place(stop.cell())] == 1;
      if (stop.reason == Reason::follow_wall) CHECK(++along_wall == step);
      if (stop.first_visit) CHECK(on_boundary == (stop.reason == Reason::follow_wall));
      if (stop.first_visit && !on_boundary) inner.push_back(stop.cell());
    }
    if (inner.size() > 13) continue;
    compared += inner.empty() ? 0 : 1;
    CHECK(tour.steps() - along_wall ==
          test::shortest_walk(polygon, inner, tour.stops[along_wall].cell(), polygon.start()));
  }
  CHECK(compared > 50);
}

TEST_CASE("both cover any polygon from any start, and speak of a hole only where there is one") {
  Random random(9);
  int holes_met = 0;
  for (int round = 0; round < 900; ++round) {
    const Grid grid = all_grids[round % 3];
    Polygon polygon = round % 2 == 0 ? test::speckled(grid, 9, 6, random.between(2, 30), random)
                                     : random_polygon({grid, random.between(1, 45),
                                                       random.between(0, 100), 0, random.next()});
    const std::vector<Cell> cells = polygon.free_cells();
    polygon.set_start(cells[random.below(static_cast<int>(cells.size()))]);
    INFO(write_polygon(polygon));
    for (const Splits splits : both_strategies) {
      if (!met_a_hole(checked_tour(polygon, splits))) continue;
      ++holes_met;
      CHECK(measure(polygon).holes > 0);
    }
  }
  CHECK(holes_met > 200);
}

TEST_CASE("a hole in the middle of a planned route is met, and the rest is explored online") {
  Polygon polygon = test::full_box(Grid::square, 7, 7);
  polygon.set_free({3, 3}, false);
  for (const Splits splits : both_strategies) {
    const Tour tour = checked_tour(polygon, splits);
    CHECK(met_a_hole(tour));
    CHECK(tour.stops[24].reason == Reason::planned);
  }
}

TEST_CASE("a route that is not proven shortest comes with a remark") {
  for (const Splits splits : both_strategies) {
    const Polygon polygon = random_polygon({Grid::triangle, 30'000, 60, 0, 1});
    const Tour tour = checked_tour(polygon, splits);
    CHECK(tour.remark.ends_with("not proven shortest."));
    CHECK(tour.steps() < 32'000);
  }
}

TEST_CASE("a room behind a corridor takes boundary-first towards 2, unless it handles splits") {
  for (const Grid grid : all_grids) {
    CAPTURE(grid);
    const Polygon polygon = room_behind_corridor(grid, 1000);
    CHECK(measure(polygon).holes == 0);
    const Tour plain = checked_tour(polygon, Splits::ignore);
    CHECK(ratio(polygon, plain) > 1.98);
    CHECK(plain.splits.empty());
    const Tour split = checked_tour(polygon, Splits::handle);
    CHECK(ratio(polygon, split) < 1.01);
    CHECK(split.splits.size() == 1);
    SmartDfs smart;
    CHECK(ratio(polygon, explore(polygon, smart)) < 1.01);
  }
}

TEST_CASE("a corridor with a middle takes both towards 4/3") {
  for (const Grid grid : all_grids) {
    CAPTURE(grid);
    const Polygon polygon = corridor_with_a_middle(grid, 200);
    for (const Splits splits : both_strategies) {
      const Tour tour = checked_tour(polygon, splits);
      CHECK(tour.remark == "");
      CHECK(ratio(polygon, tour) > 1.33);
      CHECK(ratio(polygon, tour) < 4.0 / 3);
    }
  }
}

TEST_CASE("the bad cases are simple polygons within the size limit, whatever their length") {
  for (const Grid grid : all_grids) {
    for (const int length : {-1, 1, 2, 3, 1'000'000}) {
      for (const Polygon& polygon :
           {room_behind_corridor(grid, length), corridor_with_a_middle(grid, length)}) {
        const Measures measures = measure(polygon);
        CHECK(measures.holes + measures.unreachable == 0);
        CHECK(measures.start_on_boundary);
        CHECK(std::max(polygon.box().columns, polygon.box().rows) <= max_extent);
      }
    }
  }
}
