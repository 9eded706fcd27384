#pragma once

#include "strategies/pockets/route_finder.hpp"

namespace gridwalk::pockets {

using Route = Walk;

class Area : public RouteFinder {
 public:
  SmallGraph patch(const Knowledge& known, WallStep step, const Pocket& pocket) {
    return small_graph(known, step, pocket);
  }
};

}  // namespace gridwalk::pockets
