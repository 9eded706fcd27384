#include "script/script.hpp"

#include <mutex>

#include "script/engine/robot.hpp"
#include "script/engine/sandbox.hpp"

namespace gridwalk {

struct Script::State {
  State(std::string text, Pulse pulse)
      : source(std::move(text)),
        sandbox(std::move(pulse)),
        robot(sandbox),
        syntax_fault(sandbox.prepare(source, [this] { robot.define(); })),
        strategy({.name = "script",
                  .title = "Your script",
                  .summary = "A strategy of your own, in JavaScript.",
                  .make = nullptr,
                  .plans = true,
                  .script = source,
                  .title_in_sentence = "your script"},
                 [this] { return whole_tours([this](Run& run) { return take_tour(run); }); }) {}

  std::optional<TourFault> take_tour(Run& run) {
    if (syntax_fault) return syntax_fault;
    const std::lock_guard turn(mutex);
    auto fault = sandbox.explore([&] { return robot.begin(run, cell_names); });
    return robot.end(std::move(fault), source);
  }

  std::string source;
  engine::Sandbox sandbox;
  engine::Robot robot;
  std::optional<TourFault> syntax_fault;
  CustomStrategy strategy;
  CellNames cell_names = CellNames::polygon;
  std::mutex mutex;
};

Script::Script(std::string source, Pulse pulse)
    : state_(std::make_unique<State>(std::move(source), std::move(pulse))) {}
Script::~Script() = default;

void Script::ignore_the_clock() { state_->sandbox.ignore_the_clock(); }
void Script::use_own_cell_names() { state_->cell_names = CellNames::own; }
void Script::abandon() { engine::Sandbox::abandon(); }

const std::optional<TourFault>& Script::syntax_fault() const { return state_->syntax_fault; }
const StrategyInfo& Script::info() const { return state_->strategy.info(); }

}  // namespace gridwalk
