#include "explore/split.hpp"

#include "explore/left_hand.hpp"

namespace gridwalk {

// The paper: "Determine the types of the components using the layer numbers of the surrounding
// cells."
Arcs arcs_around(const Knowledge& known) {
  const Tiling& tiling = known.tiling();
  // The layer of the closed ring cell that parts the arc at `side` from the arc before it.
  const auto separator_layer = [&](Side side) {
    for (int index = side * tiling.ring_stride();;) {
      index = (index == 0 ? tiling.ring_size : index) - 1;
      const Place place = known.ring_place(known.here(), index);
      if (known.is_closed(place)) return known.layer(place);
    }
  };
  Arcs arcs;
  for (SideSet unvisited = known.fresh_sides(); unvisited != 0;) {
    const Side side = first_clockwise(unvisited, known.behind());
    unvisited &= ~only(side);
    if (contains(known.arc_beginnings(), side)) {
      // Meeting our own layer closes a loop. The part inside it does not hold the start: type I.
      const bool encloses = arcs.count > 0 && separator_layer(side) >= known.layer(known.here());
      arcs.items[arcs.count++].type = encloses ? ComponentType::enclosed : ComponentType::apart;
    }
    arcs.items[arcs.count - 1].sides |= only(side);
  }
  // The rightmost of the others is of type III. Where all the rest are enclosed, that is the first,
  // which is the paper's "use the left-hand rule, but omit the first possible step".
  for (int index = arcs.count - 1; index >= 0; --index) {
    if (arcs.items[index].type == ComponentType::enclosed) continue;
    arcs.items[index].type = ComponentType::open;
    break;
  }
  return arcs;
}

}  // namespace gridwalk
