#include "optimum/tours/hex_tour.hpp"

#include <algorithm>
#include <map>
#include <utility>

// A Hamiltonian cycle of a simple polygon of hexagons without a cut cell, by cycle extension.
//
// Gordon, Orlovich and Werner (Discrete Mathematics 308, 2008) proved that a cycle in such a
// polygon can be extended one cell at a time. This one begins along the wall, so a cell x that it
// lacks has all six neighbours, its ring. Two moves take x in:
//
//      x           x               x             x
//            =>   / \                     =>    / \         u is first lifted out from between
//    w---u       w   u           w   u         w   u        two cells that are neighbours.
//                                 \               /
//                                  c             c
//
// Suppose that the first move takes in neither x nor a cell of its ring. Then the cycle leaves each
// ring cell that it has by two of the three sides that face away from x. One of them leads to a
// corner, which is a cell beside the next ring cell too, so the cycle has that ring cell as well.
// If any ring cell u uses its middle side, it can be lifted. Then the ring cell w beside u's corner
// c either uses c, and the second move applies; or it uses its own middle side, and the move
// applies with u and w swapped. Otherwise the cycle is just the ring and its six corners. As it has
// all cells along the wall, the polygon is the Star of David.

namespace gridwalk {
namespace {

class GrowingCycle {
 public:
  GrowingCycle(int count, std::function<HexNeighbours(int)> neighbours_of)
      : around_(std::move(neighbours_of)), next_(count, -1), previous_(next_) {
    members_.reserve(count);
  }

  /// Makes the first cycle, along the wall. False unless it meets each cell with a wall just once.
  bool follow_wall() {
    int first = 0;
    while (!is_beside(first, -1)) ++first;
    int cell = first;
    int side = 0;
    while (around_(first)[side] >= 0) ++side;
    do {
      if (has(cell)) return false;
      int ahead = -1;
      for (int turn = 0; turn < max_sides && ahead < 0; ++turn) {
        side = (side + 1) % max_sides;
        ahead = around_(cell)[side];
      }
      if (ahead < 0) return false;
      members_.push_back(cell);
      link(cell, ahead);
      cell = ahead;
      side += max_sides / 2;
    } while (cell != first);
    for (cell = 0; cell < std::ssize(next_); ++cell) {
      if (!has(cell) && is_beside(cell, -1)) return false;
    }
    return true;
  }

  /// Extends the cycle over all cells. Gives the cell that cannot be taken in, the middle of the
  /// Star of David, or else -1.
  int grow() {
    // NOLINTNEXTLINE(modernize-loop-convert): the members grow meanwhile.
    for (std::size_t index = 0; index < members_.size(); ++index) {
      for (const int cell : around_(members_[index])) {
        while (cell >= 0 && !has(cell) && !take_in(cell) && !take_in_by_lifting(cell)) {
          const auto joins = [&](int near) { return !has(near) && take_in(near); };
          const HexNeighbours ring = around_(cell);
          if (std::none_of(ring.begin(), ring.end(), joins)) return cell;
        }
      }
    }
    return -1;
  }

  int after(int cell) const { return next_[cell]; }

 private:
  bool has(int cell) const { return next_[cell] >= 0; }
  static bool is_in(const HexNeighbours& ring, int cell) {
    return std::find(ring.begin(), ring.end(), cell) != ring.end();
  }
  bool is_beside(int cell, int other) const { return is_in(around_(cell), other); }
  void link(int from, int to) {
    next_[from] = to;
    previous_[to] = from;
  }
  void put_after(int from, int cell) {
    link(cell, next_[from]);
    link(from, cell);
  }

  /// The first move.
  bool take_in(int cell) {
    const HexNeighbours ring = around_(cell);
    const auto from = std::find_if(ring.begin(), ring.end(),
                                   [&](int near) { return has(near) && is_in(ring, next_[near]); });
    if (from == ring.end()) return false;
    put_after(*from, cell);
    members_.push_back(cell);
    return true;
  }

  /// The second move, for a cell that `take_in` has refused.
  bool take_in_by_lifting(int cell) {
    for (const int lifted : around_(cell)) {
      if (!has(lifted) || !is_beside(previous_[lifted], next_[lifted])) continue;
      for (const int near : around_(cell)) {
        if (!has(near) || !is_beside(lifted, near)) continue;
        const bool forwards = is_beside(lifted, next_[near]);
        if (!forwards && !is_beside(lifted, previous_[near])) continue;
        link(previous_[lifted], next_[lifted]);
        put_after(forwards ? near : previous_[near], lifted);
        return take_in(cell);
      }
    }
    return false;
  }

  std::function<HexNeighbours(int)> around_;
  std::vector<int> next_;
  std::vector<int> previous_;
  std::vector<int> members_;
};

}  // namespace

std::vector<int> hex_tour(std::span<const HexNeighbours> neighbours) {
  return hex_tour(static_cast<int>(neighbours.size()), [&](int cell) { return neighbours[cell]; });
}

std::vector<int> hex_tour(int count, const std::function<HexNeighbours(int)>& neighbours_of) {
  if (count < 2) return std::vector(count, 0);
  GrowingCycle cycle(count, neighbours_of);
  if (!cycle.follow_wall()) return {};
  const int middle = cycle.grow();
  const int first = middle < 0 ? 0 : neighbours_of(middle)[0];
  std::vector<int> walk;
  walk.reserve(count + 2);
  if (middle >= 0) walk = {first, middle};
  int cell = first;
  do {
    walk.push_back(cell);
    cell = cycle.after(cell);
  } while (cell != first);
  std::rotate(walk.begin(), std::find(walk.begin(), walk.end(), 0), walk.end());
  walk.push_back(0);
  return walk;
}

std::vector<Cell> hex_tour(std::span<const Cell> cells) {
  std::map<Cell, int> numbers;
  for (const Cell cell : cells) {
    if (!numbers.emplace(cell, numbers.size()).second) return {};
  }
  const Tiling& tiling = tiling_of(Grid::hex);
  std::vector<HexNeighbours> neighbours(cells.size());
  for (const auto& [cell, number] : numbers) {
    for (int side = 0; side < max_sides; ++side) {
      const auto found = numbers.find(tiling.neighbour(cell, side));
      neighbours[number][side] = found == numbers.end() ? -1 : found->second;
    }
  }
  std::vector<Cell> tour;
  for (const int number : hex_tour(neighbours)) tour.push_back(cells[number]);
  return tour;
}

}  // namespace gridwalk
