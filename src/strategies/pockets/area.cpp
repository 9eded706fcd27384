#include "strategies/pockets/area.hpp"

#include <algorithm>
#include <utility>

#include "optimum/route.hpp"
#include "optimum/tours/hex_tour.hpp"

namespace gridwalk::pockets {
namespace {

/// A rough route takes the first term. Polishing it pays only while the pocket is not huge.
optimum::Ticks planner_ticks(optimum::Ticks cells) {
  return 40 * cells + 200 * std::min<optimum::Ticks>(cells, 10'000);
}

}  // namespace

void Area::begin(const Knowledge& known, std::initializer_list<Place> ends,
                 std::span<const Place> cells) {
  if (names_.empty()) names_ = known.for_every_place(-1);
  for (const Place place : members_) names_[place] = -1;
  members_.clear();
  for (const Place place : ends) include(place);
  for (const Place place : cells) include(place);
}

void Area::include(Place place) {
  if (names_[place] >= 0) return;
  names_[place] = static_cast<int>(members_.size());
  members_.push_back(place);
}

/// The cells round the members that are known to be free: neighbours first, then touching cells.
void Area::include_rim(const Knowledge& known, std::size_t limit) {
  const std::size_t inside = members_.size();
  const int stride = known.tiling().ring_stride();
  for (int turn = 0; turn < stride; ++turn) {
    for (std::size_t name = 0; name < inside; ++name) {
      for (int index = turn; index < known.tiling().ring_size; index += stride) {
        if (members_.size() == limit) return;
        const Place near = known.ring_place(members_[name], index);
        // Going round from a side takes only cells that are connected to the members.
        const bool connected =
            turn == 0 || names_[known.ring_place(members_[name], index - 1)] >= 0;
        if (connected && !known.is_blocked(near) && !known.is_unknown(near)) include(near);
      }
    }
  }
}

Route Area::places_of(std::vector<int> walk) const {
  for (int& cell : walk) cell = members_[cell];
  return walk;
}

std::vector<Place> Area::places_in(CellSet cells) const {
  std::vector<Place> places;
  for (; cells != 0; cells &= cells - 1) places.push_back(members_[first_of(cells)]);
  return places;
}

CellSet Area::set_of(std::span<const Place> places) const {
  CellSet cells = 0;
  for (const Place place : places) cells |= only_cell(names_[place]);
  return cells;
}

Route Area::tour(const Knowledge& known, std::initializer_list<Place> ends,
                 std::span<const Place> cells) {
  begin(known, ends, cells);
  std::vector<HexNeighbours> neighbours(members_.size());
  // The first cell may lie in the frame's margin, where its own neighbours have no places.
  neighbours[0].fill(-1);
  for (int name = 1; name < std::ssize(members_); ++name) {
    for (int side = 0; side < max_sides; ++side) {
      const int other = neighbours[name][side] = names_[known.neighbour(members_[name], side)];
      if (other == 0) neighbours[0][known.facing(members_[name], side)] = name;
    }
  }
  return places_of(hex_tour(neighbours));
}

Patch Area::patch(const Knowledge& known, WallStep step, const Pocket& pocket) {
  begin(known, {step.from, step.to}, pocket.cells);
  for (const Place neck : pocket.necks) include(neck);
  include_rim(known, max_patch_cells);

  Patch patch;
  for (int name = 0; name < std::ssize(members_); ++name) {
    for (int side = 0; side < known.tiling().sides; ++side) {
      const int other = names_[known.neighbour(members_[name], side)];
      if (other >= 0) patch.neighbours[name] |= only_cell(other);
    }
    const Cell cell = known.cell(members_[name]);
    if ((cell.column + cell.row) % 2 == 0) patch.black |= only_cell(name);
  }
  return patch;
}

Route Area::plan(const Knowledge& known, WallStep step, const Pocket& pocket) {
  begin(known, {step.from, step.to}, pocket.cells);
  std::vector<std::uint8_t> required(members_.size(), 1);
  for (const Place neck : pocket.necks) include(neck);
  include_rim(known, names_.size());
  required.resize(members_.size(), 0);

  std::vector<int> tails;
  std::vector<Side> sides;
  for (const Place place : members_) {
    for (int side = 0; side < known.tiling().sides; ++side) {
      const int next = names_[known.neighbour(place, side)];
      if (next < names_[place]) continue;
      tails.insert(tails.end(), {names_[place], next});
      sides.insert(sides.end(), {static_cast<Side>(side), known.facing(place, side)});
    }
  }
  const int size = static_cast<int>(members_.size());
  optimum::Errand errand{
      {known.tiling().grid, optimum::Graph(size, std::move(tails)), std::move(sides)},
      std::move(required),
      names_[step.from],
      names_[step.to]};

  const optimum::Ticks loan = reserve_ / 2;
  optimum::Ticks ticks = loan + planner_ticks(size);
  std::vector<int> walk = optimum::plan_route(std::move(errand), ticks).walk;
  reserve_ -= loan - std::clamp<optimum::Ticks>(ticks, 0, loan);
  return places_of(std::move(walk));
}

}  // namespace gridwalk::pockets
