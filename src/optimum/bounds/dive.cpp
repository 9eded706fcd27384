#include "optimum/bounds/dive.hpp"

namespace gridwalk::optimum {

void Dive::step(LinearProgram& program, int ceiling, const EdgeUses& known) {
  constexpr int steps_without_pins = 3;
  const auto blamed = program.refute(pins_, ceiling);
  if (!blamed.empty()) forbid(program, blamed);
  // Early pins may be beside the point, so it comes up again, after ever longer times.
  if (++steps_ == length_) {
    pins_.clear();
    steps_ = 0;
    length_ += length_ / 4;
  } else if (blamed.empty() && steps_ > steps_without_pins) {
    pin_another(program, known);
  }
}

void Dive::forbid(LinearProgram& program, const std::vector<LinearProgram::Pin>& blamed) {
  std::vector<LinearProgram::Term> terms;
  int least = 1;
  for (const auto pin : blamed) {
    terms.push_back({pin.variable, pin.value ? -1 : 1});
    least -= pin.value ? 1 : 0;
  }
  program.require(terms, least, LinearProgram::Stay::for_good);
  // The new row now drives the last of them the other way.
  std::erase_if(pins_, [&](auto pin) { return pin.variable == blamed.back().variable; });
}

/// Most undecided variables are just free to go either way. Those that matter are in long rows that
/// have a price.
void Dive::pin_another(const LinearProgram& program, const EdgeUses& known) {
  constexpr float little = 0.1F;
  std::vector<float> pressures = program.pressures(max_sides + 1);
  for (const auto pin : pins_) pressures[pin.variable] = -little;
  float best = 0;
  int chosen = -1;
  for (int variable = 0; variable < std::ssize(known); ++variable) {
    const float value = program.values()[variable];
    const float undecided = std::min(value, 1 - value) - little;
    const float score = undecided * (pressures[variable] + little) * random_.between(50, 100);
    if (score <= best) continue;
    best = score;
    chosen = variable;
  }
  // What is like the known solution has been searched already.
  if (chosen >= 0) pins_.push_back({chosen, known[chosen] == 0});
}

}  // namespace gridwalk::optimum
