#pragma once

#include <cstdint>
#include <optional>

#include "explore/strategy_info.hpp"

// The rules by which every room of triangles is built up from its leaves, and what each adds to
// the account. They are the part of the proof that a reader must trust, and docs/proof-triangles.md
// defines their words. A room is a tree, so this is dynamic programming over all trees at once.
namespace gridwalk::proof {

/// A rim rosette has at most this many cells of a room, and then it is a bay.
inline constexpr int bay_cells = 4;
/// Lemma 2.
inline constexpr int most_bays_in_a_row = 2;
/// Six edges leave a small piece. One leads up, and branches hang from the others.
inline constexpr int branches_of_small_piece = 5;
/// At least eight edges leave a large piece.
inline constexpr int least_branches_of_large_piece = 7;

/// One of the two rosettes beside the edge on which a branch hangs.
struct Flank {
  /// Its cells in the branch. With none, the branch is just an edge to the ring.
  int cells = 0;
  /// Whether it lies outside the cycles of the shortest tour.
  bool is_out = false;
  /// How many bays follow it along the branch, without a break.
  int bays = 0;

  friend bool operator==(const Flank&, const Flank&) = default;
};

/// The new cells of its lower rosette that a cut over a branch's top would pass.
enum class Chance : std::uint8_t { none, three_cells, four_cells };

/// The rosette that a small piece is, as the shortest tour takes it.
enum class Centre : std::uint8_t {
  /// The piece is large.
  none,
  in,
  out,
  /// It is out, and all rosettes round it so far are in, from the left flank on.
  out_beside_left_flank,
};

/// All that the account needs to know of what hangs below an edge: its kind.
struct Branch {
  Flank left;
  Flank right;
  /// The right flank's lowest cell was crossed, or a way round that flank would miss a cell of it.
  bool is_spoiled = false;
  /// It is a row of branches along a piece that is not closed yet.
  bool is_row = false;
  /// Another room hangs from the right flank, and is counted with this branch.
  bool is_shared = false;
  /// Every rosette between its flanks is a bay, so that a run of bays can pass it from end to end.
  bool is_all_bays = false;
  /// The rule that gives the top a parent decides what the robot makes of this.
  Chance chance = Chance::none;
  /// Of a row: its branches so far, counted up to `least_branches_of_large_piece`.
  int length = 0;
  Centre centre = Centre::none;

  friend bool operator==(const Branch&, const Branch&) = default;
};

/// The counts that the account is made of.
struct Tally {
  int lone_cells = 0;
  int loops = 0;
  /// Edges that leave a large piece.
  int piece_edges = 0;
  /// A lower bound on the steps that the shortest tour wastes.
  int detours = 0;
  int steps_saved_by_cuts = 0;
  int mistakes = 0;
  int small_pieces = 0;
  int large_pieces = 0;
  /// The sum of 3 − gap round large pieces, less 6 for each. It is 0 in a real room.
  int surplus_turns = 0;
  /// The cells that rooms, chords, blocks and bridges own themselves.
  int spare_cells = 0;

  Tally& operator+=(const Tally& other);
};

struct Outcome {
  Branch branch;
  Tally tally;
};

/// A ratio of (p + q) / q. A cell pays p, a step that the robot wastes costs q, and one that the
/// shortest tour wastes pays p + q.
struct Prices {
  int p = 0;
  int q = 1;
  /// What a large piece has left for each edge that leaves it.
  int credit = 0;

  /// p and q are even, so that all debts are whole numbers.
  static Prices of(Factor ratio);
  /// The robot's steps times q, less the optimum's times p + q.
  int debt(const Tally& tally) const;
};

/// How the robot takes a lone cell whose right child is a ring cell.
enum class Way : std::uint8_t { passed, cut, loop };

/// Lemma 6. The parent is known if the robot knows it to be free before it reaches that ring cell.
Way way_over(const Branch& branch, bool is_parent_known);
/// Whether the robot knows a lone cell to be free once it has passed this, its left branch.
bool reveals_parent(const Branch& left);

/// How the wall walk comes to a room's left flank.
enum class Entrance : std::uint8_t {
  /// The block's first cell lies in that flank, beside the ring's last cell.
  first_cell_beside_root,
  /// The same, and the robot makes a mistake there.
  misleading_bridge,
  first_cell_elsewhere,
  chord,
  /// That flank is a rim rosette of another room.
  shared_rosette,
};
/// Whether the robot knows the ring's last cell to be free from the beginning.
bool reveals_root(Entrance entrance);

// The rules. Each gives nothing for parts that cannot lie together.

Outcome ring_edge(bool is_left_out, bool is_right_out);
/// An edge to the ring, with a room that hangs from the rosette on its right. `room` is the branch
/// below that room's root.
std::optional<Outcome> shared_edge(bool is_left_out, const Branch& room);
std::optional<Outcome> lone_cell(const Branch& left, const Branch& right);

/// Round a large piece. `between`, `left` and `right` are gaps, from 2 to 4.
std::optional<Outcome> begin_row(const Branch& first);
std::optional<Outcome> extend_row(const Branch& row, int between, const Branch& next);
std::optional<Outcome> close_row(int left, const Branch& row, int right);

/// Round a small piece, whose gaps are all 2.
std::optional<Outcome> begin_small_piece(bool is_out, const Branch& first);
std::optional<Outcome> extend_small_piece(const Branch& row, const Branch& next);
std::optional<Outcome> close_small_piece(const Branch& row);

/// The branch below the ring's last cell is the whole room. The tally includes the cells of the
/// room itself and of its entrance, so the room has paid if no debt is left.
std::optional<Tally> close_room(const Branch& whole,
                                Entrance entrance = Entrance::first_cell_beside_root);

// Kinds as indices of a table.

/// Its cells, in or out, and its bays.
inline constexpr int flank_numbers = (bay_cells + 1) * 2 * (most_bays_in_a_row + 1);
/// A branch with one of three chances, or a row with its length and one of four centres.
inline constexpr int form_numbers = 3 + least_branches_of_large_piece * 4;
/// Branches are numbered below this. Each may be spoiled, shared and all bays.
inline constexpr int branch_numbers = form_numbers * 2 * 2 * 2 * flank_numbers * flank_numbers;
int number_of(const Branch& branch);
Branch branch_numbered(int number);

}  // namespace gridwalk::proof
