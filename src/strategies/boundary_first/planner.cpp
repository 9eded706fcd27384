#include "strategies/boundary_first/planner.hpp"

#include <algorithm>
#include <utility>

namespace gridwalk::optimum {
namespace {

/// Enough for the first rough tour of a block, twice over.
constexpr Ticks ticks_per_edge = 50;

}  // namespace

void Planner::note_visit(const Knowledge& known) {
  visited_.push_back(known.here());
  visited_box_ = visited_box_.including(known.here_cell());
}

void Planner::include(Place place) {
  if (names_[place] >= 0) return;
  names_[place] = static_cast<int>(members_.size());
  members_.push_back(place);
}

/// Adds the unvisited cells that are connected to the members. False if they are not enclosed by
/// visited cells.
bool Planner::flood(const Knowledge& known) {
  // NOLINTNEXTLINE(modernize-loop-convert): the members grow meanwhile.
  for (std::size_t index = 0; index < members_.size(); ++index) {
    if (!visited_box_.contains(known.cell(members_[index]))) return false;
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place next = known.neighbour(members_[index], side);
      if (known.is_blocked(next)) return false;
      if (!known.is_visited(next)) include(next);
    }
  }
  return true;
}

/// Goes both ways round the ring from each side, up to the first cell that cannot be used. So it
/// adds only cells that are connected to `place`.
void Planner::include_visited_in_ring(const Knowledge& known, Place place) {
  const int ring_size = known.tiling().ring_size;
  const int stride = known.tiling().ring_stride();
  for (int first = 0; first < ring_size; first += stride) {
    for (const int turn : {1, ring_size - 1}) {
      for (int count = 0; count < stride; ++count) {
        const Place near = known.ring_place(place, (first + count * turn) % ring_size);
        if (!known.is_visited(near) && names_[near] < 0) break;
        include(near);
      }
    }
  }
}

std::optional<std::vector<Side>> Planner::plan(const Knowledge& known, std::span<const Place> seeds,
                                               Place goal, Scope scope) {
  if (names_.empty()) names_ = known.for_every_place(-1);
  for (const Place place : members_) names_[place] = -1;
  members_.clear();
  for (const Place seed : seeds) include(seed);
  if (!flood(known)) return std::nullopt;

  const std::size_t enclosed = members_.size();
  include(known.here());
  include(goal);
  Errand errand{
      {}, std::vector<std::uint8_t>(members_.size(), 1), names_[known.here()], names_[goal]};
  if (scope == Scope::all) {
    for (const Place place : visited_) include(place);
  } else {
    for (std::size_t at = 0; at < enclosed; ++at) include_visited_in_ring(known, members_[at]);
  }
  errand.required.resize(members_.size(), 0);
  errand.area = graph_of_places(known, members_, names_);

  const Ticks loan = reserve_ / 2;
  Ticks ticks = loan + ticks_per_edge * errand.area.graph.edges();
  const PlannedWalk route = plan_route(std::move(errand), ticks);
  reserve_ -= loan - std::clamp<Ticks>(ticks, 0, loan);
  all_proven_ = all_proven_ && route.proven;

  std::vector<Side> sides;
  sides.reserve(route.walk.size());
  for (std::size_t index = route.walk.size() - 1; index > 0; --index) {
    const Place from = members_[route.walk[index - 1]];
    Side side = 0;
    while (known.neighbour(from, side) != members_[route.walk[index]]) ++side;
    sides.push_back(side);
  }
  return sides;
}

}  // namespace gridwalk::optimum
