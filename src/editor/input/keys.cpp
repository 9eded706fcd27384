#include "editor/input/keys.hpp"

#include <array>

#include "editor/files/sharing.hpp"
#include "editor/input/pointer.hpp"
#include "editor/input/reshape.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/analysis.hpp"

namespace gridwalk {
namespace {

std::optional<Cell> arrow(std::string_view name) {
  if (name == "ArrowLeft") return Cell{-1, 0};
  if (name == "ArrowRight") return Cell{1, 0};
  if (name == "ArrowUp") return Cell{0, -1};
  if (name == "ArrowDown") return Cell{0, 1};
  return std::nullopt;
}

Point as_direction(Cell step) {
  return {static_cast<double>(step.column), static_cast<double>(step.row)};
}

/// Q W E over A S D lie like a hexagon's six neighbours.
bool steering_key(Editor& editor, Key key) {
  constexpr std::string_view letters = "qweasd";
  const auto letter = key.name.size() == 1 ? letters.find(key.name) : std::string_view::npos;
  if (letter != std::string_view::npos) {
    const double x = static_cast<double>(letter % 3) - 1;
    const double y = letter < 3 ? -1 : 1;
    // Where no neighbour lies straight to the side, the corner keys tell up from down.
    const double slope = tiling_of(editor.grid()).sides > 4 ? 1.1 : 0;
    steer_towards(editor, {x, x == 0 ? y : y * slope});
  } else if (const auto step = arrow(key.name); step && !key.shift) {
    steer_towards(editor, as_direction(*step));
  } else if (key.name == "Backspace") {
    take_back(editor);
  } else {
    return false;
  }
  return true;
}

bool cursor_key(Editor& editor, Key key, Cell cursor) {
  const Tiling& tiling = tiling_of(editor.grid());
  const bool drawing = editor.is<Stroking>();
  if (const auto step = arrow(key.name)) {
    if (key.shift && !drawing) begin_stroke(editor, tiling.center(cursor));
    editor.pointer.cursor = cursor = cursor + *step;
    extend_stroke(editor, tiling.center(cursor));
    editor.stage.camera.keep_in_view(tiling.center(cursor), editor.pane(0));
  } else if (key.name == "Enter" && editor.toolbox.tool->cover != nullptr) {
    if (!drawing) begin_stroke(editor, tiling.center(cursor));
    if (drawing || !editor.toolbox.tool->spans) editor.leave<Stroking>();
  } else if (key.name == "Enter" || key.name == "j") {
    jump_to_visit(editor, cursor);
  } else if (key.name == "ShiftUp") {
    if (!editor.toolbox.tool->spans) editor.leave<Stroking>();
  } else if (key.name == "s") {
    move_start(editor, cursor);
  } else {
    return false;
  }
  return true;
}

bool escape(Editor& editor) {
  if (editor.is<Stroking>()) {
    editor.cancel_stroke();
  } else if (editor.notice && !editor.notice->fades()) {
    editor.notice.reset();
  } else if (const auto slot = editor.jobs.busy_slot()) {
    editor.jobs.cancel(*slot);
  } else if (editor.is<Importing>()) {
    editor.leave<Importing>();
  } else if (editor.pointer.cursor) {
    editor.pointer.cursor.reset();
  } else if (!editor.panel.empty()) {
    editor.panel = {};
  } else {
    return false;
  }
  return true;
}

bool camera_key(Editor& editor, Key key) {
  const Point middle = editor.pane(0).middle();
  if (const auto step = arrow(key.name); step && key.shift) {
    editor.stage.camera.pan(as_direction(*step) * -80);
  } else if (key.name == "+" || key.name == "=" || key.name == "-") {
    zoom_at(editor, key.name == "-" ? 0.8 : 1.25, middle);
  } else if (key.name == "0") {
    editor.stage.wants_fit = true;
  } else {
    return false;
  }
  return true;
}

bool playback_key(Editor& editor, Key key) {
  Playback& playback = editor.playback;
  if (key.name == " ") {
    playback.toggle();
  } else if (key.name == "ArrowLeft" || key.name == "ArrowRight") {
    playback.glide_by(key.name == "ArrowLeft" ? -1 : 1);
  } else if (key.name == "Home" || key.name == "End") {
    playback.seek(key.name == "Home" ? 0 : never);
  } else if (key.name == "[" || key.name == "]") {
    const Track* track = editor.view(0).track;
    if (track != nullptr) playback.seek_split(*track, key.name == "[" ? -1 : 1);
  } else if (key.name == "," || key.name == ".") {
    playback.change_speed(key.name == "," ? -1 : 1);
  } else {
    return false;
  }
  return true;
}

template <class Choice>
Choice next_of_three(Choice choice) {
  return static_cast<Choice>((static_cast<int>(choice) + 1) % 3);
}

bool editing_key(Editor& editor, Key key) {
  const Document& document = editor.document();
  if (key.name == "Enter" || key.name == "k") {
    const Cell middle =
        tiling_of(editor.grid())
            .cell_at(
                editor.stage.camera.viewport(editor.pane(0)).to_plane(editor.pane(0).middle()));
    editor.pointer.cursor =
        document.polygon->has_start() ? document.polygon->start() + document.origin : middle;
    return true;
  }
  if (key.name == "Delete") clear(editor);
  if (key.name.size() != 1) return key.name == "Delete";
  const char letter = key.name.front();
  for (const Tool* tool : all_tools()) {
    if (tool->key != letter) continue;
    choose_tool(editor, *tool);
    return true;
  }
  if (letter >= '1' && letter < '1' + max_brush) {
    editor.toolbox.brush = letter - '0';
    return true;
  }
  switch (letter) {
    case 'g':
      change_grid(editor, next_of_three(editor.grid()));
      break;
    case 'r':
      rotate(editor);
      break;
    case 'm':
      mirror(editor);
      break;
    case 'n':
      randomize(editor);
      break;
    case 'v':
      editor.display.sight = next_of_three(editor.display.sight);
      break;
    default:
      return false;
  }
  return true;
}

}  // namespace

bool press_key(Editor& editor, Key key) {
  refresh_tours(editor);
  if (editor.is_embedded && !editor.is_steering()) {
    return !key.command && (camera_key(editor, key) || playback_key(editor, key));
  }
  if (key.command) {
    if (key.name != "z" && key.name != "y") return false;
    move_in_history(editor, key.name == "z" && !key.shift ? -1 : 1);
    return true;
  }
  if (key.name == "Escape") return escape(editor);
  if (key.name == "?" && !editor.is_embedded) {
    editor.toggle_panel(panel::keys);
    return true;
  }
  if (key.name == "c") {
    copy_share(editor, Share::link);
    return true;
  }
  if (editor.is_steering()) return steering_key(editor, key) || camera_key(editor, key);
  if (editor.pointer.cursor && cursor_key(editor, key, *editor.pointer.cursor)) return true;
  return camera_key(editor, key) || playback_key(editor, key) ||
         (editor.is_editable() && editing_key(editor, key));
}

std::span<const KeyHelp> key_help() {
  static constexpr std::array<KeyHelp, 33> help{{
      {"", "Playback"},
      {"Space", "Play or pause"},
      {"← →", "One step"},
      {"Home End", "Beginning, end"},
      {"[ ]", "Previous, next split"},
      {", .", "Slower, faster"},
      {"", "Board"},
      {"+ − 0", "Zoom in, out, to fit"},
      {"Shift Arrows", "Pan"},
      {"V", "What is shown"},
      {"C", "Copy the link"},
      {"Tab", "Go through the controls"},
      {"Esc", "Cancel or close"},
      {"", "Editing"},
      {"B L X", "Brush, line, box"},
      {"O F H", "Outline, fill, look"},
      {"1 2 3 4", "Brush size"},
      {"R M G", "Rotate, mirror, next grid"},
      {"N Del", "Random polygon, clear"},
      {"Ctrl Z", "Undo"},
      {"Ctrl Y", "Redo (or Ctrl Shift Z)"},
      {"Ctrl V", "Paste a polygon or link"},
      {"", "Drawing by keyboard"},
      {"K", "Show the cursor"},
      {"Arrows", "Move it"},
      {"Enter", "Click, or begin and end a shape"},
      {"Shift Arrows", "Drag"},
      {"S J", "Put the start, jump to a visit"},
      {"", "Steering"},
      {"Arrows", "Step"},
      {"Q W E", "Step up: left, straight, right", true},
      {"A S D", "Step down: left, straight, right", true},
      {"Backspace", "Take a step back"},
  }};
  return help;
}

}  // namespace gridwalk
