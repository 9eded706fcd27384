#include <bit>
#include <set>

#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "grid/survey.hpp"
#include "optimum/solver.hpp"
#include "proofs/hexagons/account.hpp"
#include "proofs/hexagons/ledger.hpp"
#include "proofs/hexagons/solid.hpp"
#include "strategies/exploration.hpp"
#include "study/audit_sweep.hpp"
#include "study/specimen.hpp"
#include "study/tight_families.hpp"
#include "support/cases.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

const StrategyInfo& pocket_strategy() { return *audited_strategy(Grid::hex); }

AuditOptions hex_options() {
  return {.strategy = &pocket_strategy(), .ratio = pocket_strategy().ratios[0].value()};
}

Departure own_departure(const Polygon& polygon) {
  return {polygon.start(), static_cast<Side>(std::countr_one(polygon.free_sides(polygon.start())))};
}

template <class T>
std::string fault_of(const Result<T>& result) {
  return result ? "" : result.error().message;
}

bool says(const std::string& fault, std::string_view words) {
  return fault.find(words) != std::string::npos;
}

Result<proof::HexAccount> account_of(const Polygon& polygon) {
  return proof::account_for_pockets(polygon, explore(polygon, pocket_strategy()).tour.cells());
}

}  // namespace

TEST_CASE("every step of the proof of 10/9 holds, and each of its cases is met") {
  AuditOptions options = hex_options();
  options.max_cells = 5;
  options.max_room = 4;
  options.random_rounds = 12;
  const AuditReport report = sweep_audits(options);
  CHECK((report.smallest ? report.smallest->message : "") == "");
  CHECK(report.tours > 3000);
  for (const char* name : {"early", "early, neck crossed", "late", "late, neck crossed",
                           "root crossed", "root repeated", "waste in a room of 2"}) {
    CAPTURE(name);
    CHECK(report.cases.contains(name));
  }
}

TEST_CASE("a room of one cell is paid for in its surroundings, but not at a higher price") {
  AuditOptions options = hex_options();
  options.max_surrounded_room = 1;
  const Shard part{5, 9};
  const AuditReport report = sweep_audits(options, part);
  CHECK(report.failed == 0);
  CHECK(report.cases.contains("waste in a room of 1"));
  options.ratio = {11, 10};
  const AuditReport dearer = sweep_audits(options, part);
  CHECK(says(dearer.smallest.value().message, "needs 10 cells, and finds 9"));
}

TEST_CASE("the proof holds in rooms that are nearly or wholly a Star of David") {
  AuditReport report;
  for (const char* room :
       {"grid hex\n#.###\n#.###\n..S..\n#...#", "grid hex\n#.###\n#...#\n..S..\n#...#",
        "grid hex\n#.#.#\n#...#\n..S..\n#...#"}) {
    report.add(thickened(test::polygon(room)), hex_options());
  }
  CHECK(report.polygons == 3);
  CHECK(report.failed == 0);
}

TEST_CASE("the audit refuses the tours of other strategies") {
  const Polygon corridor = wide_corridor(Grid::hex, 4);
  for (const StrategyInfo& strategy : all_strategies()) {
    if (!strategy.works_on(Grid::hex)) continue;
    CAPTURE(strategy.name);
    ProofCases cases;
    const auto sound = audit_tour(corridor, own_departure(corridor),
                                  explore(corridor, strategy).tour.cells(), 19, {10, 9}, cases);
    CHECK(sound.has_value() == (&strategy == &pocket_strategy()));
  }
}

TEST_CASE("the audit names each way in which a tour can leave its routes") {
  const Polygon corridor = wide_corridor(Grid::hex, 2);
  const proof::Floor floor(corridor, own_departure(corridor));
  const auto routes = proof::predict_routes(floor).value();
  const std::vector<Cell> tour = explore(corridor, pocket_strategy()).tour.cells();
  CHECK(fault_of(proof::follows_routes(floor, routes, tour)) == "");
  CHECK(says(fault_of(proof::follows_routes(floor, std::span(routes).subspan(1), tour)),
             "unpredicted"));

  std::vector<Cell> altered = tour;
  const int route = routes.front().step;
  altered.insert(altered.begin() + route + 2, {tour[route], tour[route + 1]});
  CHECK(says(fault_of(proof::follows_routes(floor, routes, altered)), "more steps"));
  altered = tour;
  altered.erase(altered.begin() + 1, altered.begin() + 4);
  CHECK(says(fault_of(proof::follows_routes(floor, routes, altered)), "breaks off"));
  altered = tour;
  altered.insert(altered.end(), {tour[1], tour[0]});
  CHECK(says(fault_of(proof::follows_routes(floor, routes, altered)), "way home"));
  altered.pop_back();
  CHECK(says(fault_of(proof::follows_routes(floor, routes, altered)), "end at the start"));
}

TEST_CASE("the cells that the ledger counts are the optimum") {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const Polygon polygon = random_polygon({Grid::hex, 40, static_cast<int>(5 * seed), 0, seed});
    const proof::Floor floor(polygon, own_departure(polygon));
    const int cells = proof::sum_of_blocks(floor);
    CHECK(cells == std::ssize(find_optimum(polygon, 100'000).tour) - 1);
  }
}

TEST_CASE("in the polygon of 20 steps against 18, every cell pays once") {
  const auto account =
      account_of(test::polygon("grid hex\n...###\n...S..\n......\n###...")).value();
  CHECK(account.needed_steps == 18);
  REQUIRE(account.wasted.size() == 2);
  std::set<Cell> payers(account.wasted[0].payers.begin(), account.wasted[0].payers.end());
  payers.insert(account.wasted[1].payers.begin(), account.wasted[1].payers.end());
  CHECK(payers.size() == 18);
}

TEST_CASE("the account names each wasted step of the tour, and nine cells that pay for no other") {
  std::size_t all_wasted = 0;
  for (std::uint64_t seed = 1; seed <= 200; ++seed) {
    CAPTURE(seed);
    // A corridor with ragged walls has many small rooms, which waste most.
    Random random(seed);
    Polygon polygon(Grid::hex, 30, 4);
    polygon.box().for_each([&](Cell cell) {
      polygon.set_free(cell, cell.row == 1 || cell.row == 2 || random.below(5) < 3);
    });
    polygon.set_start({0, 1});
    REQUIRE(measure(polygon).holes == 0);
    const std::vector<Cell> tour = explore(polygon, pocket_strategy()).tour.cells();
    const auto account = proof::account_for_pockets(polygon, tour).value();
    CHECK(account.needed_steps + account.wasted.size() == tour.size() - 1);
    std::set<Cell> payers;
    for (const proof::WastedStep& wasted : account.wasted) {
      CHECK(tour[wasted.step] == wasted.cell);
      CHECK(std::count(tour.begin() + 1, tour.begin() + wasted.step, wasted.cell) > 0);
      for (const Cell cell : wasted.payers) CHECK(polygon.is_free(cell));
      payers.insert(wasted.payers.begin(), wasted.payers.end());
    }
    CHECK(payers.size() == 9 * account.wasted.size());
    all_wasted += account.wasted.size();
  }
  CHECK(all_wasted > 50);
}

TEST_CASE("the account says why the proof does not cover a polygon or a tour") {
  const auto fault = [](const char* text) { return fault_of(account_of(test::polygon(text))); };
  CHECK(says(fault("grid square\nS.\n.."), "for hexagons"));
  CHECK(says(fault("grid hex\nS..\n.#.\n..."), "without holes"));
  CHECK(says(fault("grid hex\n...\n.S.\n..."), "start at the wall"));
  CHECK(says(fault_of(proof::account_for_pockets(Polygon(), {})), "no start"));
  CHECK(fault("grid hex\nS") == "");
  CHECK(fault("grid hex\nS..#...\n...#...\n...#...") == "");
  const Polygon corridor = wide_corridor(Grid::hex, 4);
  const auto other = explore(corridor, default_strategy()).tour.cells();
  CHECK(says(fault_of(proof::account_for_pockets(corridor, other)), "not the tour of Pockets"));
}

TEST_CASE(
    "a set is solid unless it has a cut cell or a hole, and the Star of David is told apart") {
  const auto solidity = [](const char* text) {
    const Polygon polygon = test::polygon(text);
    std::vector<Place> cells;
    for (const Cell cell : polygon.free_cells()) cells.push_back(polygon.frame().place(cell));
    const proof::Solidity found = proof::SolidityTest(polygon.frame()).of(cells, {});
    return std::pair{found.is_solid, found.is_star_of_david};
  };
  CHECK(solidity("grid hex\nS..\n...") == std::pair{true, false});
  CHECK(solidity("grid hex\nS\n.\n.") == std::pair{false, false});
  CHECK(solidity("grid hex\nS....\n.....\n..#..\n.....\n.....") == std::pair{false, false});
  CHECK(solidity("grid hex\n#.#.#\n#...#\n..S..\n#...#") == std::pair{true, true});
}
