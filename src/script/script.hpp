#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "explore/fault.hpp"
#include "explore/strategy_info.hpp"

namespace gridwalk {

/// A strategy in JavaScript (docs/own-strategy.md). Each tour begins in a fresh state, and whatever
/// goes wrong in it is that tour's fault. It needs `Run::advance` or `explore`, which then take the
/// whole tour in one call. Threads may share it, and take turns.
class Script {
 public:
  /// The script stops itself at its limits, except inside a single call of one of the language's
  /// own functions, which can be made to take hours. Only the host can end that. It is told `true`
  /// when a tour begins and every few milliseconds that the engine is in control, and `false` at
  /// the end. If `script_limits::milliseconds` pass after a `true`, it should call `abandon`, or
  /// else give up with `stuck_message`.
  using Pulse = std::function<void(bool is_running)>;
  static constexpr std::string_view stuck_message =
      "The script seems to run for ever: one call of a built-in function does not return.";
  /// For a signal handler on the script's thread: jumps out of it, and ends the tour with
  /// `stuck_message`. It returns if that is not safe just now, and can be tried again.
  static void abandon();

  /// Compiles `source`, and runs none of it.
  explicit Script(std::string source, Pulse pulse = {});
  /// Lifts the limit on time, and keeps that on work. No result then depends on the machine's
  /// speed, but a slow built-in function may hold up a tour for long.
  void ignore_the_clock();
  /// Makes the messages of faults name cells as the script and its output do, and not as the
  /// polygon's file does.
  void use_own_cell_names();
  ~Script();

  /// Why the source does not compile. Every tour then ends at once with this fault.
  const std::optional<TourFault>& syntax_fault() const;
  /// Its name is "script".
  const StrategyInfo& info() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace gridwalk
