// An amortised argument, with the savings as its potential.
//
// Beside the plan, the robot keeps a safe order of the frontier cells, which guesses nothing. Let L
// be the length of the walk from the robot through that order to the start, on shortest paths over
// the K cells that are known to be free. The *savings* are a lower bound on
//
//     2K - 2 - (the steps so far) - L.
//
//   - A step along the safe order takes as much off L as it adds to the steps.
//   - A newly sensed cell goes first in the order. That adds 1 to K, and at most 2 to L: the step
//     there, and the step back.
//   - Any other step adds at most 1 to L, since it can be taken back. So it costs 2 of the savings,
//     and is taken only if they are there.
//   - The plan's order replaces the safe one only if measuring it shows no smaller savings.
//
// So savings that are not negative stay so. At the end K = C and L = 0, and the steps are at most
// 2C - 2. That the savings are not negative when the wall walk hands over is tested, not proven.
// On an open floor they grow with nearly every step, and the plan has its way.

#include "strategies/pockets/safety_net.hpp"

#include <limits>
#include <utility>

#include "strategies/pockets/closed_cells.hpp"

namespace gridwalk::pockets {
namespace {

// In cells reached by breadth-first search.
constexpr int first_measuring_allowance = 200'000;
constexpr int measuring_allowance_per_step = 4;

}  // namespace

SafetyNet::SafetyNet(const Knowledge& known, std::span<const Side> walk)
    : steps_(static_cast<int>(walk.size())),
      savings_(std::numeric_limits<int>::min()),
      allowance_(first_measuring_allowance),
      back_(known.for_every_place<std::uint8_t>(0)) {
  // The first order is that of depth-first search: the cell that was sensed last goes first.
  std::vector<Place> sensed;
  Place place = known.start();
  for (std::size_t step = 0; step <= walk.size(); ++step) {
    if (step > 0) place = known.neighbour(place, walk[step - 1]);
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place near = known.neighbour(place, side);
      if (known.is_frontier(near) && std::exchange(back_[near], 1) == 0) sensed.push_back(near);
    }
  }
  for (const Place near : sensed) back_[near] = 0;
  try_order(known, std::move(sensed));
}

void SafetyNet::add_sensed(const Knowledge& known) {
  const int sides = known.tiling().sides;
  // From right to left, so that the leftmost comes first.
  for (int turn = sides - 1; turn > 0; --turn) {
    const Place place = known.neighbour(known.here(), (known.behind() + turn) % sides);
    if (!known.is_frontier(place)) continue;
    int sensed_from = 0;
    for (int side = 0; side < sides; ++side) {
      sensed_from += known.is_visited(known.neighbour(place, side)) ? 1 : 0;
    }
    if (sensed_from == 1) order_.push_back(place);
  }
}

void SafetyNet::leave_cell(const Knowledge& known) {
  ++steps_;
  allowance_ += measuring_allowance_per_step;
  // No shortest way leads through a dead end, and in a maze most cells become one.
  int exits = 0;
  for (int side = 0; side < known.tiling().sides; ++side) {
    const Place near = known.neighbour(known.here(), side);
    exits += !known.is_blocked(near) && back_[near] == 0 ? 1 : 0;
  }
  if (exits == 1 && known.here() != known.start()) back_[known.here()] = 1;
}

Place SafetyNet::goal(const Knowledge& known) {
  while (!known.is_frontier(order_.back())) order_.pop_back();
  return order_.back();
}

bool SafetyNet::find_way(const Knowledge& known, Place to, std::vector<Place>& way) {
  const bool is_safe = to == goal(known);
  if (!is_safe && allowance_ < 0 && !are_neighbours(known, known.here(), to)) return false;
  const int reached = search(known, known.here(), to, way);
  if (!is_safe) allowance_ -= reached;
  return true;
}

bool SafetyNet::spend(int steps) {
  if (savings_ < 2 * steps) return false;
  savings_ -= 2 * steps;
  return true;
}

void SafetyNet::recount(const Knowledge& known, const Plan& plan) {
  if (allowance_ < 0) return;
  std::vector<Place> planned;
  for (int index = 1; index <= plan.top(); ++index) planned.push_back(plan[index]);
  if (!try_order(known, std::move(planned))) try_order(known, order_);
}

/// Makes the frontier cells of `order` the safe order, unless that has smaller savings.
bool SafetyNet::try_order(const Knowledge& known, std::vector<Place> order) {
  allowance_ -= static_cast<int>(order.size());
  std::erase_if(order, [&](Place place) { return !known.is_frontier(place); });
  order.push_back(known.here());
  int savings = 2 * (known.visited_count() + known.frontier_count()) - 2 - steps_;
  Place last = known.start();
  std::vector<Place> way;
  for (const Place place : order) {
    allowance_ -= search(known, std::exchange(last, place), place, way);
    savings -= static_cast<int>(way.size());
    if (savings < savings_) return false;
  }
  order.pop_back();
  savings_ = savings;
  order_ = std::move(order);
  return true;
}

/// Breadth-first search. It returns the number of cells that it has reached.
int SafetyNet::search(const Knowledge& known, Place from, Place to, std::vector<Place>& way) {
  way.clear();
  if (are_neighbours(known, from, to)) {
    way.push_back(to);
    return 0;
  }
  reached_.assign(1, from);
  back_[from] = 1;
  for (std::size_t index = 0; back_[to] == 0; ++index) {
    const Place place = reached_[index];
    for (int side = 0; side < known.tiling().sides; ++side) {
      const Place near = known.neighbour(place, side);
      if (back_[near] != 0 || known.is_blocked(near) || known.is_unknown(near)) continue;
      back_[near] = known.facing(place, side) + 1;
      reached_.push_back(near);
    }
  }
  for (; to != from; to = known.neighbour(to, back_[to] - 1)) way.push_back(to);
  for (const Place place : reached_) back_[place] = 0;
  return static_cast<int>(reached_.size());
}

}  // namespace gridwalk::pockets
