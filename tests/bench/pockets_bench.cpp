// The pocket strategy against its targets. All times are processor time.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>

#include "bench/families.hpp"
#include "bench/heap.hpp"
#include "explore/run.hpp"
#include "grid/random_polygon.hpp"
#include "optimum/solver.hpp"
#include "strategies/catalog.hpp"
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

/// Means over floors that Pockets was not tuned on. The optimum's lower bound stands for it.
void print_floors(Grid grid, int floors) {
  constexpr std::array names{"pockets", "smartdfs", "nearest", "cellexplore"};
  for (int kind = 0; kind < std::ssize(bench::floor_kinds); ++kind) {
    std::array<double, names.size()> above{};
    int wins = 0;
    for (int seed = 1000; seed < 1000 + floors; ++seed) {
      const Polygon floor = bench::furnished_floor(grid, kind, seed);
      const int least = find_optimum(floor, 50'000).lower;
      std::array<int, names.size()> steps{};
      for (std::size_t index = 0; index < names.size(); ++index) {
        const auto strategy = find_strategy(names[index], grid);
        steps[index] = strategy ? steps_of(**strategy, floor) : 2 * floor.count_free();
        above[index] += strategy ? 1.0 * (steps[index] - least) / floors : NAN;
      }
      wins += steps[0] == *std::min_element(steps.begin(), steps.end()) ? 1 : 0;
    }
    std::printf("%-9s %-10s %7.1f %8.1f %7.1f %11.1f %7d\n", tiling_of(grid).name.data(),
                bench::floor_kinds[kind].data(), above[0], above[1], above[2], above[3], wins);
  }
}

void print_cost_with_holes(const bench::Family& family, Grid grid) {
  const Polygon middle = family.make(grid, 100'000, 1);
  const Polygon large = family.make(grid, 1'000'000, 1);
  double ours = INFINITY;
  double theirs = INFINITY;
  double ours_large = INFINITY;
  for (int run = 0; run < 3; ++run) {
    ours = std::min(ours, milliseconds(pockets_info, middle));
    theirs = std::min(theirs, milliseconds(smart_dfs_info, middle));
    if (run > 0) ours_large = std::min(ours_large, milliseconds(pockets_info, large));
  }
  bench::take_heap_peak();
  steps_of(pockets_info, middle);
  const double bytes = 1.0 * static_cast<double>(bench::take_heap_peak()) / middle.count_free();
  const double growth = ours_large / large.count_free() / (ours / middle.count_free()) * 10;
  std::printf("%-9s %-10s %7.1f %9.1f %9.1f %12.1f  %s\n", tiling_of(grid).name.data(),
              family.name.data(), ours, ours / theirs, growth, bytes,
              verdict(ours <= 20 * theirs && growth <= 15 && bytes <= 64));
}

void print_with_holes() {
  constexpr int floors = 25;
  std::printf("Pockets: the mean steps above the optimum in %d floors of each kind\n\n", floors);
  std::puts("                     pockets smartdfs nearest cellexplore is best");
  for (const Grid grid : all_grids) print_floors(grid, floors);

  std::puts("\nPockets: 10^5 cells with holes, and ten times as many\n");
  std::puts("                          ms /smartdfs ten times bytes a cell");
  std::puts("at most                             20        15           64");
  for (const Grid grid : all_grids) {
    for (const bench::Family& family : bench::families) {
      if (family.has_holes) print_cost_with_holes(family, grid);
    }
    print_cost_with_holes({"orchard", true, bench::large_orchard}, grid);
  }
}

}  // namespace

/// With any argument, it measures only polygons with holes.
int main(int count, char** /*words*/) {
  bench::keep_freed_memory();
  print_with_holes();
  if (count > 1) return 0;

  std::puts("\nPockets: the steps above the optimum in 600 random polygons of 30 to 300 cells\n");
  std::puts("          pockets smartdfs  share  target  unproven over bound");
  print_waste(Grid::hex, 15);
  print_waste(Grid::square, 4);
  print_waste(Grid::triangle, 2);

  std::puts("\nPockets: speed. 10^5 hexagons; ten times as many; 10^4 cells of the other grids\n");
  std::puts("                 ms /smartdfs from 10^4 from 10^5 squares triangles");
  std::puts("at most                    20       15       15  1000 ms   1000 ms");
  for (const bench::Family& family : bench::families) {
    if (!family.has_holes) print_speed(family);
  }
}
