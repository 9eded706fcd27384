#pragma once

#include "grid/polygon.hpp"

namespace gridwalk {

/// A corridor too narrow to have inner cells, with a small room at its far end. `boundary-first`
/// walks it twice, so its ratio tends to 2. `length` is held to 1 to 4,000 columns.
Polygon room_behind_corridor(Grid grid, int length);

/// A corridor with one line of inner cells. Even `boundary-first-split` has to walk it four times,
/// so its ratio tends to 4/3. `length` is held to 1 to 2,000 pairs of rows.
Polygon corridor_with_a_middle(Grid grid, int length);

}  // namespace gridwalk
