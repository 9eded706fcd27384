// The card round the open panel, and its scrolling.
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "app/panels/panels.hpp"

namespace gridwalk {
namespace {

constexpr double padding = 16;

void scroll_by_finger(Page& page, const Area& body) {
  Ui& ui = page.ui;
  Page::Scroll& scroll = page.scroll;
  const ImGuiIO& io = ImGui::GetIO();
  const bool held = ui.is_finger && io.MouseDown[0] && !ui.is_sliding &&
                    body.contains({io.MouseClickedPos[0].x, io.MouseClickedPos[0].y});
  scroll.travel = held ? scroll.travel + std::abs(ui.dragged.y) : 0;
  if (scroll.travel < 8 || ui.dragged.y == 0) return;
  // What it came down on is not being pressed after all.
  ImGui::ClearActiveID();
  scroll.offset -= ui.dragged.y;
  ui.needs_another_pass = true;
}

void reveal_focus(Page& page, const Area& body, std::size_t first_control) {
  Ui& ui = page.ui;
  if (!std::exchange(ui.reveals_focus, false)) return;
  for (const Control& control : std::span(ui.controls).subspan(first_control)) {
    if (control.id != ui.focused) continue;
    page.scroll.offset += std::max(control.area.high.y + 12 - body.high.y, 0.0) -
                          std::max(body.low.y + 28 - control.area.low.y, 0.0);
    ui.needs_another_pass = true;
  }
}

void scrollbar(Page& page, const Area& body) {
  Page::Scroll& scroll = page.scroll;
  if (scroll.content <= body.height() + 0.5) return;
  const Area track{{body.high.x - 11, body.low.y + 4}, body.high - Point{0, 10}};
  const double shrink = track.height() / scroll.content;
  ImGui::SetCursorScreenPos(vec(track.low));
  ImGui::InvisibleButton("scrollbar", vec(track.high - track.low));
  if (ImGui::IsItemActive() && !page.ui.is_finger && page.ui.dragged.y != 0) {
    scroll.offset += page.ui.dragged.y / shrink;
    page.ui.needs_another_pass = true;
  }
  Paint(page.ui).box(
      area_at(track.low + Point{3, scroll.offset * shrink}, 4, body.height() * shrink),
      ink(page.ui.theme->muted, ImGui::IsItemHovered() ? 0.8 : 0.4), 2);
}

}  // namespace

void scrolling_form(Page& page, const Area& body, const std::function<void(Form&)>& build) {
  Ui& ui = page.ui;
  Page::Scroll& scroll = page.scroll;
  scroll.offset =
      std::round(std::clamp(scroll.offset, 0.0, std::max(scroll.content - body.height(), 0.0)));
  if (scroll.offset > 0)
    Paint(ui).box(area_at(body.low - Point{0, 1}, body.width(), 1), ink(ui.theme->border));
  const std::size_t first_control = ui.controls.size();
  ImGui::PushClipRect(vec(body.low), vec(body.high - Point{0, 3}), true);
  Form form(ui, body.low + Point{padding, 2 - scroll.offset}, body.width() - 2 * padding);
  build(form);
  ImGui::PopClipRect();
  scroll.room = body.height();
  ui.measure(scroll.content, form.height() + 10);
  scrollbar(page, body);
  scroll_by_finger(page, body);
  reveal_focus(page, body, first_control);
}

void open_panel(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  Page::Scroll& scroll = page.scroll;
  const Panel* panel = shown_panel(editor);
  if (scroll.of != panel) scroll = {panel};
  if (panel == nullptr) return;
  const double header_height = ui.target + 8;
  Area area = page.layout.panel;
  if (!page.layout.is_compact)
    area.high.y = std::min(area.high.y, area.low.y + header_height + scroll.content);
  const Card card(ui, "panel", area);

  Area body = area;
  Area header = cut_top(body, header_height).grown(-4);
  button(ui, cut_right(header, ui.target), {.label = "Close", .icon = icon::x}, [&editor] {
    editor.leave<Importing>();
    editor.panel = {};
  });
  cut_left(header, padding - 4);
  Paint(ui).text(header, panel->title, Font::title, ui.theme->text);

  scrolling_form(page, body, [&](Form& form) { panel->build(page, form); });
}

}  // namespace gridwalk
