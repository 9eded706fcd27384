#pragma once

#include <string_view>

#include "grid/survey.hpp"

namespace gridwalk {

/// The most steps that SmartDFS takes in a simple polygon, from a start on its boundary.
/// Steps are whole, so the formula is rounded down.
int smart_dfs_bound(Grid grid, int cells, int edges);
/// That bound as the paper writes it, such as "C + E − 4".
std::string_view smart_dfs_formula(Grid grid);

}  // namespace gridwalk
