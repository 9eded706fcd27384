// What a script writes: `console`, `robot.say` and `robot.mark`.

#include <array>

#include "grid/result.hpp"
#include "io/plain_text.hpp"
#include "script/engine/robot.hpp"

namespace gridwalk::engine {
namespace {

/// What it takes to keep a sentence or a label, apart from its text.
constexpr std::size_t bytes_per_annotation = 32;

constexpr std::string_view show_values_source =
#include "engine/show_values.js.inc"
    ;

bool is_nothing(JSValue value) { return JS_IsUndefined(value) != 0 || JS_IsNull(value) != 0; }

}  // namespace

void Robot::define_console() {
  using Kind = LogLine::Kind;
  constexpr std::pair<const char*, Kind> methods[]{
      {"log", Kind::plain},   {"info", Kind::plain},   {"debug", Kind::plain}, {"dir", Kind::plain},
      {"table", Kind::plain}, {"warn", Kind::warning}, {"error", Kind::error}};
  const auto call_method = [](JSContext* js, JSValue, int count, JSValue* values, int kind) {
    return Sandbox::in_host([&] {
      return robot_of(js).print(static_cast<Kind>(kind), {values, values + count});
    });
  };
  JSContext* const js = context();
  show_values_ = JS_Eval(js, show_values_source.data(), show_values_source.size(), "console", 0);
  const JSValue console = JS_NewObject(js);
  for (const auto& [name, kind] : methods) {
    JS_SetPropertyStr(js, console, name,
                      JS_NewCFunctionMagic(js, call_method, name, 0, JS_CFUNC_generic_magic,
                                           static_cast<int>(kind)));
  }
  // An ordinary property, so that a script may still declare a `console` of its own.
  JS_SetPropertyStr(js, JS_GetGlobalObject(js), "console", console);
}

JSValue Robot::shown(const char* function, int room, std::span<JSValue> values) {
  JSContext* const js = context();
  std::array arguments{JS_NewInt32(js, room), JS_NewArray(js)};
  for (std::uint32_t index = 0; index < values.size(); ++index) {
    JS_DefinePropertyValueUint32(js, arguments[1], index, JS_DupValue(js, values[index]),
                                 JS_PROP_C_W_E);
  }
  const JSValue callee = JS_GetPropertyStr(js, show_values_, function);
  const JSValue text = sandbox_->in_engine(
      [&] { return JS_Call(js, callee, JS_UNDEFINED, arguments.size(), arguments.data()); });
  JS_FreeValue(js, callee);
  JS_FreeValue(js, arguments[1]);
  return text;
}

JSValue Robot::line_of(std::span<JSValue> values) {
  const bool is_plain =
      values.size() == 1 && (JS_IsString(values[0]) != 0 || JS_IsNumber(values[0]) != 0);
  return is_plain ? JS_DupValue(context(), values[0])
                  : shown("line", script_limits::log_line, values);
}

bool Robot::may_annotate(std::string_view text, std::string_view what, int most_characters) {
  const Annotations& all = tour_->referee.run().tour().annotations;
  if (count_characters(text) > most_characters) {
    sandbox_->note({{TourFault::Kind::limit,
                     concat(what, " is over the limit of ", most_characters, " characters.")}});
    return false;
  }
  if (all.text.size() + bytes_per_annotation * (all.sayings.size() + all.marks.size()) >
      script_limits::annotations) {
    sandbox_->note({{TourFault::Kind::limit,
                     concat("The sentences and labels of this tour are over the limit of ",
                            script_limits::annotations >> 20U, " MiB.")}});
    return false;
  }
  return true;
}

JSValue Robot::mark(Cell cell, JSValue text) {
  const JSValue label =
      is_nothing(text) ? JS_NewString(context(), "") : JS_DupValue(context(), text);
  return with_text(label, [&](std::string_view bytes) {
    if (!may_annotate(bytes, "The text of robot.mark", script_limits::label)) return;
    Annotator annotator = tour_->referee.run().annotator();
    bytes.empty() ? annotator.unmark(cell)
                  : annotator.mark(cell, MarkRole::label, plain_text(bytes, script_limits::label));
  });
}

JSValue Robot::say(std::span<JSValue> values) {
  const bool is_one_text = values.size() == 1 && JS_IsString(values[0]) != 0;
  const bool ends_sentence = values.size() == 1 && is_nothing(values[0]);
  return with_text(line_of(values), [&](std::string_view line) {
    Run& run = tour_->referee.run();
    if (!line.empty()) tour_->log.add(run.tour().steps(), LogLine::Kind::plain, line);
    // The script chooses the length of a text, but not that of a value, which is cut instead.
    if (may_annotate(is_one_text ? line : "", "The text of robot.say", script_limits::sentence))
      run.annotator().say(plain_text(ends_sentence ? "" : line, script_limits::sentence));
  });
}

JSValue Robot::print(LogLine::Kind kind, std::span<JSValue> values) {
  return with_text(line_of(values), [&](std::string_view line) {
    tour_->log.add(tour_->referee.run().tour().steps(), kind, line);
  });
}

}  // namespace gridwalk::engine
