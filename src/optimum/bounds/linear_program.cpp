#include "optimum/bounds/linear_program.hpp"

namespace gridwalk::optimum {
namespace {

constexpr std::int64_t fixed_point_one = 1 << 16;
/// The cost of moving a fixed variable off its value. It exceeds any gap that a dive is tried on.
constexpr float fixing_penalty = 32;
constexpr int most_idle_runs = 4;

float clamped(float value) { return std::min(std::max(value, 0.0F), 1.0F); }

}  // namespace

template <class Rows, class Visit>
void LpSolver::for_each_row(Rows& rows, Visit visit) const {
  const Term* next = terms_.data();
  for (auto& row : rows) {
    visit(row, std::span(next, row.size));
    next += row.size;
  }
}

void LpSolver::reserve(int variables) {
  costs_.reserve(variables);
  variables_.reserve(variables);
  latest_.reserve(variables);
  means_.reserve(variables);
  rows_.reserve(variables / 2);
  terms_.reserve(4 * variables);
}

int LpSolver::add_variable(int cost, float value, float step_size) {
  costs_.push_back(cost);
  variables_.push_back({value, step_size});
  latest_.push_back(value);
  means_.push_back(value);
  return static_cast<int>(costs_.size()) - 1;
}

void LpSolver::require(std::span<const Term> terms, int least, Stay stay, float dual) {
  float response = 0;
  for (const Term term : terms) {
    response += variables_[term.variable].step_size * term.factor * term.factor;
    terms_.push_back(term);
  }
  rows_.push_back({static_cast<int>(terms.size()), least, 1 / response, dual, stay});
}

void LpSolver::forget_idle_rows() {
  const auto is_idle = [](const Row& row) {
    return row.stay == Stay::while_priced && row.idle_runs > most_idle_runs;
  };
  std::size_t kept = 0;
  for_each_row(rows_, [&](const Row& row, std::span<const Term> terms) {
    if (is_idle(row)) return;
    for (const Term term : terms) terms_[kept++] = term;
  });
  terms_.resize(kept);
  std::erase_if(rows_, is_idle);
}

void LpSolver::begin(std::span<const Fixing> fixings) {
  const auto charge = [&](int variable, float cost) {
    variables_[variable].unclamped -= variables_[variable].step_size * cost;
  };
  for (int variable = 0; variable < std::ssize(costs_); ++variable) {
    variables_[variable].unclamped = latest_[variable];
    charge(variable, costs_[variable]);
  }
  for (const Fixing fixing : fixings)
    charge(fixing.variable, fixing.value ? -fixing_penalty : fixing_penalty);
  for_each_row(rows_, [&](const Row& row, std::span<const Term> terms) {
    for (const Term term : terms) charge(term.variable, -row.dual * term.factor);
  });
}

Ticks LpSolver::pass(bool averaged) {
  for_each_row(rows_, [&](Row& row, std::span<const Term> terms) {
    float violation = row.least;
    for (const Term term : terms) {
      violation -= term.factor * clamped(variables_[term.variable].unclamped);
    }
    const float change = std::max(violation * row.dual_step, -row.dual);
    row.dual += change;
    if (averaged) row.dual_total += row.dual;
    if (change == 0) return;
    for (const Term term : terms) {
      Variable& variable = variables_[term.variable];
      variable.unclamped += variable.step_size * term.factor * change;
    }
  });
  for (std::size_t index = 0; index < variables_.size(); ++index) {
    const float value = clamped(variables_[index].unclamped);
    variables_[index].unclamped += value - latest_[index];
    latest_[index] = value;
    if (averaged) means_[index] = value + (averaged_passes_ == 0 ? 0 : means_[index]);
  }
  averaged_passes_ += averaged ? 1 : 0;
  return (std::ssize(terms_) + std::ssize(variables_)) / 6;
}

// Weak duality. For rows A x >= b and any dual values y >= 0, a solution x costs at least
// y b + (cost - y A) x. That is least where x is 1 just for the negative reduced costs.
int LpSolver::settle() {
  reduced_costs_.resize(costs_.size());
  for (std::size_t index = 0; index < costs_.size(); ++index) {
    reduced_costs_[index] = fixed_point_one * costs_[index];
    means_[index] /= averaged_passes_;
  }
  bound_ = 0;
  for_each_row(rows_, [&](Row& row, std::span<const Term> terms) {
    const auto dual =
        static_cast<std::int64_t>(row.dual_total / averaged_passes_ * fixed_point_one);
    bound_ += dual * row.least;
    for (const Term term : terms) reduced_costs_[term.variable] -= dual * term.factor;
    row.idle_runs = row.dual_total > 0 ? 0 : row.idle_runs + 1;
    row.dual_total = 0;
  });
  for (const std::int64_t cost : reduced_costs_) bound_ += std::min<std::int64_t>(cost, 0);
  averaged_passes_ = 0;
  forget_idle_rows();
  return static_cast<int>(bound_ / fixed_point_one + (bound_ % fixed_point_one > 0 ? 1 : 0));
}

std::vector<LpSolver::Fixing> LpSolver::find_conflict(std::span<const Fixing> fixings,
                                                      int ceiling) const {
  // A fixing against a variable's reduced cost raises the bound by that much.
  const auto gain = [&](Fixing fixing) {
    return std::max<std::int64_t>(
        0, fixing.value ? reduced_costs_[fixing.variable] : -reduced_costs_[fixing.variable]);
  };
  std::int64_t margin = bound_ - fixed_point_one * ceiling;
  for (const Fixing fixing : fixings) margin += gain(fixing);
  if (margin <= 0) return {};
  // Leave out the weakest fixings for as long as the rest still exceed the ceiling.
  std::vector<Fixing> needed(fixings.begin(), fixings.end());
  while (!needed.empty()) {
    const auto least = std::min_element(needed.begin(), needed.end(),
                                        [&](Fixing a, Fixing b) { return gain(a) < gain(b); });
    margin -= gain(*least);
    if (margin <= 0) break;
    needed.erase(least);
  }
  return needed;
}

std::vector<float> LpSolver::dual_sums(int size) const {
  std::vector<float> sums(costs_.size(), 0);
  for_each_row(rows_, [&](const Row& row, std::span<const Term> terms) {
    if (row.size < size) return;
    for (const Term term : terms) sums[term.variable] += row.dual;
  });
  return sums;
}

float LpSolver::shortfall(std::span<const Term> terms, int least) const {
  float violation = least;
  for (const Term term : terms) violation -= term.factor * means_[term.variable];
  return violation;
}

}  // namespace gridwalk::optimum
