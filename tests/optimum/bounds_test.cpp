// The parts of the solver, each against a sweep of the plain problem that uses none of the others.

#include "compat/optimum/relaxation.hpp"
#include "io/polygon_text.hpp"
#include "optimum/bounds/cut_bound.hpp"
#include "optimum/bounds/pricing.hpp"
#include "optimum/kernel.hpp"
#include "optimum/tours/annealer.hpp"
#include "optimum/tours/rerouter.hpp"
#include "optimum/tours/sweep.hpp"
#include "reference.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;
using namespace gridwalk::optimum;

namespace {

constexpr Ticks plenty_of_ticks = Ticks{1} << 40;

/// The sweep's bound, which for a wide beam is the network's optimum.
int swept(const Network& network, int beam = never) {
  SweepOrder order;
  Random random(1);
  for (int attempt = 0; attempt < 6; ++attempt) order.improve(network.graph, random);
  REQUIRE(order.exists());
  Sweep sweep(network, order, {10'000, beam, false});
  Ticks ticks = plenty_of_ticks;
  REQUIRE(sweep.advance(ticks));
  if (beam == never) REQUIRE(sweep.was_exact());
  return sweep.bound();
}

/// Each edge is used up to twice, and there must be just one component.
int plain_optimum(const Graph& graph) {
  constexpr int forbidden = 20'000;
  return swept({graph, std::vector<Costs>(graph.edges(), {0, step_cost, 2 * step_cost}),
                std::vector(graph.vertices(), forbidden), forbidden, 0,
                std::vector(graph.vertices(), 0)});
}

/// Calls `check(block, random)` for the largest block of many polygons.
template <class Check>
void for_many_blocks(Check check) {
  Random random(6);
  for (int round = 0; round < 150; ++round) {
    const Grid grid = all_grids[round % 3];
    const Polygon polygon = grid == Grid::triangle ? test::speckled(grid, 13, 7, 4, random)
                                                   : test::speckled(grid, 10, 5, 15, random);
    INFO(write_polygon(polygon));
    const GridGraph whole = test::grid_graph(polygon);
    if (whole.graph.vertices() < 30) continue;
    const Blocks blocks(whole.graph);
    const auto largest = std::max_element(blocks.vertices.begin(), blocks.vertices.end());
    std::vector<int> names(whole.graph.vertices(), -1);
    std::vector<int> members;
    check(part_of(whole, blocks.edges_of(largest - blocks.vertices.begin()), names, members),
          random);
  }
}

}  // namespace

TEST_CASE("the kernel keeps the optimum, and prices, beams and relaxations never overstate it") {
  int gains = 0;
  for_many_blocks([&](const GridGraph& block, Random& random) {
    const int optimum = plain_optimum(block.graph);
    Kernel kernel(block.graph);
    Network& network = kernel.network();
    Pricing pricing(network);
    Ticks ticks = plenty_of_ticks;
    pricing.advance(ticks);
    network.prices = pricing.prices();
    CHECK(network.price_bound() <= optimum);
    CHECK(swept(network) == optimum);
    for (const int beam : {1, 3, 20}) CHECK(swept(network, beam) <= optimum);
    for (const int percent : {15, 40, 70, 90}) {
      std::vector<std::uint8_t> kept(network.graph.vertices());
      for (auto& keep : kept) keep = random.below(100) < percent ? 1 : 0;
      kept[0] = 1;
      const int bound = swept(relax(network, kept));
      CHECK(bound <= optimum);
      gains += bound > network.price_bound() ? 1 : 0;
    }
  });
  CHECK(gains > 20);
}

TEST_CASE("cuts and dives never overstate the optimum, and nearly always reach it") {
  int blocks = 0;
  int reached = 0;
  for_many_blocks([&](const GridGraph& block, Random& /*random*/) {
    const Kernel kernel(block.graph);
    const Network& network = kernel.network();
    if (network.graph.edges() == 1) return;
    // The test above shows that the kernel has the block's optimum.
    const int optimum = swept(network);
    // With the ceiling at the optimum, a dive that cuts off too much would raise the bound past it.
    CutBound cuts(network);
    const EdgeUses known(network.graph.edges(), 1);
    for (int round = 0; round < 24; ++round) {
      Ticks ticks = plenty_of_ticks;
      REQUIRE(cuts.advance(ticks, optimum, known));
    }
    CHECK(cuts.bound() <= optimum);
    ++blocks;
    reached += cuts.bound() > optimum - step_cost * tour_stride(block.grid) ? 1 : 0;
  });
  CHECK(blocks > 100);
  CHECK(reached > blocks * 9 / 10);
}

TEST_CASE("fixings are a conflict only if they leave no solution that is cheap enough") {
  // a + b >= 1 and c >= 0, where a costs 1, b costs 5 and c costs 1.
  using Fixings = std::vector<LpSolver::Fixing>;
  const auto conflict = [](const Fixings& fixings, int ceiling) {
    LpSolver program;
    for (const int cost : {1, 5, 1}) program.add_variable(cost, 0, 0.3F);
    program.require(std::vector<LpSolver::Term>{{0, 1}, {1, 1}}, 1, LpSolver::Stay::for_good);
    program.begin(fixings);
    for (int pass = 0; pass < 200; ++pass) program.pass(pass >= 100);
    CHECK(program.settle() <= 1);
    std::vector<int> variables;
    for (const auto fixing : program.find_conflict(fixings, ceiling))
      variables.push_back(fixing.variable);
    return variables;
  };
  const Fixings dearest{{2, true}, {0, false}};
  CHECK(conflict(dearest, 6).empty());
  CHECK(conflict(dearest, 5) == std::vector{2, 0});
  CHECK(conflict(dearest, 4) == std::vector{0});
  CHECK(conflict({{0, true}, {1, false}}, 1).empty());
}

TEST_CASE("the rerouter's running cost is that of its tour, whatever its guide") {
  for_many_blocks([](const GridGraph& block, Random& random) {
    const Kernel kernel(block.graph);
    if (kernel.network().graph.edges() == 1) return;
    Rerouter rerouter(kernel.network());
    std::vector<float> shares(kernel.network().graph.edges());
    for (int step = 0; step < 30; ++step) {
      for (float& share : shares) share = std::clamp(random.between(-4, 14), 0, 10) / 10.0F;
      rerouter.follow(shares);
      rerouter.step();
      const EdgeUses once = kernel.expand(rerouter.best());
      CHECK(kernel.project(once) == rerouter.best());
      // Among hexagons, a piece may join two parts for less than the two steps that it reckons.
      const int spared = rerouter.best_cost() - step_cost * tour_length(block.graph, once);
      CHECK((block.grid == Grid::hex ? spared >= 0 : spared == 0));
    }
  });
}

TEST_CASE("the annealer's running length is the length of its tour") {
  for_many_blocks([](const GridGraph& block, Random& /*random*/) {
    Annealer annealer(block, {});
    annealer.reheat(100);
    while (!annealer.is_cold()) {
      Ticks ticks = plenty_of_ticks;
      annealer.advance(ticks, 0);
      CHECK(annealer.length() == tour_length(block.graph, annealer.once()));
    }
    CHECK(std::ssize(euler_walk(block.graph, joined_up(block.graph, annealer.once()), 0)) ==
          annealer.length() + 1);
  });
}
