#include "optimum/bounds/dive.hpp"

namespace gridwalk::optimum {

void Diver::step(LpSolver& program, int ceiling, const EdgeUses& known) {
  // After a restart, the program needs a few rounds to return to its free optimum.
  constexpr int steps_without_fixings = 3;
  const auto conflict = program.find_conflict(fixings_, ceiling);
  if (!conflict.empty()) add_no_good_cut(program, conflict);
  // Early fixings may be beside the point, so the dive restarts, at ever longer intervals.
  if (++steps_ == restart_after_) {
    fixings_.clear();
    steps_ = 0;
    restart_after_ += restart_after_ / 4;
  } else if (conflict.empty() && steps_ > steps_without_fixings) {
    fix_another(program, known);
  }
}

void Diver::add_no_good_cut(LpSolver& program, const std::vector<LpSolver::Fixing>& conflict) {
  std::vector<LpSolver::Term> terms;
  int least = 1;
  for (const auto fixing : conflict) {
    terms.push_back({fixing.variable, fixing.value ? -1 : 1});
    least -= fixing.value ? 1 : 0;
  }
  program.require(terms, least, LpSolver::Stay::for_good);
  // Backtrack. With the last fixing of the conflict undone, the new row drives it the other way.
  std::erase_if(fixings_, [&](auto fixing) { return fixing.variable == conflict.back().variable; });
}

/// The branching rule. Most fractional variables could go either way at no cost. Those that matter
/// are in binding rows longer than any at a single vertex, so the score favours these. Noise makes
/// each dive differ from the last.
void Diver::fix_another(const LpSolver& program, const EdgeUses& known) {
  // A value this near to 0 or 1 counts as whole, and any other has this much weight at least.
  constexpr float little = 0.1F;
  // A fixed variable gets the weight 0, and so is not chosen again.
  std::vector<float> dual_sums = program.dual_sums(max_sides + 1);
  for (const auto fixing : fixings_) dual_sums[fixing.variable] = -little;
  float best = 0;
  int chosen = -1;
  for (int variable = 0; variable < std::ssize(known); ++variable) {
    const float value = program.values()[variable];
    const float undecided = std::min(value, 1 - value) - little;
    const float score = undecided * (dual_sums[variable] + little) * random_.between(50, 100);
    if (score <= best) continue;
    best = score;
    chosen = variable;
  }
  // Fix it against the known solution, whose surroundings the local search has tried already.
  if (chosen >= 0) fixings_.push_back({chosen, known[chosen] == 0});
}

}  // namespace gridwalk::optimum
