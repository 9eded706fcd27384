// A kind's number has a digit for each of its members, each digit with a base of its own.

#include <algorithm>

#include "proofs/triangles/branches.hpp"

namespace gridwalk::proof {
namespace {

/// The forms below this are the chances of a finished branch.
constexpr int row_form = 3;
constexpr int centres = 4;

int form_of(const Branch& branch) {
  if (!branch.is_row) return static_cast<int>(branch.chance);
  return row_form + std::max(branch.length - 1, 0) * centres + static_cast<int>(branch.centre);
}

void set_form(Branch& branch, int form) {
  branch.is_row = form >= row_form;
  if (branch.is_row) {
    branch.length = 1 + (form - row_form) / centres;
    branch.centre = static_cast<Centre>((form - row_form) % centres);
  } else {
    branch.chance = static_cast<Chance>(form);
  }
}

}  // namespace

int number_of(const Branch& branch) {
  int number = form_of(branch);
  const auto append = [&number](int digit, int base) { number = number * base + digit; };
  for (const bool flag : {branch.is_spoiled, branch.is_shared, branch.is_all_bays}) {
    append(flag ? 1 : 0, 2);
  }
  for (const Flank& flank : {branch.left, branch.right}) {
    append(flank.cells, bay_cells + 1);
    append(flank.is_out ? 1 : 0, 2);
    append(flank.bays, most_bays_in_a_row + 1);
  }
  return number;
}

Branch branch_numbered(int number) {
  const auto take_last = [&number](int base) {
    const int digit = number % base;
    number /= base;
    return digit;
  };
  Branch branch;
  for (Flank* flank : {&branch.right, &branch.left}) {
    flank->bays = take_last(most_bays_in_a_row + 1);
    flank->is_out = take_last(2) == 1;
    flank->cells = take_last(bay_cells + 1);
  }
  for (bool* flag : {&branch.is_all_bays, &branch.is_shared, &branch.is_spoiled}) {
    *flag = take_last(2) == 1;
  }
  set_form(branch, number);
  return branch;
}

}  // namespace gridwalk::proof
