// The charging argument of docs/proof.md. A block is a tree of rooms and plain triangles, glued
// along chords. Each of these parts owns its cells but for the two on its root edge, the edge
// towards the tree's root. A room pays for its waste with the cells that it owns, and if it is too
// small, with those of the plain triangles beside it and of the block's root edge.

#include "proofs/hexagons/ledger.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "proofs/hexagons/solid.hpp"

namespace gridwalk::proof {
namespace {

/// Three wall cells that are neighbours, in the order of the wall walk. Its root edge joins the
/// last to the first, so it owns the middle one.
struct PlainTriangle {
  Place first = 0;
  Place middle = 0;
  Place last = 0;
};

Step step_between(const Floor& floor, Place from, Place to) {
  return {from, to, static_cast<Side>(floor.side_towards(from, to))};
}

std::optional<PlainTriangle> triangle_left_of(const Floor& floor, Step step) {
  // The wall walk goes clockwise, and so do these corners.
  std::array corners{step.from, left_of(floor.frame(), step), step.to};
  for (const Place corner : corners) {
    if (floor.arrival[corner] < 0) return std::nullopt;
  }
  while (floor.arrival[corners[0]] > floor.arrival[corners[2]] ||
         floor.arrival[corners[0]] > floor.arrival[corners[1]]) {
    corners = {corners[1], corners[2], corners[0]};
  }
  return PlainTriangle{corners[0], corners[1], corners[2]};
}

/// A part's root edge is the block's too if it has the wall on its left.
bool is_root_of_block(const Floor& floor, Step root_edge) {
  return !floor.polygon->is_free(left_of(floor.frame(), root_edge));
}

Step root_edge_of(const Floor& floor, const PlainTriangle& triangle) {
  return step_between(floor, triangle.last, triangle.first);
}

/// The cells that a room owns, from r outwards. `scratch` is all 0 before and after.
std::vector<Place> cells_owned(const Floor& floor, const Room& room, Members& scratch) {
  for (const Place cell : room.cells) scratch[cell] = 1;
  for (const Place cell : std::span(room.ring).subspan(1)) scratch[cell] = 1;
  std::vector<Place> cells = take_component(floor.frame(), scratch, room.ring.back());
  cells.erase(cells.begin());
  return cells;
}

/// What Lemma 13 lets a room of one or two cells spend besides its own.
void borrow_cells(const Floor& floor, const Room& room, const Members& is_spent,
                  std::vector<Place>& cells) {
  const auto borrow_from_root = [&](Step root_edge) {
    // The cell where the wall walk entered the block goes last, since another block has it too.
    cells.push_back(is_spent[root_edge.from] == 0 ? root_edge.from : root_edge.to);
  };
  const std::vector<Place>& ring = room.ring;
  const Step root_edge = step_between(floor, ring.back(), ring.front());
  const auto above = triangle_left_of(floor, root_edge);  // The proof's T.
  if (above) cells.push_back(above->middle);
  if (room.cells.size() == 2) {
    if (is_root_of_block(floor, root_edge)) borrow_from_root(root_edge);
    return;
  }

  // The bays behind w⁻w and wr, which are the two edges before the root edge.
  for (std::size_t index = ring.size() - 2; index < ring.size(); ++index) {
    const auto bay = triangle_left_of(floor, step_between(floor, ring[index - 1], ring[index]));
    if (bay) cells.push_back(bay->middle);
  }
  if (!above) return;
  const Step upper_edge = root_edge_of(floor, *above);
  if (is_root_of_block(floor, upper_edge)) {
    borrow_from_root(upper_edge);
  } else if (const auto next = triangle_left_of(floor, upper_edge)) {  // The proof's T′.
    if (const Step top_edge = root_edge_of(floor, *next); is_root_of_block(floor, top_edge)) {
      borrow_from_root(top_edge);
    } else {
      cells.push_back(next->middle);
    }
  }
}

}  // namespace

int sum_of_blocks(const Floor& floor) {
  // The wall walk takes one step for each wall cell of each block.
  std::size_t cells = floor.wall_walk.size();
  for (const Room& room : floor.rooms) cells += room.cells.size();
  return static_cast<int>(cells);
}

int block_at(const Floor& floor, Place cell, Place neighbour) {
  if (floor.is_inner(cell)) return 6;
  // Each arc of a wall cell's free neighbours lies in another block. The blocked side that comes
  // before the arc names it.
  int side = floor.side_towards(cell, neighbour);
  while (floor.polygon->is_free(floor.frame().neighbour(cell, side))) side = (side + 5) % 6;
  return side;
}

Result<void> check_owners(const Floor& floor) {
  // By place: a bit for each of the cell's blocks in which it has an owner.
  std::vector<SideSet> owned_in(floor.frame().size(), 0);
  int owned = 0;
  std::optional<Place> owned_twice;
  const auto own = [&](Place cell, Place neighbour) {
    const int block = block_at(floor, cell, neighbour);
    if (contains(owned_in[cell], block)) owned_twice = cell;
    owned_in[cell] |= only(block);
    ++owned;
  };

  for (const Room& room : floor.rooms) {
    for (const Place cell : room.cells) own(cell, cell);
    for (std::size_t index = 1; index + 1 < room.ring.size(); ++index) {
      own(room.ring[index], room.ring[index + 1]);
    }
  }
  for (const Step step : floor.wall_walk) {
    const bool is_root_edge = floor.arrival[step.to] < floor.arrival[step.from];
    if (!is_root_edge) continue;
    own(step.from, step.to);
    own(step.to, step.from);
  }
  for (Place cell = 0; cell < std::ssize(floor.arrival); ++cell) {
    for (Side side = 0; side < 6 && floor.arrival[cell] >= 0; ++side) {
      const Step edge{cell, floor.frame().neighbour(cell, side), side};
      const auto triangle = triangle_left_of(floor, edge);
      if (triangle && triangle->middle == cell) own(cell, triangle->first);
    }
  }
  if (owned_twice) return failure(floor.name(*owned_twice), " has two owners.");
  if (owned != sum_of_blocks(floor)) return failure("A cell has no owner.");
  return {};
}

Result<std::vector<std::vector<Place>>> find_payers(const Floor& floor, std::span<const int> waste,
                                                    int price) {
  std::vector<std::vector<Place>> payers(floor.rooms.size());
  Members is_spent(floor.frame().size(), 0);
  Members scratch(floor.frame().size(), 0);
  for (std::size_t index = 0; index < floor.rooms.size(); ++index) {
    const int due = price * waste[index];
    if (due == 0) continue;
    const Room& room = floor.rooms[index];
    std::vector<Place>& cells = payers[index];
    cells = cells_owned(floor, room, scratch);
    if (room.cells.size() <= 2) borrow_cells(floor, room, is_spent, cells);
    if (std::ssize(cells) < due) {
      return failure("The room at ", floor.name(room.cells.front()), " needs ", due,
                     " cells, and finds ", cells.size(), ".");
    }
    cells.resize(due);
    for (const Place cell : cells) {
      if (is_spent[cell] != 0) return failure(floor.name(cell), " is spent twice.");
      is_spent[cell] = 1;
    }
  }
  return payers;
}

}  // namespace gridwalk::proof
