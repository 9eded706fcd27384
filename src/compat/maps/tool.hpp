#pragma once

#include "maps/rasterize.hpp"

namespace gridwalk {

/// The same options on another grid, with the cells that the same round tool just covers.
ImportOptions on_grid(ImportOptions options, Grid grid);

}  // namespace gridwalk
