// The pocket strategy against its targets. All times are processor time.

#include <algorithm>
#include <cstdio>
#include <ctime>

#include "bench/families.hpp"
#include "bench/heap.hpp"
#include "explore/run.hpp"
#include "grid/random_polygon.hpp"
#include "optimum/solver.hpp"
#include "strategies/pockets/pockets.hpp"
#include "strategies/smart_dfs.hpp"
#include "strategies/step_bound.hpp"

namespace {

using namespace gridwalk;

int steps_of(const StrategyInfo& strategy, const Polygon& polygon) {
  return explore(polygon, *strategy.make()).steps();
}

const char* verdict(bool is_met) { return is_met ? "met" : "MISSED"; }

void print_waste(Grid grid, int divisor) {
  constexpr int polygons = 600;
  int ours = 0;
  int theirs = 0;
  int unproven = 0;
  int over_bound = 0;
  for (int index = 0; index < polygons; ++index) {
    const int cells = 30 + 7 * index % 271;
    const Polygon polygon = random_polygon({grid, cells, 13 * index % 101, 0, index + 1U});
    const Optimum optimum = find_optimum(polygon, 1'000'000);
    const int steps = steps_of(pockets_info, polygon);
    ours += steps - optimum.lower;
    theirs += steps_of(smart_dfs_info, polygon) - optimum.lower;
    unproven += optimum.proven() ? 0 : 1;
    over_bound += steps > smart_dfs_bound(grid, cells, measure(polygon).edges) ? 1 : 0;
  }
  std::printf("%-9s %7d %8d %6.3f    1/%-2d %9d %10d  %s\n", tiling_of(grid).name.data(), ours,
              theirs, 1.0 * ours / theirs, divisor, unproven, over_bound,
              verdict(ours * divisor <= theirs && over_bound == 0));
}

double milliseconds(const StrategyInfo& strategy, const Polygon& polygon) {
  const std::clock_t began = std::clock();
  steps_of(strategy, polygon);
  return 1000.0 * static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC;
}

/// The least of several runs each. They take turns, so that a busy spell hits all alike.
void print_speed(const bench::Family& family) {
  const std::array hexagons{family.make(Grid::hex, 10'000, 1), family.make(Grid::hex, 100'000, 1),
                            family.make(Grid::hex, 1'000'000, 1)};
  const std::array others{family.make(Grid::square, 10'000, 1),
                          family.make(Grid::triangle, 10'000, 1)};
  std::array<double, 6> least{};
  for (int run = 0; run < 3; ++run) {
    const std::array times{
        milliseconds(pockets_info, hexagons[0]), milliseconds(pockets_info, hexagons[1]),
        milliseconds(pockets_info, hexagons[2]), milliseconds(smart_dfs_info, hexagons[1]),
        milliseconds(pockets_info, others[0]),   milliseconds(pockets_info, others[1])};
    for (std::size_t index = 0; index < times.size(); ++index) {
      least[index] = run == 0 ? times[index] : std::min(least[index], times[index]);
    }
  }
  const auto [small, middle, large, smart_dfs, squares, triangles] = least;
  std::printf("%-10s %8.1f %9.1f %8.1f %8.1f %8.0f %9.0f  %s\n", family.name.data(), middle,
              middle / smart_dfs, middle / small, large / middle, squares, triangles,
              verdict(middle <= 20 * smart_dfs && middle <= 15 * small && large <= 15 * middle &&
                      std::max(squares, triangles) <= 1000));
}

}  // namespace

int main() {
  bench::keep_freed_memory();
  std::puts("Pockets: the steps above the optimum in 600 random polygons of 30 to 300 cells\n");
  std::puts("          pockets smartdfs  share  target  unproven over bound");
  print_waste(Grid::hex, 15);
  print_waste(Grid::square, 4);
  print_waste(Grid::triangle, 2);

  std::puts("\nPockets: speed. 10^5 hexagons; ten times as many; 10^4 cells of the other grids\n");
  std::puts("                 ms /smartdfs from 10^4 from 10^5 squares triangles");
  std::puts("at most                    20       15       15  1000 ms   1000 ms");
  for (const bench::Family& family : bench::families) print_speed(family);
}
