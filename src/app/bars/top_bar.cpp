// The name, the grid, the strategy, and the link.
#include <array>
#include <cmath>
#include <numbers>

#include "app/bars/tool_buttons.hpp"
#include "editor/files/sharing.hpp"
#include "editor/input/reshape.hpp"

namespace gridwalk {
namespace {

void draw_logo(const Ui& ui, Point center) {
  const Paint paint(ui);
  std::array<Point, 6> corners;
  for (int index = 0; index < 6; ++index)
    corners[index] = center + tiling_of(Grid::hex).corner({}, index) * 25;
  paint.polygon(corners, ink(ui.theme->accent));
  // A tour in small: once round, and in to the middle.
  std::vector<Point> spiral;
  for (int step = 0; step <= 28; ++step) {
    const double angle = std::numbers::pi * (0.75 + step / 12.0);
    spiral.push_back(center +
                     Point{std::cos(angle), std::sin(angle)} * (8.4 - step * step / 110.0));
  }
  paint.polyline(spiral, ink(ui.theme->on_accent), 2);
  paint.disc(spiral.back(), 2.2, ink(ui.theme->on_accent));
}

void copy_button(Page& page, const Area& area, bool with_text) {
  button(page.ui, area,
         {.label = "Copy link",
          .icon = icon::link,
          .text = with_text ? "Copy link" : "",
          .look = Look::primary},
         [&editor = page.editor] { copy_share(editor, Share::link); });
}

void strategy_button(Page& page, const Area& area) {
  Ui& ui = page.ui;
  const std::string title(page.editor.is_steering() ? "You steer"
                                                    : page.editor.document().strategy->title);
  // In a preview, the table's row chooses it.
  const bool is_enabled = !page.editor.is<Importing>();
  clickable(ui, area, {.label = "Strategy", .is_enabled = is_enabled}, [&page, area] {
    page.menu = page.menu == Menu::strategy ? Menu::none : Menu::strategy;
    page.menu_anchor = area;
  });
  ui.controls.back().value_text = title;
  const Paint paint(ui);
  Area rest = area;
  cut_left(rest, 10);
  if (is_enabled) paint.icon(cut_right(rest, 30).middle(), icon::chevron_down, ui.theme->muted);
  cut_top(rest, (area.height() - 32) / 2);
  paint.text(cut_top(rest, 14), "Strategy", Font::small, ui.theme->muted);
  paint.text(cut_top(rest, 18), title, Font::strong, ui.theme->text);
}

/// It opens the About panel.
void logo_button(Page& page, Area area, bool with_name) {
  Ui& ui = page.ui;
  clickable(ui, area,
            {.label = "About Gridwalk",
             .hint = "The manual, the proofs, and how to cite",
             .is_enabled = !page.editor.is<Importing>()},
            [&editor = page.editor] { editor.toggle_panel(panel::about); });
  draw_logo(ui, cut_left(area, 44).middle() - Point{1, 0});
  if (with_name) Paint(ui).text(area, "Gridwalk", Font::title, ui.theme->text);
}

constexpr double logo_side = 44, logo_with_name = 134;

void setup_card(Page& page) {
  Ui& ui = page.ui;
  const Card card(ui, "setup", page.layout.setup);
  Area rest = page.layout.setup.grown(-4);
  const bool has_name = rest.width() >= 434 && !page.layout.is_compact;
  if (rest.width() >= 350)
    logo_button(page, cut_left(rest, has_name ? logo_with_name : logo_side), has_name);
  std::array<ButtonSpec, 3> grids{{{.label = "Hexagons", .icon = flat_hexagon},
                                   {.label = "Triangles", .icon = icon::triangle},
                                   {.label = "Squares", .icon = icon::square}}};
  for (ButtonSpec& grid : grids) grid.is_enabled = !page.editor.is_steering();
  segments(ui, cut_left(rest, 3 * ui.target), grids, static_cast<std::size_t>(page.editor.grid()),
           [&editor = page.editor](std::size_t index) { change_grid(editor, all_grids[index]); });
  cut_left(rest, 4);
  const Area link = cut_right(rest, page.layout.is_compact ? ui.target : 0);
  strategy_button(page, rest);
  if (page.layout.is_compact) copy_button(page, link, false);
}

}  // namespace

void top_bar(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  if (editor.is_embedded) {
    const Card card(ui, "share", page.layout.share);
    return button(ui, page.layout.share, {.label = "Open in Gridwalk", .icon = icon::external_link},
                  [&editor] {
                    editor.host.open_tab(editor.host.base_address() + full_page_fragment(editor));
                  });
  }
  if (editor.is_first_screen()) {
    const Area area =
        area_at(page.layout.setup.low, logo_with_name + 8, page.layout.setup.height());
    const Card card(ui, "setup", area);
    return logo_button(page, area.grown(-4), true);
  }
  setup_card(page);
  if (page.layout.is_compact) return;
  const Card card(ui, "share", page.layout.share);
  Area rest = page.layout.share.grown(-4);
  opener(page, cut_left(rest, ui.target), panel::keys, icon::keyboard, "Press ?");
  cut_left(rest, 4);
  copy_button(page, rest, true);
}

}  // namespace gridwalk
