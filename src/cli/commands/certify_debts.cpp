#include "cli/commands/certify_debts.hpp"

#include <iostream>
#include <nlohmann/json.hpp>

#include "proofs/squares/table.hpp"

namespace gridwalk::cli {
namespace {

Result<DebtCounts> check_found_debts(const std::optional<DebtTable>& table) {
  return table ? check_debts(*table) : failure("Debts grow beyond what a room can pay.");
}

template <class Counts>
Json verdict_on_table(const char* grid, Factor ratio, const Result<Counts>& counts) {
  Json verdict{{"grid", grid},
               {"strategy", "rosettes"},
               {"ratio", Json::array({ratio.numerator, ratio.denominator})},
               {"fault", counts ? Json() : Json(counts.error().message)}};
  if (counts) {
    verdict["kinds"] = counts->kinds;
    verdict["rules"] = counts->rules;
  }
  return verdict;
}

}  // namespace

Json verdict_on_debts(const DebtTable& table) {
  if (table.has_earlier_rules) {
    warn(
        concat(earlier_rules_note,
               " Its debts are not used. A new table is made for its ratio, and that is checked."));
  }
  const auto counts =
      table.has_earlier_rules ? check_found_debts(find_debts(table.ratio)) : check_debts(table);
  return verdict_on_table("triangle", table.ratio, counts);
}

Json verdict_on_square_debts() {
  namespace squares = proof::squares;
  return verdict_on_table("square", squares::proven_ratio,
                          squares::check_table(squares::make_table()));
}

std::string proven_debts_text(const Json& verdict) {
  return concat(" is never exceeded by ", verdict["strategy"].get<std::string>(), " (",
                verdict["kinds"].dump(), " kinds of branch, ", verdict["rules"].dump(), " rules)");
}

Result<Exit> solve_debts(Factor ratio) {
  if (ratio.denominator < 1 || ratio.numerator <= ratio.denominator || ratio.numerator > 999) {
    return failure("The ratio must be above 1, in whole numbers up to 999.");
  }
  const auto table = find_debts(ratio);
  const auto check = check_found_debts(table);
  if (!table || !check) {
    std::cerr << "The rules do not prove this ratio. " << check.error().message << '\n';
    return Exit::check_failed;
  }
  std::cout << "# gridwalk solve --debts --ratio " << ratio.numerator << '/' << ratio.denominator
            << '\n'
            << write_debts(*table);
  return Exit::done;
}

}  // namespace gridwalk::cli
