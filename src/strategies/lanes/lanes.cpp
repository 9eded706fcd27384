// Coverage with turn costs, by a strip cover as in the milling problem. Three steps make the tour:
// strips.cpp cuts the polygon into straight strips, order.cpp puts them in a cheap order, and
// router.cpp links each to the next. This file tries a few partitions, and keeps the best tour.
#include "strategies/lanes/lanes.hpp"

#include <algorithm>

#include "explore/run.hpp"
#include "grid/survey.hpp"
#include "grid/turns.hpp"
#include "strategies/lanes/order.hpp"
#include "strategies/lanes/strips.hpp"

namespace gridwalk {
namespace {

using lanes::LaneEnd;
using lanes::Strip;

std::vector<LaneEnd> ends_of(const std::vector<Strip>& strips, const Frame& frame) {
  enum Way : std::uint8_t { north, east, south, west };
  std::vector<LaneEnd> ends;
  for (const auto& [first, last] : strips) {
    const bool is_row = last - first < frame.stride();
    ends.push_back({first, first == last ? LaneEnd::any_way : (is_row ? west : north)});
    ends.push_back({last, first == last ? LaneEnd::any_way : (is_row ? east : south)});
  }
  return ends;
}

/// The places of a closed tour along all strips, from the start back to it.
std::vector<Place> drive(const Polygon& polygon, const std::vector<Strip>& strips,
                         lanes::LaneRouter& router) {
  const Frame& frame = polygon.frame();
  const std::vector<LaneEnd> ends = ends_of(strips, frame);
  const std::vector<int> order = lanes::order_lanes(ends, router);
  std::vector<Place> round{ends[order.front()].place};
  for (std::size_t at = 1; at < order.size(); at += 2) {
    const LaneEnd exit = ends[order[at]];
    while (round.back() != exit.place) round.push_back(frame.neighbour(round.back(), exit.outward));
    router.append_route(exit, ends[order[(at + 1) % order.size()]], round);
  }
  if (round.size() == 1) return round;
  round.pop_back();
  std::rotate(round.begin(), std::find(round.begin(), round.end(), frame.place(polygon.start())),
              round.end());
  round.push_back(round.front());
  return round;
}

/// Shortens lanes at their ends, where the cells are visited at another time anyway.
std::vector<Place> trimmed(const std::vector<Place>& round, const Frame& frame) {
  std::vector<int> visits(frame.size());
  for (const Place place : round) ++visits[place];
  std::vector<Place> kept;
  const auto back = [&](int count) { return kept[kept.size() - count]; };
  const auto drop = [&] {
    --visits[kept.back()];
    kept.pop_back();
  };
  for (const Place place : round) {
    // Out and back on one line, or on two side by side.
    const bool is_spike = kept.size() >= 2 && back(2) == place && visits[back(1)] > 1;
    const bool is_loop = kept.size() >= 3 && back(3) != place && back(3) != back(1) &&
                         back(2) - back(3) == back(1) - place && visits[back(1)] > 1 &&
                         visits[back(2)] > 1;
    if (is_spike || is_loop) {
      drop();
      drop();
    }
    kept.push_back(place);
  }
  return kept;
}

}  // namespace

std::vector<Cell> plan_lanes(const Polygon& polygon) {
  if (polygon.grid() != Grid::square || !polygon.has_start()) return {};
  const Polygon reachable = reachable_part(polygon);
  const auto partitions = lanes::strip_partitions(reachable);
  std::size_t fewest = partitions.front().size();
  for (const auto& strips : partitions) fewest = std::min(fewest, strips.size());

  lanes::LaneRouter router(reachable);
  std::vector<Cell> best;
  long long least = 0;
  for (const auto& strips : partitions) {
    // A partition with half as many strips again is unlikely to win, and is the slowest to order.
    if (strips.size() > fewest + fewest / 2 + 2) continue;
    std::vector<Cell> tour;
    for (const Place place : trimmed(drive(reachable, strips, router), reachable.frame())) {
      tour.push_back(reachable.frame().cell(place));
    }
    const long long cost =
        std::ssize(tour) + 1LL * lanes::steps_for_a_turn * count_turns(reachable.grid(), tour);
    if (!best.empty() && cost >= least) continue;
    best = std::move(tour);
    least = cost;
  }
  return best;
}

Tour lanes_tour(const Polygon& polygon) {
  return replay(polygon, plan_lanes(polygon), Reason::planned);
}

}  // namespace gridwalk
