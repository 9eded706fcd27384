// SmartDFS, in the order of the paper's pseudocode. docs/algorithm.md explains the terms.
//
// The paper's ExploreCell and ExploreStep call each other, one level deeper for every cell. Here
// each call of `next` gives one step, and `bases_` holds the calls that are still under way.
#include "strategies/smart_dfs.hpp"

#include <algorithm>

#include "explore/run_loop.hpp"

namespace gridwalk {

// SmartDFS: stand with a wall behind, which `Knowledge` has seen to; call ExploreCell; and when all
// is visited, walk on the shortest path to the start.
std::optional<Move> SmartDfs::next(const Knowledge& known) {
  if (known.frontier_count() == 0) return way_back_.home(known);
  if (known.fresh_sides() != 0) return explore_cell(known);
  if (known.just_discovered()) leave_finished_bases(known);  // A dead end
  return explore_step(known);
}

// ExploreCell: on entering a new cell, which `Knowledge` has marked with its layer, settle the
// order of its neighbours. That is clockwise from behind, but at a split cell type III comes last.
Move SmartDfs::explore_cell(const Knowledge& known) {
  const SideSet unvisited = known.fresh_sides();
  // With one way on, there is no order to settle and nothing to come back for.
  if (!is_several(unvisited)) return {first_clockwise(unvisited, 0), Reason::left_hand};

  Base base{.place = known.here(), .behind = known.behind()};
  const bool is_split = splits_ == Splits::handle && is_split_cell(known);
  if (is_split) {
    arcs_ = arcs_around(known);
    base.last = arcs_.last();
  }
  if (bases_.size() == bases_.capacity()) drop_finished_bases(known);
  bases_.push_back(base);
  return {base.choose(unvisited), is_split ? Reason::split : Reason::left_hand};
}

// ExploreStep: walk on the shortest known path to the base, and move to its next unvisited
// neighbour.
Move SmartDfs::explore_step(const Knowledge& known) {
  const Base& base = bases_.back();
  if (known.here() != base.place) {
    return {way_back_.towards(known, base.place), Reason::return_to_base};
  }
  return {base.choose(known.frontier_sides(base.place)), Reason::resume};
}

// The left-hand rule, among the sides that need not wait.
Side SmartDfs::Base::choose(SideSet unvisited) const {
  const auto sooner = static_cast<SideSet>(unvisited & ~last);
  return first_clockwise(sooner != 0 ? sooner : unvisited, behind);
}

// A call of ExploreCell returns once its base has no unvisited neighbour.
void SmartDfs::leave_finished_bases(const Knowledge& known) {
  while (known.is_finished(bases_.back().place)) bases_.pop_back();
}

// In a room nearly every cell is a base, until the next layer passes it. Dropping those whenever
// the stack is full keeps it about as long as the frontier.
void SmartDfs::drop_finished_bases(const Knowledge& known) {
  std::erase_if(bases_, [&](Base base) { return known.is_finished(base.place); });
  // Room for eight times as many makes this rare. A long stack gets about twice, to save memory.
  bases_.reserve(std::clamp<std::size_t>(8 * bases_.size(), 64, 2 * bases_.size() + 0x10000));
}

// The same loop as for any strategy, but compiled here, where `next` can be inlined.
bool SmartDfs::drive(Run& run, int limit) { return run.follow(*this, limit); }

}  // namespace gridwalk
