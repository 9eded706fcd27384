#include "strategies/pockets/route_finder.hpp"

#include <algorithm>
#include <utility>

#include "optimum/route.hpp"
#include "optimum/tours/hex_tour.hpp"

namespace gridwalk::pockets {
namespace {

/// The work that the offline planner may do for a pocket.
optimum::Ticks planner_ticks(optimum::Ticks cells) {
  constexpr optimum::Ticks rough_route_per_cell = 40;
  constexpr optimum::Ticks polish_per_cell = 200;
  constexpr optimum::Ticks most_cells_polished = 10'000;
  return rough_route_per_cell * cells + polish_per_cell * std::min(cells, most_cells_polished);
}

}  // namespace

void RouteFinder::begin(const Knowledge& known, std::initializer_list<Place> ends,
                        std::span<const Place> cells) {
  if (numbers_.empty()) numbers_ = known.for_every_place(-1);
  for (const Place place : members_) numbers_[place] = -1;
  members_.clear();
  members_.reserve(ends.size() + cells.size());
  for (const Place place : ends) include(place);
  for (const Place place : cells) include(place);
}

void RouteFinder::include(Place place) {
  if (numbers_[place] >= 0) return;
  numbers_[place] = static_cast<int>(members_.size());
  members_.push_back(place);
}

/// Adds the cells round the members that are known to be free, neighbours first and then touching
/// cells, until there are `limit` members.
void RouteFinder::include_rim(const Knowledge& known, std::size_t limit) {
  const std::size_t inside = members_.size();
  const int stride = known.tiling().ring_stride();
  for (int turn = 0; turn < stride; ++turn) {
    for (std::size_t number = 0; number < inside; ++number) {
      for (int index = turn; index < known.tiling().ring_size; index += stride) {
        if (members_.size() == limit) return;
        const Place near = known.ring_place(members_[number], index);
        // Going round from a side takes only cells that are connected to the members.
        const bool connected =
            turn == 0 || numbers_[known.ring_place(members_[number], index - 1)] >= 0;
        if (connected && !known.is_blocked(near) && !known.is_unknown(near)) include(near);
      }
    }
  }
}

Walk RouteFinder::places_of(std::vector<int> walk) const {
  for (int& cell : walk) cell = members_[cell];
  return walk;
}

std::vector<Place> RouteFinder::places_in(CellSet cells) const {
  std::vector<Place> places;
  for (; cells != 0; cells &= cells - 1) places.push_back(members_[first_of(cells)]);
  return places;
}

CellSet RouteFinder::set_of(std::span<const Place> places) const {
  CellSet cells = 0;
  for (const Place place : places) cells |= only_cell(numbers_[place]);
  return cells;
}

Walk RouteFinder::tour(const Knowledge& known, std::initializer_list<Place> ends,
                       std::span<const Place> cells) {
  begin(known, ends, cells);
  // The first cell may lie in the frame's margin, where its own neighbours have no places. So those
  // that are members are found from their side.
  HexNeighbours round_first;
  round_first.fill(-1);
  const int count = static_cast<int>(members_.size());
  for (int number = 1; number < count; ++number) {
    if (!are_neighbours(known, members_[number], members_[0])) continue;
    const Side side = side_towards(known, members_[number], members_[0]);
    round_first[known.facing(members_[number], side)] = number;
  }
  return places_of(hex_tour(count, [&](int number) {
    if (number == 0) return round_first;
    HexNeighbours neighbours;
    for (int side = 0; side < max_sides; ++side) {
      neighbours[side] = numbers_[known.neighbour(members_[number], side)];
    }
    return neighbours;
  }));
}

SmallGraph RouteFinder::small_graph(const Knowledge& known, WallStep step, const Pocket& pocket) {
  begin(known, {step.from, step.to}, pocket.cells);
  for (const Place neck : pocket.necks) include(neck);
  include_rim(known, max_small_cells);

  SmallGraph graph;
  for (int number = 0; number < std::ssize(members_); ++number) {
    for (int side = 0; side < known.tiling().sides; ++side) {
      const int other = numbers_[known.neighbour(members_[number], side)];
      if (other >= 0) graph.neighbours[number] |= only_cell(other);
    }
    const Cell cell = known.cell(members_[number]);
    if ((cell.column + cell.row) % 2 == 0) graph.black |= only_cell(number);
  }
  return graph;
}

Walk RouteFinder::plan(const Knowledge& known, WallStep step, const Pocket& pocket) {
  begin(known, {step.from, step.to}, pocket.cells);
  std::vector<std::uint8_t> required(members_.size(), 1);
  for (const Place neck : pocket.necks) include(neck);
  include_rim(known, numbers_.size());
  required.resize(members_.size(), 0);

  std::vector<int> tails;
  std::vector<Side> sides;
  for (const Place place : members_) {
    for (int side = 0; side < known.tiling().sides; ++side) {
      const int next = numbers_[known.neighbour(place, side)];
      if (next < numbers_[place]) continue;
      tails.insert(tails.end(), {numbers_[place], next});
      sides.insert(sides.end(), {static_cast<Side>(side), known.facing(place, side)});
    }
  }
  const int size = static_cast<int>(members_.size());
  optimum::Errand errand{
      {known.tiling().grid, optimum::Graph(size, std::move(tails)), std::move(sides)},
      std::move(required),
      numbers_[step.from],
      numbers_[step.to]};

  const optimum::Ticks loan = reserve_ / 2;
  optimum::Ticks ticks = loan + planner_ticks(size);
  std::vector<int> walk = optimum::plan_route(std::move(errand), ticks).walk;
  reserve_ -= loan - std::clamp<optimum::Ticks>(ticks, 0, loan);
  return places_of(std::move(walk));
}

}  // namespace gridwalk::pockets
