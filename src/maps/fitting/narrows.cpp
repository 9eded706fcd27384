#include "maps/fitting/narrows.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace gridwalk::maps {
namespace {

/// Of four points in a cell, with its distance from the walls. A corridor may pass between centres.
std::pair<Point, double> roomiest_point(const CellRule& rule, Point center) {
  std::pair<Point, double> best{center, 0};
  for (const Point way : {Point{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
    const Point point = center + way * (rule.size / 4);
    if (!rule.wanted().holds(point)) continue;
    const double room = rule.space->clearance({point, point}, rule.size + rule.clearance);
    if (room > best.second) best = {point, room};
  }
  return best;
}

}  // namespace

std::optional<Narrows> find_narrows(const CellRule& rule, const CellLayout& layout) {
  constexpr int most_probes = 50'000;
  const Frame& frame = layout.frame();
  const int sides = frame.tiling().sides;
  // In steps: as far as a corner of a room may be from its cells.
  const double fringe = (rule.grid == Grid::triangle ? 5 : 3) + 2 * rule.clearance / rule.size;
  const int stride = 1 + frame.box().columns * frame.box().rows / most_probes;

  std::vector<bool> is_met(frame.size());
  std::vector<Place> front;
  std::vector<Place> next;
  const auto spread_from = [&](Place place) {
    for (int side = 0; side < sides; ++side) {
      const Place other = frame.neighbour(place, side);
      if (layout.is_free(other) || is_met[other]) continue;
      is_met[other] = true;
      if (frame.box().contains(frame.cell(other))) next.push_back(other);
    }
  };
  layout.for_each(spread_from);

  Narrows narrows;
  int found = 0;
  int seen = 0;
  for (int distance = 1; !next.empty(); ++distance) {
    front = std::exchange(next, {});
    for (const Place place : front) {
      spread_from(place);
      if (distance <= fringe || seen++ % stride != 0) continue;
      const auto [point, room] = roomiest_point(rule, layout.center(place));
      if (room < rule.size / 5) continue;
      ++found;
      narrows = {point, std::max(narrows.width, 2 * room)};
    }
  }
  if (found < 3) return std::nullopt;
  return narrows;
}

}  // namespace gridwalk::maps
