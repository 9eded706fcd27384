#pragma once

#include <memory>
#include <optional>
#include <string>

#include "cli/processes/child_process.hpp"
#include "explore/strategy_info.hpp"
#include "io/protocol.hpp"
#include "script/rules.hpp"

namespace gridwalk::cli {

/// A strategy in any language, behind the line protocol (docs/own-strategy.md). One process serves
/// all tours, which must come one at a time. It is replaced only after it has gone wrong.
class Program {
 public:
  /// It starts with the first tour. Each answer is awaited for `seconds`.
  Program(std::string command, double seconds);

  /// Its name is "program".
  const StrategyInfo& info() const { return strategy_.info(); }

 private:
  std::optional<TourFault> take_tour(Run& run);
  std::optional<TourFault> follow_answers(Run& run);
  /// Leaves a line in `answers_`, or says why none came.
  std::optional<TourFault> ask(const Referee& referee);
  TourFault no_answer(int step, bool has_closed_output);
  TourFault cannot_start(std::string_view cause) const;

  std::string command_;
  double seconds_;
  CustomStrategy strategy_;
  std::unique_ptr<ChildProcess> process_;
  AnswerReader answers_;
  /// The present process has been in a tour.
  bool is_used_ = false;
  bool has_answered_ = false;
  /// Waiting once more would tell nothing new.
  bool has_fallen_silent_ = false;
};

}  // namespace gridwalk::cli
