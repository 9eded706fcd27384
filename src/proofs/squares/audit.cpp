#include "proofs/squares/audit.hpp"

#include <utility>

#include "proofs/squares/account.hpp"
#include "proofs/squares/table.hpp"

namespace gridwalk::proof::squares {
namespace {

/// The block, bridge and chord that pay for a mistake own this many cells: Lemma 7.
constexpr int cells_for_mistake = 8;

/// Reads from the tour's cells alone which inner cells it crosses. Covering leaves the inner cells
/// where it entered them. A loop comes back to the same wall cell, and a bump leads to a new one.
Result<Members> crossed_cells(const Floor& floor, std::span<const Cell> tour, ProofCases& cases) {
  constexpr const char* incomplete = "The tour is not complete.";
  Members crossed(floor.frame().size(), 0);
  Members visited = crossed;
  int count = 0;
  Place here = floor.start;
  Step entry;
  for (const Cell cell : tour) {
    if (!floor.polygon->is_free(cell)) return failure(incomplete);
    const Place next = floor.frame().place(cell);
    if (count == 0 ? next != here : !floor.are_neighbours(here, next)) return failure(incomplete);
    if (!floor.is_inner(here) && floor.is_inner(next)) entry = {here, next};
    if (floor.is_inner(here) && !floor.is_inner(next) && here != entry.to) {
      const bool is_loop = next == entry.from;
      if (is_loop || visited[next] == 0) {
        crossed[is_loop ? entry.to : here] = 1;
        ++cases[is_loop ? "loop" : "bump"];
      }
    }
    count += 1 - std::exchange(visited[next], 1);
    here = next;
  }
  if (here != floor.start || count < floor.polygon->count_free()) return failure(incomplete);
  return crossed;
}

/// The wall steps that look like a bump over a leaf, although v is blocked.
int possible_mistakes(const Floor& floor) {
  const Frame& frame = floor.frame();
  int mistakes = 0;
  for (int time = 0; time < std::ssize(floor.wall_walk); ++time) {
    const Step step = floor.wall_walk[time];
    const int right = (step.side + 1) % 4;
    const Place u = frame.neighbour(step.from, right);
    if (floor.arrival[u] <= time) continue;
    const auto is_passed = [&](int side) {
      const int arrival = floor.arrival[frame.neighbour(u, side % 4)];
      return arrival >= 0 && arrival < time;
    };
    const auto is_free = [&](Place place) { return floor.polygon->bytes()[place] != 0; };
    const Place v = frame.neighbour(step.to, right);
    if (!is_free(v) && is_passed(right) && is_passed(right + 1) &&
        is_free(frame.neighbour(v, right))) {
      ++mistakes;
    }
  }
  return mistakes;
}

/// What a ratio allows for so many cells and detours, less what is wasted, times its denominator.
long long margin(Factor ratio, int waste, int cells, int detours) {
  return 1LL * ratio.numerator * (cells + detours) - 1LL * ratio.denominator * (cells + waste);
}

}  // namespace

Result<void> audit_tour(const Floor& floor, std::span<const Cell> tour, int shortest, Factor ratio,
                        ProofCases& cases) {
  const auto crossed = crossed_cells(floor, tour, cases);
  if (!crossed) return failure(crossed.error().message);
  // The wall walk takes a bridge twice, and so it counts as two cells.
  int spare_cells = static_cast<int>(floor.wall_walk.size());
  int predicted = spare_cells;
  int needed = spare_cells;
  for (const Room& room : floor.rooms) {
    const auto account = account_for_room(floor, room, *crossed, cases);
    if (!account) return failure(account.error().message);
    const Part& whole = account->whole;
    const int size = static_cast<int>(room.cells.size());
    const int waste = cost_of_covering(floor.frame(), room.cells) - 2 * whole.gains - size;
    const int owned = size + account->ring_edges + 2 * account->denials;
    const long long doubled_debt = -2 * margin(proven_ratio, waste, owned, whole.surplus);
    if (doubled_debt > whole.debt || margin(ratio, waste, owned, whole.surplus) < 0) {
      return failure("The room at ", floor.name(room.cells.front()), " cannot pay its debt.");
    }
    spare_cells -= owned - size;
    predicted += size + waste;
    needed += size + whole.surplus;
    ++cases["room"];
    if (account->denials > 0) ++cases["denied bump"];
  }

  const int steps = static_cast<int>(tour.size()) - 1;
  const int mistakes = possible_mistakes(floor);
  if (steps > predicted) ++cases["mistaken bump"];
  predicted += 2 * mistakes;
  if (steps > predicted) {
    return failure("The tour takes ", steps, " steps, where ", predicted, " are predicted.");
  }
  if (shortest < needed) {
    return failure("A tour takes ", shortest, " steps, where ", needed, " are needed.");
  }
  if (spare_cells < cells_for_mistake * mistakes ||
      margin(ratio, predicted - needed, needed, 0) < 0) {
    return failure("The accounts do not add up to the ratio.");
  }
  return {};
}

}  // namespace gridwalk::proof::squares
