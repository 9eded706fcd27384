#include "robots.hpp"

#include <map>

namespace gridwalk::test {

RandomRobot::RandomRobot(std::uint64_t seed)
    : random_(seed),
      wandering_(random_.below(3) == 0 ? random_.below(70) : 0),
      straying_(random_.below(3) == 0 ? random_.below(40) : 0),
      wall_hugging_(random_.below(2) == 0 ? 100 : random_.below(100)) {}

std::optional<Move> RandomRobot::next(const Knowledge& known) {
  if (known.frontier_count() == 0 && known.here() == known.start()) return std::nullopt;
  if (route_.empty() && random_.below(100) < wandering_) {
    const auto side = static_cast<Side>(random_.below(known.tiling().sides));
    if (!known.is_blocked(known.neighbour(known.here(), side))) route_ = {side};
  }
  if (route_.empty()) plan(known);
  const Side side = route_.back();
  route_.pop_back();
  return Move{side, Reason::chosen};
}

void RandomRobot::plan(const Knowledge& known) {
  const auto sides = static_cast<Side>(known.tiling().sides);
  const bool strays = random_.below(100) < straying_;
  const bool hugs = random_.below(100) < wall_hugging_;
  struct Way {
    Place from;
    Side side;
    int steps;
  };
  std::map<Place, Way> ways{{known.here(), {}}};
  std::vector<Place> queue{known.here()};
  std::optional<Place> goal;
  int goal_rank = 0;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const Place place = queue[head];
    if (goal && !strays && ways[place].steps > ways[*goal].steps) break;
    if (known.frontier_count() == 0 ? place == known.start() : known.is_frontier(place)) {
      int rank = random_.below(100);
      for (int side = 0; hugs && !strays && side < sides; ++side) {
        rank += known.is_closed(known.neighbour(place, side)) ? 100 : 0;
      }
      if (!goal || rank > goal_rank) {
        goal = place;
        goal_rank = rank;
      }
      continue;
    }
    for (Side side = 0; side < sides; ++side) {
      const Place next = known.neighbour(place, side);
      if (known.is_blocked(next)) continue;
      if (ways.emplace(next, Way{place, side, ways[place].steps + 1}).second) queue.push_back(next);
    }
  }
  for (Place place = goal.value_or(known.here()); place != known.here(); place = ways[place].from) {
    route_.push_back(ways[place].side);
  }
}

}  // namespace gridwalk::test
