#include "io/responder.hpp"

#include "io/protocol.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

Result<std::string> Responder::answer(std::string_view line) {
  const auto question = read_question(line);
  if (!question) return failure(question.error().message);
  if (question->step == 0) {
    const auto strategy = find_strategy(strategy_->name, question->grid);
    if (!strategy) return failure(strategy.error().message);
    grid_ = question->grid;
    pilot_.emplace(**strategy, grid_);
  } else if (!pilot_) {
    return failure("This is step ", question->step,
                   ", but no tour is under way. One begins with step 0.");
  } else if (question->step != next_step_) {
    return failure("This is step ", question->step, ", but step ", next_step_, " is due.");
  } else if (question->grid != grid_) {
    return failure("The grid has changed from ", tiling_of(grid_).name, " to ",
                   tiling_of(question->grid).name, " within a tour.");
  }
  const auto goal = pilot_->next(question->here, question->neighbours);
  if (!goal) return failure(goal.error().message);
  next_step_ = question->step + 1;
  if (!*goal) pilot_.reset();
  return write_answer(*goal);
}

}  // namespace gridwalk
