#include <bit>

#include "grid/random_polygon.hpp"
#include "optimum/solver.hpp"
#include "proofs/hexagons/ledger.hpp"
#include "proofs/hexagons/routes.hpp"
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
    const int cells = proof::pay_for_waste(floor, std::vector<int>(floor.rooms.size()), 9).value();
    CHECK(cells == std::ssize(find_optimum(polygon, 100'000).tour) - 1);
  }
}
