#include "app/panels/code_panel.hpp"
#include "app/panels/panels.hpp"
#include "editor/code/debugging.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/refresh.hpp"
#include "editor/tours/explain.hpp"
#include "editor/tours/proofs.hpp"

namespace gridwalk {
namespace {

/// The first pane's side of the window reaches out to the window's edges, and so does the second's.
Area clip_of(const Page& page, std::size_t index) {
  const Editor& editor = page.editor;
  Area clip = page.layout.window;
  if (editor.pane_count() == 1) return clip;
  const Point seam = editor.share_of_stage(1).low;
  Point& edge = index == 0 ? clip.high : clip.low;
  (seam.x > editor.stage.area.low.x ? edge.x : edge.y) =
      seam.x > editor.stage.area.low.x ? seam.x : seam.y;
  return clip;
}

void update_marks(const Editor& editor, PaneView& pane) {
  // At speed, they would only flicker.
  const bool shown = pane.view.track != nullptr && pane.is_detailed &&
                     !(editor.lesson && pane.view.chain != nullptr) &&
                     (!editor.playback.is_playing() || editor.playback.speed() <= 16);
  const std::tuple wanted{editor.revision, pane.view.track, shown ? pane.view.step : -1};
  if (wanted == pane.marks_of) return;
  pane.marks_of = wanted;
  pane.marks.clear();
  if (shown) pane.marks = pane.view.track->tour.annotations.marks_at(pane.view.step);
}

void update_pane(Page& page, std::size_t index) {
  const Editor& editor = page.editor;
  PaneView& pane = page.panes[index];
  pane.view = editor.view(index);
  pane.viewport = editor.viewport(index);
  pane.clip = clip_of(page, index);
  pane.cells = pane.viewport.cells_in(pane.view.polygon().tiling(), pane.clip);
  const Box drawn = overlap(pane.cells, pane.view.polygon().box());
  pane.is_detailed = pane.viewport.scale >= 3 && drawn.columns * drawn.rows <= 30'000;
  update_marks(editor, pane);
  // At speed, the tints would only flicker.
  const bool shows_split = pane.view.display.splits && pane.view.ledger == nullptr &&
                           (!editor.playback.is_playing() || editor.playback.speed() <= 4);
  const std::tuple wanted{editor.revision, pane.view.track, shows_split ? pane.view.step : -1};
  if (wanted == pane.components_of) return;
  pane.components_of = wanted;
  pane.components = shows_split ? components_at(pane.view) : std::vector<Component>();
}

/// It changes only when there is something to say, so not at each step of playback.
std::string status_of(const Page& page) {
  const Editor& editor = page.editor;
  const View& view = page.panes.front().view;
  std::string status =
      editor.notice ? editor.notice->text + (editor.notice->text.ends_with('.') ? " " : ". ") : "";
  if (editor.welcome && editor.welcome->kind == Welcome::Kind::link) status += concat(premise, ' ');
  // A scene's words are read out once, and not again at each step.
  if (editor.lesson && editor.lesson->choices.empty() && editor.game.moves.empty() &&
      !(editor.lesson->can_draw && editor.document().is_own)) {
    if (editor.lesson->tells_premise) status += concat(premise, ' ');
    status += concat(scene_of(editor).title, ". ", scene_of(editor).text, ' ');
  }
  if (editor.is_steering()) {
    const Cell here = view.track->cell(view.track->steps());
    status += concat("Step ", view.track->steps(), ". Free neighbours:");
    const Tiling& tiling = view.polygon().tiling();
    for (int side = 0; side < tiling.sides; ++side) {
      const Cell next = tiling.neighbour(here, side);
      const Point way = tiling.center(next) - tiling.center(here);
      if (!view.polygon().is_free(next)) continue;
      status += concat(way.y < -0.1 ? " up" : "", way.y > 0.1 ? " down" : "",
                       way.x < -0.1 ? " left" : "", way.x > 0.1 ? " right" : "",
                       view.first_visit(next) == never ? " new;" : " visited;");
    }
    return status + ' ' + page.sentence;
  }
  if (editor.pointer.cursor) {
    const Cell cell = *editor.pointer.cursor - editor.document().origin;
    const std::string name = script_cell_name(editor, cell);
    status +=
        concat(name.empty() ? concat("Column ", cell.column, ", row ", cell.row) : "Cell " + name,
               view.polygon().is_free(cell) ? ", free. " : ", blocked. ");
  }
  if (view.track == nullptr || editor.lesson) return status + page.sentence;
  const Measures& measures = editor.analysis.measures();
  status += concat(editor.title_of(editor.contender(0)), " on ", counted(measures.cells, "cell"),
                   " of the ", view.polygon().tiling().name,
                   " grid: ", counted(view.track->steps(), "step"), ". ");
  if (measures.holes > 0) status += counted(measures.holes, "hole") + ". ";
  if (measures.unreachable > 0) status += counted(measures.unreachable, "unreachable cell") + ". ";
  return status + (editor.playback.is_playing() ? "Playing."
                                                : concat("Step ", view.step, ". ", page.sentence));
}

Guide guide_of(const Editor& editor) {
  if (editor.lesson) {
    const bool plays = scene_of(editor).has_playback && !editor.is_steering();
    return plays ? Guide::lesson_with_playback : Guide::lesson;
  }
  if (!editor.welcome || editor.welcome->kind == Welcome::Kind::drawing) return Guide::none;
  return editor.welcome->kind == Welcome::Kind::link ? Guide::premise : Guide::welcome;
}

bool has_shapes(const Editor& editor) {
  return editor.view(0).chain != nullptr && editor.pane_count() == 1 &&
         (!editor.lesson || editor.lesson->shows_shapes);
}

std::string sentence_of(const Page& page) {
  const Editor& editor = page.editor;
  if (editor.lesson) return scene_state(editor).prompt;
  const Audience audience{.has_touch = page.has_touch,
                          .lacks_figures = page.layout.figures.width() <= 0 &&
                                           !editor.is_embedded && !editor.is_first_screen()};
  const std::string closing = closing_sentence(editor);
  return closing.empty() ? current_sentence(editor, page.panes.front().components, audience)
                         : closing;
}

}  // namespace

void build_page(Page& page, Point size) {
  Editor& editor = page.editor;
  Ui& ui = page.ui;
  ui.begin_pass(editor.host.now());
  ui.theme = page.is_dark() ? &dark_theme : &light_theme;
  ui.target = page.has_touch || size.x < 640 ? 44 : 40;
  refresh(editor);
  page.layout =
      make_layout({size, ui.target, shown_panel(editor) != nullptr, editor.is_embedded,
                   rail_panels().size(), page.scroll.content, guide_of(editor), page.guide_height,
                   page.task_height, shown_panel(editor) == &code_panel, has_shapes(editor)});
  page.code_area = {};
  if (editor.panel != panel::code) page.code_editor_failed = false;
  if (editor.is<Importing>()) fit_preview(page);
  editor.set_stage(page.layout.stage);
  page.panes.resize(editor.pane_count());
  for (std::size_t index = 0; index < page.panes.size(); ++index) update_pane(page, index);
  page.sentence = sentence_of(page);
  page.status = status_of(page);
  if (editor.lesson) return lesson_page(page);
  if (!editor.is<Importing>()) fit_sentence(page);

  // This is also the order in which Tab goes through the controls.
  draw_marks(page);
  if (editor.welcome) welcome_card(page);
  top_bar(page);
  if (!editor.is_embedded) draw_legend(page);
  if (!editor.is_embedded && !editor.is_first_screen()) {
    figures_strip(page);
    if (!page.layout.is_compact) tool_rail(page);
    findings(page);
  }
  shapes_tray(page);
  pane_captions(page);
  run_offer(page);
  playback_bar(page);
  zoom_controls(page);
  if (!editor.is_embedded) {
    page.layout.is_compact ? dock(page) : panel_rail(page);
    open_panel(page);
  }
  messages(page);
  open_menu(page);
  show_tip(ui);
}

std::string cursor_name(const Page& page) {
  const Editor& editor = page.editor;
  const Pointer& pointer = editor.pointer;
  const Document& document = editor.document();
  const auto* stroking = editor.as<Stroking>();
  if (stroking != nullptr && stroking->moves_start) return "grabbing";
  if (pointer.pans && pointer.has_moved) return "grabbing";
  if (!pointer.pointed) return page.ui.points_at_control ? "pointer" : "default";
  if (editor.is_steering()) return "pointer";
  const bool on_start = document.polygon->has_start() &&
                        *pointer.pointed == document.polygon->start() + document.origin;
  const bool draws = editor.is_editable() && editor.toolbox.tool->cover != nullptr;
  return stroking != nullptr || (draws && !on_start) ? "crosshair" : "grab";
}

}  // namespace gridwalk
