#include "proofs/triangles/branches.hpp"

#include <algorithm>

namespace gridwalk::proof {
namespace {

// Who owns which cells: Lemma 3.
constexpr int cells_of_block = 6;
constexpr int cells_of_bridge = 2;
constexpr int cells_of_chord = 4;
constexpr int cells_of_room = 4;
constexpr int cells_of_lone_cell = 3;
constexpr int cells_of_small_piece = 14;

// What the robot wastes and saves: Lemmas 4 and 6.
constexpr int waste_of_small_piece = 2;
constexpr int waste_of_mistake = 2;
constexpr int saved_by_loop = 2;
constexpr int saved_by_cut_of_three = 2;
constexpr int saved_by_cut_of_four = 4;
/// The robot risks no loop if this many bays follow the rosette that it is in doubt about.
constexpr int bays_that_deter = 2;

// What the shortest tour wastes: Lemma 9.
constexpr int detour_of_stray_cell = 1;
constexpr int detour_of_cycle = 2;

/// The gap of a straight stretch of a piece's outline, and what the others add up to round it.
constexpr int straight_gap = 3;
constexpr int turns_round_piece = 6;
constexpr int corner_gap = 2;

/// A cell whose three rosettes are all in, or all out, lies on no cycle.
int detour_of_cell(bool is_out, bool is_second_out, bool is_third_out) {
  return is_out == is_second_out && is_out == is_third_out ? detour_of_stray_cell : 0;
}

/// A rim rosette with so many cells of the room has 4 − `cells` cells that are neither in the room
/// nor in its ring. If it is out, each is a stray cell, or a chord there costs as much.
int detours_of_rim(bool is_out, int cells) {
  return is_out ? (bay_cells - cells) * detour_of_stray_cell : 0;
}

/// The same for a right flank that ends here. The room that shares one has counted it already.
int detours_of_right_flank(const Branch& branch, int cells) {
  return branch.is_shared ? 0 : detours_of_rim(branch.right.is_out, cells);
}

/// The branch once the robot has been at the ring cell beside its top.
Outcome settled(const Branch& branch, bool is_parent_known) {
  Outcome after{branch, {}};
  after.branch.chance = Chance::none;
  const Way way = way_over(branch, is_parent_known);
  if (way != Way::passed) after.branch.is_spoiled = true;
  if (way == Way::loop) after.tally.loops = 1;
  if (way == Way::cut) {
    after.tally.steps_saved_by_cuts =
        branch.chance == Chance::four_cells ? saved_by_cut_of_four : saved_by_cut_of_three;
  }
  return after;
}

/// Closes the rosette between two neighbouring branches, which has `more` cells besides theirs.
std::optional<Outcome> side_by_side(const Outcome& first, int more, const Outcome& second) {
  const Branch& left = first.branch;
  const Branch& right = second.branch;
  const int cells = left.right.cells + more + right.left.cells;
  const bool is_bay = cells == bay_cells;
  const int bays = is_bay ? left.right.bays + 1 + right.left.bays : 0;
  if (left.right.is_out != right.left.is_out) return std::nullopt;
  if (cells > bay_cells || bays > most_bays_in_a_row) return std::nullopt;
  if (left.is_shared && cells > 1) return std::nullopt;

  Outcome both{{.left = left.left,
                .right = right.right,
                .is_spoiled = right.is_spoiled,
                .is_shared = right.is_shared,
                .is_all_bays = left.is_all_bays && is_bay && right.is_all_bays},
               {.detours = detours_of_right_flank(left, cells)}};
  if (is_bay && left.is_all_bays) both.branch.left.bays = bays;
  if (is_bay && right.is_all_bays) both.branch.right.bays = bays;
  (both.tally += first.tally) += second.tally;
  return both;
}

/// With a top that adds so many cells to each flank.
std::optional<Outcome> grown(Outcome outcome, int left, int right) {
  Branch& branch = outcome.branch;
  branch.left.cells += left;
  branch.right.cells += right;
  // Only at the root can a flank be a whole bay, and there only the right one: Lemma 2.
  if (branch.left.cells >= bay_cells || branch.right.cells > bay_cells) return std::nullopt;
  if (branch.is_shared && branch.right.cells > 1) return std::nullopt;
  return outcome;
}

/// As a row of that length, if a piece can still close it.
std::optional<Outcome> as_row(std::optional<Outcome> outcome, int length) {
  if (!outcome || !grown(*outcome, corner_gap, corner_gap)) return std::nullopt;
  outcome->branch.is_row = true;
  outcome->branch.length = std::min(length, least_branches_of_large_piece);
  return outcome;
}

/// The piece's own cells complete both flanks of its row.
std::optional<Outcome> as_piece(int left, const Branch& row, int right) {
  // A way round the far side misses the middle of a longer gap. And at the root no loop begins in a
  // piece, which is the only use that a whole bay has.
  const bool spoils = right > corner_gap || row.right.cells + right == bay_cells;
  return grown({{.left = row.left,
                 .right = row.right,
                 .is_spoiled = row.is_spoiled || spoils,
                 .is_all_bays = row.is_all_bays},
                {}},
               left, right);
}

/// Of a lone cell with this left branch, and a ring cell as its right child: Lemma 6.
Chance chance_after(const Branch& left) {
  if (left.right.cells == 3) return left.is_spoiled ? Chance::three_cells : Chance::four_cells;
  return left.right.cells == 2 && !left.is_spoiled ? Chance::three_cells : Chance::none;
}

/// The most cells of the room that its left flank can have beside such an entrance: Lemma 2.
int widest_left_flank(Entrance entrance) {
  if (reveals_root(entrance)) return 3;
  return entrance == Entrance::shared_rosette ? 1 : 2;
}

/// Whether the robot takes the last cells of the block for a bay: Lemma 5.
bool can_mislead(const Branch& whole) {
  // With the root, which it takes for an inner cell, a left flank of three cells looks like a bay.
  const int bays = whole.left.cells == 3 ? 1 + whole.left.bays : 0;
  return whole.right.cells == 2 && !whole.is_spoiled && bays < bays_that_deter;
}

}  // namespace

Tally& Tally::operator+=(const Tally& other) {
  lone_cells += other.lone_cells;
  loops += other.loops;
  piece_edges += other.piece_edges;
  detours += other.detours;
  steps_saved_by_cuts += other.steps_saved_by_cuts;
  mistakes += other.mistakes;
  small_pieces += other.small_pieces;
  large_pieces += other.large_pieces;
  surplus_turns += other.surplus_turns;
  spare_cells += other.spare_cells;
  return *this;
}

Prices Prices::of(Factor ratio) {
  const int p = 2 * (ratio.numerator - ratio.denominator);
  return {p, 2 * ratio.denominator, 3 * p / 2};
}

int Prices::debt(const Tally& tally) const {
  const int waste = tally.lone_cells + waste_of_small_piece * tally.small_pieces +
                    waste_of_mistake * tally.mistakes - saved_by_loop * tally.loops -
                    tally.steps_saved_by_cuts;
  const int cells = cells_of_lone_cell * tally.lone_cells +
                    cells_of_small_piece * tally.small_pieces + tally.spare_cells;
  // Lemma 8: what a large piece has left once it has paid for its own waste.
  const int left_by_large_pieces = credit * tally.piece_edges + p * tally.large_pieces;
  // This is 0 in a real room, so any price is sound: a Lagrange multiplier. With this one, rows
  // that wind round a piece more than once owe no more than real ones.
  const int price_of_turn = p;
  return q * waste - p * cells - (p + q) * tally.detours - left_by_large_pieces -
         price_of_turn * tally.surplus_turns;
}

Way way_over(const Branch& branch, bool is_parent_known) {
  if (branch.chance == Chance::none) return Way::passed;
  if (is_parent_known) return Way::cut;
  const bool is_worth_risk =
      branch.chance == Chance::four_cells && branch.left.bays < bays_that_deter;
  return is_worth_risk ? Way::loop : Way::passed;
}

bool reveals_parent(const Branch& left) {
  const Branch passed = settled(left, false).branch;
  const bool is_top_crossed = passed.right.cells == 1 && passed.is_spoiled;
  return passed.right.cells == 0 || is_top_crossed;
}

bool reveals_root(Entrance entrance) {
  return entrance == Entrance::first_cell_beside_root || entrance == Entrance::misleading_bridge;
}

Outcome ring_edge(bool is_left_out, bool is_right_out) {
  // A ring cell's third rosette is not free, and so it is out.
  return {{.left = {0, is_left_out}, .right = {0, is_right_out}, .is_all_bays = true},
          {.detours = detour_of_cell(true, is_left_out, is_right_out)}};
}

std::optional<Outcome> shared_edge(bool is_left_out, const Branch& room) {
  const auto below = close_room(room, Entrance::shared_rosette);
  if (!below) return std::nullopt;
  Outcome edge = ring_edge(is_left_out, room.left.is_out);
  edge.branch.is_shared = true;
  edge.tally += *below;
  return edge;
}

std::optional<Outcome> lone_cell(const Branch& left, const Branch& right) {
  if (left.is_row || right.is_row) return std::nullopt;
  const Outcome first = settled(left, false);
  auto both = side_by_side(first, 1, settled(right, reveals_parent(left)));
  if (!both) return std::nullopt;
  if (right.right.cells == 0) both->branch.chance = chance_after(first.branch);
  const bool is_lower_out = left.right.is_out;
  const bool ends_cycle = left.left.is_out && right.right.is_out && !is_lower_out;
  both->tally += {.lone_cells = 1,
                  .detours = detour_of_cell(left.left.is_out, is_lower_out, right.right.is_out) +
                             (ends_cycle ? detour_of_cycle : 0)};
  return grown(*both, 1, 1);
}

std::optional<Outcome> begin_row(const Branch& first) {
  if (first.is_row) return std::nullopt;
  Outcome row = settled(first, false);
  row.tally += {.piece_edges = 1};
  return as_row(row, 1);
}

std::optional<Outcome> extend_row(const Branch& row, int between, const Branch& next) {
  if (!row.is_row || row.centre != Centre::none || next.is_row) return std::nullopt;
  auto longer = as_row(side_by_side({row, {}}, between, settled(next, false)), row.length + 1);
  if (longer) longer->tally += {.piece_edges = 1, .surplus_turns = straight_gap - between};
  return longer;
}

std::optional<Outcome> close_row(int left, const Branch& row, int right) {
  if (row.centre != Centre::none || row.length < least_branches_of_large_piece) return std::nullopt;
  auto piece = as_piece(left, row, right);
  const int turns = (straight_gap - left) + (straight_gap - right);
  if (!piece) return std::nullopt;
  piece->tally = {.piece_edges = 1, .large_pieces = 1, .surplus_turns = turns - turns_round_piece};
  return piece;
}

std::optional<Outcome> begin_small_piece(bool is_out, const Branch& first) {
  if (first.is_row) return std::nullopt;
  auto row = as_row(settled(first, false), 1);
  if (!row) return std::nullopt;
  row->branch.centre = Centre::in;
  if (is_out) {
    const bool are_all_in = !first.left.is_out && !first.right.is_out;
    row->branch.centre = are_all_in ? Centre::out_beside_left_flank : Centre::out;
  }
  row->tally.detours += detour_of_cell(is_out, first.left.is_out, first.right.is_out);
  return row;
}

std::optional<Outcome> extend_small_piece(const Branch& row, const Branch& next) {
  if (row.centre == Centre::none || row.length == branches_of_small_piece || next.is_row)
    return std::nullopt;
  auto longer = as_row(side_by_side({row, {}}, corner_gap, settled(next, false)), row.length + 1);
  if (!longer) return std::nullopt;
  const bool is_out = row.centre != Centre::in;
  longer->branch.centre = is_out && next.right.is_out ? Centre::out : row.centre;
  // A run of rosettes that are in ends here, and the centre and both its ends cut it off.
  const bool ends_cycle = row.centre == Centre::out && !next.left.is_out && next.right.is_out;
  longer->tally.detours += detour_of_cell(is_out, next.left.is_out, next.right.is_out) +
                           (ends_cycle ? detour_of_cycle : 0);
  return longer;
}

std::optional<Outcome> close_small_piece(const Branch& row) {
  if (row.centre == Centre::none || row.length != branches_of_small_piece) return std::nullopt;
  auto piece = as_piece(corner_gap, row, corner_gap);
  if (!piece) return std::nullopt;
  piece->tally = {
      .detours = detour_of_cell(row.centre != Centre::in, row.left.is_out, row.right.is_out),
      .small_pieces = 1};
  return piece;
}

std::optional<Tally> close_room(const Branch& whole, Entrance entrance) {
  const int width = whole.left.cells;
  if (whole.is_row || width == 0 || width > widest_left_flank(entrance)) return std::nullopt;
  auto [top, tally] = settled(whole, reveals_root(entrance));
  tally.spare_cells = cells_of_room;
  if (top.right.cells == bay_cells && !top.is_spoiled) ++tally.loops;
  tally.detours += detours_of_right_flank(top, top.right.cells);
  // With the left flank out, the root is a stray cell, or a cycle round the right flank ends here.
  if (top.left.is_out) tally.detours += top.right.is_out ? detour_of_stray_cell : detour_of_cycle;

  if (entrance == Entrance::shared_rosette) {
    // Its cells are the two rooms' and their rings'. The room above counts its own ring.
    return tally;
  }
  if (entrance == Entrance::chord) {
    tally.spare_cells += cells_of_chord;
    return tally;
  }
  tally.spare_cells += cells_of_block;
  // One cycle is free. If the left flank is in, it is the one round that; otherwise one counted.
  if (top.left.is_out) tally.detours += detours_of_rim(true, width) - detour_of_cycle;
  if (entrance != Entrance::misleading_bridge) return tally;
  if (!can_mislead(top)) return std::nullopt;
  tally += {.mistakes = 1, .spare_cells = cells_of_bridge};
  return tally;
}

}  // namespace gridwalk::proof
