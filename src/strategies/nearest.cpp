#include "strategies/nearest.hpp"

#include "explore/left_hand.hpp"

namespace gridwalk {

std::optional<Move> Nearest::next(const Knowledge& known) {
  if (known.frontier_count() == 0) return way_back_.home(known);
  const SideSet open =
      known.just_discovered() ? known.fresh_sides() : known.frontier_sides(known.here());
  if (open == 0) return Move{way_back_.towards_frontier(known), Reason::to_nearest};
  return Move{first_clockwise(open, known.behind()),
              known.just_discovered() ? Reason::left_hand : Reason::to_nearest};
}

}  // namespace gridwalk
