// The page during the lesson: a scene's words and its task beside the board, or over and under it.
#include <algorithm>
#include <array>

#include "app/lesson/lesson_parts.hpp"
#include "app/panels/panels.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/tours/explain.hpp"

namespace gridwalk {
namespace {

constexpr double inset = 14;

/// What a scene's button does, as a control's action.
Action acting(Editor& editor, const std::function<void(Editor&)>& act) {
  return [&editor, act] { act(editor); };
}

void leave_button(Page& page, const Area& area) {
  button(
      page.ui, area,
      {.label = "Leave the lesson", .icon = icon::x, .hint = "Your own drawing comes back (Esc)"},
      acting(page.editor, leave_lesson));
}

void export_button(Page& page, const Area& area) {
  button(page.ui, area,
         {.label = "Export",
          .icon = icon::download,
          .hint = "This scene as a picture or an animation"},
         [&page, area] {
           page.menu = page.menu == Menu::scene ? Menu::none : Menu::scene;
           page.menu_anchor = area;
         });
}

/// The scene's text, after the premise if a link has brought a newcomer here.
void scene_words(const Page& page, Form& form, Font font) {
  if (page.editor.lesson->tells_premise) form.note(premise);
  form.paragraph(scene_of(page.editor).text, font);
}

void turn_buttons(Page& page, const Area& back, const Area& next, bool is_done) {
  Editor& editor = page.editor;
  const bool is_wide = back.width() > 2 * page.ui.target;
  button(page.ui, back,
         {.label = "Previous scene",
          .icon = is_wide ? nullptr : icon::chevron_left,
          .text = is_wide ? "Back" : "",
          .is_enabled = scene_beside(editor, -1).has_value()},
         [&editor] { turn_scene(editor, -1); });
  const bool is_last = !scene_beside(editor, 1);
  button(page.ui, next,
         {.label = is_last ? "Finish the lesson" : "Next scene",
          .text = is_last ? "Finish" : "Next",
          .look = is_done ? Look::primary : Look::soft,
          .key = "next"},
         [&editor] { turn_scene(editor, 1); });
}

/// A dash for each scene of the chapter. Where there is room for them, they are buttons.
void progress_dashes(Page& page, const Area& area, bool are_buttons) {
  Editor& editor = page.editor;
  const Theme& theme = *page.ui.theme;
  const auto scenes = lesson_scenes();
  const Chapter chapter = chapter_of(editor.lesson->scene);
  for (std::size_t index = chapter.first; index < chapter.first + chapter.size; ++index) {
    const Area slot = column_of(area, index - chapter.first, chapter.size);
    if (are_buttons)
      clickable(page.ui, slot,
                {.label = concat("Scene ", index + 1), .hint = std::string(scenes[index].title)},
                [&editor, index] { open_scene(editor, index); });
    const Color rest =
        editor.lesson->done.contains(index) ? blend(theme.accent, theme.card, 0.55) : theme.border;
    const double height = are_buttons ? 6 : 3;
    Paint(page.ui).box(centered(slot.middle(), slot.width() - 5, height),
                       ink(index == editor.lesson->scene ? theme.accent : rest), height / 2);
  }
}

void compact_header(Page& page, Area header, bool is_done) {
  Ui& ui = page.ui;
  header = header.grown(-4);
  const Area leave = cut_left(header, ui.target);
  const Area next = cut_right(header, 56);
  turn_buttons(page, cut_right(header, ui.target), next, is_done);
  export_button(page, cut_right(header, ui.target));
  leave_button(page, leave);
  header = centered(header.middle(), header.width(), 30);
  progress_dashes(page, {{header.low.x - 2, header.high.y - 4}, header.high}, false);
  Paint(ui).text(cut_top(header, 22), scene_of(page.editor).title, Font::strong, ui.theme->text);
}

/// With `least_lines`, it keeps its height, so that the board does not move under a finger.
void prompt_box(Form& form, const SceneState& state, Font font, int least_lines) {
  const Ui& ui = form.ui;
  const Theme& theme = *ui.theme;
  const double width = form.width() - 48;
  const double room = least_lines * line_height(ui, Font::small);
  if (least_lines > 0 && paragraph_height(ui, state.prompt, Font::body, width) <= room)
    font = Font::body;
  const double height = paragraph_height(ui, state.prompt, font, width);
  Area box =
      form.row(std::max(height, room) + (least_lines > 0 ? 12 : 24), least_lines > 0 ? 4 : 14);
  const Paint paint(ui);
  const Color color = state.is_done ? theme.board.optimum : theme.accent;
  paint.box(box, ink(blend(theme.card, color, 0.11)), 10);
  paint.icon(cut_left(box, 40).middle() + Point{1, 0},
             state.is_done ? icon::lightbulb : icon::pointer, color);
  paint.paragraph(area_at({box.low.x, box.middle().y - height / 2}, width, height), state.prompt,
                  font, theme.text);
}

std::string value_text(const Meter& meter) { return meter.value ? grouped(*meter.value) : "?"; }

void meter_bars(Form& form, const SceneState& state) {
  const Theme& theme = *form.ui.theme;
  const Palette& board = theme.board;
  const std::array colors{theme.accent, theme.accent, board.return_path, board.optimum,
                          theme.muted};
  // Short tours get short bars, which grow as the robot walks.
  int longest = 24;
  for (const Meter& meter : state.meters) longest = std::max(longest, meter.value.value_or(0));
  for (const Meter& meter : state.meters) {
    form.fact(meter.name, value_text(meter), meter.meaning);
    const Area bar = form.row(8, 6);
    Paint(form.ui).box(bar, ink(theme.wash), 4);
    if (meter.value.value_or(0) == 0) continue;
    const int full = meter.full > 0 ? meter.full : longest;
    Paint(form.ui).box(
        area_at(bar.low, std::max(bar.width() * meter.value.value_or(0) / full, 8.0), 8),
        ink(colors[static_cast<std::size_t>(meter.role)]), 4);
  }
  if (!state.ratio.empty()) {
    Area row = form.control_row(0);
    explained(form.ui, row, "Ratio", state.ratio, meaning::ratio);
    term(form.ui, row, "Ratio", Font::body, Align::left);
    Paint(form.ui).text(row, state.ratio, Font::figure, theme.text, Align::right);
  }
  if (!state.meters.empty() || !state.ratio.empty()) form.row(0, 10);
}

void meter_tiles(Form& form, const SceneState& state) {
  if (state.meters.empty()) return;
  const Area row = form.control_row(4);
  const std::size_t count = state.meters.size() + (state.ratio.empty() ? 0 : 1);
  for (std::size_t index = 0; index < count; ++index) {
    const bool is_ratio = index == state.meters.size();
    const Meter meter = is_ratio ? Meter{"Ratio", {}, {}, meaning::ratio} : state.meters[index];
    number_tile(form.ui, column_of(row, index, count), meter.name,
                is_ratio ? state.ratio : value_text(meter), meter.meaning, Font::title);
  }
}

void task_rows(Page& page, Form& form, const SceneState& state) {
  const bool is_compact = page.layout.is_compact;
  if (state.choose_grid != nullptr) bounds_chart(page, form, state.choose_grid);
  is_compact ? prompt_box(form, state, Font::small, 3) : prompt_box(form, state, Font::body, 0);
  if (!state.tally.meaning.empty()) tally_bars(form, state.tally);
  is_compact ? meter_tiles(form, state) : meter_bars(form, state);
  std::vector<Form::Button> buttons;
  buttons.reserve(state.actions.size());
  for (const SceneAction& action : state.actions) {
    buttons.push_back({{.label = action.label,
                        .look = action.is_suggested ? Look::primary : Look::soft,
                        .on = action.on,
                        .is_enabled = action.is_enabled,
                        .key = concat("action ", buttons.size())},
                       acting(page.editor, action.act)});
  }
  form.buttons(std::move(buttons));
}

void side_card(Page& page, const SceneState& state) {
  Ui& ui = page.ui;
  const LessonScene& scene = scene_of(page.editor);
  Area body = page.layout.guide;
  const Card card(ui, "lesson", body);
  Area header = cut_top(body, ui.target + 8);
  if (page.scroll.of != &scene) page.scroll = {&scene};
  const auto rows = [&](Form& form) {
    if (!page.layout.is_compact)
      Paint(ui).text(form.row(34, 6), scene.title, Font::figure, ui.theme->text);
    const Font roomy = page.layout.window.height() < tall_phone ? Font::body : Font::lead;
    scene_words(page, form, page.layout.is_compact ? Font::small : roomy);
    if (!page.layout.is_compact) form.row(0);
    task_rows(page, form, state);
    form.note(scene.footnote);
  };
  if (page.layout.is_compact) {
    scrolling_form(page, body, rows);
    return compact_header(page, header, state.is_done);
  }
  const Area dashes = cut_top(body, 24);
  cut_top(body, 8);
  Area footer = cut_bottom(body, ui.target + 2 * inset).grown(-inset);
  scrolling_form(page, body, rows);
  const Area back = cut_left(footer, 96);
  cut_left(footer, 8);
  turn_buttons(page, back, footer, state.is_done);
  header = header.grown(-4);
  leave_button(page, cut_right(header, ui.target));
  export_button(page, cut_right(header, ui.target));
  button(ui, cut_right(header, ui.target),
         {.label = "Copy link", .icon = icon::link, .hint = "To this scene"},
         acting(page.editor, copy_scene_link));
  cut_left(header, 12);
  const std::size_t index = page.editor.lesson->scene;
  const Chapter chapter = chapter_of(index);
  Paint(ui).text(header,
                 concat(chapter.title, " · ", index - chapter.first + 1, " of ", chapter.size),
                 Font::small_strong, ui.theme->muted);
  progress_dashes(page, centered(dashes.middle(), dashes.width() - 27, dashes.height()), true);
}

void upright_cards(Page& page, const SceneState& state) {
  Ui& ui = page.ui;
  {
    const Area area = page.layout.task;
    const Card card(ui, "task", area);
    Form form(ui, area.low + Point{10, 10}, area.width() - 20);
    task_rows(page, form, state);
    ui.measure(page.task_height, form.height() + 12);
  }
  Area body = page.layout.guide;
  const Card card(ui, "lesson", body);
  compact_header(page, cut_top(body, ui.target + 8), state.is_done);
  Form form(ui, body.low + Point{inset, 2}, body.width() - 2 * inset);
  scene_words(page, form, page.layout.window.height() < tall_phone ? Font::small : Font::body);
  ui.measure(page.guide_height, ui.target + form.height() + 12);
}

void callout(Page& page, const Callout& one) {
  Ui& ui = page.ui;
  const Point at = on_screen(page, one.cell);
  if (!one.act)
    return bubble(page, at - Point{0, page.editor.stage.camera.scale() * 0.4}, one.text,
                  ui.theme->inverse);
  const Area area = centered(at, 44, 44);
  if (!page.layout.stage.contains(at)) return;
  const Card card(ui, one.text.c_str(), area, Card::Style::bare);
  const bool is_pointed = hot_spot(ui, area, one.text, acting(page.editor, one.act));
  const Paint paint(ui);
  paint.disc(at, is_pointed ? 28 : 25, ink(ui.theme->accent, 0.22));
  paint.disc(at, 19, ink(ui.theme->accent));
  paint.label(at, one.text, 24, ui.theme->on_accent);
}

}  // namespace

void scene_menu(Page& page) {
  constexpr double padding = 14;
  Editor& editor = page.editor;
  const Area area = menu_area(page, 320, page.menu_height);
  const Card card(page.ui, "menu", area, Card::Style::raised);
  Form form(page.ui, area.low + Point{padding, padding}, area.width() - 2 * padding);
  if (page.layout.is_compact) {
    form.buttons(
        {{{.label = "Copy link", .icon = icon::link, .text = "Copy the link to this scene"},
          [&editor] { copy_scene_link(editor); }}});
  }
  export_rows(page, form);
  page.ui.measure(page.menu_height, form.height() + 2 * padding - 8);
}

void lesson_page(Page& page) {
  SceneState state = scene_state(page.editor);
  if (!page.has_touch || page.mouse) state.prompt += state.keys;
  draw_marks(page);
  for (const Callout& one : state.callouts) callout(page, one);
  page.layout.task.width() > 0 ? upright_cards(page, state) : side_card(page, state);
  if (page.layout.legend.height() > line_height(page.ui, Font::small)) draw_legend(page);
  shapes_tray(page);
  pane_captions(page);
  if (scene_of(page.editor).has_playback && state.can_play) playback_bar(page);
  zoom_controls(page);
  messages(page);
  open_menu(page);
  // The tip of the button that opened a menu would cover it.
  if (page.menu != Menu::none) page.ui.tip.reset();
  show_tip(page.ui);
}

}  // namespace gridwalk
