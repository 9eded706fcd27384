// The least fixed point of the rules, by a worklist: it raises a debt whenever a rule leads to
// more, and then tries again the rules that begin with it. Nothing here needs to be trusted.

#include <deque>

#include "proofs/triangles/debts.hpp"
#include "proofs/triangles/every_rule.hpp"

namespace gridwalk {

std::optional<DebtTable> find_debts(Factor ratio) {
  const proof::Prices prices = proof::Prices::of(ratio);
  // Far more than any rule can take off on the way to the root.
  const int hopeless = 12 * (prices.p + prices.q);
  DebtTable table{ratio};
  std::deque<int> raised;
  std::vector<bool> is_waiting(proof::branch_numbers, false);
  std::vector<std::pair<proof::Branch, const int*>> known;
  const auto offer = [&](const std::optional<proof::Outcome>& outcome, int debt) {
    if (!outcome) return;
    debt += prices.debt(outcome->tally);
    const int number = proof::number_of(outcome->branch);
    std::optional<int>& most = table.debts[number];
    if (!most) known.emplace_back(outcome->branch, &most.emplace(debt - 1));
    if (debt <= *most) return;
    most = debt;
    if (!is_waiting[number]) raised.push_back(number);
    is_waiting[number] = true;
  };
  proof::for_each_leaf([&](const proof::Outcome& leaf) { offer(leaf, 0); });
  for (; !raised.empty(); raised.pop_front()) {
    is_waiting[raised.front()] = false;
    const proof::Branch branch = proof::branch_numbered(raised.front());
    const int debt = table.debts[raised.front()].value_or(0);
    if (debt > hopeless) return std::nullopt;
    proof::for_each_rule_on(branch, [&](const auto& made) { offer(made, debt); });
    // NOLINTNEXTLINE(modernize-loop-convert): it grows meanwhile
    for (std::size_t index = 0; index < known.size(); ++index) {
      const proof::Branch other = known[index].first;
      const int both = debt + *known[index].second;
      const auto offer_both = [&](const auto& made) { offer(made, both); };
      proof::for_each_rule_on(branch, other, offer_both);
      proof::for_each_rule_on(other, branch, offer_both);
    }
  }
  return table;
}

}  // namespace gridwalk
