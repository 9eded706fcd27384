// Lemma 10 of docs/proof-triangles.md: the table is an inductive invariant of the rules.

#include "proofs/triangles/debts.hpp"
#include "proofs/triangles/every_rule.hpp"

namespace gridwalk {
namespace {

using proof::Branch;
using proof::Outcome;
using proof::Prices;

class DebtChecker {
 public:
  explicit DebtChecker(const DebtTable& table) : table_(table), prices_(Prices::of(table.ratio)) {
    for (int number = 0; number < proof::branch_numbers; ++number) {
      const auto& debt = table.debts[number];
      if (debt) entries_.push_back({proof::branch_numbered(number), *debt});
    }
  }

  Result<DebtCounts> run() {
    // Lemma 8 is stated for 5/4, and holds for any higher ratio as well.
    if (prices_.q > 4 * prices_.p) return failure("A piece cannot pay its credit below 5/4.");
    for (const Entry& entry : entries_) {
      if (!can_pay_as_room(entry)) {
        return failure("A room cannot pay for ", write_branch(entry.branch), '.');
      }
    }
    proof::for_each_leaf([&](const Outcome& leaf) { allow(leaf, 0); });
    for (const Entry& first : entries_) {
      proof::for_each_rule_on(first.branch, [&](const auto& made) { allow(made, first.debt); });
      for (const Entry& second : entries_) {
        proof::for_each_rule_on(first.branch, second.branch,
                                [&](const auto& made) { allow(made, first.debt + second.debt); });
      }
      if (!fault_.empty()) break;
    }
    if (!fault_.empty()) return failure(fault_);
    return DebtCounts{static_cast<int>(entries_.size()), rules_};
  }

 private:
  struct Entry {
    Branch branch;
    int debt;
  };

  bool can_pay_as_room(const Entry& whole) {
    for (const proof::Entrance entrance : proof::paying_entrances) {
      const auto room = proof::close_room(whole.branch, entrance);
      if (!room) continue;
      ++rules_;
      if (whole.debt + prices_.debt(*room) > 0) return false;
    }
    return true;
  }

  void allow(const std::optional<Outcome>& outcome, int debt_of_parts) {
    if (!outcome || !fault_.empty()) return;
    ++rules_;
    const int debt = debt_of_parts + prices_.debt(outcome->tally);
    const auto& most = table_.debts[proof::number_of(outcome->branch)];
    if (most && debt <= *most) return;
    fault_ = concat("A rule leads to ", write_branch(outcome->branch), " with a debt of ", debt,
                    ", which the table does not allow.");
  }

  const DebtTable& table_;
  Prices prices_;
  std::vector<Entry> entries_;
  long long rules_ = 0;
  std::string fault_;
};

}  // namespace

Result<DebtCounts> check_debts(const DebtTable& table) {
  if (table.has_earlier_rules) return failure(earlier_rules_note);
  return DebtChecker(table).run();
}

}  // namespace gridwalk
