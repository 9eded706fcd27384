#include <bit>

#include "proofs/triangles/account.hpp"
#include "proofs/triangles/debts.hpp"
#include "strategies/exploration.hpp"
#include "study/audit_sweep.hpp"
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

TEST_CASE("the stored table proves the ratio that rosettes claims") {
  const DebtTable table = stored_table();
  CHECK(table.ratio == claimed_ratio());
  CHECK(check_debts(table).has_value());
  CHECK(stored_debts().ends_with(write_debts(table)));
}

TEST_CASE("a table with a debt too low, too high or missing is refused") {
  const DebtTable sound = stored_table();
  int tried = 0;
  for (int number = 0; number < proof::branch_numbers; number += 211) {
    int at = number;
    while (at < proof::branch_numbers && !sound.debts[at]) ++at;
    if (at == proof::branch_numbers) continue;
    CAPTURE(at);
    DebtTable table = sound;
    table.debts[at] = sound.debts[at].value() - 1;
    CHECK(fails_with(check_debts(table), "which the table does not allow"));
    table.debts[at].reset();
    CHECK(fails_with(check_debts(table), "which the table does not allow"));
    ++tried;
  }
  CHECK(tried >= 8);
  DebtTable table = sound;
  table.debts[proof::number_of({{1, false}, {1, false}})] = 1000;
  CHECK(fails_with(check_debts(table), "A room cannot pay"));
}

TEST_CASE("the table proves no lower ratio") {
  DebtTable table = stored_table();
  for (const Factor ratio : {Factor{24, 19}, {21, 16}, {13, 10}, {6, 5}}) {
    table.ratio = ratio;
    CHECK_FALSE(check_debts(table));
  }
  CHECK(fails_with(check_debts(table), "a loop that was a mistake"));
  CHECK_FALSE(find_debts({5, 4}));
}

TEST_CASE("a damaged table is refused with its line") {
  CHECK(is_debt_table("# note\n\n debts triangle ratio 4/3"));
  CHECK_FALSE(is_debt_table("playbook triangle ratio 6/5"));
  for (const char* heading : {"debts", "debts hex ratio 4/3", "debts triangle ratio 4",
                              "debts triangle ratio 3/3", "debts triangle ratio 4/0"}) {
    CHECK(fails_with(read_debts(heading), "begins with"));
  }
  for (const char* line : {"twig 1i0 1i0 0", "row 5i0 1i0 0", "row 1i0 1x0 0", "row 1i3 1i0 0",
                           "row 1i0 1i0", "row 1i0 1i0 1 1", "row 1i0 1i0 -99999999"}) {
    CHECK(fails_with(read_debts(concat("debts triangle ratio 4/3\n\n", line)), "Line 3 is not"));
  }
  CHECK(fails_with(read_debts("debts triangle ratio 4/3\nrow 1i0 1i0 0\nrow 1i0 1i0 -1"),
                   "Line 3 repeats"));
}

TEST_CASE("every step of the proof on triangles holds, and each of its cases is met") {
  const AuditReport report = sweep_audits({.grid = Grid::triangle,
                                           .strategy = &rosettes(),
                                           .ratio = claimed_ratio(),
                                           .max_cells = 6,
                                           .max_room = 6,
                                           .random_rounds = 8});
  CHECK((report.smallest ? report.smallest->message : "") == "");
  for (const char* name : {"loop", "mistaken loop", "piece"}) {
    CAPTURE(name);
    CHECK(report.cases.contains(name));
  }
}

TEST_CASE("rosettes saves two steps in each unit of the corridor that defeats SmartDFS") {
  for (const int length : {2, 3, 40}) {
    CHECK(explore(wide_corridor(Grid::triangle, length), rosettes()).tour.steps() ==
          10 + 14 * length);
  }
}

TEST_CASE("the audit on triangles names a tour too long, a tour too short, and a ratio too low") {
  const Polygon corridor = wide_corridor(Grid::triangle, 6);
  const int optimum = corridor.count_free();
  const auto audit = [&](const StrategyInfo& strategy, int shortest, Factor ratio) {
    ProofCases cases;
    return audit_tour(corridor, as_in_file(corridor), explore(corridor, strategy).tour.cells(),
                      shortest, ratio, cases);
  };
  CHECK(audit(rosettes(), optimum, claimed_ratio()).has_value());
  CHECK(fails_with(audit(default_strategy(), optimum, claimed_ratio()), "are predicted"));
  CHECK(fails_with(audit(rosettes(), optimum - 2, claimed_ratio()), "are needed"));
  CHECK(fails_with(audit(rosettes(), optimum, {11, 10}), "cannot pay its debt"));
}

TEST_CASE("a piece of one rosette can pay its credit, and no more") {
  const Polygon room = thickened(test::polygon("grid triangle\nS..\n..."));
  Polygon started = room;
  started.set_start(departures(room, Headings::all).front().start);
  const proof::Floor floor(started, as_in_file(started));
  proof::Prices prices = proof::Prices::of(claimed_ratio());
  CHECK(proof::account_for(floor, floor.rooms.at(0), prices).value().pieces == 1);
  ++prices.credit;
  CHECK(fails_with(proof::account_for(floor, floor.rooms.at(0), prices), "cannot pay its credit"));
}

}  // namespace triangle_proof
