#include <deque>

#include "proofs/triangles/debts.hpp"

namespace gridwalk {

// Raises a debt whenever a rule leads to more, and then tries again the rules that begin with it.
std::optional<DebtTable> find_debts(Factor ratio) {
  const proof::Prices prices = proof::Prices::of(ratio);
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
  for (int sides = 0; sides < 4; ++sides) offer(proof::ring_edge(sides >= 2, sides % 2 == 1), 0);
  for (; !raised.empty(); raised.pop_front()) {
    is_waiting[raised.front()] = false;
    const proof::Branch branch = proof::branch_numbered(raised.front());
    const int debt = table.debts[raised.front()].value_or(0);
    if (debt > hopeless) return std::nullopt;
    if (!branch.is_row) offer(proof::begin_row(branch), debt);
    for (int cells = 0; cells < 9 && branch.is_row; ++cells) {
      offer(proof::close_row(2 + cells / 3, branch, 2 + cells % 3), debt);
    }
    // NOLINTNEXTLINE(modernize-loop-convert): it grows meanwhile
    for (std::size_t index = 0; index < known.size(); ++index) {
      const proof::Branch other = known[index].first;
      const int both = debt + *known[index].second;
      if (!branch.is_row && !other.is_row) {
        offer(proof::lone_cell(branch, other), both);
        offer(proof::lone_cell(other, branch), both);
      }
      for (int cells = 2; cells <= 4 && branch.is_row != other.is_row; ++cells) {
        offer(branch.is_row ? proof::extend_row(branch, cells, other)
                            : proof::extend_row(other, cells, branch),
              both);
      }
    }
  }
  return table;
}

}  // namespace gridwalk
