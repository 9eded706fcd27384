#include <algorithm>
#include <set>

#include "explore/run.hpp"
#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "io/polygon_text.hpp"
#include "strategies/exploration.hpp"
#include "strategies/pockets/pockets.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

using namespace gridwalk;

namespace {

/// What is wrong with the tour of Pockets, or "".
std::string fault_among_holes(const Polygon& polygon) {
  const Exploration exploration = explore(polygon, pockets_info);
  std::string fault = test::tour_fault(polygon, exploration.tour.cells());
  if (exploration.tour.steps() > 2 * exploration.measures.cells - 2) fault += "over 2C - 2";
  if (exploration.measures.holes == 0) fault += exploration.tour.remark;
  return fault.empty() ? fault : fault + " in\n" + write_polygon(polygon);
}

Polygon speckled(Grid grid, int size, int percent_free, Random& random) {
  Polygon polygon(grid, size, size);
  polygon.box().for_each(
      [&](Cell cell) { polygon.set_free(cell, random.below(100) < percent_free); });
  polygon.set_start({random.below(size), random.below(size)});
  polygon.set_free(polygon.start());
  return polygon;
}

}  // namespace

TEST_CASE("pockets keeps within 2C - 2 steps in speckled floors, from any start") {
  // By grid: a little more than it takes to connect the free cells, which gives thin loops.
  constexpr std::array least_percent{50, 70, 60};
  for (const Grid grid : all_grids) {
    Random random(21);
    for (int round = 0; round < 150; ++round) {
      const int percent = least_percent[static_cast<std::size_t>(grid)] + random.below(20);
      REQUIRE(fault_among_holes(speckled(grid, random.between(4, 18), percent, random)) == "");
    }
  }
}

TEST_CASE("pockets keeps within 2C - 2 steps where a loop strands cells, or guesses mislead") {
  for (const char* text :
       {// The wall walk would go home along the corridor, with a cell inside the loop left.
        "grid square\n########.....\n########.###.\nS........##..\n########.###.\n########.....",
        // A pocket closes such a loop, and its route begins with a step back.
        "grid triangle\n######.....###...#\n######..#......#..\n#######..#####....\n"
        "#S....#..##....###\n#.#.....#...######\n##.....##..#######\n#####..##..#######\n"
        "######.....#######",
        // From a start in the open, the wall walk comes back to the start's own cell.
        "grid triangle\n##.###\n#.S..#",
        "grid square\n###......\n###.##.#.\n###.###.S\n##..##..#\n#..###.##\n#.####..#\n"
        "#..##.#.#\n#.###...#\n#..##.###\n##.#..###\n##...####",
        "grid square\n....########...\n###.#########.#\n..#....######.#\n#...##....##...\n"
        "..#####.#....#.\n#.##..#..##.#..\n.....#.##.#.##.\n##.#......###..\n...###.#.###.#.\n"
        ".#.#...S..#..#.\n#..#.###.#..##.\n##.#.#...##....",
        "grid triangle\n####.......#######\n###...###..#######\n##..#####..#######\n"
        "##..######......##\n###....####.###..#\n######..#...####..\n#######...#..###..\n"
        "############..##..\n#############S...."}) {
    Polygon polygon = test::polygon(text);
    for (const Cell start : polygon.free_cells()) {
      polygon.set_start(start);
      REQUIRE(fault_among_holes(polygon) == "");
    }
  }
}

TEST_CASE("among scattered obstacles pockets wastes fewer steps than any other strategy") {
  for (const Grid grid : all_grids) {
    std::vector<Polygon> floors;
    Random random(3);
    while (floors.size() < 4) floors.push_back(speckled(grid, 24, 97, random));
    const auto waste = [&](const StrategyInfo& strategy) {
      int sum = 0;
      for (const Polygon& floor : floors) sum += explore(floor, strategy).excess();
      return sum;
    };
    const int ours = waste(pockets_info);
    for (const StrategyInfo& other : all_strategies()) {
      CAPTURE(other.name);
      if (other.works_on(grid) && other.name != "pockets") CHECK(ours < waste(other));
    }
  }
}

TEST_CASE("among holes each step has its own line of pseudocode, and a sentence that fits it") {
  std::set<Reason> seen;
  Random random(4);
  for (int round = 0; round < 30; ++round) {
    const Tour tour =
        explore(speckled(all_grids[round % 3], 14, 70 + round, random), pockets_info).tour;
    int announcements = 0;
    for (int step = 0; step < tour.steps(); ++step) {
      const Stop& next = tour.stops[step + 1];
      const auto is_lit = [&](const PseudocodeLine& line) { return line.is_current(tour, step); };
      CHECK(std::count_if(pockets_pseudocode.begin(), pockets_pseudocode.end(), is_lit) == 1);
      const std::string sentence = step_sentence(tour, step, pockets_sentences);
      if (sentence.find("repeats a cell") != std::string::npos) CHECK_FALSE(next.first_visit);
      if (next.reason == Reason::reserve || next.reason == Reason::use_reserved)
        CHECK(next.first_visit);
      announcements += sentence.starts_with("A hole!") ? 1 : 0;
      seen.insert(next.reason);
    }
    CHECK(announcements == (tour.remark.empty() ? 0 : 1));
  }
  for (const StepSentence& sentence : pockets_sentences) CHECK(seen.contains(sentence.reason));
}

TEST_CASE("a pocket of squares that is too large to plan is covered as if it had holes") {
  Polygon hall(Grid::square, 150, 150);
  hall.box().for_each([&](Cell cell) { hall.set_free(cell); });
  const Tour tour = explore(hall, pockets_info).tour;
  CHECK(test::tour_fault(hall, tour.cells()) == "");
  CHECK(tour.remark == "");
  CHECK(tour.stops[10'000].reason != Reason::pocket);
  CHECK(tour.steps() < 150 * 150 + 50);
}

TEST_CASE("an exchange of links reorders the plan, or is refused if it would split a cycle off") {
  const Polygon row = test::polygon("grid square\nS.......");
  const Knowledge known(row.frame(), row.start(), row.free_sides(row.start()), std::nullopt);
  const auto after = [&](const std::vector<int>& ends) {
    pockets::Plan plan(known);
    for (int column = 1; column < 8; ++column) plan.push(known, known.place({column, 0}));
    std::string text = plan.exchange(ends, std::array{7, 8, 9}) ? "" : "refused ";
    for (int index = 0; index <= plan.top(); ++index) {
      CHECK(plan.index_of(plan[index]) == index);
      if (plan.cost_below(index) > 0) text += concat('(', plan.cost_below(index), ')');
      text += concat(known.cell(plan[index]).column);
    }
    return text;
  };
  CHECK(after({2, 1, 5, 6}) == "01(7)5432(8)67");
  CHECK(after({2, 1, 6, 5}) == "refused 01234567");
  CHECK(after({2, 1, 4, 3, 6, 5}) == "01(7)45(9)23(8)67");
  CHECK(after({2, 1, 6, 5, 4, 3}) == "refused 01234567");
}

TEST_CASE("pockets is suggested where there are holes, unless it is chosen already") {
  const Measures ring = measure(test::polygon("grid square\nS..\n.#.\n..."));
  CHECK(suggested_strategy(default_strategy(), ring)->name == "pockets");
  CHECK(suggested_strategy(pockets_info, ring) == nullptr);
  CHECK(suggested_strategy(default_strategy(), measure(test::polygon("grid square\nS.."))) ==
        nullptr);
}
