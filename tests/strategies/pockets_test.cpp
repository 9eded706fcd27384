#include "strategies/pockets/pockets.hpp"

#include <algorithm>
#include <array>

#include "explore/run.hpp"
#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "io/polygon_text.hpp"
#include "optimum/solver.hpp"
#include "strategies/exploration.hpp"
#include "strategies/step_bound.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

using namespace gridwalk;

namespace {

/// By grid. Only the first is proven; no polygon is known to exceed the others.
constexpr std::array<Factor, 3> worst_ratios{{{10, 9}, {13, 10}, {5, 4}}};

/// What is wrong with the tour of a simple polygon from a start on its boundary, or "".
std::string fault_in(const Polygon& polygon) {
  const Exploration exploration = explore(polygon, pockets_info);
  const Measures& measures = exploration.measures;
  const int steps = exploration.tour.steps();
  std::string fault = test::tour_fault(polygon, exploration.tour.cells()) + exploration.tour.remark;
  if (steps > smart_dfs_bound(polygon.grid(), measures.cells, measures.edges)) fault += "bound";
  const Factor worst = worst_ratios[static_cast<std::size_t>(polygon.grid())];
  const auto exceeds = [&](int least) {
    return steps * worst.denominator > least * worst.numerator;
  };
  if (exceeds(measures.cells) && exceeds(find_optimum(polygon, 100'000).lower)) fault += "ratio";
  return fault.empty() ? fault : fault + " in\n" + write_polygon(polygon);
}

std::vector<Cell> marked(const Tour& tour, int step, MarkRole role) {
  std::vector<Cell> cells;
  for (const CellMark& mark : tour.annotations.marks_at(step)) {
    if (mark.role == role) cells.push_back(mark.cell);
  }
  std::sort(cells.begin(), cells.end());
  return cells;
}

Tour pocket_tour(std::string_view text) { return explore(test::polygon(text), pockets_info).tour; }

}  // namespace

TEST_CASE("pockets keeps the bound and the ratio in every room whose fringe is frayed") {
  struct Room {
    std::string_view text;
    int simple;
  };
  // Each ? is free or blocked.
  for (const Room& room :
       {Room{"grid hex\n#???#\n?...?\n?...?\n??.??\n##S##", 2048},
        Room{"grid square\n#???#\n?...?\n?...?\nS...?\n#???#", 2048},
        Room{"grid triangle\n#??...??#\n?.......?\nS.......?\n#??...??#", 648}}) {
    int simple = 0;
    const auto choices = std::count(room.text.begin(), room.text.end(), '?');
    for (unsigned pattern = 0; pattern < 1U << choices; ++pattern) {
      std::string text(room.text);
      for (unsigned bits = pattern; text.find('?') != std::string::npos; bits /= 2) {
        text[text.find('?')] = bits % 2 == 0 ? '.' : '#';
      }
      const Polygon polygon = test::polygon(text);
      if (const Measures found = measure(polygon); found.holes + found.unreachable > 0) continue;
      ++simple;
      REQUIRE(fault_in(polygon) == "");
    }
    CHECK(simple == room.simple);
  }
}

TEST_CASE("pockets keeps them in random polygons, with the same steps on every platform") {
  constexpr std::array expected_steps{2897, 3314, 3020};
  for (const Grid grid : all_grids) {
    Random random(8);
    int steps = 0;
    for (int round = 0; round < 40; ++round) {
      const Polygon polygon =
          random_polygon({grid, random.between(1, 120), random.between(30, 100), 0, random.next()});
      CHECK(fault_in(polygon) == "");
      steps += explore(polygon, pockets_info).tour.steps();
    }
    CHECK(steps == expected_steps[static_cast<std::size_t>(grid)]);
  }
}

TEST_CASE("pockets keeps them from every start in staircases, which punish haste and delay") {
  for (const char* text :
       {"grid square\n....###\n......#\n.......\n#....##\n##..S##\n##...##",
        "grid square\n###.###\n##...##\n##...S.\n#......\n.......\n.....##\n....###",
        "grid square\n....###\n.....##\n.S...##\n###....\n###....\n###....\n####..#",
        "grid triangle\n####...####\n#.......###\n#..........\n##.........\n####......#\n"
        "####......#\n#####S.....\n#######....",
        "grid triangle\n########...#\n#######.....\n####........\n#..........#\n.......#####\n"
        "......S#####\n###...######"}) {
    Polygon polygon = test::polygon(text);
    for (const Cell start : polygon.free_cells()) {
      polygon.set_start(start);
      if (polygon.free_sides(start) != polygon.tiling().all_sides()) CHECK(fault_in(polygon) == "");
    }
  }
}

TEST_CASE("a pocket of hexagons is toured without a wasted step, however large") {
  const Polygon polygon = random_polygon({Grid::hex, 30'000, 100, 0, 1});
  const Tour tour = explore(polygon, pockets_info).tour;
  CHECK(test::tour_fault(polygon, tour.cells()) == "");
  CHECK(tour.steps() == 30'000);
  CHECK(tour.annotations.marks.size() > 25'000);
}

TEST_CASE("the pocket and its neck are marked from where its route begins to where it ends") {
  const Tour tour = pocket_tour("grid square\nS....\n.....\n.....");
  // Round the corner, the step from [3, 2] to [2, 2] would leave two cells hanging by [1, 1].
  REQUIRE(tour.stops[7].cell() == Cell{3, 2});
  for (const int step : {7, 8, 9}) {
    CHECK(marked(tour, step, MarkRole::area) == std::vector<Cell>{{2, 1}, {3, 1}});
    CHECK(marked(tour, step, MarkRole::gate) == std::vector<Cell>{{1, 1}});
    CHECK(tour.stops[step + 1].reason == Reason::pocket);
  }
  CHECK(tour.stops[10].cell() == Cell{2, 2});
  CHECK(tour.annotations.marks_at(5).empty());
  CHECK(tour.annotations.marks_at(tour.steps()).empty());
}

TEST_CASE("each step's sentence fits what is marked, and what the robot does") {
  std::array<int, 2> seen{};
  for (const Grid grid : all_grids) {
    const Tour tour = explore(random_polygon({grid, 900, 35, 0, 2}), pockets_info).tour;
    for (int step = 0; step < tour.steps(); ++step) {
      const std::string sentence = step_sentence(tour, step, pockets_sentences);
      const bool is_tinted = !marked(tour, step, MarkRole::area).empty();
      const bool waits = is_tinted && tour.stops[step + 1].reason == Reason::follow_wall;
      CHECK((sentence.find("tinted") != std::string::npos) == is_tinted);
      CHECK((sentence.find("waits") != std::string::npos) == waits);
      if (is_tinted) ++seen[waits ? 1 : 0];
    }
  }
  CHECK(std::min(seen[0], seen[1]) > 10);
}

TEST_CASE("pockets covers any polygon from any start, and speaks of a hole only if there is one") {
  for (const Grid grid : all_grids) {
    Random random(9);
    int remarks = 0;
    for (int round = 0; round < 90; ++round) {
      Polygon polygon =
          random_polygon({grid, random.between(20, 90), random.between(50, 100), 0, random.next()});
      const auto cells = polygon.free_cells();
      const auto any = [&] { return cells[random.below(static_cast<int>(cells.size()))]; };
      for (int pillar = 0; pillar < round % 3 * 3; ++pillar) polygon.set_free(any(), false);
      polygon.set_start(any());
      polygon.set_free(polygon.start());
      const Exploration exploration = explore(polygon, pockets_info);
      CAPTURE(write_polygon(polygon));
      CHECK(test::tour_fault(polygon, exploration.tour.cells()) == "");
      if (exploration.tour.remark.empty()) continue;
      ++remarks;
      CHECK(exploration.measures.holes > 0);
    }
    CHECK(remarks > 10);
  }
}
