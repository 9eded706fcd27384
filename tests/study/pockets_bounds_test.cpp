#include "explore/run.hpp"
#include "strategies/pockets/pockets.hpp"
#include "study/tight_families.hpp"
#include "study/verification.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

TEST_CASE(
    "pockets wastes nothing in the corridors of hexagons and squares, and half in triangles") {
  for (const int length : {1, 2, 3, 10, 101}) {
    const auto waste = [&](Grid grid) {
      const Polygon corridor = wide_corridor(grid, length);
      return explore(corridor, *pockets_info.make()).steps() - corridor.count_free();
    };
    CHECK(waste(Grid::hex) == 0);
    CHECK(waste(Grid::square) == 0);
    CHECK(waste(Grid::triangle) == 2 * length - 2);
  }
}

TEST_CASE("pockets keeps the paper's step bound in every small simple polygon") {
  for (const VerifyOptions& options :
       {VerifyOptions{Grid::hex, 5, &pockets_info}, VerifyOptions{Grid::square, 7, &pockets_info},
        VerifyOptions{Grid::triangle, 9, &pockets_info}}) {
    const Verification result = verify(options);
    CHECK(result.cases > 1000);
    CHECK(result.violations() == 0);
  }
}
