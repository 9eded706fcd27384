// An AND/OR search with a transposition table. The adversary needs one answer (OR) that wins
// against every next cell of the robot (AND). It commits to no shape, but keeps all candidates that
// agree with what it has shown, as in an adversary argument for sorting.
#include "adversary/solver/game.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <unordered_map>

namespace gridwalk {
namespace {

/// The robot has just entered `at` for the first time, and has not sensed there yet.
struct Position {
  CellSet visited;
  /// The cells known to be free, visited or not.
  CellSet known_free;
  int at = 0;
  int steps = 0;
  int visited_count = 0;
};

/// The candidates that agree on the free sides of the cell just entered.
struct Reply {
  SideSet free_sides = 0;
  std::vector<int> candidates;
};

class Game {
 public:
  Game(const Family& family, Factor ratio, const CanGoOn& can_go_on)
      : family_(family), window_(family.window), ratio_(ratio), can_go_on_(can_go_on) {}

  /// Whether the adversary wins once the robot has entered `position.at`.
  // NOLINTNEXTLINE(misc-no-recursion): one level for each cell of a block
  bool wins(const Position& position, std::span<const int> candidates) {
    if (shape_to_fix(position, candidates, false) >= 0) return true;
    if (candidates.size() <= 1) return false;
    const Key key{position.visited, position.known_free, position.at};
    const auto known = outcomes_.find(key);
    if (known != outcomes_.end() && position.steps <= known->second.loses) return false;
    if (known != outcomes_.end() && position.steps >= known->second.wins) return true;
    const bool won = winning_reply(position, candidates).has_value();
    (won ? outcomes_[key].wins : outcomes_[key].loses) = position.steps;
    return won;
  }

  /// Adds the answers for a position that `wins` to the tree.
  // NOLINTNEXTLINE(misc-no-recursion): one level for each cell of a block
  void record(const Position& position, std::span<const int> candidates, int parent,
              Solution& solution) {
    std::vector<Answer>& answers = solution.tree.answers;
    const int index = static_cast<int>(answers.size());
    answers.push_back({window_.cells[position.at], parent});
    // A shape that the tree has already is the cheapest to store.
    std::vector<int> preferred;
    for (const int used : solution.candidates) {
      if (std::binary_search(candidates.begin(), candidates.end(), used)) preferred.push_back(used);
    }
    int chosen = shape_to_fix(position, preferred, true);
    if (chosen < 0)
      chosen = shape_to_fix(position, candidates, candidates.size() <= tried_for_record);
    if (chosen >= 0) {
      answers[index].shape = store(chosen, position.at, solution);
    } else if (const auto reply = winning_reply(position, candidates)) {
      answers[index].free_sides = reply->free_sides;
      for (const Position& next : moves(position, reply->free_sides)) {
        record(next, reply->candidates, index, solution);
      }
    }
  }

 private:
  /// A shape that wins if it is fixed now would also win later. So the search tries early fixing
  /// only for the smallest few, as a shortcut. Recording tries many more, to keep the tree small.
  static constexpr std::size_t tried_early = 2;
  static constexpr std::size_t tried_for_record = 2000;

  /// A position without its steps: the visited cells, the known free cells, and the robot's cell.
  using Key = std::tuple<CellSet, CellSet, int>;
  struct KeyHash {
    std::size_t operator()(const Key& key) const {
      const auto& [visited, known_free, at] = key;
      return static_cast<std::size_t>(visited.hash() * 31 + known_free.hash() + at);
    }
  };
  /// More steps to the same position never help the robot. So the table keeps the most steps with
  /// which the adversary lost, and the fewest with which it won.
  struct Outcomes {
    int loses = -1;
    int wins = std::numeric_limits<int>::max();
  };

  static bool is_exit(const Candidate& candidate, int cell) {
    return candidate.exit[0] == cell || candidate.exit[1] == cell;
  }

  /// A candidate that wins if it is fixed now, or -1. Unless `thorough`, it looks at the first
  /// few, those that win by counting alone, and those for which this is the last chance.
  int shape_to_fix(const Position& position, std::span<const int> candidates, bool thorough) {
    std::size_t rank = 0;
    for (const int index : candidates) {
      const Candidate& candidate = family_.candidates[index];
      // Each unvisited cell costs a step, but for one that a change of exit cell may refund.
      const bool by_count = position.steps + candidate.cells - position.visited_count - 1 >
                            due(candidate) - family_.stride();
      const bool early = rank++ < tried_early;
      if (!(thorough || early || by_count || is_exit(candidate, position.at))) continue;
      if ((position.at == candidate.exit[1] || can_go_on_(index, 0)) &&
          (position.at == candidate.exit[0] || can_go_on_(index, 1)) &&
          (by_count || charges_enough(position, index))) {
        return index;
      }
    }
    return -1;
  }

  /// The charge that the ratio asks for: the period times the ratio, rounded up to a possible
  /// charge.
  int due(const Candidate& candidate) const {
    const int stride = family_.stride();
    return ((ratio_.numerator * candidate.period - 1) / (ratio_.denominator * stride) + 1) * stride;
  }

  /// Whether every finish in this candidate pays what is due.
  bool charges_enough(const Position& position, int index) {
    const Candidate& candidate = family_.candidates[index];
    BlockWalk walk{.charge = position.steps};
    int number = 0;
    family_.outlines[candidate.outline].for_each([&](int cell) {
      if (!position.visited.has(cell)) walk.unvisited |= bit(number);
      if (cell == position.at) walk.at = number;
      ++number;
    });
    if (is_exit(candidate, position.at)) walk.first_exit = walk.last_exit = walk.at;
    return !search_.can_finish(family_.graph(candidate), walk, due(candidate) - family_.stride());
  }

  /// Groups the candidates by what they would show here, and finds a group that wins against every
  /// move. A candidate whose exit this is had to be fixed by now, and drops out.
  // NOLINTNEXTLINE(misc-no-recursion): one level for each cell of a block
  std::optional<Reply> winning_reply(const Position& position, std::span<const int> candidates) {
    std::vector<Reply> replies;
    std::array<std::uint8_t, 1U << max_sides> numbers{};
    for (const int index : candidates) {
      const Candidate& candidate = family_.candidates[index];
      if (is_exit(candidate, position.at)) continue;
      const CellSet& outline = family_.outlines[candidate.outline];
      SideSet sides = 0;
      for (int side = 0; side < window_.tiling.sides; ++side) {
        if (outline.has(window_.neighbours[position.at][side])) sides |= only(side);
      }
      if (numbers[sides] == 0) {
        replies.push_back({sides, {}});
        numbers[sides] = static_cast<std::uint8_t>(replies.size());
      }
      replies[numbers[sides] - 1].candidates.push_back(index);
    }
    for (Reply& reply : replies) {
      const std::vector<Position> nexts = moves(position, reply.free_sides);
      std::size_t beaten = 0;
      while (beaten < nexts.size() && wins(nexts[beaten], reply.candidates)) ++beaten;
      if (beaten == nexts.size()) return std::move(reply);
    }
    return std::nullopt;
  }

  /// The robot's moves: to each unvisited cell by a shortest way. The likeliest escapes come first,
  /// which are the near cells, and among them those with the fewest ways on (Warnsdorff's rule).
  std::vector<Position> moves(Position position, SideSet free_sides) const {
    const int sides = window_.tiling.sides;
    for (int side = 0; side < sides; ++side) {
      if (contains(free_sides, side))
        position.known_free.add(window_.neighbours[position.at][side]);
    }
    CellSet sensed;
    sensed.add(Window::behind);
    position.visited.for_each([&](int cell) {
      for (int side = 0; side < sides; ++side) sensed.add(window_.neighbours[cell][side]);
    });
    CellSet reached;
    reached.add(position.at);
    std::vector<std::pair<int, int>> queue{{position.at, position.steps}};
    std::vector<std::tuple<int, int, int>> ranked;
    for (std::size_t head = 0; head < queue.size(); ++head) {
      const auto [cell, steps] = queue[head];
      // The entry's second cell is the way home, and best left for last.
      int ways_on = cell == 1 ? sides : 0;
      for (int side = 0; side < sides; ++side) {
        const int next = window_.neighbours[cell][side];
        const bool free = position.known_free.has(next);
        ways_on += !position.visited.has(next) && (free || !sensed.has(next)) ? 1 : 0;
        if (!position.visited.has(cell) || !free || reached.has(next)) continue;
        reached.add(next);
        queue.emplace_back(next, steps + 1);
      }
      if (!position.visited.has(cell)) ranked.emplace_back(steps, ways_on, cell);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<Position> nexts;
    for (const auto& [steps, ways_on, cell] : ranked) {
      nexts.push_back(
          {position.visited, position.known_free, cell, steps, position.visited_count + 1});
      nexts.back().visited.add(cell);
    }
    return nexts;
  }

  /// Adds a candidate to the tree's shapes unless it is there, and gives its number among them.
  int store(int chosen, int at, Solution& solution) const {
    const Candidate& candidate = family_.candidates[chosen];
    std::vector<int>& used = solution.candidates;
    const int shape = static_cast<int>(std::find(used.begin(), used.end(), chosen) - used.begin());
    if (shape == static_cast<int>(used.size())) {
      used.push_back(chosen);
      solution.tree.shapes.push_back(family_.shape(candidate));
    }
    for (const int first : {0, 1}) {
      if (at != candidate.exit[1 - first]) solution.tree.shapes[shape].next[first] = 0;
    }
    return shape;
  }

  const Family& family_;
  const Window& window_;
  Factor ratio_;
  const CanGoOn& can_go_on_;
  WalkSearch search_;
  std::unordered_map<Key, Outcomes, KeyHash> outcomes_;
};

}  // namespace

std::optional<Solution> solve_game(const Family& family, std::span<const int> candidates,
                                   Factor ratio, const CanGoOn& can_go_on) {
  Position start{.visited = {}, .known_free = {}, .visited_count = 1};
  start.visited.add(0);
  start.known_free.add(0);
  Game game(family, ratio, can_go_on);
  if (!game.wins(start, candidates)) return std::nullopt;
  Solution solution;
  game.record(start, candidates, -1, solution);
  return solution;
}

}  // namespace gridwalk
