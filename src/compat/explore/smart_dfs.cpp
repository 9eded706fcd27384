// `SmartDfs::next` in parts, for older programs that call them one by one.
#include "strategies/smart_dfs.hpp"

namespace gridwalk {

/// The move from a cell that has fresh sides.
template <Grid>
Move SmartDfs::go_on(const Knowledge& known) {
  return explore_cell(known);
}
template Move SmartDfs::go_on<Grid::hex>(const Knowledge&);
template Move SmartDfs::go_on<Grid::square>(const Knowledge&);
template Move SmartDfs::go_on<Grid::triangle>(const Knowledge&);

/// From any other cell: the next sides, `limit` at most, on the way to a base or the start. They
/// are taken for the reason `errand()`. There are none once the robot has arrived.
std::span<const Side> SmartDfs::go_back(const Knowledge& known, int limit) {
  errand_ = known.frontier_count() == 0 ? Reason::return_home : Reason::return_to_base;
  if (errand_ == Reason::return_to_base) leave_finished_bases(known);
  const Place target = errand_ == Reason::return_home ? known.start() : bases_.back().place;
  if (known.here() == target) return {};
  return way_back_.stretch(known, target, limit);
}

Reason SmartDfs::errand() const { return errand_; }

/// On arrival: the move into a new cell, or nothing at the end of the tour.
std::optional<Move> SmartDfs::resume(const Knowledge& known) const {
  if (known.frontier_count() == 0) return std::nullopt;
  return Move{bases_.back().choose(known.frontier_sides(known.here())), Reason::resume};
}

}  // namespace gridwalk
