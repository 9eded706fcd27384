// A Steiner tree by Mehlhorn's approximation, with each piece of wanted cells as one terminal. A
// breadth-first search gives every transit cell to its nearest piece. Where two such territories
// meet there is a way between their pieces, and Kruskal's algorithm takes the shortest of those
// ways until all pieces are joined. Between two pieces, that is a shortest way.
#include "maps/fitting/transit.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace gridwalk::maps {
namespace {

struct Territory {
  int piece = -1;
  int distance = 0;
  /// The next cell on the way to the piece.
  Place towards = 0;
};

/// Spreads from the cells in `queue` over the unclaimed ones of one use, and appends those.
void claim(const Frame& frame, const std::vector<CellUse>& uses, CellUse use, std::size_t first,
           std::vector<Place>& queue, std::vector<Territory>& territories) {
  for (std::size_t at = first; at < queue.size(); ++at) {
    const Place place = queue[at];
    for (int side = 0; side < frame.tiling().sides; ++side) {
      const Place next = frame.neighbour(place, side);
      if (uses[next] != use || territories[next].piece >= 0) continue;
      territories[next] = {territories[place].piece,
                           territories[place].distance + (use == CellUse::transit ? 1 : 0), place};
      queue.push_back(next);
    }
  }
}

}  // namespace

void join_through_transit(const Frame& frame, std::vector<CellUse>& uses) {
  std::vector<Territory> territories(uses.size());
  std::vector<Place> claimed;
  int pieces = 0;
  for (Place place = 0; place < std::ssize(uses); ++place) {
    if (uses[place] != CellUse::wanted || territories[place].piece >= 0) continue;
    territories[place].piece = pieces++;
    claimed.push_back(place);
    claim(frame, uses, CellUse::wanted, claimed.size() - 1, claimed, territories);
  }
  if (pieces < 2) return;
  claim(frame, uses, CellUse::transit, 0, claimed, territories);

  std::vector<std::tuple<int, Place, Place>> ways;
  for (const Place place : claimed) {
    for (int side = 0; side < frame.tiling().sides; ++side) {
      const Place next = frame.neighbour(place, side);
      if (territories[next].piece > territories[place].piece)
        ways.emplace_back(territories[place].distance + territories[next].distance, place, next);
    }
  }
  std::sort(ways.begin(), ways.end());

  std::vector<int> leaders(pieces);
  std::iota(leaders.begin(), leaders.end(), 0);
  const auto leader_of = [&](Place place) {
    int piece = territories[place].piece;
    while (leaders[piece] != piece) piece = leaders[piece] = leaders[leaders[piece]];
    return piece;
  };
  for (const auto& [length, a, b] : ways) {
    if (leader_of(a) == leader_of(b)) continue;
    leaders[leader_of(a)] = leader_of(b);
    for (Place place : {a, b}) {
      for (; uses[place] == CellUse::transit; place = territories[place].towards)
        uses[place] = CellUse::wanted;
    }
  }
}

}  // namespace gridwalk::maps
