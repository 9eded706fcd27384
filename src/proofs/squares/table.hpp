#pragma once

#include <map>

#include "explore/strategy_info.hpp"
#include "grid/result.hpp"
#include "proofs/squares/rules.hpp"

// Lemma 10 of docs/proof-squares.md: a table of debts that is an inductive invariant of the rules.
namespace gridwalk::proof::squares {

/// The ratio whose prices the rules have.
inline constexpr Factor proven_ratio{26, 21};

/// The greatest debt of each kind.
using Table = std::map<Kind, int>;

/// Raises debts until none rises. The proof does not rest on this search, only on `check_table`.
Table make_table();

struct TableCounts {
  int kinds = 0;
  long long rules = 0;
};

/// Applies each rule in every possible way. Fails if one leads beyond the table, or makes a room
/// that cannot pay.
Result<TableCounts> check_table(const Table& table);

}  // namespace gridwalk::proof::squares
