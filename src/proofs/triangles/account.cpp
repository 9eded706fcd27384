#include "proofs/triangles/account.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace gridwalk::proof {
namespace {

/// The kinds that one real branch has for the different choices of in and out, each with its
/// fewest detours. They agree in all that concerns the robot.
using Outcomes = std::vector<Outcome>;

void keep_least(Outcomes& outcomes, std::optional<Outcome> outcome, const Tally& a,
                const Tally& b = {}) {
  if (!outcome) return;
  (outcome->tally += a) += b;
  for (Outcome& known : outcomes) {
    if (known.branch != outcome->branch) continue;
    known.tally.detours = std::min(known.tally.detours, outcome->tally.detours);
    return;
  }
  outcomes.push_back(*outcome);
}

template <class Rule>
Outcomes combined(const Outcomes& lefts, const Outcomes& rights, Rule rule) {
  Outcomes outcomes;
  for (const Outcome& left : lefts) {
    for (const Outcome& right : rights) {
      keep_least(outcomes, rule(left.branch, right.branch), left.tally, right.tally);
    }
  }
  return outcomes;
}

Outcomes piece_outcomes(const std::vector<int>& gaps, std::span<const Outcomes> children) {
  const bool is_small = gaps.size() == branches_of_small_piece + 1;
  Outcomes rows;
  for (const auto& [first, tally] : children.front()) {
    for (const bool is_out : {false, true}) {
      keep_least(rows, is_small ? begin_small_piece(is_out, first) : begin_row(first), tally);
    }
  }
  for (std::size_t index = 1; index + 1 < gaps.size(); ++index) {
    rows = combined(rows, children[index], [&](const Branch& row, const Branch& next) {
      return is_small ? extend_small_piece(row, next) : extend_row(row, gaps[index], next);
    });
  }
  Outcomes pieces;
  for (const auto& [row, tally] : rows) {
    keep_least(pieces,
               is_small ? close_small_piece(row) : close_row(gaps.front(), row, gaps.back()),
               tally);
  }
  return pieces;
}

PieceAllowance allowance_of(const Part& piece, const Prices& prices) {
  const int size = static_cast<int>(piece.cells.size());
  const int edges = static_cast<int>(piece.gaps.size());
  if (edges == branches_of_small_piece + 1) return {piece.cells, size + 2};
  const int owned = size + 2 * edges - 4;
  const int left_for_waste =
      prices.p * owned + prices.debt({.piece_edges = edges, .large_pieces = 1});
  // A closed walk on triangles has an even length.
  return {piece.cells, (size + left_for_waste / prices.q) / 2 * 2};
}

class RoomReader {
 public:
  /// `tops` has the outcomes of the branch below each root, for the rooms that are read already.
  RoomReader(const Floor& floor, const Room& room, const std::vector<Outcomes>& tops)
      : floor_(floor),
        room_(room),
        tops_(tops),
        parts_(parts_of(floor, room)),
        outcomes_(parts_.size()) {}

  const Outcomes& top() const { return outcomes_.front(); }

  Result<RoomAccount> read(const Prices& prices) {
    for (std::size_t index = parts_.size(); index-- > 0;) {
      outcomes_[index] = outcomes_of(parts_[index]);
      if (outcomes_[index].empty()) {
        return failure("No rule makes the branch at ", floor_.name(parts_[index].top), '.');
      }
    }
    RoomAccount account;
    account.entrance = entrance_of(floor_, room_);
    account.misleads = reveals_root(account.entrance) && hides_blocked_cell(floor_, room_) &&
                       close_room(top().front().branch, Entrance::misleading_bridge);
    if (account.misleads) account.entrance = Entrance::misleading_bridge;
    Outcomes closed;
    for (const Outcome& whole : top()) {
      const auto last = close_room(whole.branch, account.entrance);
      if (last) keep_least(closed, Outcome{{}, *last}, whole.tally);
    }
    if (closed.empty()) {
      return failure("No rule closes the room at ", floor_.name(room_.ring.back()), '.');
    }
    account.tally = closed.front().tally;
    account.owned_cells = static_cast<int>(room_.cells.size() + 2 * room_.ring.size());
    account.steps = steps_outside_pieces(account.tally);
    note_passage(0, reveals_root(account.entrance), account);
    for (const Part& part : parts_) note_part(part, prices, account);
    return account;
  }

 private:
  static int steps_outside_pieces(const Tally& tally) {
    return 2 * tally.lone_cells - 2 * tally.loops - tally.steps_saved_by_cuts;
  }

  Outcomes outcomes_of(const Part& part) const {
    const auto children = std::span(outcomes_).subspan(part.first_child);
    if (!part.gaps.empty()) return piece_outcomes(part.gaps, children);
    if (floor_.is_inner(part.top)) return combined(children[0], children[1], lone_cell);
    Outcomes edges;
    for (const bool is_left_out : {false, true}) {
      if (part.room_below < 0) {
        edges.insert(edges.end(), {ring_edge(is_left_out, false), ring_edge(is_left_out, true)});
        continue;
      }
      for (const Outcome& below : tops_[part.room_below]) {
        keep_least(edges, shared_edge(is_left_out, below.branch), below.tally);
      }
    }
    return edges;
  }

  void note_part(const Part& part, const Prices& prices, RoomAccount& account) const {
    if (part.room_below >= 0) {
      // The tally includes the room below, whose steps are in its own account.
      account.steps -= steps_outside_pieces(outcomes_[&part - parts_.data()].front().tally);
    } else if (!part.gaps.empty()) {
      ++account.pieces;
      account.allowances.push_back(allowance_of(part, prices));
      account.steps += account.allowances.back().steps;
      for (std::size_t child = 0; child + 1 < part.gaps.size(); ++child) {
        note_passage(part.first_child + child, false, account);
      }
    } else if (floor_.is_inner(part.top)) {
      note_passage(part.first_child, false, account);
      note_passage(part.first_child + 1, reveals_parent(outcomes_[part.first_child].front().branch),
                   account);
    }
  }

  void note_passage(std::size_t index, bool is_parent_known, RoomAccount& account) const {
    const Part& part = parts_[index];
    if (!floor_.is_inner(part.top) || !part.gaps.empty()) return;
    const Place right_child = parts_[part.first_child + 1].top;
    if (floor_.is_inner(right_child)) return;
    account.passages.push_back(
        {part.top, right_child, way_over(outcomes_[index].front().branch, is_parent_known)});
  }

  const Floor& floor_;
  const Room& room_;
  const std::vector<Outcomes>& tops_;
  std::vector<Part> parts_;
  /// By part.
  std::vector<Outcomes> outcomes_;
};

}  // namespace

Result<std::vector<RoomAccount>> account_for_rooms(const Floor& floor, const Prices& prices) {
  // A room that hangs from another has the earlier root.
  std::vector<std::size_t> order(floor.rooms.size());
  std::iota(order.begin(), order.end(), 0);
  const auto root_time = [&](std::size_t room) {
    return floor.arrival[floor.rooms[room].ring.back()];
  };
  std::sort(order.begin(), order.end(),
            [&](auto a, auto b) { return root_time(a) < root_time(b); });
  std::vector<RoomAccount> accounts(order.size());
  std::vector<Outcomes> tops(order.size());
  for (const std::size_t room : order) {
    RoomReader reader(floor, floor.rooms[room], tops);
    auto account = reader.read(prices);
    if (!account) return failure(account.error().message);
    accounts[room] = *std::move(account);
    tops[room] = reader.top();
  }
  return accounts;
}

SpareCells spare_cells(const Floor& floor) {
  SpareCells spare;
  for (const Step step : floor.wall_walk) {
    if (floor.arrival[step.to] < floor.arrival[step.from]) {
      ++(free_rosettes_beside(floor, step.from, step.side) == 0 ? spare.bridges : spare.blocks);
    }
    const int right = (step.side + 1) % 3;
    const Place across = floor.frame().neighbour(step.from, right);
    if (floor.arrival[across] > floor.arrival[step.from] &&
        free_rosettes_beside(floor, step.from, right) == 2) {
      ++spare.chords;
    }
  }
  return spare;
}

}  // namespace gridwalk::proof
