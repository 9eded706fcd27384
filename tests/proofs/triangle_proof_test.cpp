#include <bit>

#include "optimum/solver.hpp"
#include "proofs/triangles/audit.hpp"
#include "proofs/triangles/debts.hpp"
#include "strategies/exploration.hpp"
#include "study/audit_sweep.hpp"
#include "study/batch.hpp"
#include "study/specimen.hpp"
#include "study/tight_families.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace triangle_proof {

const StrategyInfo& rosettes() { return *audited_strategy(Grid::triangle); }
Factor claimed_ratio() {
  return rosettes().ratios[static_cast<std::size_t>(Grid::triangle)].value();
}
DebtTable stored_table() { return read_debts(stored_debts()).value(); }

template <class T>
bool fails_with(const Result<T>& result, std::string_view words) {
  return !result && result.error().message.find(words) != std::string::npos;
}

Departure as_in_file(const Polygon& polygon) {
  return {polygon.start(), static_cast<Side>(std::countr_one(polygon.free_sides(polygon.start())))};
}

std::vector<Cell> tour_of(const Polygon& polygon) {
  return explore(polygon, rosettes()).tour.cells();
}

Result<void> audit(const Polygon& polygon, const std::vector<Cell>& tour, int shortest = 1'000'000,
                   Factor ratio = claimed_ratio()) {
  ProofCases cases;
  return audit_tour(polygon, as_in_file(polygon), tour, shortest, ratio, cases);
}

/// With the step that leads to `tour[index]` taken twice more.
std::vector<Cell> with_stumble(std::vector<Cell> tour, std::size_t index) {
  tour.insert(tour.begin() + static_cast<std::ptrdiff_t>(index) + 1,
              {tour[index - 1], tour[index]});
  return tour;
}

/// The chain of docs/proof-triangles.md.
Polygon tight_chain(int pieces) {
  std::array<std::string, 5> rows{"####...###", "#.........", "#.........", "#......", "#S..###"};
  for (int piece = 1; piece < pieces; ++piece) {
    rows[0] += "...###";
    for (const int row : {1, 2, 3}) rows[row] += "......";
    rows[4] += "...###";
  }
  return test::polygon(concat("grid triangle\n", rows[0], '\n', rows[1], '\n', rows[2], '\n',
                              rows[3], "###\n", rows[4], "###\n"));
}

TEST_CASE("the stored table proves the ratio that rosettes claims") {
  const DebtTable table = stored_table();
  CHECK(table.ratio == Factor{5, 4});
  CHECK(table.ratio == claimed_ratio());
  CHECK(check_debts(table).has_value());
  CHECK(stored_debts().ends_with(write_debts(table)));
}

TEST_CASE("each kind of branch has a number of its own") {
  int wrong = 0;
  for (int number = 0; number < proof::branch_numbers; ++number) {
    if (proof::number_of(proof::branch_numbered(number)) != number) ++wrong;
  }
  CHECK(wrong == 0);
}

TEST_CASE("a table with a debt too low, too high or missing is refused") {
  const DebtTable sound = stored_table();
  int kinds = 0;
  for (int number = 0; number < proof::branch_numbers; ++number) {
    if (!sound.debts[number] || kinds++ % 1100 != 0) continue;
    CAPTURE(number);
    DebtTable table = sound;
    table.debts[number] = sound.debts[number].value() - 1;
    CHECK(fails_with(check_debts(table), "which the table does not allow"));
    table.debts[number].reset();
    CHECK(fails_with(check_debts(table), "which the table does not allow"));
  }
  CHECK(kinds > 4400);
  DebtTable table = sound;
  table.debts[proof::number_of({{1, false}, {1, false}})] = 1000;
  CHECK(fails_with(check_debts(table), "A room cannot pay"));
  CHECK(fails_with(check_debts(DebtTable{claimed_ratio()}), "which the table does not allow"));
}

TEST_CASE("the table proves no lower ratio") {
  DebtTable table = stored_table();
  for (const Factor ratio : {Factor{999, 800}, {6, 5}}) {
    table.ratio = ratio;
    CHECK(fails_with(check_debts(table), "below 5/4"));
  }
  CHECK_FALSE(find_debts({6, 5}));
}

TEST_CASE("a table for the earlier rules is read, and proves nothing by itself") {
  const auto table = read_debts(
      "debts triangle ratio 25/19\nbranch 0i0 0i0 0\nspoiled 2i0 1o1 -3\nrow 0i0 0o0 -7\n");
  CHECK(table.value().has_earlier_rules);
  CHECK(fails_with(check_debts(table.value()), "earlier release"));
}

TEST_CASE("a damaged table is refused with its line") {
  CHECK(is_debt_table("# note\n\n debts triangle ratio 4/3"));
  CHECK_FALSE(is_debt_table("playbook triangle ratio 6/5"));
  for (const char* heading : {"debts", "debts hex ratio 4/3", "debts triangle ratio 4",
                              "debts triangle ratio 3/3", "debts triangle ratio 4/0"}) {
    CHECK(fails_with(read_debts(heading), "begins with"));
  }
  for (const char* line :
       {"twig 1i0 1i0 0", "row1 5i0 1i0 0", "row1 1i0 1x0 0", "row1 1i3 1i0 0", "row8 1i0 1i0 0",
        "1i0 1i0 0", "row1 1i0 1i0", "row1 1i0 1i0 1 1", "row1 1i0 1i0 -99999999"}) {
    CHECK(fails_with(read_debts(concat("debts triangle ratio 4/3\n\n", line)), "Line 3 is not"));
  }
  CHECK(fails_with(read_debts("debts triangle ratio 4/3\nrow1 1i0 1i0 0\nrow1 1i0 1i0 -1"),
                   "Line 3 repeats"));
  CHECK(fails_with(read_debts("debts triangle ratio 4/3\nrules 3"), "Line 2 names rules"));
}

TEST_CASE("every step of the proof on triangles holds, and each of its cases is met") {
  const AuditReport report = sweep_audits({.grid = Grid::triangle,
                                           .strategy = &rosettes(),
                                           .ratio = claimed_ratio(),
                                           .max_cells = 6,
                                           .max_room = 6,
                                           .random_rounds = 20});
  CHECK((report.smallest ? report.smallest->message : "") == "");
  for (const char* name :
       {"cut", "loop", "mistaken loop", "piece", "large piece", "first cell beside the root",
        "first cell elsewhere", "misleading bridge", "room below a chord",
        "room below a shared rosette"}) {
    CAPTURE(name);
    CHECK(report.cases.contains(name));
  }
}

TEST_CASE("the two bays that deter a loop are counted along a piece as well") {
  const Polygon polygon = test::polygon(
      "grid triangle\n####.....########\n#........S#.....#\n#...#............\n#####............\n"
      "####............#\n####...........##\n#######.....#####\n########...######");
  CHECK(audit(polygon, tour_of(polygon)).has_value());
}

TEST_CASE("a loop at the root covers the rest of the room on its way") {
  const Polygon polygon =
      test::polygon("grid triangle\n####.##\n#.....#\n......#\n......#\n#.....S\n##...##");
  CHECK(tour_of(polygon).size() == 32 + 1);
}

TEST_CASE("a piece with a long room of its own pays its credit") {
  for (int length = 1; length <= 40; ++length) {
    CAPTURE(length);
    Polygon polygon =
        thickened(thickened(test::polygon("grid triangle\nS" + std::string(length - 1, '.'))));
    polygon.set_start(polygon.free_cells().front());
    CHECK(audit(polygon, tour_of(polygon)).has_value());
  }
}

TEST_CASE("rosettes approaches its ratio in a chain") {
  for (const int pieces : {1, 2, 3, 100}) {
    const Polygon chain = tight_chain(pieces);
    CHECK(chain.count_free() == 6 + 24 * pieces);
    CHECK(find_optimum(chain, 1'000'000).upper == chain.count_free());
    CHECK(explore(chain, rosettes()).tour.steps() == 4 + 30 * pieces);
  }
}

TEST_CASE("rosettes saves two steps in each unit of the corridor that defeats SmartDFS") {
  for (const int length : {2, 3, 40}) {
    CHECK(explore(wide_corridor(Grid::triangle, length), rosettes()).tour.steps() ==
          8 + 14 * length);
  }
}

TEST_CASE("rosettes takes fewer steps than SmartDFS on random polygons") {
  int saved = 0;
  for (int index = 0; index < 100; ++index) {
    saved += batch_row({.grid = Grid::triangle}, index).steps -
             batch_row({.grid = Grid::triangle, .strategy = &rosettes()}, index).steps;
  }
  CHECK(saved > 200);
}

TEST_CASE("the worked example has the account that its page shows") {
  const Polygon polygon =
      test::polygon("grid triangle\n##...#####\n#.......##\n#........#\n##........\n#####.S...");
  const proof::Prices prices = proof::Prices::of(claimed_ratio());
  const proof::Floor floor(polygon, as_in_file(polygon));
  const proof::Tally tally = proof::account_for_rooms(floor, prices).value().at(0).tally;
  CHECK(std::array{tally.lone_cells, tally.loops, tally.steps_saved_by_cuts, tally.detours} ==
        std::array{7, 1, 2, 1});
  CHECK(prices.debt(tally) == -24 * prices.p);
  CHECK(tour_of(polygon).size() == 34 + 1);
}

TEST_CASE("the audit on triangles names each step that a tour breaks") {
  const Polygon chain = tight_chain(3);
  const int optimum = chain.count_free();
  const std::vector<Cell> tour = tour_of(chain);
  CHECK(audit(chain, tour, optimum).has_value());
  CHECK(fails_with(audit(chain, {tour.begin(), tour.end() - 1}), "not complete"));
  CHECK(fails_with(audit(chain, explore(chain, default_strategy()).tour.cells()),
                   "the rules predict"));
  CHECK(fails_with(audit(chain, with_stumble(tour, 1)), "are predicted"));
  CHECK(fails_with(audit(chain, tour, optimum - 2), "are needed"));
  CHECK(fails_with(audit(chain, tour, optimum, {6, 5}), "cannot pay its debt"));

  // Steps 17 to 21 lie in its one piece.
  const Polygon piece = test::polygon("grid triangle\n##...##\n#....S#\n.......\n.......\n#.....#");
  CHECK(audit(piece, tour_of(piece)).has_value());
  CHECK(fails_with(audit(piece, with_stumble(tour_of(piece), 18)), "cannot pay its credit"));

  const Polygon round_hole = test::polygon("grid triangle\n##S..#\n#..#..\n#.....");
  CHECK(fails_with(audit(round_hole, tour_of(round_hole)), "have an owner"));
}

TEST_CASE("the rules on triangles refuse rooms that no simple polygon has") {
  const Polygon branch = test::polygon("grid triangle\n##S..###\n#.......\n#...#...\n##.....#");
  CHECK(fails_with(audit(branch, tour_of(branch)), "No rule makes"));
  const Polygon room = test::polygon("grid triangle\n##S......\n#..#.....\n#.......#");
  CHECK(fails_with(audit(room, tour_of(room)), "No rule closes"));
}

TEST_CASE("totals that overspend, turn too far or exceed the ratio are refused") {
  const proof::Totals sound{.tally = {.mistakes = 1, .spare_cells = 12},
                            .spare = {.blocks = 1, .bridges = 1},
                            .rooms = 1,
                            .predicted = 30,
                            .needed = 24};
  CHECK(proof::check_totals(sound, claimed_ratio()).has_value());
  const auto with_one_more = [&](int proof::Tally::*count) {
    proof::Totals totals = sound;
    ++(totals.tally.*count);
    return proof::check_totals(totals, claimed_ratio());
  };
  CHECK(fails_with(with_one_more(&proof::Tally::spare_cells), "spend cells"));
  CHECK(fails_with(with_one_more(&proof::Tally::mistakes), "spend cells"));
  CHECK(fails_with(with_one_more(&proof::Tally::surplus_turns), "turn once round"));
  CHECK(fails_with(proof::check_totals(sound, {6, 5}), "do not add up"));
}

}  // namespace triangle_proof
