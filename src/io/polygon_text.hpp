#pragma once

#include <string>
#include <string_view>

#include "grid/polygon.hpp"
#include "grid/result.hpp"

namespace gridwalk {

/// Reads a polygon file (docs/formats.md), with its start. Fails if it is malformed or too large.
Result<Polygon> read_polygon(std::string_view bytes);

/// Cells keep their names; blocked rows and columns after the last free cell are left out.
std::string write_polygon(const Polygon& polygon);

/// Refuses a picture with more than `max_extent` columns or rows.
Result<void> check_extent(long long columns, long long rows);

}  // namespace gridwalk
