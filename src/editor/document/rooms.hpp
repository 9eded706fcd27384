#pragma once

#include "grid/polygon.hpp"

/// The gallery's polygons. The paper's figures are not in its source, so these are our own
/// pictures of the situations that its captions describe.
namespace gridwalk::rooms {

Polygon ponds();
Polygon star();
Polygon snail();
Polygon pillared_hall();

Polygon thin();
Polygon thick();
Polygon hex_offsets();
Polygon triangle_offsets();
Polygon first_improvement();
Polygon second_improvement();
Polygon type_one();
Polygon type_two();
Polygon no_type_three();
/// The smallest counterexample on triangles (docs/claims.md).
Polygon narrow_but_not_optimal();

/// The lesson's: a room that robots without a map walk badly, one with a single split cell that
/// matters, and one that SmartDFS walks perfectly.
Polygon small_room();
Polygon forked_room();
Polygon round_room();
/// Pockets wastes steps in it, and has cells to spare.
Polygon wasteful_room();

}  // namespace gridwalk::rooms
