#pragma once

#include "maps/rasterize.hpp"

// Comparing the grids fairly: for one round tool, and for the area that each covers.
namespace gridwalk {

/// The largest cell size at which a round tool of this width, at a cell's centre, covers the cell.
/// At one cell size, a triangle reaches much further from its centre than a hexagon does.
double cell_size_for_tool(Grid grid, double width);
double tool_width_for(Grid grid, double cell_size);

/// Whether a grid's tours stand comparison with those of the grid that covers most. One whose cells
/// do not pass the doors would otherwise win by skipping the awkward parts.
inline bool covers_enough(double coverage, double best) { return coverage >= 0.9 * best; }

}  // namespace gridwalk
