#pragma once

#include <csetjmp>
#include <functional>
#include <optional>
#include <string>

#include "explore/fault.hpp"
#include "script/engine/heap.hpp"
#include "script/engine/internals.h"
#include "script/engine/stopwatch.hpp"
#include "script/script.hpp"

namespace gridwalk::engine {

/// QuickJS with nothing but the language, held to `script_limits` (docs/script-engine.md).
///
/// A fault leaves the engine by `longjmp`, so that no `catch` in the script can undo it, and
/// QuickJS never has to cope with a failed allocation. Any call into QuickJS may end so. Code that
/// makes one must therefore hold nothing that has a destructor, and need not free values on the way
/// out.
class Sandbox {
 public:
  explicit Sandbox(Script::Pulse pulse) : pulse_(std::move(pulse)) {}

  /// Once: sets the engine up, lets `define` add to it, and compiles `source`.
  std::optional<TourFault> prepare(const std::string& source, const std::function<void()>& define);
  /// From the state after `prepare`: runs the script, and calls its `explore` with `robot()`.
  std::optional<TourFault> explore(const std::function<JSValue()>& robot);

  void ignore_the_clock() { minds_clock_ = false; }
  /// See `Script::abandon`.
  static void abandon();

  // The rest is for use while `prepare` or `explore` runs.

  JSContext* context() const { return context_; }
  /// At a new cell, the limits on work and time begin anew.
  void note_step(bool reached_new_cell);
  /// See `Heap::charge`.
  void charge(std::size_t size);
  /// Keeps a fault, if there is one. Leaving is a call of its own, so that the temporaries that
  /// made the message are destroyed before the jump.
  void note(std::optional<TourFault> fault);
  /// Jumps out of the engine if a fault has been noted.
  void leave_on_fault();
  /// Returns the result of `call`, which `abandon` may cut short at any instruction. So it must run
  /// nothing but QuickJS, which changes only the heap.
  template <class Call>
  auto in_engine(Call call) {
    return with_abandonable(this, call);
  }
  /// Returns the result of `call`, which is never cut short. It is for our code that QuickJS calls.
  template <class Call>
  static auto in_host(Call call) {
    return with_abandonable(nullptr, call);
  }

 private:
  /// Returns the sandbox that could be abandoned until now, or null.
  static Sandbox* set_abandonable(Sandbox* sandbox);
  template <class Call>
  static auto with_abandonable(Sandbox* sandbox, Call call) {
    Sandbox* const before = set_abandonable(sandbox);
    const auto result = call();
    set_abandonable(before);
    return result;
  }

  std::optional<TourFault> enter(const std::function<void()>& work);
  void create_engine();
  void limit_depth();
  JSValue compile(const char* source, std::size_t size);
  void finish_promise(JSValue result);
  /// Leaves with the pending exception, if `value` stands for one.
  JSValue checked(JSValue value);
  void check_work(int work);
  void leave_for_memory();

  static void* reallocate(JSMallocState* state, void* block, std::size_t size);
  void* resize(JSMallocState* state, void* block, std::size_t size);

  Script::Pulse pulse_;
  Heap heap_;
  JSRuntime* runtime_ = nullptr;
  JSContext* context_ = nullptr;
  JSValue script_{};
  /// Code that gives the script's `explore`, however that was declared.
  JSValue finder_{};

  std::jmp_buf exit_{};
  std::optional<TourFault> fault_;
  int work_ = 0;
  Stopwatch stopwatch_;
  bool minds_clock_ = true;
};

}  // namespace gridwalk::engine
