#include "proofs/triangles/debts.hpp"

namespace gridwalk {
namespace {

using proof::Branch;
using proof::Outcome;
using proof::Prices;

/// The inequalities of steps 3 and 5 in docs/proof-triangles.md, which hold the ratio alone.
Result<void> check_prices(const Prices& prices) {
  const auto [p, q, credit] = prices;
  if (2 * q > 8 * p) return failure("A block cannot pay for a loop that was a mistake.");
  const bool pays_without_inner_cells = 14 * p - 2 * q >= 6 * credit && 4 * p >= credit;
  const bool pays_with_them = 27 * p - 3 * q >= 9 * credit && 5 * p - q >= credit;
  if (!pays_without_inner_cells || !pays_with_them)
    return failure("A piece cannot pay its credit.");
  return {};
}

class DebtChecker {
 public:
  explicit DebtChecker(const DebtTable& table) : table_(table), prices_(Prices::of(table.ratio)) {
    for (int number = 0; number < proof::branch_numbers; ++number) {
      const auto& debt = table.debts[number];
      const Branch branch = proof::branch_numbered(number);
      if (debt) (branch.is_row ? rows_ : branches_).push_back({branch, *debt});
    }
  }

  Result<DebtCounts> run() {
    if (const auto sound = check_prices(prices_); !sound) return failure(sound.error().message);
    for (const bool left : {false, true}) {
      for (const bool right : {false, true}) allow(proof::ring_edge(left, right), 0);
    }
    for (const Entry& first : branches_) {
      allow(proof::begin_row(first.branch), first.debt);
      for (const Entry& second : branches_) {
        allow(proof::lone_cell(first.branch, second.branch), first.debt + second.debt);
      }
      const auto room = proof::close_room(first.branch);
      if (room && first.debt + prices_.debt(*room) > 4 * prices_.p) {
        return failure("A room cannot pay for ", write_branch(first.branch), '.');
      }
    }
    for (const Entry& row : rows_) {
      for (int cells = 2; cells <= 4; ++cells) {
        for (const Entry& next : branches_) {
          allow(proof::extend_row(row.branch, cells, next.branch), row.debt + next.debt);
        }
        for (int right = 2; right <= 4; ++right) {
          allow(proof::close_row(cells, row.branch, right), row.debt);
        }
      }
    }
    if (!fault_.empty()) return failure(fault_);
    return DebtCounts{static_cast<int>(branches_.size() + rows_.size()), rules_};
  }

 private:
  struct Entry {
    Branch branch;
    int debt;
  };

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
  std::vector<Entry> branches_;
  std::vector<Entry> rows_;
  long long rules_ = 0;
  std::string fault_;
};

}  // namespace

Result<DebtCounts> check_debts(const DebtTable& table) { return DebtChecker(table).run(); }

}  // namespace gridwalk
