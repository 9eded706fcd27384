#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grid/result.hpp"
#include "proofs/triangles/branches.hpp"

namespace gridwalk {

/// The certificate of the ratio of `rosettes`: for each kind of branch, the most that it can owe.
struct DebtTable {
  Factor ratio;
  /// By `proof::number_of`. Nothing for a kind that does not occur.
  std::vector<std::optional<int>> debts = std::vector<std::optional<int>>(proof::branch_numbers);
  /// Its text lacks the line `rules 2`, so it is about a strategy that `rosettes` no longer is.
  bool has_earlier_rules = false;
};

inline constexpr std::string_view earlier_rules_note =
    "This table was made for the rules of an earlier release, in which rosettes took other tours.";

/// So that no sum overflows.
inline constexpr int max_debt = 999'999;

/// Whether a text means to be such a table, rather than a playbook.
bool is_debt_table(std::string_view text);
/// Whether the result proves anything is for `check_debts`.
Result<DebtTable> read_debts(std::string_view text);
std::string write_debts(const DebtTable& table);
/// As it begins a line of the table.
std::string write_branch(const proof::Branch& branch);
/// The file debts.txt.
std::string_view stored_debts();

struct DebtCounts {
  int kinds = 0;
  /// Ways to apply a rule.
  long long rules = 0;
};

/// Confirms that no rule leads to more debt than the table allows, and that every room and piece
/// can pay; or names the first fault. It goes through the rules once, and searches for nothing.
Result<DebtCounts> check_debts(const DebtTable& table);

/// The least debts that the rules force, or nothing if they grow beyond what a room could pay.
std::optional<DebtTable> find_debts(Factor ratio);

}  // namespace gridwalk
