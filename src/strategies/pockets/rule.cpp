// Follow the wall. Before each step s -> t, finish what that step would leave hanging by one cell,
// unless it can as well wait.
//
//     # # # # # # #      o  closed: visited, as s is; t counts too
//     o o o o o o #      p  the pocket: unvisited cells at the step, which only closed cells and
//     . . n p p o #         at most one more cell surround
//     . . t s o o #      n  that cell, the neck, which is known to be free
//     # # # # # # #
//
// In a simple polygon all of a pocket is free, so the robot never guesses. The step is replaced by
// a route from s to t, chosen as follows.
//
// On hexagons, take the first of these that applies. docs/proof.md has the ratio that follows.
//
//   1. A route through the pocket that repeats no cell.
//   2. If the neck is not known to lie on the wall: such a route through the pocket and its neck.
//   3. If it is, the wall walk will come to it, so the pocket waits. Only a smaller pocket within
//      it is taken, by 1 or 2.
//   4. Without a neck: a round trip from s, and then the step.
//
// On squares and triangles a route must often repeat cells, so the robot weighs now against later.
// It may take all of the pocket, what hangs by any one cell of it, or nothing; with the neck or
// without. A choice costs the steps of its shortest route, and for each part that it leaves, those
// of a round trip from that part's neck or from t. The cheapest wins. In a tie the robot takes the
// shorter route, since it will know more later. A pocket too large to weigh is taken whole, as
// soon as it or its neck is beside s. One too large even for that is left to among_holes.cpp.

#include "strategies/pockets/rule.hpp"

#include <algorithm>
#include <utility>

namespace gridwalk::pockets {
namespace {

/// Shortest routes take exponential time to find.
constexpr std::size_t most_cells_weighed = 16;
/// The offline planner needs some 300 bytes a cell, and a hole in the pocket would void its work.
constexpr std::size_t most_cells_planned = 20'000;
/// More than any route through a `SmallGraph` takes.
constexpr int too_many_steps = 2 * max_small_cells;

/// A route, and the part of a pocket that it is for.
struct Choice {
  std::vector<int> walk;
  CellSet taken = 0;
  CellSet necks = 0;
};

/// Weighs the choices for a small pocket of squares or triangles.
struct Scales {
  static constexpr int s = 0;
  static constexpr int t = 1;

  SmallGraph graph;
  CellSet pocket = 0;
  CellSet necks = 0;
  /// The necks that the wall walk is not known to visit anyway. Each costs a step sooner or later.
  CellSet inner_necks = 0;
  /// It is false at the last step of the wall walk, after which nothing can be picked up.
  bool can_wait = true;

  /// The cells of `open` that a later step will still find.
  CellSet hanging(CellSet open) const {
    return can_wait ? graph.spread(necks | graph.neighbours[t], open) : 0;
  }

  int round_trip(int from, CellSet cells, int limit) const {
    const auto walk = shortest_cover(graph, from, from, cells, limit);
    return walk.empty() ? too_many_steps : static_cast<int>(walk.size()) - 1;
  }

  /// The cost of leaving one connected part of the pocket and its necks, if within `limit`.
  int cost_of_part(CellSet part, int limit) const {
    const int neck_steps = std::popcount(part & inner_necks);
    const CellSet cells = part & pocket;
    if (cells == 0) return neck_steps;
    int least = round_trip(t, cells, limit) + neck_steps;
    if (neck_steps > 0) least = std::min(least, round_trip(t, cells | (part & inner_necks), limit));
    for (CellSet rest = part & necks; rest != 0; rest &= rest - 1) {
      least = std::min(least, round_trip(first_of(rest), cells, limit) + neck_steps);
    }
    return least;
  }

  /// The steps of `walk`, and the cost of what it leaves, if within `limit`.
  int cost(const std::vector<int>& walk, int limit) const {
    CellSet open = pocket | necks;
    for (const int cell : walk) open &= ~only_cell(cell);
    if (walk.empty() || hanging(open) != open) return too_many_steps;
    int sum = static_cast<int>(walk.size()) - 1;
    while (open != 0) {
      const CellSet part = graph.spread(only_cell(first_of(open)), open);
      sum += cost_of_part(part, limit - sum);
      open &= ~part;
    }
    return sum;
  }

  Choice cheapest() const {
    Choice best;
    int least = too_many_steps - 1;
    const auto weigh = [&](CellSet taken, CellSet its_necks) {
      for (const CellSet crossed : {its_necks, CellSet{0}}) {
        std::vector<int> walk = shortest_cover(graph, s, t, taken | crossed, least);
        const int sum = cost(walk, least);
        if (sum < least || (sum == least && walk.size() < best.walk.size())) {
          least = sum;
          best = {std::move(walk), taken, its_necks};
        }
        if (its_necks == 0) break;
      }
    };
    weigh(pocket, necks);
    const CellSet roots = necks != 0 ? necks : graph.neighbours[t];
    for (CellSet rest = pocket; rest != 0; rest &= rest - 1) {
      const CellSet neck = only_cell(first_of(rest));
      const CellSet others = (pocket | necks) & ~neck;
      const CellSet behind = others & ~graph.spread(roots, others);
      if (behind != 0) weigh(behind, neck);
    }
    weigh(0, 0);
    return best;
  }
};

}  // namespace

bool Rule::choose(const Knowledge& known, WallStep step, Walk& route) {
  pocket_.cells.clear();
  // From a start in the open, the walk may come to a cell of its own way to the wall. Going on
  // would walk that way twice more. Only hexagons leave enough steps to spare for that.
  has_given_up_ =
      known.tiling().grid != Grid::hex && known.is_visited(step.to) && !closed_.has(step.to);
  if (has_given_up_ || closed_.strands_cells(known, step)) return false;
  if (closed_.advance(known, step)) closed_.find_pocket(known, pocket_);
  if (pocket_.cells.empty()) {
    route = {step.from, step.to};
    return true;
  }
  // A route of squares or triangles may repeat cells, which a hole elsewhere would make too dear.
  if (known.tiling().grid != Grid::hex && closed_.strands_cells(known, pocket_)) return false;
  route = known.tiling().grid == Grid::hex ? on_hexagons(known, step) : on_other_grids(known, step);
  closed_.close(route);
  return !route.empty();
}

bool Rule::sees_hole(const Knowledge& known) const {
  if (known.free_sides(known.here()) == known.tiling().all_sides()) return false;
  for (int side = 0; side < known.tiling().sides; ++side) {
    const Place near = known.neighbour(known.here(), side);
    if (known.is_blocked(near) && closed_.has(near)) return true;
  }
  return false;
}

Walk Rule::on_hexagons(const Knowledge& known, WallStep step) {
  Walk route = through_hexagons(known, step, nowhere);
  if (!route.empty()) return route;
  if (pocket_.necks.empty()) {
    route = finder_.tour(known, {step.from}, pocket_.cells);
    if (!route.empty()) route.push_back(step.to);
    return route;
  }
  if (is_on_wall(known, pocket_.necks.front())) {
    closed_.find_pocket(known, smaller_, pocket_.necks.front());
    if (smaller_.cells.empty()) return {step.from, step.to};
    std::swap(pocket_, smaller_);
    route = through_hexagons(known, step, nowhere);
    if (!route.empty() || pocket_.necks.empty()) return route;
  }
  return through_hexagons(known, step, pocket_.necks.front());
}

/// The blocked cell on the left is beside both s and t, and beside no other cell of the route. So a
/// tour that takes it in is a route from s to t once it is cut out.
Walk Rule::through_hexagons(const Knowledge& known, WallStep step, Place neck) {
  const Place wall = known.neighbour(step.from, (step.side + max_sides - 1) % max_sides);
  Walk route = finder_.tour(known, {wall, step.from, step.to, neck == nowhere ? step.to : neck},
                            pocket_.cells);
  if (route.empty()) return route;
  if (route[1] != step.from) std::reverse(route.begin(), route.end());
  route.pop_back();
  route.erase(route.begin());
  return route;
}

Walk Rule::on_other_grids(const Knowledge& known, WallStep step) {
  if (pocket_.cells.size() > most_cells_weighed) {
    const auto is_beside = [&](Place place) { return are_neighbours(known, step.from, place); };
    const bool is_due = step.is_last ||
                        std::any_of(pocket_.cells.begin(), pocket_.cells.end(), is_beside) ||
                        std::any_of(pocket_.necks.begin(), pocket_.necks.end(), is_beside);
    if (!is_due) return {step.from, step.to};
    has_given_up_ = pocket_.cells.size() > most_cells_planned;
    return has_given_up_ ? Walk{} : finder_.plan(known, step, pocket_);
  }
  Scales scales{finder_.small_graph(known, step, pocket_)};
  scales.pocket = finder_.set_of(pocket_.cells);
  scales.necks = finder_.set_of(pocket_.necks);
  for (const Place neck : pocket_.necks) {
    if (!is_on_wall(known, neck)) scales.inner_necks |= finder_.set_of({&neck, 1});
  }
  scales.can_wait = !step.is_last;
  Choice choice = scales.cheapest();
  if (choice.taken != 0)
    pocket_ = {finder_.places_in(choice.taken), finder_.places_in(choice.necks)};
  return finder_.places_of(std::move(choice.walk));
}

}  // namespace gridwalk::pockets
