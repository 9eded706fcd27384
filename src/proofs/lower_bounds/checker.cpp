// Checks a playbook's trees by exhaustive search. These are the facts that steps 2 and 3 of the
// argument in docs/lower-bounds.md need:
//
//   check_tree    whichever cell the robot enters next, the tree has an answer
//   check_leaf    a fixed shape agrees with all that was shown, and every finish pays the ratio
//   check_shape   the shape has no hole, and its tour is a shortest one and crosses both joints
//
// checker_spacing.cpp has the geometry, for step 1.
#include "proofs/lower_bounds/checker.hpp"

#include <algorithm>
#include <bit>
#include <deque>
#include <map>
#include <set>
#include <tuple>

#include "grid/survey.hpp"

namespace gridwalk {
namespace {

/// A search with more states fails the check. It never passes unfinished.
constexpr std::size_t max_states = 2'000'000;

int index_of(const std::vector<Cell>& cells, Cell cell) {
  const auto found = std::find(cells.begin(), cells.end(), cell);
  return found == cells.end() ? -1 : static_cast<int>(found - cells.begin());
}

/// Whether the tour steps from one cell of the joint to the other.
bool crosses(const std::vector<Cell>& tour, const Joint& joint) {
  return std::adjacent_find(tour.begin(), tour.end(), [&](Cell a, Cell b) {
           return Joint{a, b} == joint || Joint{b, a} == joint;
         }) != tour.end();
}

/// What a robot has done in a block that is not fixed yet.
struct History {
  /// The free sides that it was shown in each cell.
  std::map<Cell, SideSet> shown;
  /// It has just entered this cell, and is owed an answer.
  Cell at = entry_joint[0];
  /// The fewest steps that visit these cells in this order. More would only raise its charge.
  int steps = 0;
  /// The index of the adversary's last answer.
  int parent = -1;
};

class Checker {
 public:
  explicit Checker(const Playbook& playbook)
      : tiling_(tiling_of(playbook.grid)), ratio_(playbook.ratio) {}

  Result<void> check_tree(const Tree& tree) {
    for (std::size_t index = 0; index < tree.shapes.size(); ++index) {
      const auto sound = check_shape(tree.shapes[index]);
      if (!sound) return failure("shape ", index, " ", sound.error().message);
      ++counts.shapes;
    }
    for (std::vector<History> open(1); !open.empty(); ++counts.answers) {
      History history = std::move(open.back());
      open.pop_back();
      const std::string where =
          concat(history.at.column, ',', history.at.row, " after ", counted(history.steps, "step"));
      const int index = tree.answer(history.parent, history.at);
      if (index < 0) return failure("there is no answer at ", where);
      const Answer& answer = tree.answers[index];
      if (answer.shape >= 0) {
        const auto sound = check_leaf(tree.shapes[answer.shape], history);
        if (sound) continue;
        return failure("shape ", answer.shape, ", fixed at ", where, ", ", sound.error().message);
      }
      history.shown[history.at] = answer.free_sides;
      const std::map<Cell, int> moves = next_cells(history);
      if (moves.empty()) return failure("the block ends without an exit at ", where);
      for (const auto& [cell, steps] : moves) open.push_back({history.shown, cell, steps, index});
    }
    return {};
  }

  CheckCounts counts;

 private:
  /// Every unvisited cell that the robot can enter next, and the fewest steps by then.
  std::map<Cell, int> next_cells(const History& history) const {
    std::map<Cell, int> steps{{history.at, history.steps}};
    std::map<Cell, int> unvisited;
    for (std::deque<Cell> queue{history.at}; !queue.empty(); queue.pop_front()) {
      const Cell cell = queue.front();
      if (!history.shown.contains(cell)) {
        unvisited[cell] = steps[cell];
        continue;
      }
      for (int side = 0; side < tiling_.sides; ++side) {
        if (!contains(history.shown.at(cell), side)) continue;
        const Cell next = tiling_.neighbour(cell, side);
        if (steps.emplace(next, steps[cell] + 1).second) queue.push_back(next);
      }
    }
    return unvisited;
  }

  Result<void> check_shape(const Shape& shape) {
    if (shape.tour.back() != entry_joint[0]) return failure("has a tour that is not closed");
    if (!crosses(shape.tour, entry_joint) || !crosses(shape.tour, shape.exit)) {
      return failure("has a tour that does not step across both joints");
    }
    const std::vector<Cell> cells = shape.cells();
    if (index_of(cells, shape.exit[0]) < 2 || index_of(cells, shape.exit[1]) < 2) {
      return failure("has an exit that overlaps its entry");
    }
    if (measure(polygon_from_cells(tiling_.grid, cells, cells[0]).polygon).holes > 0) {
      return failure("has a hole");
    }
    // From a fresh start, no walk may be charged less than the period.
    const auto cheaper = can_pay_less(shape, {}, shape.period());
    if (!cheaper) return failure(cheaper.error().message);
    if (*cheaper) return failure("has a tour that is not the shortest");
    return {};
  }

  Result<void> check_leaf(const Shape& shape, const History& history) {
    const std::vector<Cell> cells = shape.cells();
    for (const auto& [cell, sides] : history.shown) {
      for (int side = 0; side < tiling_.sides; ++side) {
        if (contains(sides, side) != (index_of(cells, tiling_.neighbour(cell, side)) >= 0)) {
          return failure("contradicts what the robot sensed");
        }
      }
    }
    for (const int first : {0, 1}) {
      if (history.shown.contains(shape.exit[first])) return failure("has a visited exit");
      if (shape.next[first] < 0 && history.at != shape.exit[1 - first]) {
        return failure("has no next block");
      }
    }
    // The ratio times the period, rounded up.
    const int due = (ratio_.numerator * shape.period() - 1) / ratio_.denominator + 1;
    const auto cheaper = can_pay_less(shape, history, due);
    if (!cheaper) return failure(cheaper.error().message);
    if (*cheaper) return failure("lets the robot pay less than ", due);
    return {};
  }

  /// Whether some walk finishes the shape, and returns to its entry, for a charge below `due`. A
  /// robot is charged its steps, less its changes from one exit cell to the other, counted round
  /// the closed walk. So each step costs 0 or 1, and this is a 0-1 breadth-first search over all
  /// states: a free step goes to the front of the queue, and each state is first met at its least
  /// charge.
  Result<bool> can_pay_less(const Shape& shape, const History& history, int due) {
    const std::vector<Cell> cells = shape.cells();
    const auto bit_of = [&](Cell cell) { return std::uint64_t{1} << index_of(cells, cell); };
    const std::uint64_t exit = bit_of(shape.exit[0]) | bit_of(shape.exit[1]);
    const std::uint64_t all = (std::uint64_t{1} << cells.size()) - 1;
    std::uint64_t visited_before = bit_of(history.at);
    for (const auto& shown : history.shown) visited_before |= bit_of(shown.first);

    // The cells visited, the robot's cell, and the first and the latest exit cell or -1.
    using State = std::tuple<std::uint64_t, int, int, int>;
    const int start = index_of(cells, history.at);
    const int met = (bit_of(history.at) & exit) != 0 ? start : -1;
    std::deque<std::pair<State, int>> queue{{{visited_before, start, met, met}, history.steps}};
    std::set<State> done;
    while (!queue.empty()) {
      const auto [state, charge] = queue.front();
      const auto [visited, at, first, last] = state;
      queue.pop_front();
      if (visited == all && at == 0 && charge - (first != last ? 1 : 0) < due) return true;
      // Every unvisited cell but the exit's costs a step, and closing the walk refunds one at most.
      if (charge + std::popcount(all & ~visited & ~exit) - 1 >= due) continue;
      if (!done.insert(state).second) continue;
      if (done.size() > max_states) return failure("is too large to check");
      ++counts.states;
      for (int side = 0; side < tiling_.sides; ++side) {
        const int to = index_of(cells, tiling_.neighbour(cells[at], side));
        if (to < 0) continue;
        const std::uint64_t entered = std::uint64_t{1} << to;
        if ((entered & exit) == 0) {
          queue.push_back({{visited | entered, to, first, last}, charge + 1});
        } else if (first < 0 || last == to) {
          queue.push_back({{visited | entered, to, first < 0 ? to : first, to}, charge + 1});
        } else {
          queue.push_front({{visited | entered, to, first, to}, charge});
        }
      }
    }
    return false;
  }

  const Tiling& tiling_;
  Factor ratio_;
};

}  // namespace

Result<CheckCounts> check_playbook(const Playbook& playbook) {
  Checker checker(playbook);
  for (std::size_t index = 0; index < playbook.trees.size(); ++index) {
    const auto sound = checker.check_tree(playbook.trees[index]);
    if (!sound) return failure("In tree ", index, ", ", sound.error().message, ".");
  }
  const auto placements = check_spacing(playbook);
  if (!placements) return failure(placements.error().message);
  checker.counts.placements = *placements;
  return checker.counts;
}

}  // namespace gridwalk
