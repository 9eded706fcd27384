#include "study/verification.hpp"

#include "checked_steps.hpp"
#include "explore/run.hpp"
#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "grid/symmetry.hpp"
#include "strategies/smart_dfs.hpp"

using namespace gridwalk;

namespace {

auto figures(const Verification& result) {
  std::vector<long long> all = result.polygons;
  all.insert(all.end(), {result.cases, result.steps, result.tight, result.bound_violations,
                         result.ratio_violations, result.unproven});
  all.push_back(result.worst ? result.worst->steps : -1);
  all.push_back(result.worst ? result.worst->optimum : -1);
  return all;
}

struct Idle final : Strategy {
  std::optional<Move> next(const Knowledge& /*known*/) override { return std::nullopt; }
};

}  // namespace

TEST_CASE("SmartDFS keeps the step bound and 4/3 in all small polygons") {
  for (const VerifyOptions& options :
       {VerifyOptions{Grid::hex, 8}, {Grid::triangle, 12}, {Grid::square, 9}}) {
    CAPTURE(options.grid);
    const Verification result = verify(options);
    CHECK(result.violations() == 0);
    CHECK(result.unproven == 0);
    CHECK(result.tight > 0);
    CHECK_FALSE(result.counterexample);
    const WorstCase worst = result.worst.value_or(WorstCase{});
    CHECK(worst.steps > worst.optimum);
    CHECK(test::checked_steps(worst.polygon) == worst.steps);
  }
}

TEST_CASE("there is one case for each boundary edge") {
  // One square, two dominoes and six trominoes, each of them a corridor.
  const Verification result = verify({Grid::square, 3});
  CHECK(result.cases == 4 + 2 * 6 + 6 * 8);
  CHECK(result.steps == 2 * 6 * 2 + 6 * 8 * 4);
  CHECK(result.tight == result.cases);
}

TEST_CASE("symmetry changes no figure") {
  for (VerifyOptions options :
       {VerifyOptions{Grid::hex, 6}, {Grid::triangle, 10}, {Grid::square, 8}}) {
    const Verification reduced = verify(options);
    options.use_symmetry = false;
    CHECK(figures(reduced) == figures(verify(options)));
  }
}

TEST_CASE("in larger polygons too, neither rotation nor a like heading changes SmartDFS's steps") {
  Random random(5);
  for (int round = 0; round < 45; ++round) {
    CAPTURE(round);
    Polygon polygon =
        random_polygon({all_grids[round % 3], 70, random.between(0, 100), 0, random.next()});
    int headings = 0;
    for (Departure departure : departures(polygon, Headings::distinct)) {
      polygon.set_start(departure.start);
      const int steps = test::checked_steps(posed(polygon, departure));
      for (int left = departure.headings; left > 0; --left, ++headings) {
        SmartDfs strategy;
        CHECK(explore(polygon, strategy, departure.behind).steps() == steps);
        CHECK(test::checked_steps(posed(polygon, departure)) == steps);
        departure.behind = (departure.behind + 1) % polygon.tiling().sides;
      }
    }
    CHECK(headings == measure(polygon).edges);
  }
}

TEST_CASE("shards merge to the whole") {
  const VerifyOptions options{Grid::square, 7, *find_strategy("dfs-shortcut", Grid::square)};
  Verification merged;
  for (int index = 0; index < 5; ++index) merged.merge(verify(options, {index, 5}));
  CHECK(figures(merged) == figures(verify(options)));
}

TEST_CASE("plain DFS is caught, in the first polygon that has a cycle") {
  const StrategyInfo* dfs = *find_strategy("dfs", Grid::square);
  CHECK(verify({Grid::square, 3, dfs}).violations() == 0);
  // The 2 by 2 block has 8 boundary edges, and takes 6 steps where 4 would do and 5 are allowed.
  const Verification result = verify({Grid::square, 4, dfs});
  CHECK(result.bound_violations == 8);
  CHECK(result.ratio_violations == 8);
  CHECK(result.counterexample.value_or(Polygon()).bounds() == Box{{0, 0}, 2, 2});
}

TEST_CASE("a strategy that gives up does not pass for a quick one") {
  const StrategyInfo idle{"idle", "", "",
                          []() -> std::unique_ptr<Strategy> { return std::make_unique<Idle>(); }};
  CHECK(verify({Grid::square, 2, &idle}).bound_violations == 2 * 6);
}
