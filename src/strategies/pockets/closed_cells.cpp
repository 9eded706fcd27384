// Finds pockets by flood fill. A neck is a cut vertex of the open cells. The closed cells are
// connected and the grid is planar, so a cut vertex shows in its own ring: closed cells touch it in
// two separate places. That test is local, and spares the flood at nearly every step.

#include "strategies/pockets/closed_cells.hpp"

#include <algorithm>
#include <utility>

namespace gridwalk::pockets {

Side side_towards(const Knowledge& known, Place from, Place to) {
  Side side = 0;
  while (known.neighbour(from, side) != to) ++side;
  return side;
}

bool are_neighbours(const Knowledge& known, Place one, Place other) {
  for (int side = 0; side < known.tiling().sides; ++side) {
    if (known.neighbour(one, side) == other) return true;
  }
  return false;
}

bool is_on_wall(const Knowledge& known, Place place) {
  for (int index = 0; index < known.tiling().ring_size; ++index) {
    if (known.is_blocked(known.ring_place(place, index))) return true;
  }
  return false;
}

ClosedCells::ClosedCells(const Knowledge& known, Place first)
    : closed_(known.for_every_place<std::uint8_t>(0)),
      trail_{first},
      is_on_trail_(closed_),
      box_{known.cell(first), 1, 1} {
  closed_[first] = is_on_trail_[first] = 1;
}

void ClosedCells::close(std::span<const Place> route) {
  for (const Place place : route) closed_[place] = 1;
}

/// Whether closed cells touch this one in two places or more. They are connected, so only such a
/// cell can cut the open ones apart.
bool ClosedCells::is_pinched(const Knowledge& known, Place place) const {
  return with_grid(known.tiling().grid, [&](auto grid) {
    constexpr int size = ring_size_of<grid>;
    unsigned ring = 0;
#pragma GCC unroll 12
    for (int index = 0; index < size; ++index) {
      ring = 2 * ring + closed_[known.ring_place(place, index)];
    }
    return is_several(ring & ~(ring << 1U | ring >> (size - 1)));
  });
}

bool ClosedCells::strands_cells(const Knowledge& known, WallStep step) {
  if (std::exchange(is_on_trail_[step.to], 1) == 0) {
    trail_.push_back(step.to);
    return false;
  }
  std::size_t kept = trail_.size();
  while (trail_[kept - 1] != step.to) is_on_trail_[trail_[--kept]] = 0;
  const bool strands = surrounds_wall(known, std::span(trail_).subspan(kept));
  trail_.resize(kept);
  return strands;
}

bool ClosedCells::strands_cells(const Knowledge& known, const Pocket& pocket) {
  if (std::ssize(trail_) > trail_allowance_) return false;
  trail_allowance_ -= static_cast<int>(trail_.size());
  close(pocket.cells);
  // The loop leads from the oldest cell beside the pocket, along the walk, and through the pocket.
  const auto is_beside_pocket = [&](Place place) {
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place near = known.neighbour(place, side);
      if (known.is_frontier(near) && near != step_.to && closed_[near] != 0) return true;
    }
    return false;
  };
  const auto last = trail_.end() - 1;
  const auto oldest = std::find_if(trail_.begin(), last, is_beside_pocket);
  close(pocket.necks);
  const bool strands =
      last - oldest > 2 && surrounds_wall(known, std::span(&oldest[1], last - oldest - 2));
  for (const Place place : pocket.cells) closed_[place] = 0;
  for (const Place place : pocket.necks) closed_[place] = 0;
  return strands;
}

/// A loop of the walk has the wall on its left, so its open neighbours lie inside it. In a simple
/// polygon none of those is on a wall, and a flood takes them all. True if one is not taken.
bool ClosedCells::surrounds_wall(const Knowledge& known, std::span<const Place> loop) {
  std::vector<Place> inside;
  bool has_wall = false;
  for (const Place place : loop) {
    for (int side = 0; side < known.tiling().sides && !has_wall; ++side) {
      const Place near = known.neighbour(place, side);
      if (!known.is_frontier(near)) continue;
      flood(known, near, inside);
      has_wall = closed_[near] == 0;
    }
  }
  for (const Place place : inside) closed_[place] = 0;
  return has_wall;
}

bool ClosedCells::advance(const Knowledge& known, WallStep step) {
  step_ = step;
  closed_[step.to] = 1;
  box_ = box_.including(known.cell(step.to));

  suspects_.clear();
  // A pocket without a neck is one that this step's end has cut off, or the previous step's.
  if (std::exchange(was_pinched_, is_pinched(known, step.to)) || was_pinched_) {
    suspects_.push_back(nowhere);
  }
  for (const Place end : {step.to, step.from}) {
    for (int index = 0; index < known.tiling().ring_size; ++index) {
      const Place neck = known.ring_place(end, index);
      if (closed_[neck] != 0 || known.is_blocked(neck) || known.is_unknown(neck)) continue;
      if (std::find(suspects_.begin(), suspects_.end(), neck) != suspects_.end()) continue;
      if (is_pinched(known, neck)) suspects_.push_back(neck);
    }
  }
  return !suspects_.empty();
}

void ClosedCells::find_pocket(const Knowledge& known, Pocket& pocket, Place not_neck) {
  pocket.cells.clear();
  pocket.necks.clear();
  for (const Place neck : suspects_) {
    if (neck == nowhere || (neck != not_neck && closed_[neck] == 0)) {
      take_behind(known, neck, pocket);
    }
  }
  std::erase_if(pocket.necks, [&](Place neck) { return closed_[neck] != 0; });
  for (const Place place : pocket.cells) closed_[place] = 0;
  // What a route leaves of this pocket may lose its neck.
  was_pinched_ = was_pinched_ || !pocket.cells.empty();
}

/// Adds what `neck` cuts off. On hexagons that must lie beside the step's beginning. On the other
/// grids it, or the neck, may lie beside either end.
void ClosedCells::take_behind(const Knowledge& known, Place neck, Pocket& pocket) {
  const std::size_t before = pocket.cells.size();
  const auto flood_beside = [&](Place place) {
    for (int side = 0; side < known.tiling().sides; ++side) {
      flood(known, known.neighbour(place, side), pocket.cells);
    }
  };
  if (neck != nowhere) closed_[neck] = 1;
  for (const Place earlier : pocket.necks) flood(known, earlier, pocket.cells);
  flood_beside(step_.from);
  if (known.tiling().grid != Grid::hex) {
    flood_beside(step_.to);
    if (are_neighbours(known, step_.from, neck) || are_neighbours(known, step_.to, neck)) {
      flood_beside(neck);
    }
  }
  if (neck == nowhere) return;
  closed_[neck] = 0;
  if (pocket.cells.size() > before) pocket.necks.push_back(neck);
}

/// Adds the open cells that are connected to `seed`, unless the wall walk is still to come there.
void ClosedCells::flood(const Knowledge& known, Place seed, std::vector<Place>& cells) {
  if (closed_[seed] != 0 || known.is_blocked(seed)) return;
  const std::size_t first = cells.size();
  closed_[seed] = 1;
  cells.push_back(seed);
  for (std::size_t index = first; index < cells.size(); ++index) {
    const Place place = cells[index];
    // A walk round a hole has the open plane on its right, where no wall need be known.
    if (!box_.contains(known.cell(place)) || is_on_wall(known, place)) {
      for (; cells.size() > first; cells.pop_back()) closed_[cells.back()] = 0;
      return;
    }
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place next = known.neighbour(place, side);
      if (std::exchange(closed_[next], 1) == 0) cells.push_back(next);
    }
  }
}

}  // namespace gridwalk::pockets
