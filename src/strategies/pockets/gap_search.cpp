#include "strategies/pockets/gap_search.hpp"

#include <array>

namespace gridwalk::pockets {
namespace {

// The tolls, tuned on generated floors. A wasted step counts 16.
/// The cell has been visited, or is known to be free and so has a turn of its own in the plan.
constexpr int toll_known = 16;
/// It has such a turn but is unseen, so the plan will change before the robot gets there.
constexpr int toll_planned = 10;
/// It is unseen and not planned, so it wastes nothing if it is free. The toll is for the risk,
/// which is least beside the plan and greatest beside a blocked cell.
constexpr int toll_beside_plan = 1;
constexpr int toll_unseen = 5;
constexpr int toll_beside_wall = 10;
/// More than any toll.
constexpr unsigned bucket_count = 32;

/// It is 0 for a cell that cannot be crossed.
int toll_of(const Knowledge& known, const Plan& plan, const Box& box, Place place, Cell cell) {
  if (known.is_closed(place)) return known.is_blocked(place) ? 0 : toll_known;
  // On triangles it pays to break a tie in favour of the way over visited cells.
  if (known.is_frontier(place)) return toll_known + (known.tiling().grid == Grid::triangle ? 1 : 0);
  if (plan.has(place)) return toll_planned;
  if (!box.contains(cell)) return 0;
  int toll = toll_unseen;
  for (int side = 0; side < known.tiling().sides; ++side) {
    const Place near = known.neighbour(place, side);
    if (known.is_blocked(near)) return toll_beside_wall;
    if (plan.has(near)) toll = toll_beside_plan;
  }
  return toll;
}

}  // namespace

GapSearch::GapSearch(const Knowledge& known) : numbers_(known.for_every_place<std::uint16_t>(0)) {}

int GapSearch::run(const Knowledge& known, const Plan& plan, const Box& box, Place from, Place to,
                   int limit) {
  for (const Reached& earlier : reached_) numbers_[earlier.place] = 0;
  reached_.clear();
  reached_.push_back({from, 0, 0, -1, known.cell(from)});
  numbers_[from] = 1;
  // A cell waits in the bucket for its cost with its own toll. The tolls lie on cells and not on
  // edges, so the first way to reach a cell is the cheapest.
  std::array<int, bucket_count> buckets;
  buckets.fill(-1);
  buckets[0] = 0;
  const std::size_t sides = known.tiling().sides;
  int cost = 0;
  for (int waiting = 1; waiting > 0 && limit > 0; --waiting, --limit) {
    if (buckets[cost % bucket_count] < 0) {
      if (numbers_[to] != 0) break;
      while (buckets[cost % bucket_count] < 0) ++cost;
    }
    const int index = buckets[cost % bucket_count];
    const Reached at = reached_[index];
    buckets[cost % bucket_count] = at.next;
    for (const Frame::Crossing& crossing : std::span(known.crossings(at.place), sides)) {
      const Place place = at.place + crossing.offset;
      if (numbers_[place] != 0) continue;
      const Cell cell = at.cell + crossing.step;
      const int toll = toll_of(known, plan, box, place, cell);
      if (toll == 0) continue;
      int& bucket = buckets[(cost + toll) % bucket_count];
      reached_.push_back({place, cost, index, bucket, cell});
      bucket = static_cast<int>(reached_.size()) - 1;
      numbers_[place] = static_cast<std::uint16_t>(reached_.size());
      ++waiting;
    }
  }
  return cost;
}

}  // namespace gridwalk::pockets
