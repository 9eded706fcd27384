#include "proofs/squares/audit.hpp"

#include "proofs/squares/account.hpp"
#include "proofs/squares/table.hpp"

namespace gridwalk::proof::squares {
namespace {

/// What a ratio allows for so many cells and detours, less what is wasted, times its denominator.
long long margin(Factor ratio, int waste, int cells, int detours) {
  return 1LL * ratio.numerator * (cells + detours) - 1LL * ratio.denominator * (cells + waste);
}

}  // namespace

Result<void> audit_tour(const Floor& floor, std::span<const Cell> tour, int shortest, Factor ratio,
                        ProofCases& cases) {
  const auto crossings = read_crossings(floor, tour, cases);
  if (!crossings) return failure(crossings.error().message);
  // The wall walk takes a bridge twice, and so it counts as two cells.
  int spare_cells = static_cast<int>(floor.wall_walk.size());
  int predicted = spare_cells;
  int needed = spare_cells;
  for (const Room& room : floor.rooms) {
    const auto account = account_for_room(floor, room, *crossings, cases);
    if (!account) return failure(account.error().message);
    const Part& whole = account->whole;
    const int size = static_cast<int>(room.cells.size());
    std::vector<Place> covered = room.cells;
    for (const Place corner : account->due_corners) std::erase(covered, corner);
    const int waste = cost_of_covering(floor.frame(), covered) - 2 * whole.gains - size;
    const int owned =
        size + account->ring_edges + 2 * account->denials + (account->has_entry ? 2 : 0);
    const long long debt = -margin(proven_ratio, waste, owned, whole.surplus);
    if (debt > whole.debt || margin(ratio, waste, owned, whole.surplus) < 0) {
      return failure("The room at ", floor.name(room.cells.front()), " cannot pay its debt.");
    }
    spare_cells -= owned - size;
    predicted += size + waste;
    needed += size + whole.surplus;
    ++cases["room"];
    if (account->denials > 0) ++cases["denied bump"];
    if (!account->has_entry) ++cases["room without an entry"];
  }

  const int steps = static_cast<int>(tour.size()) - 1;
  if (steps > predicted) {
    return failure("The tour takes ", steps, " steps, where ", predicted, " are predicted.");
  }
  if (shortest < needed) {
    return failure("A tour takes ", shortest, " steps, where ", needed, " are needed.");
  }
  if (spare_cells < 0) return failure("The rooms spend more than the wall walk can pay.");
  return {};
}

}  // namespace gridwalk::proof::squares
