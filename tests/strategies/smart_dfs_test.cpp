#include "strategies/smart_dfs.hpp"

#include "explore/walks.hpp"
#include "grid/random_polygon.hpp"
#include "strategies/dfs.hpp"
#include "strategies/step_bound.hpp"
#include "support/cases.hpp"

using namespace gridwalk;
using test::checked_tour;

namespace {

int bound_of(const Polygon& polygon) {
  const Measures measures = measure(polygon);
  return smart_dfs_bound(polygon.grid(), measures.cells, measures.edges);
}

std::vector<int> numbers_of(const Tour& tour) {
  std::vector<int> numbers;
  for (const Stop& stop : tour.stops) {
    numbers.insert(numbers.end(), {stop.column, stop.row, stop.layer, static_cast<int>(stop.reason),
                                   stop.behind, stop.first_visit});
  }
  for (const Split& split : tour.splits) {
    numbers.insert(numbers.end(), {split.step, split.arcs.count, split.arcs.last()});
  }
  return numbers;
}

}  // namespace

TEST_CASE("the tour checker finds each kind of fault") {
  const Polygon polygon = test::polygon("grid square\nS.\n.#");
  const auto fault = [&](const std::vector<Cell>& tour) { return test::tour_fault(polygon, tour); };
  CHECK(fault({{0, 0}, {1, 0}, {0, 0}, {0, 1}, {0, 0}}) == "");
  CHECK(fault({{0, 0}, {1, 0}, {0, 0}}) == "misses a cell");
  CHECK(fault({{0, 0}, {1, 0}, {0, 1}, {0, 0}}) == "jumps");
  CHECK(fault({{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}) == "enters a blocked cell");
  CHECK(fault({{0, 0}, {1, 0}, {0, 0}, {0, 1}}) == "does not end at the start");
}

TEST_CASE("the stored cases give exactly their steps, with and without split handling") {
  for (const char* name : {"paper", "random"}) {
    for (const auto& expected : test::cases(name)) {
      CAPTURE(expected.text);
      const Polygon polygon = test::polygon(expected.text);
      CHECK(checked_tour(polygon, SmartDfs()).steps() == expected.smartdfs);
      CHECK(checked_tour(polygon, Dfs()).steps() == 2 * expected.cells - 2);
      if (!expected.left_hand_only) continue;
      CHECK(checked_tour(polygon, SmartDfs(SmartDfs::Splits::ignore)).steps() ==
            *expected.left_hand_only);
    }
  }
}

TEST_CASE("the step bound holds on random simple polygons, and fails without split handling") {
  for (const Grid grid : all_grids) {
    CAPTURE(grid);
    Random random(2);
    int broken_without_splits = 0;
    for (int round = 0; round < 1000; ++round) {
      CAPTURE(round);
      const int cells = random.between(20, round % 8 == 0 ? 2000 : 200);
      const Polygon polygon =
          random_polygon({grid, cells, random.between(0, 100), 0, random.next()});
      const int bound = bound_of(polygon);
      CHECK(checked_tour(polygon, SmartDfs()).steps() <= bound);
      broken_without_splits +=
          checked_tour(polygon, SmartDfs(SmartDfs::Splits::ignore)).steps() > bound;
    }
    CHECK(broken_without_splits >= 10);
  }
}

TEST_CASE("a corridor of width one meets the step bound exactly") {
  for (const Grid grid : all_grids) {
    for (int length = 1; length <= 40; ++length) {
      const Polygon corridor = test::full_box(grid, length, 1);
      CHECK(checked_tour(corridor, SmartDfs()).steps() == bound_of(corridor));
    }
  }
}

TEST_CASE("a corridor of a million cells needs no deep stack") {
  for (const Grid grid : all_grids) {
    const Polygon corridor = test::serpentine(grid, 1500, 670);
    const Measures measures = measure(corridor);
    REQUIRE(measures.cells > 1'000'000);
    CHECK(checked_tour(corridor, SmartDfs()).steps() <= bound_of(corridor));
    CHECK(checked_tour(corridor, Dfs()).steps() == 2 * measures.cells - 2);
  }
}

TEST_CASE("every return path is a shortest one over the cells visited so far") {
  Random random(3);
  for (int round = 0; round < 600; ++round) {
    CAPTURE(round);
    const Grid grid = all_grids[round % 3];
    const Polygon polygon =
        round % 5 < 2
            ? test::speckled(grid, round % 25 == 0 ? 70 : 24, random)
            : random_polygon({grid, 300, random.between(0, 100), round % 4, random.next()});
    const Tour tour = checked_tour(polygon, SmartDfs(static_cast<SmartDfs::Splits>(round % 2)));
    test::for_every_stretch(tour, [&](int from, int to, const std::set<Cell>& visited) {
      const int base = tour.stops[to].first_visit ? to - 1 : to;
      const auto is_base = [&](Cell cell) { return cell == tour.stops[base].cell(); };
      CHECK(base - from ==
            test::distance_over(polygon.tiling(), visited, tour.stops[from].cell(), is_base));
    });
  }
}

TEST_CASE("a part that the first layer closes off is of type I and goes first") {
  // The robot rounds the right room clockwise, and meets its own track at the door.
  const Polygon polygon = test::polygon("grid square\n...#....\n........\n........\nS..#....");
  const Tour tour = checked_tour(polygon, SmartDfs());
  REQUIRE_FALSE(tour.splits.empty());
  const Split& split = tour.splits.front();
  CHECK(tour.stops[split.step].cell() == Cell{4, 2});
  CHECK(split.arcs.items[0].type == ComponentType::open);
  CHECK(split.arcs.items[1].type == ComponentType::enclosed);
  CHECK(tour.stops[split.step + 1].cell() == Cell{5, 2});
  CHECK(tour.stops[split.step + 1].reason == Reason::split);
  CHECK(tour.stops[split.step + 1].layer == 2);
}

TEST_CASE("SmartDFS records the same tour in stretches as in single steps") {
  Random random(9);
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const Polygon polygon = test::speckled(all_grids[round % 3], 20, random);
    FixedWorld world(polygon);
    Run run(world);
    SmartDfs strategy;
    while (const auto move = strategy.next(run.known())) REQUIRE(run.step(*move));
    CHECK(numbers_of(run.tour()) == numbers_of(checked_tour(polygon, SmartDfs())));
  }
}

TEST_CASE("the parts of SmartDFS, called one by one, take its tour") {
  const Polygon polygon = random_polygon({Grid::square, 300, 40, 2});
  FixedWorld world(polygon);
  Run run(world);
  SmartDfs strategy;
  while (true) {
    const Knowledge& known = run.known();
    if (known.fresh_sides() != 0) {
      run.step(strategy.go_on<Grid::square>(known));
    } else if (const auto way = strategy.go_back(known, 1); !way.empty()) {
      run.step({way.front(), strategy.errand()});
    } else if (const auto move = strategy.resume(known); !move || !run.step(*move)) {
      break;
    }
  }
  CHECK(numbers_of(run.tour()) == numbers_of(checked_tour(polygon, SmartDfs())));
}

TEST_CASE("a run in slices gives the same tour as one in a piece") {
  const Polygon polygon = random_polygon({Grid::hex, 300, 40});
  FixedWorld world(polygon);
  Run run(world);
  SmartDfs strategy;
  while (!run.advance(strategy, 7)) CHECK(run.tour().steps() % 7 == 0);
  CHECK(run.is_complete());
  CHECK(run.tour().cells() == checked_tour(polygon, SmartDfs()).cells());
}

TEST_CASE("any strategy may hand over a stretch, which must stay on visited cells") {
  enum : Side { north, east, south, west };
  /// Walks to the third cell, steps back, and hands over the rest.
  struct Hasty : Strategy {
    std::optional<Move> next(const Knowledge& /*known*/) override {
      if (++calls > 3) return std::nullopt;
      return calls < 3 ? Move{east, Reason::chosen} : Move{west, Reason::backtrack};
    }
    std::span<const Side> next_stretch(int /*limit*/) override { return rest; }
    std::vector<Side> rest;
    int calls = 0;
  };
  const auto tour_with = [](const char* text, std::vector<Side> rest) {
    Hasty strategy;
    strategy.rest = std::move(rest);
    return explore(test::polygon(text), strategy);
  };
  const Tour whole = tour_with("grid square\nS..", {east, west, west});
  CHECK(whole.steps() == 6);
  CHECK(whole.stops.back().reason == Reason::backtrack);
  CHECK_FALSE(whole.fault);
  // A wall, an unvisited cell, and a side that squares lack.
  for (const Side wrong : std::vector<Side>{north, east, 200}) {
    const Tour tour = tour_with("grid square\nS...", {east, wrong, west});
    CHECK(tour.steps() == 4);
    CHECK(tour.fault.value_or(TourFault{}).kind == TourFault::Kind::bad_step);
    CHECK(tour.remark == "The strategy's stretch of steps left the visited cells.");
  }
}

TEST_CASE("a run refuses a step into a wall") {
  const Polygon polygon = test::polygon("grid square\nS.");
  FixedWorld world(polygon);
  Run run(world);
  CHECK_FALSE(run.step({0, Reason::chosen}));
  CHECK_FALSE(run.step({5, Reason::chosen}));
  CHECK(run.step({1, Reason::chosen}));
  CHECK(run.tour().steps() == 1);
}
