#include "app/lesson/lesson_parts.hpp"

#include <algorithm>
#include <array>

namespace gridwalk {

void bubble(const Page& page, Point at, std::string_view text, Color color, bool from_below) {
  constexpr double stem = 7;
  const Ui& ui = page.ui;
  const Font font = page.layout.is_compact ? Font::small_strong : Font::strong;
  const double width = text_width(ui, text, font) + 20;
  const double height = line_height(ui, font) + 9;
  const double way = from_below ? 1 : -1;
  const double x =
      std::max(width / 2 + 4, std::min(at.x, page.layout.window.width() - width / 2 - 4));
  const Area box = centered({x, at.y + way * (stem + height / 2)}, width, height);
  const Paint paint(ui, *ImGui::GetBackgroundDrawList());
  paint.box(box, ink(color), 8);
  paint.polygon(
      std::array{at, at + Point{stem + 1, stem + 1} * way, at + Point{-stem - 1, stem + 1} * way},
      ink(color));
  paint.text(box, text, font,
             color == ui.theme->accent ? ui.theme->on_accent : ui.theme->on_inverse, Align::center);
}

Point on_screen(const Page& page, Cell cell) {
  const PaneView& pane = page.panes.front();
  return pane.viewport.to_screen(pane.view.polygon().tiling().center(cell));
}

}  // namespace gridwalk
