#include "proofs/squares/crossings.hpp"

#include <algorithm>

namespace gridwalk::proof::squares {

Result<Crossings> read_crossings(const Floor& floor, std::span<const Cell> tour,
                                 ProofCases& cases) {
  const auto places = places_of_complete_tour(floor, tour);
  if (!places) return failure(places.error().message);
  Crossings crossings{Members(floor.frame().size(), 0), Members(floor.frame().size(), 0)};
  std::vector<Place> unmarked;
  for (const Room& room : floor.rooms) {
    unmarked.insert(unmarked.end(), room.cells.begin(), room.cells.end());
  }
  int cost = cost_of_covering(floor.frame(), unmarked);
  std::size_t time = 0;
  for (auto here = places->begin(); !unmarked.empty();) {
    const Place ahead = time < floor.wall_walk.size() ? floor.wall_walk[time].to : *here;
    const auto first = here + 1;
    const auto back = std::find_if(first, places->end(),
                                   [&](Place place) { return place == *here || place == ahead; });
    if (back == places->end()) return failure("The tour gives up the wall walk too early.");
    const bool advances = *back != *here;
    if (advances) ++time;
    here = back;
    if (back == first) continue;

    const bool uses_cell_again = crossings.is_crossed[advances ? *first : back[-1]] != 0;
    std::erase_if(unmarked, [&](Place cell) { return std::find(first, back, cell) != back; });
    const int cost_left = cost_of_covering(floor.frame(), unmarked);
    const auto saving = cost - cost_left - (back - first) - (advances ? 0 : 1);
    cost = cost_left;
    if (saving < 0) return failure("The trip to ", floor.name(*first), " takes too many steps.");
    // Covering comes out where it went in.
    if (!advances && *first == back[-1]) continue;
    const Place crossed = advances ? back[-1] : *first;
    crossings.is_crossed[crossed] = 1;
    crossings.gains[crossed] = saving >= 2 ? 1 : 0;
    ++cases[advances ? "bump" : "loop"];
    if (uses_cell_again) ++cases["crossed cell used again"];
    if (!floor.is_inner(crossed) && saving >= 2) ++cases["gain at a wall cell"];
  }
  return crossings;
}

int cost_of_covering(const Frame& frame, std::vector<Place> cells) {
  std::sort(cells.begin(), cells.end());
  int steps = 0;
  while (!cells.empty()) {
    const auto is_member = [&](Place cell) {
      return std::binary_search(cells.begin(), cells.end(), cell);
    };
    std::vector<Place> inside;
    for (const Place cell : cells) {
      int rosettes = 0;
      for (int side = 0; side < 4; ++side)
        rosettes += is_whole_rosette(frame, cell, side, is_member);
      steps += is_whole_rosette(frame, cell, 0, is_member) ? 0 : 2;
      if (rosettes == 4) inside.push_back(cell);
    }
    cells = std::move(inside);
  }
  return steps;
}

}  // namespace gridwalk::proof::squares
