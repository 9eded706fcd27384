#include "strategies/dfs.hpp"

namespace gridwalk {

std::optional<Move> Dfs::next(const Knowledge& known) {
  if (known.just_discovered()) trail_.push_back(known.behind());
  const Side entrance = trail_.back();
  if (const SideSet open = known.frontier_sides(known.here()); open != 0) {
    return Move{first_clockwise(open, entrance),
                known.just_discovered() ? Reason::left_hand : Reason::resume};
  }
  if (known.here() == known.start()) return std::nullopt;
  trail_.pop_back();
  return Move{entrance, Reason::backtrack};
}

}  // namespace gridwalk
