#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "explore/strategy.hpp"

// A strategy in words: the lines that light up as it plays, and the sentence for each step.
namespace gridwalk {

struct Tour;

struct PseudocodeLine {
  /// The line takes the steps that have one of these reasons.
  constexpr PseudocodeLine(int indent, std::string_view words,
                           std::initializer_list<Reason> takes = {})
      : depth(indent), text(words) {
    for (const Reason reason : takes) reasons |= 1U << static_cast<unsigned>(reason);
  }

  /// Whether this line takes the step after `step`, and so lights up.
  bool is_current(const Tour& tour, int step) const;

  int depth;
  std::string_view text;
  unsigned reasons = 0;
};

/// Lines that several strategies have.
namespace usual_lines {
inline constexpr PseudocodeLine begin{0, "Stand with a wall behind you.", {Reason::start}};
inline constexpr PseudocodeLine repeat{0, "Until every cell is visited:"};
inline constexpr PseudocodeLine if_stuck{1, "If no neighbour is unvisited:"};
inline constexpr PseudocodeLine resume{2, "Step to that neighbour.", {Reason::resume}};
inline constexpr PseudocodeLine go_left{
    1, "Otherwise, step to the leftmost unvisited neighbour.", {Reason::left_hand}};
inline constexpr PseudocodeLine go_home{
    0, "Take the shortest path to the start.", {Reason::return_home}};
}  // namespace usual_lines

/// Explains the steps that have a reason.
struct StepSentence {
  Reason reason;
  std::string_view text;
};

/// What the robot does after `step`, which is not the last, and why: what the strategy said there,
/// or else the one of its `sentences` for the step's reason, or else the usual words for it.
std::string step_sentence(const Tour& tour, int step, std::span<const StepSentence> sentences = {});

}  // namespace gridwalk
