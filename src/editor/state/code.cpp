#include "editor/state/code.hpp"

#include "explore/run.hpp"

namespace gridwalk {
namespace {

class Unrun final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& /*known*/) override { return std::nullopt; }
  bool drive(Run& run, int /*limit*/) override {
    run.fail({TourFault::Kind::unstartable, "The script has yet to run."});
    return true;
  }
};

}  // namespace

ScriptProxy::ScriptProxy(std::string source)
    : source_(std::move(source)),
      strategy_({.name = "script",
                 .title = "Your script",
                 .summary = "Write a strategy in JavaScript, and have it scored.",
                 .make = nullptr,
                 .plans = true,
                 .script = source_,
                 .title_in_sentence = "your script"},
                make_strategy<Unrun>) {}

}  // namespace gridwalk
