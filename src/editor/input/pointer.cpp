#include "editor/input/pointer.hpp"

#include "editor/files/import.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/analysis.hpp"

#include <algorithm>
#include <cmath>

namespace gridwalk {
namespace {

double length(Point vector) { return std::hypot(vector.x, vector.y); }

Point on_board(const Editor& editor, std::size_t pane, Point at) {
  return editor.stage.camera.viewport(editor.pane(pane)).to_plane(at);
}

Cell cell_under(const Editor& editor, std::size_t pane, Point at) {
  return tiling_of(editor.grid()).cell_at(on_board(editor, pane, at));
}

void draft_start(Editor& editor, Cell cell) {
  const Document& document = editor.document();
  if (!document.is_free(cell) || cell - document.origin == document.polygon->start()) return;
  Polygon polygon = *document.polygon;
  polygon.set_start(cell - document.origin);
  editor.history.draft(document.with(std::move(polygon), document.origin));
  editor.playback.seek_end();
}

/// Begins the mode without drawing yet.
void arm_stroke(Editor& editor, Point point, bool moves_start = false) {
  editor.settle();
  const bool is_free = editor.document().is_free(tiling_of(editor.grid()).cell_at(point));
  editor.enter(Stroking{{{point}, !is_free, editor.toolbox.brush}, editor.playback, moves_start});
}

/// Null unless a tool is drawing.
Stroke* stroke_of(Editor& editor) {
  auto* stroking = editor.as<Stroking>();
  return stroking != nullptr && !stroking->moves_start ? &stroking->stroke : nullptr;
}

void draw_stroke(Editor& editor) {
  const Stroke& stroke = *stroke_of(editor);
  const Document& before = editor.history.committed();
  auto after =
      editor.toolbox.tool->cover(before, stroke).and_then([&](const std::vector<Cell>& cells) {
        return painted(before, cells, stroke.paints);
      });
  if (!after) return editor.tell(after.error().message);
  editor.history.draft(std::move(*after));
  editor.playback.seek_end();
}

bool grabs_start(const Editor& editor, Point at) {
  const Document& document = editor.document();
  if (!document.polygon->has_start()) return false;
  const Cell start = document.polygon->start() + document.origin;
  return cell_under(editor, editor.pointer.pane, at) == start;
}

void pinch(Editor& editor, Pointer::Contact& moved, Point to) {
  const auto& contacts = editor.pointer.contacts;
  const Point other = (&moved == contacts.data() ? contacts[1] : contacts[0]).at;
  const double factor = std::max(length(to - other), 1.0) / std::max(length(moved.at - other), 1.0);
  editor.stage.camera.zoom(factor, (moved.at + other) * 0.5, editor.pane(editor.pointer.pane));
  editor.stage.camera.pan((to - moved.at) * 0.5);
}

/// Panning in a finger's place says how to draw. Only on the first screen does a tap draw.
void end_look(Editor& editor) {
  Pointer& pointer = editor.pointer;
  if (editor.welcome && editor.welcome->kind == Welcome::Kind::demo && !pointer.has_moved) {
    choose_tool(editor, *editor.toolbox.tool);
    begin_stroke(editor, on_board(editor, pointer.pane, pointer.pressed_at));
    editor.leave<Stroking>();
    pointer.pans = false;
  } else if (!editor.notice || editor.notice->fades()) {
    editor.tell("A swipe moves the view.");
    editor.notice->offers_drawing = true;
  }
}

bool only_looks(const Editor& editor, Button button) {
  return button == Button::finger && editor.toolbox.fingers_look && editor.is_editable();
}

void click(Editor& editor) {
  Pointer& pointer = editor.pointer;
  const Cell cell = cell_under(editor, pointer.pane, pointer.pressed_at);
  if (pointer.button == Button::middle) return;
  if (editor.is<Importing>())
    return click_import_start(editor, on_board(editor, pointer.pane, pointer.pressed_at));
  if (editor.is_steering()) return walk_to(editor, cell - editor.document().origin);
  pointer.pointed = cell;
  jump_to_visit(editor, cell, pointer.pane);
}

}  // namespace

void press(Editor& editor, int id, Point at, Button button) {
  Pointer& pointer = editor.pointer;
  if (!pointer.contacts.empty()) {
    if (button != Button::finger || pointer.button != Button::finger) return;
    // The first finger of a pinch was never meant to draw.
    editor.cancel_stroke();
    pointer.pans = true;
    pointer.has_moved = pointer.has_pinched = true;
    if (pointer.contacts.size() < 2) pointer.contacts.push_back({id, at});
    return;
  }
  editor.leave<Stroking>();
  editor.pointer.cursor.reset();
  pointer.pane = editor.pane_at(at);
  const bool edits = (button == Button::primary || button == Button::finger) &&
                     editor.is_editable() && !only_looks(editor, button);
  if (edits && grabs_start(editor, at)) {
    arm_stroke(editor, on_board(editor, pointer.pane, at), true);
  } else if (edits && editor.toolbox.tool->cover != nullptr) {
    arm_stroke(editor, on_board(editor, pointer.pane, at));
    if (button != Button::finger) draw_stroke(editor);
  } else {
    pointer.pans = true;
  }
  pointer.button = button;
  pointer.contacts = {{id, at}};
  pointer.pressed_at = at;
  pointer.has_moved = pointer.has_pinched = false;
  if (button == Button::finger) pointer.pointed.reset();
}

void drag(Editor& editor, int id, Point at) {
  Pointer& pointer = editor.pointer;
  const auto contact = std::find_if(pointer.contacts.begin(), pointer.contacts.end(),
                                    [id](const Pointer::Contact& other) { return other.id == id; });
  if (contact == pointer.contacts.end()) return;
  const double slack = pointer.button == Button::finger ? 8 : 3;
  pointer.has_moved = pointer.has_moved || length(at - pointer.pressed_at) > slack;
  if (!pointer.has_moved) return;
  if (stroke_of(editor) != nullptr) {
    extend_stroke(editor, on_board(editor, pointer.pane, at));
  } else if (editor.is<Stroking>()) {
    draft_start(editor, cell_under(editor, pointer.pane, at));
  } else if (pointer.pans) {
    pointer.contacts.size() > 1 ? pinch(editor, *contact, at)
                                : editor.stage.camera.pan(at - contact->at);
    editor.stage.follows_robot = false;
  }
  contact->at = at;
  if (pointer.button != Button::finger) hover(editor, at);
}

void release(Editor& editor, int id) {
  Pointer& pointer = editor.pointer;
  const auto released = std::erase_if(
      pointer.contacts, [id](const Pointer::Contact& other) { return other.id == id; });
  if (released == 0 || !pointer.contacts.empty()) return;
  if (stroke_of(editor) != nullptr && pointer.button == Button::finger) draw_stroke(editor);
  if (only_looks(editor, pointer.button) && !pointer.has_pinched) end_look(editor);
  const bool clicked = pointer.pans && !pointer.has_moved;
  editor.leave<Stroking>();
  pointer.pans = false;
  if (clicked) click(editor);
}

void hover(Editor& editor, std::optional<Point> at) {
  Pointer& pointer = editor.pointer;
  pointer.pointed.reset();
  if (!at) return;
  if (pointer.contacts.empty()) pointer.pane = editor.pane_at(*at);
  pointer.pointed = cell_under(editor, pointer.pane, *at);
}

void zoom_at(Editor& editor, double factor, Point at) {
  editor.stage.camera.zoom(factor, at, editor.pane(editor.pane_at(at)));
}

void choose_tool(Editor& editor, const Tool& tool) {
  editor.leave<Stroking>();
  editor.toolbox.tool = &tool;
  editor.toolbox.fingers_look = false;
  if (editor.notice && editor.notice->offers_drawing) editor.notice.reset();
}

void begin_stroke(Editor& editor, Point point) {
  if (!editor.is_editable() || editor.toolbox.tool->cover == nullptr) return;
  arm_stroke(editor, point);
  draw_stroke(editor);
}

void extend_stroke(Editor& editor, Point point) {
  if (stroke_of(editor) == nullptr) return;
  auto& points = stroke_of(editor)->points;
  const Tiling& tiling = tiling_of(editor.grid());
  if (tiling.cell_at(point) == tiling.cell_at(points.back())) return;
  points.push_back(point);
  draw_stroke(editor);
}

void move_start(Editor& editor, Cell cell) {
  if (editor.is<Importing>())
    return click_import_start(editor, tiling_of(editor.grid()).center(cell));
  if (!editor.is_editable()) return;
  editor.settle();
  if (!editor.document().is_free(cell)) return editor.tell("The start must be a free cell.");
  editor.enter(Stroking{});
  draft_start(editor, cell);
  editor.leave<Stroking>();
}

void jump_to_visit(Editor& editor, Cell cell, std::size_t pane) {
  refresh_tours(editor);
  const View view = editor.view(pane);
  const int first = view.first_visit(cell - editor.document().origin);
  if (first == never) return;
  int visit = first;
  // Coming from elsewhere, the first visit is the one that is meant.
  if (view.track->cell(view.step) == view.track->cell(first)) {
    visit = view.track->next_visit[view.step];
  }
  editor.playback.seek(visit == never ? first : visit);
}

}  // namespace gridwalk
