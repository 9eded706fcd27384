// bench_probe print FAMILY GRID CELLS   prints a polygon file
// bench_probe time                      times SmartDFS on every family at a million cells
//
// It is built natively and as WebAssembly, so that both are timed by the same code.

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <limits>

#include "bench/cpu_time.hpp"
#include "bench/families.hpp"
#include "bench/heap.hpp"
#include "explore/run.hpp"
#include "grid/random_polygon.hpp"
#include "io/polygon_text.hpp"
#include "strategies/smart_dfs.hpp"

namespace {

using namespace gridwalk;
using bench::cpu_seconds;

int smart_dfs_steps(const Polygon& polygon) {
  SmartDfs strategy;
  return explore(polygon, strategy).steps();
}

/// A line of JSON for each family and grid.
void print_times() {
  bench::keep_freed_memory();
  // A WebAssembly engine optimises a busy function for its next call, which the page makes with
  // each slice. Inlined into this one, which is called once, the work would never be optimised.
  int (*volatile const count_steps)(const Polygon&) = smart_dfs_steps;
  for (int round = 0; round < 60; ++round) {
    count_steps(bench::families[round % 5].make(all_grids[round % 3], 50'000, 1));
  }
  for (const bench::Family& family : bench::families) {
    for (const Grid grid : all_grids) {
      const Polygon polygon = family.make(grid, 1'000'000, 1);
      double least = std::numeric_limits<double>::infinity();
      int steps = 0;
      for (int round = 0; round < 3; ++round) {
        const double before = cpu_seconds();
        steps = count_steps(polygon);
        least = std::min(least, cpu_seconds() - before);
      }
      const std::string name = concat(family.name, "/", tiling_of(grid).name);
      std::printf("{\"name\": \"%s\", \"steps\": %d, \"seconds\": %f}\n", name.c_str(), steps,
                  least);
    }
  }
}

bool print_polygon(std::string_view name, std::optional<Grid> grid, int cells) {
  if (!grid || cells < 100 || cells > max_random_cells) return false;
  for (const bench::Family& family : bench::families) {
    if (family.name != name) continue;
    std::fputs(write_polygon(family.make(*grid, cells, 1)).c_str(), stdout);
    return true;
  }
  return false;
}

}  // namespace

int main(int count, char** arguments) {
  const std::string_view verb = count > 1 ? arguments[1] : "";
  if (verb == "time" && count == 2) {
    print_times();
    return 0;
  }
  if (verb == "print" && count == 5 &&
      print_polygon(arguments[2], grid_named(arguments[3]),
                    static_cast<int>(std::strtol(arguments[4], nullptr, 10)))) {
    return 0;
  }
  std::string names;
  for (const bench::Family& family : bench::families) names += concat(" ", family.name);
  std::fprintf(stderr,
               "Usage: bench_probe time\n       bench_probe print FAMILY GRID CELLS\n"
               "CELLS is from 100 to %d. The families are:%s\n",
               max_random_cells, names.c_str());
  return 2;
}
