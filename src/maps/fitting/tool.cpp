#include "maps/fitting/tool.hpp"

#include <cmath>

namespace gridwalk {

double cell_size_for_tool(Grid grid, double width) {
  const Tiling& tiling = tiling_of(grid);
  const Point arm = tiling.to_plane(tiling.kinds[0].corners[0]);
  return width / (2 * std::sqrt(arm.x * arm.x + arm.y * arm.y));
}

double tool_width_for(Grid grid, double cell_size) {
  return cell_size / cell_size_for_tool(grid, 1);
}

}  // namespace gridwalk
