#pragma once

#include <compare>
#include <optional>

#include "explore/strategy_info.hpp"

// The rules by which every room of triangles is built up from its leaves, and what each adds to
// the account. Step 4 of docs/proof-triangles.md explains them.
namespace gridwalk::proof {

/// One of the two rosettes beside the edge on which a branch hangs.
struct Flank {
  /// Its cells in the branch. With none, the branch is just an edge to the ring.
  int cells = 0;
  /// Whether it lies outside the cycles of the shortest tour.
  bool is_out = false;
  /// How many bays follow it along the branch, without a break. A bay has four inner cells.
  int bays = 0;

  friend bool operator==(const Flank&, const Flank&) = default;
};

/// All that the account needs to know of what hangs below an edge.
struct Branch {
  Flank left;
  Flank right;
  /// A cell of the right flank is in a piece or was crossed, so no loop goes round that rosette.
  bool is_spoiled = false;
  /// It is a row of branches along a piece that is not closed yet.
  bool is_row = false;

  friend bool operator==(const Branch&, const Branch&) = default;
};

/// Branches are numbered below this.
inline constexpr int branch_numbers = 30 * 30 * 4;
int number_of(const Branch& branch);
Branch branch_numbered(int number);

/// The counts that the account is made of.
struct Tally {
  int lone_cells = 0;
  int loops = 0;
  /// Edges that leave a piece.
  int piece_edges = 0;
  /// A lower bound on the steps that the shortest tour wastes.
  int detours = 0;

  Tally& operator+=(const Tally& other);
};

struct Outcome {
  Branch branch;
  Tally tally;
};

/// A ratio of (p + q) / q, and a piece's credit for each edge that leaves it, in steps times q.
struct Prices {
  int p = 0;
  int q = 1;
  int credit = 0;

  /// With the highest credit that a single rosette can afford.
  static Prices of(Factor ratio);
  /// The robot's steps times q, less the optimum's times p + q.
  int debt(const Tally& tally) const;
};

/// The rules. Each gives nothing for parts that cannot lie together.
Outcome ring_edge(bool is_left_out, bool is_right_out);
std::optional<Outcome> lone_cell(const Branch& left, const Branch& right);
std::optional<Outcome> begin_row(const Branch& first);
/// `between`, `left` and `right` count a rosette's cells in the piece, from 2 to 4.
std::optional<Outcome> extend_row(const Branch& row, int between, const Branch& next);
std::optional<Outcome> close_row(int left, const Branch& row, int right);
/// The branch below the ring's last cell is the whole room.
std::optional<Tally> close_room(const Branch& whole);

}  // namespace gridwalk::proof
