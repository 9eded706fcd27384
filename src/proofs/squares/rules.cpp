#include "proofs/squares/rules.hpp"

#include <algorithm>
#include <array>

namespace gridwalk::proof::squares {
namespace {

// The prices at the ratio 5/4. Like all debts, they are doubled.
constexpr int owned_cell = 2;
constexpr int wasted_step = 4 * owned_cell;
constexpr int detour = 5 * owned_cell;
/// The top of a branch wastes one step and owns three cells: Lemma 8.
constexpr int debt_of_top = wasted_step - 3 * owned_cell;
/// A room owns two more cells, and so does a chord or a bridge.
constexpr int two_cells = 2 * owned_cell;
/// The credits of Lemma 8: 3, or 2 and a half for each edge that leaves the piece.
constexpr int credit_of_small_piece = 3 * owned_cell;
constexpr int credit_of_large_piece = 2 * owned_cell;
constexpr int credit_of_edge = owned_cell / 2;

constexpr int cells_in_nook = 3;
constexpr int steps_between_nooks = 2;
constexpr int cells_in_small_row = 3;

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

void add_gain(Part& part) {
  ++part.gains;
  part.debt -= 2 * wasted_step;
}

/// Gives a cell its role, from the greatest among its children: Lemma 9.
Role add_role(Part& part, Role children) {
  if (children == Role::neutral) return Role::neutral;
  const int surplus = children == Role::guard ? 1 : -1;
  part.surplus += surplus;
  part.debt -= surplus * detour;
  return children == Role::guard ? Role::exposed : Role::guard;
}

Role add_guard(Part& part) { return add_role(part, Role::exposed); }

/// For a cell of a piece that is not to be exposed.
void add_role_on_outline(Part& part, Role children) {
  add_role(part, std::max(children, Role::neutral));
}

/// For the three cells of a small row. Gives the greatest role of the two beside the top.
Role add_roles(Part& piece, const RowRoles& fans) {
  const auto [left, far, right] = fans;
  const Role beside = std::max(left, right);
  if (far == Role::exposed || beside == Role::guard) {
    add_guard(piece);
    return std::max(add_role(piece, left), add_role(piece, right));
  }
  if (far == Role::guard && beside == Role::exposed) {
    add_guard(piece);
    add_role(piece, far);
    return add_guard(piece);
  }
  for (const Role children : {left, far, right}) add_role_on_outline(piece, children);
  return Role::neutral;
}

bool is_bare(const Kind& fan) { return !fan.has_branch && !fan.has_piece; }

bool is_bump(Offer offer) { return offer == Offer::bump || offer == Offer::leaf_bump; }

/// Lemma 5: a ring cell follows the fan's last child. The robot takes up that child's offer, or the
/// chord or bridge that denies it pays.
void take_offer(Part& fan, bool is_denied) {
  if (is_denied && is_bump(fan.kind.offer)) {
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
  const Form form = child.kind.form;
  kind.size += form == Form::piece ? child.kind.size : 1;
  if (kind.size > slots_of_a_top) return std::nullopt;
  if (!join(kind.rim, child.kind.rim) || !join(kind.rim, one_cell)) return std::nullopt;
  if (form == Form::ring_cell) take_offer(next, is_denied);
  // At its first child the cell may yet be blocked, and the robot risks that only for a leaf. This
  // also drops the offer of a piece, unless that fills a top's last slot.
  const bool is_too_risky = fan.kind.size == 0 && child.kind.offer == Offer::bump;
  kind.offer = is_too_risky ? Offer::none : child.kind.offer;
  kind.role = std::max(kind.role, child.kind.role);
  kind.has_branch = kind.has_branch || form == Form::branch;
  kind.has_piece = kind.has_piece || form == Form::piece;
  return next;
}

std::optional<Part> close_branch(const Part& fan, bool gains) {
  const Kind& top = fan.kind;
  if (top.size != slots_of_a_top || (top.is_due && !gains)) return std::nullopt;
  Part branch = sum_of({.form = Form::branch, .rim = top.rim}, fan);
  branch.debt += debt_of_top;
  branch.kind.role = add_role(branch, top.role);
  if (gains) {
    add_gain(branch);
  } else if (top.rim.right_flank == 1) {
    branch.kind.offer = is_bare(top) ? Offer::leaf_bump : Offer::bump;
  } else if (is_bump(top.offer)) {
    branch.kind.offer = Offer::loop;
  }
  return branch;
}

Part begin_row(bool is_small) { return {{.form = is_small ? Form::small_row : Form::large_row}}; }

std::optional<Part> extend_row(const Part& row, const Part& fan) {
  Part next = sum_of(row.kind, row, fan);
  if (fan.kind.size == slots_of_a_top || !join(next.kind.rim, fan.kind.rim)) return std::nullopt;
  if (row.kind.form == Form::large_row) {
    add_role_on_outline(next, fan.kind.role);
    next.debt -= fan.kind.size * credit_of_edge;
    return next;
  }
  if (fan.kind.size != 2 || ++next.kind.size > cells_in_small_row) return std::nullopt;
  auto& [left, far, right] = next.kind.fan_roles;
  *std::array{&left, &far, &right}[row.kind.size] = fan.kind.role;
  // If the last cell has only ring cells as children, a loop can end there.
  next.kind.offer = is_bare(fan.kind) ? Offer::bump : Offer::none;
  // The first crossing breaks the piece and saves nothing. Each further one gains.
  if (fan.kind.is_due && row.kind.is_due) add_gain(next);
  next.kind.is_due = row.kind.is_due || fan.kind.is_due;
  return next;
}

std::optional<Part> close_piece(const Part& row, int slots) {
  const Rim& rim = row.kind.rim;
  Part piece = sum_of({.form = Form::piece, .rim = rim, .size = slots, .role = Role::neutral}, row);
  if (row.kind.form == Form::small_row) {
    if (row.kind.size != cells_in_small_row || slots != 2) return std::nullopt;
    piece.debt -= credit_of_small_piece;
    piece.kind.offer = row.kind.offer;
    piece.kind.role = add_roles(piece, row.kind.fan_roles);
  } else {
    if (!rim.has_ring_cell) return std::nullopt;
    piece.debt -= credit_of_large_piece + (4 - slots) * credit_of_edge;
  }
  return piece;
}

std::optional<Part> close_room(const Part& fan, bool gains, bool is_denied) {
  Part top = fan;
  // The root is the ring cell that follows the last child.
  if (!top.kind.has_piece) take_offer(top, is_denied);
  if (top.kind.rim.left_flank == cells_in_nook) return std::nullopt;
  if (!join(top.kind.rim, ring_cell().kind.rim)) return std::nullopt;
  auto room = close_branch(top, gains);
  if (room) room->debt -= two_cells;
  return room;
}

}  // namespace gridwalk::proof::squares
