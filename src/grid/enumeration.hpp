#pragma once

#include <functional>
#include <span>

#include "grid/tiling.hpp"

namespace gridwalk {

/// One of `count` shares of an enumeration, counted from 0. Together they hold each polygon once.
struct Shard {
  long long index = 0;
  long long count = 1;

  /// One of `pieces` smaller shards that together make up this one.
  Shard piece(int piece_index, int pieces) const {
    return {index + count * piece_index, count * pieces};
  }
  bool holds(long long number) const { return number % count == index; }
};

/// Far beyond what any machine will finish.
inline constexpr int max_enumerated_cells = 40;

/// Calls `visit` with the cells of each simple polygon of 1 to `max_cells` cells, once up to
/// translation, by Redelmeier's method. `max_cells` must not exceed `max_enumerated_cells`. Each
/// further cell multiplies the time by about 3 on triangles, 4 on squares and 5 on hexagons. The
/// span is valid during the call only; `polygon_from_cells` makes a polygon of it.
void for_each_simple_polygon(Grid grid, int max_cells, Shard shard,
                             const std::function<void(std::span<const Cell>)>& visit);

}  // namespace gridwalk
