#pragma once

#include "strategies/pockets/small_graph.hpp"

namespace gridwalk::pockets {

using Patch = SmallGraph;
inline constexpr int max_patch_cells = max_small_cells;

}  // namespace gridwalk::pockets
