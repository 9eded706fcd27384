#include "proofs/triangles/audit.hpp"

#include <algorithm>

namespace gridwalk::proof {
namespace {

/// By `Way` and by `Entrance`, for messages and for the cases.
constexpr std::array way_names{"no cut or loop", "cut", "loop"};
constexpr std::array entrance_names{"first cell beside the root", "misleading bridge",
                                    "first cell elsewhere", "room below a chord",
                                    "room below a shared rosette"};

/// What a real tour did, read from its cells alone.
class TourReading {
 public:
  TourReading(const Floor& floor, std::vector<Place> complete_tour)
      : floor_(floor), places_(std::move(complete_tour)), first_visit_(floor.frame().size(), -1) {
    for (int step = 0; step < std::ssize(places_); ++step) {
      if (first_visit_[places_[step]] < 0) first_visit_[places_[step]] = last_discovery_ = step;
    }
  }

  /// A cut reaches the ring cell from the lone cell. A loop leaves it that way at once, and comes
  /// out one step back on the wall.
  Way way_at(const Passage& passage) const {
    const int step = first_visit_[passage.ring_cell];
    if (places_[step - 1] == passage.cell) return Way::cut;
    if (places_[step + 1] != passage.cell) return Way::passed;
    int back = step + 1;
    while (floor_.is_inner(places_[back])) ++back;
    return places_[back] == places_[step - 1] ? Way::loop : Way::passed;
  }

  /// With the steps into the piece and back.
  int steps_to_cover(std::span<const Place> piece) const {
    Members is_member(first_visit_.size(), 0);
    for (const Place cell : piece) is_member[cell] = 1;
    int steps = 2;
    // The way home may cross the piece. It begins at the wall, once all cells are visited.
    for (int step = 1; step <= last_discovery_ || floor_.is_inner(places_[step - 1]); ++step) {
      steps += is_member[places_[step - 1]] & is_member[places_[step]];
    }
    // A way round the far side leaves out one step of the outline, which its saving includes.
    return steps + steps % 2;
  }

 private:
  const Floor& floor_;
  std::vector<Place> places_;
  std::vector<int> first_visit_;
  int last_discovery_ = 0;
};

/// Lemmas 6 and 8. Gives the most steps that the room then adds to the wall walk, but for a
/// mistake.
Result<int> compare_room(const Floor& floor, const RoomAccount& account, const TourReading& tour,
                         ProofCases& cases) {
  for (const Passage& passage : account.passages) {
    const char* predicted = way_names[static_cast<std::size_t>(passage.way)];
    if (const Way taken = tour.way_at(passage); taken != passage.way) {
      return failure("At ", floor.name(passage.cell), " the rules predict: ", predicted,
                     ". The tour has: ", way_names[static_cast<std::size_t>(taken)], '.');
    }
    if (passage.way != Way::passed) ++cases[predicted];
  }
  int steps = account.steps;
  for (const PieceAllowance& piece : account.allowances) {
    const int unused = piece.steps - tour.steps_to_cover(piece.cells);
    if (unused < 0) {
      return failure("The piece at ", floor.name(piece.cells.front()), " cannot pay its credit.");
    }
    steps -= unused;
    ++cases["piece"];
    if (piece.cells.size() > branches_of_small_piece + 1) ++cases["large piece"];
  }
  ++cases["room"];
  ++cases[entrance_names[static_cast<std::size_t>(account.entrance)]];
  return steps;
}

}  // namespace

Result<void> audit_triangle_tour(const Floor& floor, std::span<const Cell> tour, int shortest,
                                 Factor ratio, ProofCases& cases) {
  auto places = places_of_complete_tour(floor, tour);
  if (!places) return failure(places.error().message);
  const TourReading reading(floor, std::move(*places));
  const Prices prices = Prices::of(ratio);
  const auto accounts = account_for_rooms(floor, prices);
  if (!accounts) return failure(accounts.error().message);

  const SpareCells spare = spare_cells(floor);
  // The wall walk takes a bridge twice, and so it counts as two cells.
  int cells = static_cast<int>(floor.wall_walk.size());
  int predicted = cells;
  int owned = spare.count();
  Tally all;
  for (std::size_t index = 0; index < accounts->size(); ++index) {
    const RoomAccount& account = (*accounts)[index];
    const auto steps = compare_room(floor, account, reading, cases);
    if (!steps) return failure(steps.error().message);
    predicted += *steps;
    cells += static_cast<int>(floor.rooms[index].cells.size());
    owned += account.owned_cells;
    if (account.entrance == Entrance::shared_rosette) continue;
    if (prices.debt(account.tally) > 0) {
      return failure("The room at ", floor.name(floor.rooms[index].cells.front()),
                     " cannot pay its debt.");
    }
    all += account.tally;
  }
  if (owned != cells) return failure("Of ", cells, " cells, ", owned, " have an owner.");

  const int steps = static_cast<int>(tour.size()) - 1;
  if (steps > predicted) ++cases["mistaken loop"];
  predicted += 2 * all.mistakes;
  if (steps > predicted) {
    return failure("The tour takes ", steps, " steps, where ", predicted, " are predicted.");
  }
  const int needed = cells + all.detours;
  if (shortest < needed) {
    return failure("A tour takes ", shortest, " steps, where ", needed, " are needed.");
  }
  return check_totals({all, spare, static_cast<int>(floor.rooms.size()), predicted, needed}, ratio);
}

Result<void> check_totals(const Totals& totals, Factor ratio) {
  const auto& [tally, spare, rooms, predicted, needed] = totals;
  if (tally.spare_cells > spare.count() + 4 * rooms || tally.mistakes > spare.bridges) {
    return failure("The rooms spend cells that the blocks, chords and bridges do not have.");
  }
  if (tally.surplus_turns != 0) return failure("A piece's outline does not turn once round.");
  if (1LL * ratio.denominator * predicted > 1LL * ratio.numerator * needed) {
    return failure("The accounts do not add up to the ratio.");
  }
  return {};
}

}  // namespace gridwalk::proof
