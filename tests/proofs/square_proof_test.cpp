#include <bit>
#include <utility>

#include "proofs/squares/account.hpp"
#include "proofs/squares/audit.hpp"
#include "proofs/squares/table.hpp"
#include "strategies/exploration.hpp"
#include "study/audit_sweep.hpp"
#include "study/specimen.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace square_proof {

namespace squares = proof::squares;

const StrategyInfo& rosettes() { return *audited_strategy(Grid::square); }

Polygon polygon_of(const char* rows) { return test::polygon(concat("grid square\n", rows)); }

std::vector<Cell> tour_of(const Polygon& polygon, const StrategyInfo& strategy = rosettes()) {
  return explore(polygon, strategy).tour.cells();
}

bool says(const std::string& fault, const char* words) {
  return fault.find(words) != std::string::npos;
}

/// The audit's complaint, if it has one.
std::string fault_of(const Polygon& polygon, const std::vector<Cell>& tour,
                     int shortest = 1'000'000, Factor ratio = squares::proven_ratio) {
  const auto behind = static_cast<Side>(std::countr_one(polygon.free_sides(polygon.start())));
  ProofCases cases;
  const auto sound = audit_tour(polygon, {polygon.start(), behind}, tour, shortest, ratio, cases);
  return sound ? "" : sound.error().message;
}

std::string fault_of(const squares::Table& table) {
  const auto counts = squares::check_table(table);
  return counts ? "" : counts.error().message;
}

TEST_CASE("the table for squares holds, and not with a debt too low, too high or missing") {
  const squares::Table sound = squares::make_table();
  CHECK(rosettes().ratios[static_cast<std::size_t>(Grid::square)] == squares::proven_ratio);
  CHECK(fault_of(sound) == "");
  std::optional<squares::Form> last_form;
  for (const auto& [kind, debt] : sound) {
    if (std::exchange(last_form, kind.form) == kind.form) continue;
    squares::Table table = sound;
    table[kind] = debt - 1;
    CHECK(says(fault_of(table), "does not allow"));
  }
  CHECK(last_form == squares::Form::row);
  CHECK(says(fault_of(squares::Table{}), "does not allow"));
  squares::Table table = sound;
  // The greatest debt of a room is -2, so this is the least rise that one cannot pay.
  for (auto& [kind, debt] : table) debt += 3;
  CHECK(says(fault_of(table), "cannot pay"));
}

TEST_CASE("every step of the proof on squares holds, and its common cases are met") {
  const AuditReport report = sweep_audits({.grid = Grid::square,
                                           .strategy = &rosettes(),
                                           .ratio = squares::proven_ratio,
                                           .max_cells = 5,
                                           .max_room = 6,
                                           .random_rounds = 20});
  CHECK((report.smallest ? report.smallest->message : "") == "");
  for (const char* name : {"bump", "loop", "denied bump", "small piece", "medium piece",
                           "large piece", "due corner of a large piece", "crossed cell used again",
                           "gain at a wall cell", "room without an entry"}) {
    CAPTURE(name);
    CHECK(report.cases.contains(name));
  }
}

TEST_CASE("rosettes wastes nothing in a corridor three squares wide") {
  const Polygon corridor = polygon_of("S.......\n........\n........");
  CHECK(tour_of(corridor).size() == 24 + 1);
}

TEST_CASE("rosettes bumps round a piece, and uses a crossed corner again") {
  CHECK(tour_of(polygon_of("S...\n....\n....\n....")).size() == 16 + 1);
  CHECK(tour_of(polygon_of("#S...\n#....\n.....\n.....\n....#")).size() == 24 + 1);
}

TEST_CASE("rosettes risks no bump on squares, which would cost it 5/4 in this chain of blocks") {
  const Polygon chain = polygon_of("...##\n..###\n....#\n#..##\n#....\n##..#\n##.S.");
  CHECK(tour_of(chain).size() == 26 + 1);
}

TEST_CASE("the worked example on squares has the account that its page shows") {
  const Polygon polygon = polygon_of("S....\n.....\n.....\n##...\n##...");
  const proof::Floor floor(polygon, {polygon.start(), 0});
  ProofCases cases;
  const squares::Crossings crossings =
      squares::read_crossings(floor, tour_of(polygon), cases).value();
  for (const Cell cell : {Cell{1, 1}, Cell{3, 2}})
    CHECK(crossings.gains[floor.frame().place(cell)] == 1);
  const squares::Part room =
      squares::account_for_room(floor, floor.rooms.at(0), crossings, cases).value().whole;
  CHECK(std::array{room.gains, room.surplus, room.debt} == std::array{2, 1, -100});
  CHECK(tour_of(polygon).size() == 22 + 1);
}

TEST_CASE("the audit on squares names each step that a tour breaks") {
  const Polygon corridor = polygon_of("S.......\n........\n........");
  const std::vector<Cell> tour = tour_of(corridor);
  CHECK(fault_of(corridor, tour, 24) == "");
  CHECK(says(fault_of(corridor, {tour.begin(), tour.end() - 1}), "not complete"));
  CHECK(fault_of(corridor, tour_of(corridor, default_strategy())) != "");
  std::vector<Cell> stumbling = tour;
  stumbling.insert(stumbling.begin() + 1, {{0, 1}, tour[0]});
  CHECK(says(fault_of(corridor, stumbling), "takes too many steps"));
  std::vector<Cell> dawdling = tour;
  dawdling.insert(dawdling.end(), {tour[1], tour[0]});
  CHECK(says(fault_of(corridor, dawdling), "are predicted"));
  CHECK(says(fault_of(corridor, tour, 22), "are needed"));

  const Polygon pair = polygon_of("S...\n....\n....");
  const std::vector<Cell> wall{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {3, 1},
                               {3, 2}, {2, 2}, {1, 2}, {0, 2}, {0, 1}};
  std::vector<Cell> covering = wall;
  covering.insert(covering.end(), {{1, 1}, {2, 1}, {1, 1}, {0, 1}, {0, 0}});
  CHECK(says(fault_of(pair, covering), "does not cross"));
  const std::vector<Cell> straying{{0, 0}, {0, 1}, {1, 1}, {2, 1}, {2, 0}, {1, 0}, {1, 1},
                                   {2, 1}, {3, 1}, {3, 0}, {4, 0}, {4, 1}, {4, 2}, {3, 2},
                                   {2, 2}, {1, 2}, {0, 2}, {0, 1}, {0, 0}};
  CHECK(says(fault_of(polygon_of("S....\n.....\n....."), straying), "gives up the wall walk"));

  const Polygon small_piece = polygon_of("S...\n....\n....\n....");
  CHECK(fault_of(small_piece, tour_of(small_piece)) == "");
  const Polygon misleading = polygon_of("#...\n....\nS.#.");
  CHECK(fault_of(misleading, tour_of(misleading), 12) == "");

  const Polygon wasteful = polygon_of("#...##\n#S....\n......\n......\n.....#\n##...#");
  CHECK(fault_of(wasteful, tour_of(wasteful)) == "");
  CHECK(says(fault_of(wasteful, tour_of(wasteful), 28, {10, 9}), "cannot pay its debt"));

  proof::Floor overspent(pair, {pair.start(), 0});
  overspent.rooms.push_back(overspent.rooms.front());
  ProofCases cases;
  const auto twice =
      squares::audit_tour(overspent, tour_of(pair), 1000, squares::proven_ratio, cases);
  REQUIRE(!twice);
  CHECK(says(twice.error().message, "more than the wall walk can pay"));

  const Polygon round_hole = polygon_of("S....\n.....\n..#..\n.....\n.....");
  CHECK(says(fault_of(round_hole, tour_of(round_hole)), "No rule makes"));
}

}  // namespace square_proof
