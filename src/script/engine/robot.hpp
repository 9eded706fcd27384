#pragma once

#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "explore/way_back.hpp"
#include "script/engine/log_keeper.hpp"
#include "script/engine/misspellings.hpp"
#include "script/engine/sandbox.hpp"
#include "script/rules.hpp"

namespace gridwalk::engine {

/// What a script is given: `robot` and `console`. Any call into the engine may leave by `longjmp`,
/// so no variable with a destructor may be alive during one (see sandbox.hpp).
class Robot {
 public:
  explicit Robot(Sandbox& sandbox) : sandbox_(&sandbox) {}

  /// Makes both objects, while the sandbox is prepared.
  void define();
  /// Puts the robot at the start of a run, and returns it.
  JSValue begin(Run& run, CellNames names);
  /// Gives the run its output, once the engine is left. Returns the tour's fault, if it has one.
  std::optional<TourFault> end(std::optional<TourFault> fault, std::string_view source);

 private:
  struct Member;
  static const Member members[];
  static JSValue call_member(JSContext* context, JSValue self, int count, JSValue* arguments,
                             int index);
  JSValue call(const Member& member, std::span<JSValue> arguments);
  void define_console();

  /// A prototype for `robot` that changes nothing, and notes the names that are not found.
  JSValue make_lookout();
  void note_name(JSAtom name, bool is_missing);

  // The members. Each takes the cell that it was called with, under the polygon's name, and the
  // argument after that.
  JSValue here(Cell, JSValue);
  JSValue neighbours(Cell cell, JSValue);
  JSValue ring(Cell cell, JSValue);
  JSValue know(Cell cell, JSValue);
  JSValue visited(Cell cell, JSValue);
  JSValue step(Cell cell, JSValue);
  JSValue walk_to(Cell cell, JSValue);
  JSValue mark(Cell cell, JSValue text);

  JSValue say(std::span<JSValue> values);
  JSValue print(LogLine::Kind kind, std::span<JSValue> values);

  /// The script's object for a cell, which is always the same one.
  JSValue object_of(Cell cell);
  std::optional<Cell> cell_of(JSValue value);
  JSValue array_of(std::span<const Cell> cells);
  void after_step();

  /// Frees `value`, and calls `use` with its text. An exception is passed on instead.
  template <class Use>
  JSValue with_text(JSValue value, Use use);
  /// The result of one of the functions of show_values.js.
  JSValue shown(const char* function, int room, std::span<JSValue> values);
  /// The values as one line of output.
  JSValue line_of(std::span<JSValue> values);
  /// Notes a fault and returns false if the tour has no room for one more sentence or label.
  bool may_annotate(std::string_view text, std::string_view what, int most_characters);

  static Robot& robot_of(JSContext* context) {
    return *static_cast<Robot*>(JS_GetContextOpaque(context));
  }
  JSContext* context() const { return sandbox_->context(); }
  const Knowledge& known() const { return tour_->referee.known(); }

  struct CellHash {
    std::size_t operator()(Cell cell) const {
      return static_cast<unsigned>(cell.column) * 0x9e3779b1U + static_cast<unsigned>(cell.row);
    }
  };
  struct TourState {
    TourState(Run& run, CellNames names) : referee(run, names) {}

    Referee referee;
    /// An object points to its own key here.
    std::unordered_map<Cell, JSValue, CellHash> objects;
    /// `walkTo` takes the ways of the built-in strategies. Those forget finished dead ends, so this
    /// is dropped when the script may go into one.
    std::unique_ptr<WayBack> way_back;
    /// The latest few, in the order in which they were first read.
    std::vector<MissingMember> missing_members;
    LogKeeper log;
  };

  Sandbox* sandbox_;
  JSValue object_{};
  JSValue object_prototype_{};
  /// The value of show_values.js.
  JSValue show_values_{};
  std::unique_ptr<TourState> tour_;
};

template <class Use>
JSValue Robot::with_text(JSValue value, Use use) {
  if (JS_IsException(value) != 0) return value;
  std::size_t size = 0;
  const char* const bytes =
      sandbox_->in_engine([&] { return JS_ToCStringLen(context(), &size, value); });
  JS_FreeValue(context(), value);
  if (bytes == nullptr) return JS_EXCEPTION;
  use(std::string_view(bytes, size));
  sandbox_->leave_on_fault();
  JS_FreeCString(context(), bytes);
  return JS_UNDEFINED;
}

}  // namespace gridwalk::engine
