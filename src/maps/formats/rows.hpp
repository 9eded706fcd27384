#pragma once

#include <string_view>

#include "maps/map.hpp"

namespace gridwalk::maps {

/// Whether most lines of `text`, the beginning of a file, have two numbers or more.
bool is_rows(std::string_view text);
/// An outline as one position a line: Mission Planner's .poly, or CSV with or without a header.
Result<Map> read_rows_of_positions(std::string_view bytes, const ReadOptions& options);

}  // namespace gridwalk::maps
