#include <algorithm>
#include <array>

#include "app/bars/tool_buttons.hpp"
#include "editor/input/pointer.hpp"
#include "editor/input/reshape.hpp"

namespace gridwalk {
namespace {

void divider(const Ui& ui, Area& rest) {
  Paint(ui).box(centered(cut_top(rest, 9).middle(), 24, 1), ink(ui.theme->border));
}

}  // namespace

void brush_size_button(Page& page, const Area& area, bool with_text) {
  Editor& editor = page.editor;
  Ui& ui = page.ui;
  clickable(ui, area,
            {.label = "Brush size",
             .hint = concat(editor.toolbox.brush, " of ", max_brush, "; keys 1 to ", max_brush),
             .is_enabled = editor.is_editable()},
            [&editor] { editor.toolbox.brush = editor.toolbox.brush % max_brush + 1; });
  ui.controls.back().value_text = concat(editor.toolbox.brush);
  const Color color = editor.is_editable() ? ui.theme->text : ui.theme->border;
  const Point middle = area.middle() - Point{0, with_text ? 8.0 : 0};
  Paint(ui).ring(middle, 10, ink(color, 0.3), 1);
  Paint(ui).disc(middle, 0.5 + 2.3 * editor.toolbox.brush, ink(color));
  if (with_text)
    Paint(ui).text(centered(middle + Point{0, 21}, area.width(), 16), "Size", Font::small,
                   ui.theme->muted, Align::center);
}

void opener(Page& page, const Area& area, std::string_view name, const char* icon,
            const char* hint) {
  Editor& editor = page.editor;
  button(page.ui, area,
         {.label = std::string(name),
          .icon = icon,
          .hint = hint,
          .on = editor.panel == name,
          .is_enabled = !editor.is<Importing>()},
         [&editor, name] { editor.toggle_panel(name); });
}

const char* icon_of(const Tool& tool) {
  constexpr std::array icons{icon::brush, icon::slash,        icon::rectangle_horizontal,
                             icon::lasso, icon::paint_bucket, icon::hand};
  const auto tools = all_tools();
  return icons[std::find(tools.begin(), tools.end(), &tool) - tools.begin()];
}

void tool_button(Page& page, const Area& area, const Tool& tool, bool with_text) {
  Editor& editor = page.editor;
  const std::string name(tool.name);
  const bool looks = page.has_touch && !page.mouse && editor.toolbox.fingers_look;
  const auto key = static_cast<char>(tool.key - 'a' + 'A');
  button(
      page.ui, area,
      {.label = name,
       .icon = icon_of(tool),
       .text = with_text ? name : "",
       .hint = with_text ? "" : concat(tool.hint, " (", key, ")"),
       .on = (looks ? tool.cover == nullptr : editor.toolbox.tool == &tool) && editor.is_editable(),
       .is_enabled = editor.is_editable(),
       .stacked = with_text},
      [&editor, &tool] { choose_tool(editor, tool); });
}

void history_button(Page& page, const Area& area, int direction, bool with_text) {
  Editor& editor = page.editor;
  const bool undoes = direction < 0;
  bool possible =
      undoes ? editor.history.can_undo() || editor.history.has_draft() : editor.history.can_redo();
  if (editor.is_steering()) possible = undoes && !editor.game.moves.empty();
  const std::string label = undoes ? "Undo" : "Redo";
  button(page.ui, area,
         {.label = label,
          .icon = undoes ? icon::undo_2 : icon::redo_2,
          .text = with_text ? label : "",
          .is_enabled = possible,
          .stacked = with_text},
         [&editor, direction] { move_in_history(editor, direction); });
}

void tool_rail(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const Card card(ui, "tools", page.layout.tool_rail);
  Area rest = page.layout.tool_rail.grown(-4);
  for (const Tool* tool : all_tools()) tool_button(page, cut_top(rest, ui.target), *tool, false);
  brush_size_button(page, cut_top(rest, ui.target), false);
  divider(ui, rest);
  history_button(page, cut_top(rest, ui.target), -1, false);
  history_button(page, cut_top(rest, ui.target), 1, false);
  divider(ui, rest);
  button(ui, cut_top(rest, ui.target),
         {.label = "Random polygon", .icon = icon::dices, .is_enabled = editor.is_editable()},
         [&editor] { randomize(editor); });
  opener(page, cut_top(rest, ui.target), panel::shape, icon::shapes,
         "Rotate, mirror, or grow a random room");
  button(ui, cut_top(rest, ui.target + tool_label),
         {.label = "Clear",
          .icon = icon::trash_2,
          .text = "Clear",
          .hint = "Begin with an empty board (Del)",
          .is_enabled = editor.is_editable(),
          .stacked = true},
         [&editor] { clear(editor); });
}

void zoom_controls(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const Area area = page.layout.zoom;
  // Fingers pinch, so a small screen needs only the way back.
  const bool only_fits = page.layout.is_compact || editor.lesson || editor.is_first_screen();
  if (only_fits && editor.stage.camera.is_fitted()) return;
  const Card card(ui, "zoom", area);
  const auto fit = [&editor] { editor.stage.wants_fit = true; };
  if (only_fits) return button(ui, area, {.label = "Fit", .icon = icon::maximize}, fit);
  const auto zoom = [&editor](double factor) {
    return [&editor, factor] { zoom_at(editor, factor, editor.pane(0).middle()); };
  };
  opener(page, column_of(area.grown(-4), 0, 4), panel::view, icon::eye,
         "Fog, overlays and the theme");
  button(ui, column_of(area.grown(-4), 1, 4), {.label = "Zoom out", .icon = icon::minus},
         zoom(0.8));
  button(ui, column_of(area.grown(-4), 2, 4), {.label = "Fit", .icon = icon::maximize}, fit);
  button(ui, column_of(area.grown(-4), 3, 4), {.label = "Zoom in", .icon = icon::plus}, zoom(1.25));
}

}  // namespace gridwalk
