#include "proofs/squares/rules.hpp"

#include <algorithm>

namespace gridwalk::proof::squares {
namespace {

// The prices at the ratio 26/21. Like all debts, they are in fifths of a cell.
constexpr int owned_cell = 5;
constexpr int wasted_step = 21;
constexpr int detour = wasted_step + owned_cell;
/// The top of a branch wastes one step and owns three cells: Lemma 8.
constexpr int debt_of_top = wasted_step - 3 * owned_cell;
/// A room owns two more cells, and so does an entry or a denial.
constexpr int two_cells = 2 * owned_cell;

// The credits of Lemma 8. That of a piece includes one for each cell of its outline.
constexpr int credit_of_outline_cell = 2;
constexpr int credit_of_due_corner = 6;
constexpr int credit_of_piece(PieceSize size) {
  return size == PieceSize::small ? 6 : size == PieceSize::medium ? 22 : 20;
}
/// An outline turns right four times more than left, so any price for a turn cancels out in a real
/// piece. This one keeps a row from running up debts by turning right for ever.
constexpr int credit_of_right_turn = 6;
constexpr int turns_of_outline = 4;

/// The cells after the top. A large row has this many or more.
constexpr int cells_in_row(PieceSize size) {
  return size == PieceSize::small ? 3 : size == PieceSize::medium ? 5 : 7;
}
constexpr int slots_of_a_corner = 2;
constexpr int cells_in_nook = 3;
constexpr int steps_between_nooks = 2;

constexpr Rim one_cell{.left_flank = 1, .right_flank = 1};

/// Appends the rosettes between the flanks of `next` to those of `rim`: Lemma 2.
bool append(Rim& rim, const Rim& next) {
  if (rim.has_nook && next.has_nook && rim.trail + next.lead < steps_between_nooks) return false;
  if (!rim.has_nook) rim.lead = std::min(steps_between_nooks, rim.lead + next.lead);
  rim.trail = next.has_nook ? next.trail : std::min(steps_between_nooks, rim.trail + next.trail);
  rim.has_nook = rim.has_nook || next.has_nook;
  return true;
}

/// Continues `rim` with `next`. The two share the rosette in which they meet.
bool join(Rim& rim, const Rim& next) {
  const int cells = rim.right_flank + next.left_flank;
  if (cells > cells_in_nook) return false;
  if (rim.has_ring_cell && next.has_ring_cell) {
    const int steps = cells_in_nook - cells;
    if (!append(rim, {.has_nook = cells == cells_in_nook, .lead = steps, .trail = steps})) {
      return false;
    }
  }
  if (!rim.has_ring_cell) rim.left_flank = cells;
  rim.right_flank = next.has_ring_cell ? next.right_flank : cells;
  rim.has_ring_cell = rim.has_ring_cell || next.has_ring_cell;
  return append(rim, next);
}

Part sum_of(const Kind& kind, const Part& a, const Part& b = {}) {
  return {kind, a.debt + b.debt, a.gains + b.gains, a.surplus + b.surplus};
}

/// Gives a cell its role, from the greatest among its children: Lemma 9.
Role add_role(Part& part, Role children) {
  if (children == Role::neutral) return Role::neutral;
  const int surplus = children == Role::guard ? 1 : -1;
  part.surplus += surplus;
  part.debt -= surplus * detour;
  return children == Role::guard ? Role::exposed : Role::guard;
}

/// For a cell with so many sides that lead out of its piece. With one, the outline goes straight.
int credit_on_outline(int sides_out) {
  return credit_of_outline_cell + (sides_out - 1) * credit_of_right_turn;
}

/// Lemma 5: what a top, or the last cell of a piece, offers to the cell that it hangs from.
Offer offer_of(const Kind& fan) {
  const bool ends_with_ring_cell = fan.size > 0 && fan.rim.right_flank == 1;
  if (ends_with_ring_cell) return Offer::bump;
  return fan.offer == Offer::bump ? Offer::loop : Offer::none;
}

/// A ring cell follows the fan's last child. The robot takes up that child's offer, or the chord or
/// bridge that denies it pays.
void take_offer(Part& fan, bool is_denied) {
  // Before its right slot the cell may yet be blocked, and the robot does not risk a bump.
  if (fan.kind.offer == Offer::bump && fan.kind.size < slots_of_a_top) return;
  if (is_denied && fan.kind.offer == Offer::bump) {
    fan.debt -= two_cells;
  } else if (fan.kind.offer != Offer::none) {
    fan.kind.is_due = true;
  }
}

}  // namespace

Part ring_cell() { return {{.rim = {.has_ring_cell = true}}}; }

Part begin_fan() { return {{.form = Form::fan, .rim = one_cell}}; }

std::optional<Part> extend_fan(const Part& fan, const Part& child, bool is_denied) {
  Part next = sum_of(fan.kind, fan, child);
  Kind& kind = next.kind;
  kind.size += child.kind.form == Form::piece ? child.kind.size : 1;
  if (kind.size > slots_of_a_top) return std::nullopt;
  if (!join(kind.rim, child.kind.rim) || !join(kind.rim, one_cell)) return std::nullopt;
  if (child.kind.form == Form::ring_cell) take_offer(next, is_denied);
  kind.offer = child.kind.offer;
  kind.role = std::max(kind.role, child.kind.role);
  return next;
}

std::optional<Part> close_branch(const Part& fan, bool gains) {
  const Kind& top = fan.kind;
  if (top.size != slots_of_a_top || (top.is_due && !gains)) return std::nullopt;
  Part branch = sum_of({.form = Form::branch, .rim = top.rim}, fan);
  branch.debt += debt_of_top;
  branch.kind.role = add_role(branch, top.role);
  if (gains) {
    ++branch.gains;
    branch.debt -= 2 * wasted_step;
  } else {
    branch.kind.offer = offer_of(top);
  }
  return branch;
}

Part begin_row(PieceSize size) { return {{.form = Form::row, .piece_size = size}}; }

std::optional<Part> extend_row(const Part& row, const Part& fan) {
  Part next = sum_of(row.kind, row, fan);
  Kind& kind = next.kind;
  const bool is_large = kind.piece_size == PieceSize::large;
  const bool is_full = kind.size == cells_in_row(kind.piece_size);
  if (fan.kind.size > slots_of_a_corner || (is_full && !is_large)) return std::nullopt;
  if (kind.piece_size == PieceSize::small && fan.kind.size != slots_of_a_corner)
    return std::nullopt;
  if (!join(kind.rim, fan.kind.rim)) return std::nullopt;
  if (!is_full) ++kind.size;
  // A cell of a piece is never exposed.
  add_role(next, std::max(fan.kind.role, Role::neutral));
  next.debt -= credit_on_outline(fan.kind.size);
  // Only now is the cell before known not to be the last, whose gain would count for the top.
  if (row.kind.is_due) next.debt -= credit_of_due_corner;
  kind.is_due = is_large && fan.kind.is_due;
  kind.offer = offer_of(fan.kind);
  return next;
}

std::optional<Part> close_piece(const Part& row, int slots) {
  const Kind& outline = row.kind;
  if (outline.size != cells_in_row(outline.piece_size)) return std::nullopt;
  if (outline.piece_size == PieceSize::small && slots != 2) return std::nullopt;
  Part piece = sum_of({Form::piece, outline.rim, slots, outline.offer, Role::neutral}, row);
  piece.debt -= credit_of_piece(outline.piece_size) + credit_on_outline(4 - slots) -
                turns_of_outline * credit_of_right_turn;
  return piece;
}

std::optional<Part> close_room(const Part& fan, bool gains, bool is_denied, bool has_entry) {
  Part top = fan;
  // The root is the ring cell that follows the last child.
  take_offer(top, is_denied);
  if (top.kind.rim.left_flank == cells_in_nook) return std::nullopt;
  if (!has_entry && (top.kind.rim.left_flank != 1 || is_denied)) return std::nullopt;
  if (!join(top.kind.rim, ring_cell().kind.rim)) return std::nullopt;
  auto room = close_branch(top, gains);
  if (room) room->debt -= two_cells + (has_entry ? two_cells : 0);
  return room;
}

}  // namespace gridwalk::proof::squares
