#include "proofs/triangles/branches.hpp"

namespace gridwalk::proof {
namespace {

constexpr int bay_cells = 4;
constexpr int most_bays_in_a_row = 2;

/// What the shortest tour wastes by leaving out a rosette with this many inner cells.
int cost_of(bool is_out, int cells) {
  if (!is_out) return 0;
  return cells == 1 ? 1 : bay_cells - cells;
}

/// Closes the rosette between two neighbouring branches, which has `more` cells besides theirs.
std::optional<Outcome> side_by_side(const Branch& left, int more, const Branch& right) {
  const int cells = left.right.cells + more + right.left.cells;
  const int bays = cells == bay_cells ? left.right.bays + 1 + right.left.bays : 0;
  if (left.right.is_out != right.left.is_out || cells > bay_cells || bays > most_bays_in_a_row) {
    return std::nullopt;
  }
  Outcome both{{left.left, right.right}, {.detours = cost_of(left.right.is_out, cells)}};
  if (left.left.cells == 0 && !left.is_row) both.branch.left.bays = bays;
  if (right.right.cells == 0) both.branch.right.bays = bays;
  return both;
}

std::optional<Outcome> grown(Outcome outcome, int left, int right) {
  outcome.branch.left.cells += left;
  outcome.branch.right.cells += right;
  // Only at the root can a flank be a whole bay, and there only the right one.
  if (outcome.branch.left.cells >= bay_cells || outcome.branch.right.cells > bay_cells) {
    return std::nullopt;
  }
  return outcome;
}

bool can_be_closed(const Branch& row) { return grown({row, {}}, 2, 2).has_value(); }

int number_of_flank(const Flank& flank) {
  return (flank.cells * 2 + (flank.is_out ? 1 : 0)) * 3 + flank.bays;
}

Flank flank_numbered(int number) { return {number / 6, number / 3 % 2 == 1, number % 3}; }

}  // namespace

int number_of(const Branch& branch) {
  const int kind = (branch.is_row ? 2 : 0) + (branch.is_spoiled ? 1 : 0);
  return (kind * 30 + number_of_flank(branch.left)) * 30 + number_of_flank(branch.right);
}

Branch branch_numbered(int number) {
  return {flank_numbered(number / 30 % 30), flank_numbered(number % 30), number / 900 % 2 == 1,
          number / 900 >= 2};
}

Tally& Tally::operator+=(const Tally& other) {
  lone_cells += other.lone_cells;
  loops += other.loops;
  piece_edges += other.piece_edges;
  detours += other.detours;
  return *this;
}

Prices Prices::of(Factor ratio) {
  const int p = ratio.numerator - ratio.denominator;
  return {p, ratio.denominator, (14 * p - 2 * ratio.denominator) / 6};
}

int Prices::debt(const Tally& tally) const {
  return (q - 3 * p) * tally.lone_cells - 2 * q * tally.loops - credit * tally.piece_edges -
         (p + q) * tally.detours;
}

Outcome ring_edge(bool is_left_out, bool is_right_out) {
  return {{{0, is_left_out}, {0, is_right_out}}, {.detours = is_left_out && is_right_out ? 1 : 0}};
}

std::optional<Outcome> lone_cell(const Branch& left, const Branch& right) {
  auto both = side_by_side(left, 1, right);
  if (!both) return std::nullopt;
  const bool loops = right.right.cells == 0 && left.right.cells == 3 && !left.is_spoiled;
  both->branch.is_spoiled = loops || right.is_spoiled;
  both->tally += {.lone_cells = 1, .loops = loops ? 1 : 0};
  if (left.left.is_out == right.right.is_out) {
    if (left.right.is_out == left.left.is_out) {
      both->tally.detours += 1;  // No cycle passes the cell.
    } else if (left.left.is_out) {
      both->tally.detours += 2;  // A cycle ends here.
    }
  }
  return grown(*both, 1, 1);
}

std::optional<Outcome> begin_row(const Branch& first) {
  if (!can_be_closed(first)) return std::nullopt;
  return Outcome{{first.left, first.right, false, true}, {.piece_edges = 1}};
}

std::optional<Outcome> extend_row(const Branch& row, int between, const Branch& next) {
  auto both = side_by_side(row, between, next);
  if (!both || !can_be_closed(both->branch)) return std::nullopt;
  both->branch.is_row = true;
  both->tally.piece_edges = 1;
  return both;
}

std::optional<Outcome> close_row(int left, const Branch& row, int right) {
  return grown({{row.left, row.right, true, false}, {.piece_edges = 1}}, left, right);
}

std::optional<Tally> close_room(const Branch& whole) {
  if (whole.left.cells == 0) return std::nullopt;
  // With both flanks out, no cycle passes the ring's last cell, and one cycle below is the first.
  const int root = whole.left.is_out && whole.right.is_out ? 1 - 2 : 0;
  const bool loops = whole.right.cells == bay_cells && !whole.is_spoiled;
  return Tally{.loops = loops ? 1 : 0,
               .detours = root + cost_of(whole.left.is_out, whole.left.cells) +
                          cost_of(whole.right.is_out, whole.right.cells)};
}

}  // namespace gridwalk::proof
