#include "script/engine/sandbox.hpp"

#include <algorithm>
#include <atomic>
#include <cstring>

#include "io/packing.hpp"
#include "io/plain_text.hpp"
#include "io/text_input.hpp"
#include "script/rules.hpp"

namespace gridwalk::engine {
namespace {

using Kind = TourFault::Kind;

/// The script's name in stack traces. `gridwalk_js_line` knows it too.
constexpr const char* file_name = "source";
constexpr std::uint64_t random_seed = 0x9e3779b97f4a7c15;
/// The limits are checked after so many calls and branches. QuickJS's own 10,000 would let a loop
/// with a slow body run far past the limit on time.
constexpr int work_per_check = 100;
/// Filling a block of more bytes takes long and counts as no work, so the time is checked first.
constexpr std::size_t largest_quick_block = 0xffff;
constexpr int longest_thrown_text = 300;

/// The sandbox whose engine has control of this thread. A signal handler can reach only a global.
thread_local std::atomic<Sandbox*> abandonable = nullptr;

Sandbox& sandbox_of(JSRuntime* runtime) {
  return *static_cast<Sandbox*>(JS_GetRuntimeOpaque(runtime));
}

/// The line of a stack trace's innermost call that lies in the script itself.
int line_in_trace(std::string_view trace) {
  const std::string place = concat(file_name, ':');
  const std::size_t at = trace.find(place);
  if (at == std::string_view::npos) return 0;
  trace.remove_prefix(at + place.size());
  return parse_count(trace.substr(0, trace.find_first_not_of("0123456789"))).value_or(0);
}

std::string thrown_message(std::string_view thrown, bool is_error) {
  std::string message =
      concat(is_error ? "" : "The script threw: ", plain_text(thrown, longest_thrown_text));
  if (message.starts_with("SyntaxError") && message.ends_with(": ''")) {
    return "SyntaxError: the script ends too soon. Is a closing bracket missing?";
  }
  return message.ends_with('.') ? message : message + '.';
}

TourFault depth_fault(int line) {
  return {Kind::limit,
          concat("The script recurses too deeply: the limit is ", script_limits::depth,
                 " calls within each other. Keep a stack in an array instead."),
          line};
}

}  // namespace

std::optional<TourFault> Sandbox::prepare(const std::string& source,
                                          const std::function<void()>& define) {
  if (const auto fits = check_script(source); !fits) {
    return TourFault{Kind::unstartable, concat("The script ", fits.error().message, ".")};
  }
  auto fault = enter([&] {
    create_engine();
    define();
    const char* const finder = "typeof explore === 'function' && explore";
    finder_ = compile(finder, std::strlen(finder));
    script_ = compile(source.c_str(), source.size());
    heap_.save();
  });
  if (fault) fault->kind = Kind::unstartable;
  return fault;
}

std::optional<TourFault> Sandbox::explore(const std::function<JSValue()>& robot) {
  auto fault = enter([&] {
    JSValue argument = robot();
    checked(in_engine([&] { return JS_EvalFunction(context_, script_); }));
    const JSValue function = checked(in_engine([&] { return JS_EvalFunction(context_, finder_); }));
    if (JS_IsFunction(context_, function) == 0) {
      note({{Kind::unstartable, "The script has no function explore(robot)."}});
      leave_on_fault();
    }
    finish_promise(checked(
        in_engine([&] { return JS_Call(context_, function, JS_UNDEFINED, 1, &argument); })));
  });
  heap_.restore();
  return fault;
}

Sandbox* Sandbox::set_abandonable(Sandbox* sandbox) {
  Sandbox* const before = abandonable.load(std::memory_order_relaxed);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  abandonable.store(sandbox, std::memory_order_relaxed);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  return before;
}

void Sandbox::abandon() {
  if (Sandbox* const sandbox = set_abandonable(nullptr)) std::longjmp(sandbox->exit_, 1);
}

std::optional<TourFault> Sandbox::enter(const std::function<void()>& work) {
  std::function<void()> entry = [&] {
    if (setjmp(exit_) == 0) {
      work();
    } else if (!fault_) {
      // It has no line, as a signal may find the engine's list of calls half written.
      fault_ = TourFault{Kind::limit, std::string(Script::stuck_message)};
    }
  };
  if (pulse_) pulse_(true);
  fault_.reset();
  stopwatch_ = {};
  work_ = 0;
  if (runtime_ != nullptr) limit_depth();
  const auto call = [](void* function) { (*static_cast<std::function<void()>*>(function))(); };
  // When the browser's own stack overflows, the calls that would tell the line are gone.
  if (gridwalk_js_guard(call, &entry) == 0) fault_ = depth_fault(0);
  set_abandonable(nullptr);
  if (pulse_) pulse_(false);
  return fault_;
}

void Sandbox::create_engine() {
  static constexpr JSMallocFunctions memory{
      [](JSMallocState* state, std::size_t size) { return reallocate(state, nullptr, size); },
      [](JSMallocState* state, void* block) { reallocate(state, block, 0); }, reallocate,
      [](const void* block) { return block != nullptr ? Heap::size_of(block) : 0; }};
  runtime_ = JS_NewRuntime2(&memory, this);
  JS_SetRuntimeOpaque(runtime_, this);
  limit_depth();
  const auto check = [](JSRuntime* runtime, void* /*opaque*/) {
    return in_host([&] {
      gridwalk_js_interrupt_after(sandbox_of(runtime).context_, work_per_check);
      sandbox_of(runtime).check_work(work_per_check);
      return 0;
    });
  };
  JS_SetInterruptHandler(runtime_, check, nullptr);

  // Not Date, which is a clock, nor WeakRef, which would show when the collector runs.
  context_ = JS_NewContextRaw(runtime_);
  for (const auto add :
       {JS_AddIntrinsicBaseObjects, JS_AddIntrinsicEval, JS_AddIntrinsicRegExp,
        JS_AddIntrinsicStringNormalize, JS_AddIntrinsicJSON, JS_AddIntrinsicProxy,
        JS_AddIntrinsicMapSet, JS_AddIntrinsicTypedArrays, JS_AddIntrinsicPromise}) {
    add(context_);
  }
  // Atomics comes with the typed arrays, and its `wait` would be a clock too.
  JS_DeleteProperty(context_, JS_GetGlobalObject(context_), JS_NewAtom(context_, "Atomics"), 0);
  gridwalk_js_seed(context_, random_seed);
}

void Sandbox::limit_depth() {
  gridwalk_js_limit_depth(runtime_, script_limits::depth, [](JSRuntime* runtime) {
    set_abandonable(nullptr);
    sandbox_of(runtime).note(depth_fault(gridwalk_js_recursive_line(runtime)));
    sandbox_of(runtime).leave_on_fault();
  });
}

JSValue Sandbox::compile(const char* source, std::size_t size) {
  return checked(in_engine(
      [&] { return JS_Eval(context_, source, size, file_name, JS_EVAL_FLAG_COMPILE_ONLY); }));
}

// An async `explore` has nothing to wait for but itself.
void Sandbox::finish_promise(JSValue result) {
  JSContext* of_job = nullptr;
  while (JS_PromiseState(context_, result) == JS_PROMISE_PENDING) {
    if (in_engine([&] { return JS_ExecutePendingJob(runtime_, &of_job); }) == 0) return;
  }
  if (JS_PromiseState(context_, result) == JS_PROMISE_REJECTED) {
    checked(JS_Throw(context_, JS_PromiseResult(context_, result)));
  }
}

JSValue Sandbox::checked(JSValue value) {
  if (JS_IsException(value) == 0) return value;
  const JSValue thrown = JS_GetException(context_);
  const bool is_error = JS_IsError(context_, thrown) != 0;
  int line = gridwalk_js_thrown_line(runtime_);
  if (is_error) {
    const char* const trace = in_engine(
        [&] { return JS_ToCString(context_, JS_GetPropertyStr(context_, thrown, "stack")); });
    line = trace != nullptr ? line_in_trace(trace) : 0;
  }
  const char* const text = in_engine([&] { return JS_ToCString(context_, thrown); });
  note({{Kind::error, thrown_message(text != nullptr ? text : "a value", is_error), line}});
  leave_on_fault();
  return value;
}

void* Sandbox::reallocate(JSMallocState* state, void* block, std::size_t size) {
  return in_host([&] { return static_cast<Sandbox*>(state->opaque)->resize(state, block, size); });
}

void* Sandbox::resize(JSMallocState* state, void* block, std::size_t size) {
  const std::size_t old_size = block != nullptr ? Heap::size_of(block) : 0;
  if (size > 0 && size <= old_size && size >= old_size / 2) return block;
  void* fresh = nullptr;
  if (size > 0) {
    if (size > largest_quick_block) check_work(0);
    fresh = heap_.allocate(size);
    if (fresh == nullptr) leave_for_memory();
    // QuickJS decides by this sum when to collect garbage.
    state->malloc_size += Heap::size_of(fresh);
  }
  if (block != nullptr) {
    if (fresh != nullptr) std::memcpy(fresh, block, std::min(size, old_size));
    state->malloc_size -= old_size;
    heap_.release(block);
  }
  return fresh;
}

void Sandbox::charge(std::size_t size) {
  if (!heap_.charge(size)) leave_for_memory();
}

void Sandbox::leave_for_memory() {
  note({{Kind::limit, concat("The script needs more memory than the limit of ",
                             script_limits::memory >> 20U, " MiB.")}});
  leave_on_fault();
}

void Sandbox::note_step(bool reached_new_cell) {
  work_ = reached_new_cell ? 0 : std::max(work_ - script_limits::work_per_step, 0);
  stopwatch_.give_back(script_limits::microseconds_per_step);
  if (reached_new_cell) stopwatch_.restart();
}

void Sandbox::check_work(int work) {
  work_ += work;
  const bool has_reading = stopwatch_.tick();
  if (has_reading && pulse_) pulse_(true);
  if (work_ > script_limits::work ||
      (has_reading && minds_clock_ && stopwatch_.is_past(script_limits::milliseconds))) {
    note({{Kind::limit,
           "The script seems to run for ever: it has used up the limit of work without reaching a "
           "new cell."}});
    leave_on_fault();
  }
}

void Sandbox::note(std::optional<TourFault> fault) {
  if (!fault) return;
  fault_ = std::move(fault);
  if (fault_->line == 0 && runtime_ != nullptr) fault_->line = gridwalk_js_line(runtime_);
}

void Sandbox::leave_on_fault() {
  if (fault_) std::longjmp(exit_, 1);
}

}  // namespace gridwalk::engine
