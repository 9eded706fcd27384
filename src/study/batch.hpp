#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "explore/fault.hpp"
#include "grid/random_polygon.hpp"
#include "grid/survey.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

/// One strategy on a series of seeded random polygons, from thin to thick.
struct BatchOptions {
  Grid grid = Grid::hex;
  /// It must work on `grid`.
  const StrategyInfo* strategy = &default_strategy();
  int count = 200;
  int min_cells = 20;
  int max_cells = 400;
  /// Asked of each polygon. One too thin or small to hold them gets fewer.
  int holes = 0;
  std::uint64_t seed = 1;
};

struct BatchRow {
  int index = 0;
  /// `random_polygon(polygon)` makes it again.
  RandomPolygonOptions polygon;
  const StrategyInfo* strategy = &default_strategy();
  Measures measures;
  int steps = 0;
  /// Steps beyond one for each cell.
  int excess = 0;
  /// The proven limit on `steps`, where one applies.
  std::optional<int> bound;
  /// If it is set, the figures are those of a tour that does not count.
  std::optional<TourFault> fault{};
};

/// The polygon of a row depends on neither `count` nor `strategy`, so that a batch can be
/// extended, and two strategies compared row by row.
RandomPolygonOptions batch_polygon(const BatchOptions& options, int index);
/// `index` runs from 0 to `count` - 1. Rows can be computed in any order.
BatchRow batch_row(const BatchOptions& options, int index);

/// Both end in a line break. A missing bound is an empty field.
std::string_view batch_csv_header();
std::string batch_csv_line(const BatchRow& row);

}  // namespace gridwalk
