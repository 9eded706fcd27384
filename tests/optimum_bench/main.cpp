// Times the solver for tests/bench/optimum.bench.mjs, and prints one line of JSON for each polygon.
//
//   optimum_bench SECONDS < POLYGON
//   optimum_bench SECONDS COUNT FEWEST_CELLS MOST_CELLS SEED KIND
//
// KIND is random, bitten or cluttered, for which the grids take turns, or simple, for hexagons.

#include <cstdlib>
#include <ctime>
#include <fstream>
#include <iostream>
#include <iterator>
#include <string>

#include "../optimum/rooms.hpp"
#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "io/polygon_text.hpp"
#include "optimum/solver.hpp"

using namespace gridwalk;

namespace {

/// The most memory that this program has held, or 0 where the system does not say. `getrusage`
/// would count that of the program that started it.
long peak_megabytes() {
  std::ifstream status("/proc/self/status");
  long kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return kilobytes / 1024;
}

void time_solver(const Polygon& polygon, double limit) {
  const std::clock_t began = std::clock();
  const auto seconds = [began] {
    return static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC;
  };
  OptimumSolver solver(polygon);
  while (!solver.advance(1'000) && seconds() < limit) {
  }
  const auto upper = solver.tour().size() - 1;
  const double taken = seconds();
  std::cout << R"({"grid":")" << polygon.tiling().name << R"(","lower":)" << solver.lower()
            << R"(,"upper":)" << upper << R"(,"seconds":)" << taken << R"(,"megabytes":)"
            << peak_megabytes() << "}\n";
}

Polygon polygon_of(const std::string& kind, int index, int cells, Random& random) {
  const Grid grid = all_grids[index % 3];
  if (kind == "bitten") return test::bitten_room(grid, cells, random);
  if (kind == "cluttered") return test::cluttered_room(grid, cells, random);
  const int thickness = random.between(0, 100);
  const int holes = kind == "simple" || index % 2 == 0 ? 0 : random.between(1, 1 + cells / 40);
  return random_polygon(
      {kind == "simple" ? Grid::hex : grid, cells, thickness, holes, random.next()});
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 2 && count != 7) return 2;
  const double limit = std::strtod(arguments[1], nullptr);
  if (count == 2) {
    const auto polygon = read_polygon(std::string(std::istreambuf_iterator<char>(std::cin), {}));
    if (!polygon) return 2;
    time_solver(*polygon, limit);
    return 0;
  }
  const auto number = [&](int at) {
    return static_cast<int>(std::strtol(arguments[at], nullptr, 10));
  };
  Random random(std::strtoull(arguments[5], nullptr, 10));
  for (int index = 0; index < number(2); ++index) {
    const int cells = random.between(number(3), number(4));
    time_solver(polygon_of(arguments[6], index, cells, random), limit);
  }
}
