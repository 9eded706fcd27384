#include "script/engine/robot.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "grid/result.hpp"
#include "io/plain_text.hpp"

namespace gridwalk::engine {
namespace {

/// Far outside any polygon, and far from overflowing.
constexpr double farthest_cell = 1e8;
/// What an entry of `TourState::objects` counts towards the script's memory.
constexpr std::size_t bytes_per_cell = 64;
constexpr std::size_t most_missing_names = 16;
constexpr std::size_t longest_missing_name = 60;
/// Of a value that was given in place of a cell. QuickJS cuts a message at 255 bytes.
constexpr int longest_wrong_value = 40;

JSClassID new_class_id() {
  JSClassID fresh = 0;
  return JS_NewClassID(&fresh);
}

/// One initialiser makes both, as QuickJS counts them without a lock.
const std::array<JSClassID, 2>& class_ids() {
  static const std::array ids{new_class_id(), new_class_id()};
  return ids;
}
JSClassID cell_class() { return class_ids()[0]; }
JSClassID lookout_class() { return class_ids()[1]; }

}  // namespace

struct Robot::Member {
  const char* name;
  /// Null for `say`, which takes any number of values.
  JSValue (Robot::*call)(Cell, JSValue);
};

const Robot::Member Robot::members[]{
    {"here", &Robot::here},       {"neighbours", &Robot::neighbours},
    {"ring", &Robot::ring},       {"know", &Robot::know},
    {"visited", &Robot::visited}, {"step", &Robot::step},
    {"walkTo", &Robot::walk_to},  {"say", nullptr},
    {"mark", &Robot::mark}};

void Robot::define() {
  JSContext* const js = context();
  JS_SetContextOpaque(js, this);
  object_ = JS_NewObjectProto(js, make_lookout());
  for (int index = 0; index < std::ssize(members); ++index) {
    const char* const name = members[index].name;
    const JSValue function =
        JS_NewCFunctionMagic(js, call_member, name, 2, JS_CFUNC_generic_magic, index);
    if (members[index].call == &Robot::here) {
      JS_DefinePropertyGetSet(js, object_, JS_NewAtom(js, name), function, JS_UNDEFINED,
                              JS_PROP_ENUMERABLE);
    } else {
      JS_DefinePropertyValueStr(js, object_, name, function, JS_PROP_ENUMERABLE);
    }
  }

  // Both spellings are common.
  JS_DefinePropertyValueStr(js, object_, "neighbors", JS_GetPropertyStr(js, object_, "neighbours"),
                            0);

  JSClassDef cells{};
  cells.class_name = "Cell";
  JS_NewClass(JS_GetRuntime(js), cell_class(), &cells);
  constexpr std::string_view prototype =
      "({ toString() { return `[${this.column}, ${this.row}]`; } })";
  JS_SetClassProto(js, cell_class(), JS_Eval(js, prototype.data(), prototype.size(), "robot", 0));

  define_console();
}

JSValue Robot::make_lookout() {
  static JSClassExoticMethods hooks = [] {
    JSClassExoticMethods methods{};
    methods.get_property = [](JSContext* js, JSValue, JSAtom name, JSValue receiver) {
      const JSValue value =
          JS_GetPropertyInternal(js, robot_of(js).object_prototype_, name, receiver, 0);
      if (JS_IsUndefined(value) != 0) robot_of(js).note_name(name, true);
      return value;
    };
    // An assignment comes here, after which the name is the script's own.
    methods.get_own_property = [](JSContext* js, JSPropertyDescriptor*, JSValue, JSAtom name) {
      robot_of(js).note_name(name, false);
      return 0;
    };
    return methods;
  }();
  JSContext* const js = context();
  JSClassDef lookout{};
  lookout.class_name = "Object";
  lookout.exotic = &hooks;
  JS_NewClass(JS_GetRuntime(js), lookout_class(), &lookout);
  object_prototype_ = JS_GetPrototype(js, JS_NewObject(js));
  return JS_NewObjectProtoClass(js, object_prototype_, lookout_class());
}

void Robot::note_name(JSAtom name, bool is_missing) {
  const char* const text = JS_AtomToCString(context(), name);
  if (text == nullptr) return;
  Sandbox::in_host([&] {
    const std::string_view word = text;
    auto& missing = tour_->missing_members;
    const auto is_word = [word](const MissingMember& member) { return member.name == word; };
    if (!is_missing) return std::erase_if(missing, is_word) > 0;
    // `await` and JSON.stringify ask for these by themselves.
    if (word == "then" || word == "toJSON" || word.starts_with("Symbol.")) return false;
    if (word.size() > longest_missing_name || std::any_of(missing.begin(), missing.end(), is_word))
      return false;
    if (missing.size() == most_missing_names) missing.erase(missing.begin());
    missing.push_back(
        {plain_text(word, longest_missing_name), gridwalk_js_line(JS_GetRuntime(context()))});
    return true;
  });
  JS_FreeCString(context(), text);
}

JSValue Robot::begin(Run& run, CellNames names) {
  tour_ = std::make_unique<TourState>(run, names);
  const std::string_view grid = known().tiling().name;
  JS_DefinePropertyValueStr(context(), object_, "grid",
                            JS_NewStringLen(context(), grid.data(), grid.size()),
                            JS_PROP_ENUMERABLE);
  JS_DefinePropertyValueStr(context(), object_, "start", object_of(known().here_cell()),
                            JS_PROP_ENUMERABLE);
  return object_;
}

std::optional<TourFault> Robot::end(std::optional<TourFault> fault, std::string_view source) {
  const std::unique_ptr<TourState> tour = std::move(tour_);
  if (!tour) return fault;
  if (!fault) fault = tour->referee.fault_at_end();
  tour->referee.run().annotator().set_log(std::move(tour->log).finish());
  if (!fault) return fault;
  std::vector<std::string_view> names{"grid", "start"};
  for (const Member& member : members) names.emplace_back(member.name);
  blame_misspelling(*fault, source, tour->missing_members, names);
  return fault;
}

JSValue Robot::call_member(JSContext* context, JSValue /*self*/, int count, JSValue* arguments,
                           int index) {
  // QuickJS fills the arguments up to the two that each member declares.
  return Sandbox::in_host([&] {
    Robot& robot = robot_of(context);
    return members[index].call == nullptr ? robot.say({arguments, arguments + count})
                                          : robot.call(members[index], {arguments, 2});
  });
}

JSValue Robot::call(const Member& member, std::span<JSValue> arguments) {
  if (member.call == &Robot::here) return here({}, JS_UNDEFINED);
  if (const auto cell = cell_of(arguments[0])) return (this->*member.call)(*cell, arguments[1]);
  with_text(shown("notACell", longest_wrong_value, arguments.first(1)),
            [&](std::string_view wrong) {
              JS_ThrowTypeError(context(), "robot.%s needs a cell, and got %.*s", member.name,
                                static_cast<int>(wrong.size()), wrong.data());
            });
  return JS_EXCEPTION;
}

JSValue Robot::object_of(Cell cell) {
  JSContext* const js = context();
  const auto [entry, is_new] = tour_->objects.try_emplace(cell);
  if (is_new) {
    sandbox_->charge(bytes_per_cell);
    const JSValue object = entry->second = JS_NewObjectClass(js, static_cast<int>(cell_class()));
    JS_SetOpaque(object, const_cast<Cell*>(&entry->first));
    const Cell told = tour_->referee.told(cell);
    JS_DefinePropertyValueStr(js, object, "column", JS_NewInt32(js, told.column),
                              JS_PROP_ENUMERABLE);
    JS_DefinePropertyValueStr(js, object, "row", JS_NewInt32(js, told.row), JS_PROP_ENUMERABLE);
  }
  return JS_DupValue(js, entry->second);
}

std::optional<Cell> Robot::cell_of(JSValue value) {
  if (const void* const cell = JS_GetOpaque(value, cell_class()))
    return *static_cast<const Cell*>(cell);
  if (JS_IsObject(value) == 0) return std::nullopt;
  const auto whole = [&](const char* name) -> std::optional<int> {
    const JSValue member =
        sandbox_->in_engine([&] { return JS_GetPropertyStr(context(), value, name); });
    double number = NAN;
    if (JS_IsNumber(member) != 0) JS_ToFloat64(context(), &number, member);
    JS_FreeValue(context(), member);
    if (number != std::floor(number) || std::abs(number) > farthest_cell) return std::nullopt;
    return static_cast<int>(number);
  };
  const auto column = whole("column");
  const auto row = whole("row");
  if (!column || !row) return std::nullopt;
  return tour_->referee.meant({*column, *row});
}

JSValue Robot::array_of(std::span<const Cell> cells) {
  const JSValue array = JS_NewArray(context());
  for (std::uint32_t index = 0; index < cells.size(); ++index) {
    JS_DefinePropertyValueUint32(context(), array, index, object_of(cells[index]), JS_PROP_C_W_E);
  }
  return array;
}

JSValue Robot::here(Cell, JSValue) { return object_of(known().here_cell()); }

JSValue Robot::neighbours(Cell cell, JSValue) {
  const auto place = known().sensed_place(cell);
  if (!place || !known().is_visited(*place)) {
    // A script can catch this, so the message must not tell the polygon's name for the cell.
    const Cell told = tour_->referee.told(cell);
    return JS_ThrowTypeError(
        context(),
        "robot.neighbours needs a cell that has been visited, and got [%d, %d], "
        "which is %s",
        told.column, told.row,
        !place                       ? "unknown"
        : known().is_blocked(*place) ? "blocked"
                                     : "free but not visited yet");
  }
  std::array<Cell, max_sides> cells;
  std::size_t count = 0;
  for (int side = 0; side < known().tiling().sides; ++side) {
    if (contains(known().free_sides(*place), side))
      cells[count++] = cell + known().step(*place, side);
  }
  return array_of({cells.data(), count});
}

JSValue Robot::ring(Cell cell, JSValue) {
  const Tiling& tiling = known().tiling();
  std::array<Cell, max_ring> cells;
  for (int index = 0; index < tiling.ring_size; ++index)
    cells[index] = tiling.ring_cell(cell, index);
  return array_of(std::span(cells).first(tiling.ring_size));
}

JSValue Robot::know(Cell cell, JSValue) {
  const auto place = known().sensed_place(cell);
  if (!place) return JS_NewAtomString(context(), "unknown");
  if (known().is_blocked(*place)) return JS_NewAtomString(context(), "blocked");
  return JS_NewAtomString(context(), known().is_visited(*place) ? "visited" : "free");
}

JSValue Robot::visited(Cell cell, JSValue) {
  const auto place = known().sensed_place(cell);
  return JS_NewBool(context(), place && known().is_visited(*place) ? 1 : 0);
}

JSValue Robot::step(Cell cell, JSValue) {
  sandbox_->note(tour_->referee.step_to(cell));
  after_step();
  if (!known().just_discovered()) tour_->way_back.reset();
  return JS_UNDEFINED;
}

void Robot::after_step() {
  sandbox_->leave_on_fault();
  sandbox_->note_step(known().just_discovered());
}

JSValue Robot::walk_to(Cell cell, JSValue) {
  const auto place = known().sensed_place(cell);
  if (!place || known().is_blocked(*place)) {
    sandbox_->note(
        {{TourFault::Kind::bad_step,
          concat("robot.walkTo leads ",
                 place ? "into a wall: " : "into the unknown: ", tour_->referee.name_of(cell),
                 place ? " is blocked." : " has not been seen.", tour_->referee.own_names(cell))}});
    sandbox_->leave_on_fault();
  }
  const Place target = place.value_or(0);
  if (target == known().here()) return JS_UNDEFINED;
  if (known().is_visited(target) && target != known().start() &&
      known().frontier_sides(target) == 0) {
    if (known().tiling().side_towards(known().here_cell(), cell)) return step(cell, JS_UNDEFINED);
    tour_->way_back.reset();
  }
  if (!tour_->way_back) tour_->way_back = std::make_unique<WayBack>();
  while (known().here() != target) {
    sandbox_->note(tour_->referee.step(tour_->way_back->towards(known(), target)));
    after_step();
  }
  return JS_UNDEFINED;
}

}  // namespace gridwalk::engine
