#include "cli/processes/program.hpp"

#include <sys/wait.h>

#include <cstring>
#include <utility>

#include "io/plain_text.hpp"
#include "picture/scene.hpp"

namespace gridwalk::cli {

Program::Program(std::string command, double seconds)
    : command_(std::move(command)),
      seconds_(seconds),
      strategy_({.name = "program",
                 .title = "Your program",
                 .summary = "",
                 .make = nullptr,
                 .title_in_sentence = "your program"},
                [this] { return whole_tours([this](Run& run) { return take_tour(run); }); }) {}

std::optional<TourFault> Program::take_tour(Run& run) {
  if (has_fallen_silent_) return cannot_start("it has stopped answering");
  if (!process_) {
    auto started = split_words(command_).and_then(ChildProcess::start);
    if (!started) return cannot_start(started.error().message);
    process_ = std::move(*started);
    answers_ = {};
    is_used_ = false;
  }
  if (!std::exchange(is_used_, true)) return follow_answers(run);
  auto fault = follow_answers(run);
  if (!fault && !run.is_complete()) fault = fault_of_ending(run);
  if (fault) {
    fault->message +=
        " This was not the program's first tour. If it does not fail in this polygon alone: "
        "\"step\": 0 begins a new tour, and the program must clear its state there.";
  }
  return fault;
}

std::optional<TourFault> Program::follow_answers(Run& run) {
  Referee referee(run);
  while (true) {
    if (auto fault = ask(referee)) {
      process_.reset();
      return fault;
    }
    has_answered_ = true;
    const auto answer = answers_.take();
    if (!answer) {
      process_.reset();
      return TourFault{
          TourFault::Kind::error,
          concat("At step ", run.tour().steps(), " the program answered ", answer.error().message,
                 ", which is neither a cell, such as [1,0], nor null. Anything else "
                 "belongs on standard error.")};
    }
    if (!*answer) return std::nullopt;
    if (auto fault = referee.step_to(referee.meant(**answer))) {
      fault->message = concat("At step ", run.tour().steps(), " the program answered [",
                              (*answer)->column, ',', (*answer)->row, "]. ", fault->message);
      return fault;
    }
  }
}

std::optional<TourFault> Program::ask(const Referee& referee) {
  const Knowledge& known = referee.known();
  const Cell here = referee.told(known.here_cell());
  std::vector<Cell> neighbours;
  for (int side = 0; side < known.tiling().sides; ++side) {
    if (contains(known.free_sides(known.here()), side)) {
      neighbours.push_back(known.tiling().neighbour(here, side));
    }
  }
  const int step = referee.run().tour().steps();
  const auto deadline = std::chrono::steady_clock::now() +
                        std::chrono::microseconds(static_cast<long long>(seconds_ * 1e6));
  if (!process_->write(write_question(known.tiling().grid, step, here, neighbours), deadline)) {
    has_fallen_silent_ = true;
    return TourFault{TourFault::Kind::error,
                     concat("At step ", step, " the program does not read its input.")};
  }
  while (!answers_.has_answer()) {
    const auto bytes = process_->read(deadline);
    if (!bytes || (bytes->empty() && answers_.pending().empty())) {
      return no_answer(step, bytes.has_value());
    }
    // The last line of all needs no line end.
    answers_.add(bytes->empty() ? "\n" : *bytes);
  }
  return std::nullopt;
}

TourFault Program::no_answer(int step, bool has_closed_output) {
  const auto status = process_->status(std::chrono::seconds(has_closed_output ? 1 : 0));
  if (!status && !has_closed_output) {
    has_fallen_silent_ = true;
    const std::string_view part = answers_.pending();
    return {TourFault::Kind::limit,
            concat("At step ", step, " the program gave no answer within ", short_decimal(seconds_),
                   " s", part.empty() ? "" : ", only \"" + plain_text(part, 80) + '"',
                   ". Each answer needs a line end, and flushing: in Python, print(answer, "
                   "flush=True). If it just needs longer, use --answer-seconds.")};
  }
  std::string how = "closed its output";
  if (status && WIFSIGNALED(*status)) {
    how = concat("was ended by a signal (", strsignal(WTERMSIG(*status)), ")");
  } else if (status) {
    how = concat("ended with status ", WEXITSTATUS(*status));
    // So does an interpreter whose file is missing, or has a syntax error.
    if (!has_answered_ && WEXITSTATUS(*status) != 0 && process_->has_unread_input()) {
      return cannot_start("it " + how + " before it read a line");
    }
  }
  return {TourFault::Kind::error,
          concat("At step ", step, " the program \"", plain_text(command_, 200), "\" ", how,
                 ", and gave no answer.",
                 has_answered_ && step == 0 ? " It must serve tours until its input ends." : "")};
}

TourFault Program::cannot_start(std::string_view cause) const {
  return {TourFault::Kind::unstartable, concat("The program \"", plain_text(command_, 200),
                                               "\" cannot be started: ", cause, ".")};
}

}  // namespace gridwalk::cli
