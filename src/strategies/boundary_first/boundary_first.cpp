#include "strategies/boundary_first/boundary_first.hpp"

#include <bit>
#include <utility>

#include "explore/left_hand.hpp"
#include "explore/split.hpp"

namespace gridwalk {
namespace {

using Scope = optimum::Planner::Scope;

/// The first free side clockwise after `behind`, which keeps the wall on the left.
Side side_along_wall(const Knowledge& known, Place visited, int behind) {
  return first_clockwise(known.free_sides(visited), static_cast<Side>(behind + 1));
}

}  // namespace

std::optional<Move> BoundaryFirst::next(const Knowledge& known) {
  if (known.just_discovered()) {
    planner_.note_visit(known);
    if (phase_ == Phase::online) bases_.push_back(known.here());
  }
  if (const auto move = follow_plan(known)) return move;
  if (known.frontier_count() == 0) return way_back_.home(known);
  if (phase_ == Phase::find_wall) return find_wall(known);
  if (phase_ == Phase::follow_wall) {
    if (const auto move = follow_wall(known)) return move;
  }
  return explore_online(known);
}

/// Walks east until a side is blocked, and then begins the walk along the wall.
std::optional<Move> BoundaryFirst::find_wall(const Knowledge& known) {
  const SideSet free = known.free_sides(known.here());
  if (free == known.tiling().all_sides()) {
    Side east = 0;
    while (known.step(known.here(), east).column <= 0) ++east;
    return Move{east, Reason::to_nearest};
  }
  const Side wall = contains(free, known.behind()) ? std::countr_one(free) : known.behind();
  phase_ = Phase::follow_wall;
  along_ = first_ = {known.here(), side_along_wall(known, known.here(), wall)};
  new_ahead_ = known.is_frontier(known.neighbour(first_.from, first_.side));
  return Move{along_.side, Reason::follow_wall};
}

/// Whether the walk along the wall closes before it comes to another unvisited cell.
bool BoundaryFirst::only_revisits_remain(const Knowledge& known) const {
  for (WallStep step = along_; step != first_;) {
    const Place next = known.neighbour(step.from, step.side);
    if (!known.is_visited(next)) return false;
    step = {next, side_along_wall(known, next, known.facing(step.from, step.side))};
  }
  return true;
}

/// The next move of the walk along the wall, or nothing if a hole has turned up.
std::optional<Move> BoundaryFirst::follow_wall(const Knowledge& known) {
  const Side behind = known.facing(along_.from, along_.side);
  along_ = {known.here(), side_along_wall(known, known.here(), behind)};
  // Only a cell that is new to this walk can be its last, or enclose anything. `just_discovered`
  // does not tell, since a planned route may pass through its goal before it ends there.
  const bool is_new = new_ahead_;
  new_ahead_ = known.is_frontier(known.neighbour(along_.from, along_.side));
  if (is_new && only_revisits_remain(known)) return begin_last_route(known);
  if (is_new && splits_ == Splits::handle) return finish_enclosed(known, behind);
  return Move{along_.side, Reason::follow_wall};
}

/// If the walk touches one of its earlier cells on the right, it has enclosed the unvisited cells
/// beyond that one. This plans a route through them that ends where the next step along the wall
/// would. Otherwise it just takes that step.
std::optional<Move> BoundaryFirst::finish_enclosed(const Knowledge& known, Side behind) {
  const Tiling& tiling = known.tiling();
  const int stride = tiling.ring_stride();
  std::vector<Place> seeds;
  bool loop_closed = false;
  for (int index = along_.side * stride; index != behind * stride;
       index = (index + 1) % tiling.ring_size) {
    const Place place = known.ring_place(known.here(), index);
    if (known.is_closed(place)) {
      loop_closed = known.is_visited(place);
    } else if (loop_closed && index % stride == 0) {
      seeds.push_back(place);
    }
  }
  if (seeds.empty()) return Move{along_.side, Reason::follow_wall};
  const Place goal = known.neighbour(along_.from, along_.side);
  plan_ = planner_.plan(known, seeds, goal, Scope::touching).value_or(std::vector<Side>());
  auto move = follow_plan(known);
  if (move && known.just_discovered() && arcs_around(known).is_split())
    move->reason = Reason::split;
  return move;
}

/// The wall is done, so this plans one route through all that is left, ending at the start.
std::optional<Move> BoundaryFirst::begin_last_route(const Knowledge& known) {
  std::vector<Place> seeds;
  for (const Place place : planner_.visited()) {
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place next = known.neighbour(place, side);
      if (known.is_frontier(next)) seeds.push_back(next);
    }
  }
  auto plan = planner_.plan(known, seeds, known.start(), Scope::all);
  if (!plan) return std::nullopt;
  plan_ = std::move(*plan);
  phase_ = Phase::last_route;
  return follow_plan(known);
}

/// The next planned move. There is none at the end of the plan, or where it runs into a hole.
std::optional<Move> BoundaryFirst::follow_plan(const Knowledge& known) {
  if (plan_.empty()) return std::nullopt;
  const Side side = plan_.back();
  plan_.pop_back();
  if (!known.is_blocked(known.neighbour(known.here(), side))) return Move{side, Reason::planned};
  plan_.clear();
  go_online();
  return std::nullopt;
}

void BoundaryFirst::go_online() {
  if (std::exchange(phase_, Phase::online) != Phase::online) bases_ = planner_.visited();
}

/// Depth-first search with shortest return paths.
Move BoundaryFirst::explore_online(const Knowledge& known) {
  go_online();
  SideSet open = 0;
  while ((open = known.frontier_sides(bases_.back())) == 0) bases_.pop_back();
  if (known.here() != bases_.back()) {
    return {way_back_.towards(known, bases_.back()), Reason::return_to_base};
  }
  return {first_clockwise(open, known.behind()),
          known.just_discovered() ? Reason::left_hand : Reason::resume};
}

std::string BoundaryFirst::remark() const {
  if (phase_ == Phase::online) return "A hole turned up, so the rest was explored online.";
  if (planner_.all_proven()) return {};
  return "The route through the inner cells is the best found, and not proven shortest.";
}

}  // namespace gridwalk
