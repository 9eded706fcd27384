#pragma once

#include <string>

#include "cli/command.hpp"
#include "io/json_output.hpp"
#include "proofs/triangles/debts.hpp"

// What `certify` and `solve --debts` do with the table of debts. Playbooks are in their own files.
namespace gridwalk::cli {

/// An entry of `upper_bounds` in `certify --json`.
Json verdict_on_debts(const DebtTable& table);
/// The same for squares, whose table is made first.
Json verdict_on_square_debts();
/// What follows the ratio in the line of a verdict without a fault.
std::string proven_debts_text(const Json& verdict);

/// Prints the table for a ratio, if the rules prove that.
Result<Exit> solve_debts(Factor ratio);

}  // namespace gridwalk::cli
