#include "strategies/lanes/router.hpp"

#include <algorithm>
#include <cstdlib>
#include <queue>
#include <tuple>

namespace gridwalk::lanes {
namespace {

constexpr int headings = 4;

int opposite(int heading) { return (heading + 2) % headings; }

int cost_to_turn(int from, int to) {
  if (from == to || from == LaneEnd::any_way) return 0;
  return from == opposite(to) ? 2 * steps_for_a_turn : steps_for_a_turn;
}

}  // namespace

LaneRouter::LaneRouter(const Polygon& polygon)
    : polygon_(&polygon), costs_(headings * polygon.frame().size(), endless) {}

int LaneRouter::cost_to_enter(int heading, LaneEnd end) {
  return end.outward == LaneEnd::any_way ? 0 : cost_to_turn(heading, opposite(end.outward));
}

template <class Estimate, class Reach>
void LaneRouter::search(LaneEnd from, Estimate estimate, Reach reach) {
  for (const int state : touched_) costs_[state] = endless;
  touched_.clear();
  // The estimated total, the cost so far negated, and the state. So of equal totals, the one
  // nearest to the goal comes first.
  using Entry = std::tuple<int, int, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  const auto offer = [&](Place place, int heading, int cost) {
    const int state = headings * place + heading;
    if (cost >= costs_[state]) return;
    if (costs_[state] == endless) touched_.push_back(state);
    costs_[state] = cost;
    open.emplace(cost + estimate(place, heading), -cost, state);
  };
  for (int heading = 0; heading < headings; ++heading) {
    if (from.outward == heading || from.outward == LaneEnd::any_way) offer(from.place, heading, 0);
  }
  while (!open.empty()) {
    const auto [total, negated, state] = open.top();
    open.pop();
    const int cost = costs_[state];
    if (-negated > cost) continue;
    ++work_;
    const Place place = state / headings;
    if (!reach(place, state % headings, cost, total)) return;
    for (int side = 0; side < headings; ++side) {
      const Place next = polygon_->frame().neighbour(place, side);
      if (polygon_->is_free(next))
        offer(next, side, cost + 1 + cost_to_turn(state % headings, side));
    }
  }
}

void LaneRouter::spread(LaneEnd from, const std::function<bool(Place, int, int)>& reach) {
  search(
      from, [](Place, int) { return 0; },
      [&](Place place, int heading, int cost, int) { return reach(place, heading, cost); });
}

std::optional<int> LaneRouter::cost(LaneEnd from, LaneEnd to, int bound) {
  const Frame& frame = polygon_->frame();
  const Cell goal = frame.cell(to.place);
  // The cost without obstacles, of going along one axis and then the other.
  const auto estimate = [&](Place place, int heading) {
    const Cell way = goal - frame.cell(place);
    const int across = way.column > 0 ? 1 : 3;
    const int down = way.row > 0 ? 2 : 0;
    const auto turns = [&](int first, int second) {
      return cost_to_turn(heading, first) + cost_to_turn(first, second) + cost_to_enter(second, to);
    };
    if (way == Cell{}) return cost_to_enter(heading, to);
    const int straight = way.column == 0 ? down : across;
    return std::abs(way.column) + std::abs(way.row) +
           (way.column == 0 || way.row == 0 ? turns(straight, straight)
                                            : std::min(turns(across, down), turns(down, across)));
  };
  std::optional<int> found;
  search(from, estimate, [&](Place place, int heading, int, int total) {
    if (total >= bound) return false;
    if (place != to.place) return true;
    found = total;
    last_heading_ = heading;
    return false;
  });
  return found;
}

void LaneRouter::append_route(LaneEnd from, LaneEnd to, std::vector<Place>& route) {
  if (!cost(from, to)) return;
  const auto first = std::ssize(route);
  int heading = last_heading_;
  // Trace the way back through the costs that the search has left.
  for (Place place = to.place; costs_[headings * place + heading] > 0;) {
    route.push_back(place);
    const int cost = costs_[headings * place + heading];
    place = polygon_->frame().neighbour(place, opposite(heading));
    int before = 0;
    while (costs_[headings * place + before] + 1 + cost_to_turn(before, heading) > cost) ++before;
    heading = before;
  }
  std::reverse(route.begin() + first, route.end());
}

}  // namespace gridwalk::lanes
