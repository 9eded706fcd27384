#include "optimum/bounds/linear_program.hpp"

namespace gridwalk::optimum {
namespace {

constexpr std::int64_t fixed_point_one = 1 << 16;
/// A pin is this much more cost for leaving it, which is more than any gap that pins can close.
constexpr float pin_cost = 32;
constexpr int most_idle_runs = 4;

float within_limits(float value) { return std::min(std::max(value, 0.0F), 1.0F); }

}  // namespace

template <class Rows, class Visit>
void LinearProgram::for_each_row(Rows& rows, Visit visit) const {
  const Term* next = terms_.data();
  for (auto& row : rows) {
    visit(row, std::span(next, row.size));
    next += row.size;
  }
}

void LinearProgram::reserve(int variables) {
  costs_.reserve(variables);
  variables_.reserve(variables);
  latest_.reserve(variables);
  means_.reserve(variables);
  rows_.reserve(variables / 2);
  terms_.reserve(4 * variables);
}

int LinearProgram::add_variable(int cost, float value, float mobility) {
  costs_.push_back(cost);
  variables_.push_back({value, mobility});
  latest_.push_back(value);
  means_.push_back(value);
  return static_cast<int>(costs_.size()) - 1;
}

void LinearProgram::require(std::span<const Term> terms, int least, Stay stay, float price) {
  float give = 0;
  for (const Term term : terms) {
    give += variables_[term.variable].mobility * term.factor * term.factor;
    terms_.push_back(term);
  }
  rows_.push_back({static_cast<int>(terms.size()), least, 1 / give, price, stay});
}

void LinearProgram::forget_idle_rows() {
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

void LinearProgram::begin(std::span<const Pin> pins) {
  const auto charge = [&](int variable, float cost) {
    variables_[variable].aim -= variables_[variable].mobility * cost;
  };
  for (int variable = 0; variable < std::ssize(costs_); ++variable) {
    variables_[variable].aim = latest_[variable];
    charge(variable, costs_[variable]);
  }
  for (const Pin pin : pins) charge(pin.variable, pin.value ? -pin_cost : pin_cost);
  for_each_row(rows_, [&](const Row& row, std::span<const Term> terms) {
    for (const Term term : terms) charge(term.variable, -row.price * term.factor);
  });
}

Ticks LinearProgram::pass(bool counted) {
  for_each_row(rows_, [&](Row& row, std::span<const Term> terms) {
    float lack = row.least;
    for (const Term term : terms) {
      lack -= term.factor * within_limits(variables_[term.variable].aim);
    }
    const float change = std::max(lack * row.stiffness, -row.price);
    row.price += change;
    if (counted) row.counted_prices += row.price;
    if (change == 0) return;
    for (const Term term : terms) {
      Variable& variable = variables_[term.variable];
      variable.aim += variable.mobility * term.factor * change;
    }
  });
  for (std::size_t index = 0; index < variables_.size(); ++index) {
    const float value = within_limits(variables_[index].aim);
    variables_[index].aim += value - latest_[index];
    latest_[index] = value;
    if (counted) means_[index] = value + (counted_ == 0 ? 0 : means_[index]);
  }
  counted_ += counted ? 1 : 0;
  return (std::ssize(terms_) + std::ssize(variables_)) / 6;
}

// For prices y >= 0, a solution x costs at least y * least + (cost - y * terms) * x, and that is
// least where x is 1 just for the negative reduced costs.
int LinearProgram::settle() {
  reduced_.resize(costs_.size());
  for (std::size_t index = 0; index < costs_.size(); ++index) {
    reduced_[index] = fixed_point_one * costs_[index];
    means_[index] /= counted_;
  }
  bound_ = 0;
  for_each_row(rows_, [&](Row& row, std::span<const Term> terms) {
    const auto price = static_cast<std::int64_t>(row.counted_prices / counted_ * fixed_point_one);
    bound_ += price * row.least;
    for (const Term term : terms) reduced_[term.variable] -= price * term.factor;
    row.idle_runs = row.counted_prices > 0 ? 0 : row.idle_runs + 1;
    row.counted_prices = 0;
  });
  for (const std::int64_t cost : reduced_) bound_ += std::min<std::int64_t>(cost, 0);
  counted_ = 0;
  forget_idle_rows();
  return static_cast<int>(bound_ / fixed_point_one + (bound_ % fixed_point_one > 0 ? 1 : 0));
}

std::vector<LinearProgram::Pin> LinearProgram::refute(std::span<const Pin> pins,
                                                      int ceiling) const {
  // A pin against a variable's reduced cost raises the bound by that much.
  const auto gain = [&](Pin pin) {
    return std::max<std::int64_t>(0, pin.value ? reduced_[pin.variable] : -reduced_[pin.variable]);
  };
  std::int64_t spare = bound_ - fixed_point_one * ceiling;
  for (const Pin pin : pins) spare += gain(pin);
  if (spare <= 0) return {};
  std::vector<Pin> needed(pins.begin(), pins.end());
  while (!needed.empty()) {
    const auto least = std::min_element(needed.begin(), needed.end(),
                                        [&](Pin a, Pin b) { return gain(a) < gain(b); });
    spare -= gain(*least);
    if (spare <= 0) break;
    needed.erase(least);
  }
  return needed;
}

std::vector<float> LinearProgram::pressures(int size) const {
  std::vector<float> sums(costs_.size(), 0);
  for_each_row(rows_, [&](const Row& row, std::span<const Term> terms) {
    if (row.size < size) return;
    for (const Term term : terms) sums[term.variable] += row.price;
  });
  return sums;
}

float LinearProgram::shortfall(std::span<const Term> terms, int least) const {
  float lack = least;
  for (const Term term : terms) lack -= term.factor * means_[term.variable];
  return lack;
}

}  // namespace gridwalk::optimum
