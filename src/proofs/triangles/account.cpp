#include "proofs/triangles/account.hpp"

#include <algorithm>
#include <utility>

namespace gridwalk::proof {
namespace {

/// How many of the two rosettes beside an edge have only cells that `belong`.
template <class Belongs>
int rosettes_beside(const Frame& frame, Place cell, int side, Belongs belongs) {
  int rosettes = 0;
  for (const int first : {4 * side, 4 * side + 8}) {
    bool is_whole = belongs(cell);
    for (int index = first; index <= first + 4; ++index) {
      is_whole = is_whole && belongs(frame.ring_place(cell, index % 12));
    }
    rosettes += is_whole ? 1 : 0;
  }
  return rosettes;
}

/// The steps into a set of cells, round it and back, and the same for all that this encloses.
int steps_to_cover(const Frame& frame, const std::vector<Place>& cells) {
  Members left(frame.size(), 0);
  for (const Place cell : cells) left[cell] = 1;
  std::vector<Place> in_order = cells;
  std::sort(in_order.begin(), in_order.end());
  int steps = 0;
  // The first cell left lies on the outside of its component, and has no neighbour to the west.
  for (const Place cell : in_order) {
    if (left[cell] == 0) continue;
    Side west = 0;
    while (frame.neighbour(cell, west) != cell - 1) ++west;
    const std::vector<Step> walk = walk_round(frame, left, cell, west);
    steps += 2 + static_cast<int>(walk.size());
    left[cell] = 0;
    for (const Step step : walk) left[step.to] = 0;
  }
  return steps;
}

/// What hangs below one edge: a ring cell, a lone cell or a piece.
struct Part {
  Place first;
  /// The side of `first` that leads up.
  Side up;
  /// Its branches are the parts from here on, one for each gap but the last.
  std::size_t below = 0;
  /// Of a piece: its cells in each rosette round it.
  std::vector<int> gaps{};
  /// The fewest detours, for each choice of its two flanks.
  std::vector<Outcome> outcomes{};
};

void keep_least(std::vector<Outcome>& outcomes, std::optional<Outcome> outcome, const Tally& a,
                const Tally& b) {
  if (!outcome) return;
  (outcome->tally += a) += b;
  for (Outcome& known : outcomes) {
    if (known.branch != outcome->branch) continue;
    known.tally.detours = std::min(known.tally.detours, outcome->tally.detours);
    return;
  }
  outcomes.push_back(*outcome);
}

class RoomReader {
 public:
  RoomReader(const Floor& floor, const Prices& prices)
      : floor_(floor), frame_(floor.frame()), prices_(prices) {}

  Result<RoomAccount> read(const Room& room) {
    const Place root = room.ring.back();
    Side down = 0;
    while (!floor_.is_inner(frame_.neighbour(root, down))) ++down;
    add_part(root, down);
    for (std::size_t index = 0; index < parts_.size(); ++index) {
      if (const auto sound = take_apart(index); !sound) return failure(sound.error().message);
    }
    for (std::size_t index = parts_.size(); index-- > 0;) {
      put_together(parts_[index]);
      if (!parts_[index].outcomes.empty()) continue;
      return failure("No rule makes the branch at ", floor_.name(parts_[index].first), '.');
    }
    std::vector<Outcome> closed;
    for (const Outcome& whole : parts_.front().outcomes) {
      const auto last = close_room(whole.branch);
      if (last) keep_least(closed, Outcome{{}, *last}, whole.tally, {});
    }
    if (closed.empty()) return failure("No rule closes the room at ", floor_.name(root), '.');
    account_.tally = closed.front().tally;
    account_.owned_cells = static_cast<int>(room.cells.size() + 2 * room.ring.size());
    account_.steps = steps_to_cover(frame_, room.cells) - 2 * account_.tally.loops;

    const Branch& whole = parts_.front().outcomes.front().branch;
    const Place after = frame_.neighbour(root, (down + 2) % 3);
    account_.misleads = whole.right.cells == 2 && !whole.is_spoiled &&
                        floor_.arrival[after] < floor_.arrival[root] &&
                        floor_.polygon->free_sides(after) == 7;
    return account_;
  }

 private:
  void add_part(Place from, Side side) {
    parts_.push_back({frame_.neighbour(from, side), frame_.facing(from, side)});
  }

  bool is_in_piece(Place cell, int side) const {
    return rosettes_beside(frame_, cell, side,
                           [&](Place place) { return floor_.is_inner(place); }) > 0;
  }

  /// Adds the parts that hang from one, from left to right.
  Result<void> take_apart(std::size_t index) {
    const Place first = parts_[index].first;
    Side behind = parts_[index].up;
    parts_[index].below = parts_.size();
    if (!floor_.is_inner(first)) return {};
    if (!is_in_piece(first, (behind + 1) % 3)) {
      add_part(first, (behind + 1) % 3);
      add_part(first, (behind + 2) % 3);
      return {};
    }
    std::vector<int> gaps{1};
    Place here = first;
    do {
      Side side = (behind + 1) % 3;
      if (!is_in_piece(here, side)) {
        add_part(here, side);
        gaps.push_back(1);
        side = (side + 1) % 3;
      }
      behind = frame_.facing(here, side);
      here = frame_.neighbour(here, side);
      ++gaps.back();
    } while (here != first);
    parts_[index].gaps = gaps;
    return pay_credit(first, static_cast<int>(gaps.size()));
  }

  Result<void> pay_credit(Place first, int edges) {
    std::vector<Place> cells{first};
    for (std::size_t index = 0; index < cells.size(); ++index) {
      for (int side = 0; side < 3; ++side) {
        const Place next = frame_.neighbour(cells[index], side);
        const bool is_new = std::find(cells.begin(), cells.end(), next) == cells.end();
        if (is_new && is_in_piece(cells[index], side)) cells.push_back(next);
      }
    }
    ++account_.pieces;
    const int size = static_cast<int>(cells.size());
    const int waste = steps_to_cover(frame_, cells) - size;
    if (prices_.p * (size + 2 * edges - 4) - prices_.q * waste >= prices_.credit * edges) return {};
    return failure("The piece at ", floor_.name(first), " cannot pay its credit.");
  }

  void put_together(Part& part) const {
    if (!floor_.is_inner(part.first)) {
      for (int sides = 0; sides < 4; ++sides) {
        part.outcomes.push_back(ring_edge(sides >= 2, sides % 2 == 1));
      }
      return;
    }
    const auto branch = [&](std::size_t index) -> auto& {
      return parts_[part.below + index].outcomes;
    };
    if (part.gaps.empty()) {
      for (const Outcome& left : branch(0)) {
        for (const Outcome& right : branch(1)) {
          keep_least(part.outcomes, lone_cell(left.branch, right.branch), left.tally, right.tally);
        }
      }
      return;
    }
    std::vector<Outcome> rows;
    for (const Outcome& first : branch(0))
      keep_least(rows, begin_row(first.branch), first.tally, {});
    for (std::size_t index = 1; index + 1 < part.gaps.size(); ++index) {
      for (const Outcome& row : std::exchange(rows, {})) {
        for (const Outcome& next : branch(index)) {
          keep_least(rows, extend_row(row.branch, part.gaps[index], next.branch), row.tally,
                     next.tally);
        }
      }
    }
    for (const Outcome& row : rows) {
      keep_least(part.outcomes, close_row(part.gaps.front(), row.branch, part.gaps.back()),
                 row.tally, {});
    }
  }

  const Floor& floor_;
  const Frame& frame_;
  Prices prices_;
  std::vector<Part> parts_;
  RoomAccount account_;
};

}  // namespace

Result<RoomAccount> account_for(const Floor& floor, const Room& room, const Prices& prices) {
  return RoomReader(floor, prices).read(room);
}

SpareCells spare_cells(const Floor& floor) {
  const Frame& frame = floor.frame();
  const auto free_rosettes = [&](Place cell, int side) {
    return rosettes_beside(frame, cell, side,
                           [&](Place place) { return floor.polygon->is_free(place); });
  };
  SpareCells spare;
  for (const Step step : floor.wall_walk) {
    const bool leads_back = floor.arrival[step.to] < floor.arrival[step.from];
    if (leads_back) ++(free_rosettes(step.from, step.side) == 0 ? spare.bridges : spare.blocks);
    const int right = (step.side + 1) % 3;
    const Place across = frame.neighbour(step.from, right);
    if (floor.arrival[across] > floor.arrival[step.from] && free_rosettes(step.from, right) == 2) {
      ++spare.chords;
    }
  }
  return spare;
}

}  // namespace gridwalk::proof
