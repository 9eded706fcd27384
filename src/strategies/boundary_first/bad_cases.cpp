#include "strategies/boundary_first/bad_cases.hpp"

#include <algorithm>

namespace gridwalk {

Polygon room_behind_corridor(Grid grid, int length) {
  const int corridor = std::clamp(length, 1, 4'000);
  const int room = grid == Grid::triangle ? 7 : 4;
  Polygon polygon(grid, corridor + room, 4);
  polygon.box().for_each([&](Cell cell) {
    polygon.set_free(cell, cell.column >= corridor || cell.row == 1 || cell.row == 2);
  });
  polygon.set_start({0, 1});
  return polygon;
}

Polygon corridor_with_a_middle(Grid grid, int length) {
  Polygon polygon(grid, grid == Grid::triangle ? 6 : 3, 2 * std::clamp(length, 1, 2'000) + 2);
  polygon.box().for_each([&](Cell cell) { polygon.set_free(cell); });
  polygon.set_start({0, 0});
  return polygon;
}

}  // namespace gridwalk
