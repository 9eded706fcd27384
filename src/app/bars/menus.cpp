#include <algorithm>

#include "app/page/page.hpp"
#include "editor/code/code.hpp"

namespace gridwalk {
namespace {

void strategy_menu(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const auto strategies = strategies_on_offer(editor);
  const bool wraps = page.layout.window.width() < 520;
  const double room = (page.layout.window.height() - 28) / static_cast<double>(strategies.size());
  const bool roomy = room >= (wraps ? 66 : 50);
  const std::size_t columns = room < ui.target ? 2 : 1;
  const std::size_t rows = (strategies.size() + columns - 1) / columns;
  const double row_height = roomy ? (wraps ? 66 : 50) : ui.target;
  const Area area = menu_area(page, 500, static_cast<double>(rows) * row_height + 12);
  const Card card(ui, "menu", area, Card::Style::raised);
  for (std::size_t index = 0; index < strategies.size(); ++index) {
    const StrategyInfo& strategy = *strategies[index];
    const Area column = column_of(area.grown(-6), index / rows, columns);
    const Area row = area_at(column.low + Point{0, static_cast<double>(index % rows) * row_height},
                             column.width(), row_height);
    const bool works = strategy.works_on(editor.grid());
    const bool chosen = &strategy == editor.document().strategy;
    clickable(ui, row, {.label = std::string(strategy.title), .on = chosen, .is_enabled = works},
              [&page, &strategy] {
                strategy.is_custom() ? choose_script(page.editor)
                                     : page.editor.choose_strategy(strategy);
                page.menu = Menu::none;
              });
    const Paint paint(ui);
    Area text = centered(row.middle(), row.width() - 24, row.height() - 12);
    const Area title = roomy ? cut_top(text, 20) : text;
    paint.text(title, strategy.title, Font::strong, works ? ui.theme->text : ui.theme->muted);
    if (!works) {
      paint.text(
          title,
          strategy.shuns_hexagons ? "not on hexagons" : concat(strategy.only_grid(), "s only"),
          Font::small, ui.theme->muted, Align::right);
    }
    if (roomy) paint.paragraph(text, strategy.summary, Font::small, ui.theme->muted);
  }
}

void speed_menu(Page& page) {
  Playback& playback = page.editor.playback;
  const auto& speeds = Playback::speeds;
  const Area area = menu_area(page, 260, page.ui.target > 40 ? 84 : 70);
  const Card card(page.ui, "menu", area, Card::Style::raised);
  Form form(page.ui, area.low + Point{16, 14}, area.width() - 32);
  const auto notch = std::find(speeds.begin(), speeds.end(), playback.speed()) - speeds.begin();
  form.slider(
      {"Steps a second", static_cast<int>(notch), 0, speeds.size() - 1, concat(playback.speed())},
      [&playback](int chosen) { playback.set_speed(Playback::speeds[chosen]); });
}

}  // namespace

Area menu_area(const Page& page, double width, double height) {
  const Area window = page.layout.window.grown(-8);
  const Area& anchor = page.menu_anchor;
  width = std::min(width, window.width());
  const bool below = anchor.middle().y < window.middle().y;
  const double top =
      below ? std::min(anchor.high.y + 10, window.high.y - height) : anchor.low.y - 12 - height;
  return area_at({std::max(window.low.x, std::min(anchor.low.x, window.high.x - width)),
                  std::max(top, window.low.y)},
                 width, height);
}

void open_menu(Page& page) {
  if (page.editor.is<Importing>() || (page.menu == Menu::scene && !page.editor.lesson))
    page.menu = Menu::none;
  if (page.menu == Menu::none) return;
  const std::size_t first = page.ui.controls.size();
  if (page.menu == Menu::scene) scene_menu(page);
  const bool used_elsewhere = !page.ui.actions.empty();
  if (page.menu == Menu::strategy) strategy_menu(page);
  if (page.menu == Menu::speed) speed_menu(page);
  // Using any other control closes it. For its own button that is a second closing, and harmless.
  if (used_elsewhere) {
    page.ui.actions.emplace_back([&page, was = page.menu] {
      if (page.menu == was) page.menu = Menu::none;
    });
  }
  // For the keyboard, it comes right after its button.
  auto& controls = page.ui.controls;
  const auto opener = std::find_if(controls.begin(), controls.end(), [&](const Control& control) {
    return control.area == page.menu_anchor;
  });
  if (opener != controls.end())
    std::rotate(opener + 1, controls.begin() + static_cast<std::ptrdiff_t>(first), controls.end());
}

}  // namespace gridwalk
