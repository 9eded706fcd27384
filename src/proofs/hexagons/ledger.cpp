#include "proofs/hexagons/ledger.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace gridwalk::proof {
namespace {

/// Three wall cells that are neighbours, in the order of the wall walk. It owns the second.
using Triangle = std::array<Place, 3>;

class Ledger {
 public:
  explicit Ledger(const Floor& floor) : floor_(floor), frame_(floor.frame()) {}

  /// Gives the number of cells, a cut cell counting once for each of its blocks.
  Result<int> share_out() {
    for (const Room& room : floor_.rooms) {
      for (const Share& share : shares_of(room)) ++owners_[share];
    }
    for (const Step step : floor_.wall_walk) {
      if (floor_.arrival[step.to] >= floor_.arrival[step.from]) continue;
      ++owners_[share(step.from, step.to)];
      ++owners_[share(step.to, step.from)];
    }
    int cells = static_cast<int>(floor_.wall_walk.size());
    for (Place cell = 0; cell < std::ssize(floor_.arrival); ++cell) {
      cells += floor_.is_inner(cell) ? 1 : 0;
      for (int side = 0; side < 6 && floor_.arrival[cell] >= 0; ++side) {
        const auto triangle = triangle_at(cell, side);
        if (triangle && (*triangle)[1] == cell) ++owners_[share(cell, (*triangle)[0])];
      }
    }
    for (const auto& [share, owners] : owners_) {
      if (owners > 1) return failure(floor_.name(share.first), " has two owners.");
    }
    if (std::ssize(owners_) != cells) return failure("A cell has no owner.");
    return cells;
  }

  Result<void> pay(const Room& room, int due) {
    std::vector<Share> claimed = shares_of(room);
    if (std::ssize(claimed) >= due) return {};
    const std::vector<Place>& ring = room.ring;
    for (std::size_t index = 0; index + 1 < ring.size(); ++index) {
      const auto bay = triangle_left_of(ring[index], ring[index + 1]);
      if (bay) claimed.push_back(share((*bay)[1], (*bay)[0]));
    }
    // Towards the block's root: the triangle beside the ring, and then one more cell.
    Place first = ring.front();
    Place last = ring.back();
    for (int climbed = 0; climbed < 2 && std::ssize(claimed) < due; ++climbed) {
      if (is_root_edge(first, last)) {
        const bool is_taken = owners_[share(first, last)] == 0;
        claimed.push_back(is_taken ? share(last, first) : share(first, last));
        break;
      }
      const auto above = triangle_left_of(last, first);
      if (!above) break;
      first = (*above)[0];
      last = (*above)[2];
      if (climbed == 0 || !is_root_edge(first, last)) {
        claimed.push_back(share((*above)[1], first));
      } else {
        --climbed;
      }
    }
    if (std::ssize(claimed) < due) {
      return failure("The room at ", floor_.name(room.cells.front()), " needs ", due,
                     " cells, and finds ", claimed.size(), ".");
    }
    for (const Share& cell : claimed) {
      if (owners_[cell]-- == 0) return failure(floor_.name(cell.first), " is spent twice.");
    }
    return {};
  }

 private:
  /// A cell in one of its blocks: the cell, and the first side of its arc of neighbours there.
  using Share = std::pair<Place, int>;

  Share share(Place cell, Place neighbour) const {
    int side = floor_.side_towards(cell, neighbour);
    while (floor_.polygon->is_free(frame_.neighbour(cell, side))) side = (side + 5) % 6;
    return {cell, side};
  }

  std::vector<Share> shares_of(const Room& room) const {
    std::vector<Share> shares;
    shares.reserve(room.cells.size() + room.ring.size());
    for (const Place cell : room.cells) shares.emplace_back(cell, -1);
    for (std::size_t index = 1; index + 1 < room.ring.size(); ++index) {
      shares.push_back(share(room.ring[index], room.ring[index + 1]));
    }
    return shares;
  }

  std::optional<Triangle> triangle_at(Place cell, int side) const {
    Triangle triangle{cell, frame_.neighbour(cell, side), frame_.neighbour(cell, (side + 5) % 6)};
    std::sort(triangle.begin(), triangle.end(),
              [&](Place a, Place b) { return floor_.arrival[a] < floor_.arrival[b]; });
    if (floor_.arrival[triangle[0]] < 0) return std::nullopt;
    return triangle;
  }
  std::optional<Triangle> triangle_left_of(Place from, Place to) const {
    return triangle_at(from, floor_.side_towards(from, to));
  }
  bool is_root_edge(Place first, Place last) const {
    const int left = (floor_.side_towards(last, first) + 5) % 6;
    return !floor_.polygon->is_free(frame_.neighbour(last, left));
  }

  const Floor& floor_;
  const Frame& frame_;
  /// 1 once all are shared out, and 0 when spent.
  std::map<Share, int> owners_;
};

}  // namespace

Result<int> pay_for_waste(const Floor& floor, std::span<const int> waste, int price) {
  Ledger ledger(floor);
  auto cells = ledger.share_out();
  for (std::size_t room = 0; cells && room < floor.rooms.size(); ++room) {
    const auto paid = ledger.pay(floor.rooms[room], price * waste[room]);
    if (!paid) return failure(paid.error().message);
  }
  return cells;
}

}  // namespace gridwalk::proof
