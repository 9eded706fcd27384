#include "proofs/rooms.hpp"

#include <algorithm>
#include <set>

namespace gridwalk::proof {

std::vector<Step> walk_round(const Frame& frame, std::span<const std::uint8_t> members, Place start,
                             Side behind) {
  const int sides = frame.tiling().sides;
  std::vector<Step> steps;
  for (Place here = start;;) {
    int turn = 1;
    while (turn <= sides && members[frame.neighbour(here, (behind + turn) % sides)] == 0) ++turn;
    if (turn > sides) return steps;
    const auto side = static_cast<Side>((behind + turn) % sides);
    if (!steps.empty() && here == start && side == steps.front().side) return steps;
    steps.push_back({here, frame.neighbour(here, side), side});
    behind = frame.facing(here, side);
    here = steps.back().to;
  }
}

std::vector<Place> take_component(const Frame& frame, Members& members, Place seed) {
  std::vector<Place> cells{seed};
  members[seed] = 0;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    for (int side = 0; side < frame.tiling().sides; ++side) {
      const Place next = frame.neighbour(cells[index], side);
      if (members[next] != 0) cells.push_back(next);
      members[next] = 0;
    }
  }
  return cells;
}

Floor::Floor(const Polygon& simple, const Departure& departure)
    : polygon(&simple),
      start(frame().place(departure.start)),
      wall_walk(walk_round(frame(), simple.bytes(), start, departure.behind)),
      arrival(frame().size(), -1),
      room_of(frame().size(), -1) {
  Members inner(simple.bytes().begin(), simple.bytes().end());
  inner[start] = 0;
  arrival[start] = 0;
  for (int index = 0; index < std::ssize(wall_walk); ++index) {
    const Place to = wall_walk[index].to;
    if (inner[to] != 0) arrival[to] = index + 1;
    inner[to] = 0;
  }
  for (Place seed = 0; seed < std::ssize(inner); ++seed) {
    if (inner[seed] == 0) continue;
    Room room{take_component(frame(), inner, seed), {}};
    for (const Place cell : room.cells) {
      room_of[cell] = static_cast<int>(rooms.size());
      for (int side = 0; side < simple.tiling().sides; ++side) {
        const Place next = frame().neighbour(cell, side);
        if (arrival[next] >= 0) room.ring.push_back(next);
      }
    }
    std::sort(room.ring.begin(), room.ring.end(),
              [&](Place a, Place b) { return arrival[a] < arrival[b]; });
    room.ring.erase(std::unique(room.ring.begin(), room.ring.end()), room.ring.end());
    rooms.push_back(std::move(room));
  }
}

int Floor::side_towards(Place from, Place to) const {
  int side = polygon->tiling().sides - 1;
  while (side >= 0 && frame().neighbour(from, side) != to) --side;
  return side;
}

std::string Floor::name(Place place) const {
  const Cell cell = frame().cell(place);
  return concat('[', cell.column, ", ", cell.row, ']');
}

Result<std::vector<Place>> places_of_complete_tour(const Floor& floor, std::span<const Cell> tour) {
  const auto incomplete = failure("The tour is not complete.");
  std::vector<Place> places;
  for (const Cell cell : tour) {
    if (!floor.polygon->is_free(cell)) return incomplete;
    const Place next = floor.frame().place(cell);
    if (places.empty() ? next != floor.start : !floor.are_neighbours(places.back(), next)) {
      return incomplete;
    }
    places.push_back(next);
  }
  const auto visited = std::ssize(std::set(places.begin(), places.end()));
  if (visited < floor.polygon->count_free() || places.back() != floor.start) return incomplete;
  return places;
}

}  // namespace gridwalk::proof
