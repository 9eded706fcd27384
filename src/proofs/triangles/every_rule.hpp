#pragma once

#include <array>

#include "proofs/triangles/branches.hpp"

// Every way to apply a rule of branches.hpp. `visit` gets each outcome, which may be nothing.
namespace gridwalk::proof {

/// The cells that a rim rosette can have in one piece.
inline constexpr std::array possible_gaps{2, 3, 4};

/// A room with the one entrance that is missing here goes on with `shared_edge`.
inline constexpr std::array paying_entrances{Entrance::first_cell_beside_root,
                                             Entrance::misleading_bridge,
                                             Entrance::first_cell_elsewhere, Entrance::chord};

template <class Visit>
void for_each_leaf(Visit visit) {
  for (const bool is_left_out : {false, true}) {
    for (const bool is_right_out : {false, true}) visit(ring_edge(is_left_out, is_right_out));
  }
}

template <class Visit>
void for_each_rule_on(const Branch& only, Visit visit) {
  for (const bool is_out : {false, true}) {
    visit(shared_edge(is_out, only));
    visit(begin_small_piece(is_out, only));
  }
  visit(close_small_piece(only));
  visit(begin_row(only));
  for (const int left : possible_gaps) {
    for (const int right : possible_gaps) visit(close_row(left, only, right));
  }
}

template <class Visit>
void for_each_rule_on(const Branch& left, const Branch& right, Visit visit) {
  // No rule takes these, and leaving them out saves most of the time.
  if (right.is_row || left.right.is_out != right.left.is_out) return;
  visit(lone_cell(left, right));
  visit(extend_small_piece(left, right));
  for (const int between : possible_gaps) visit(extend_row(left, between, right));
}

}  // namespace gridwalk::proof
