// Over a duel: the shapes that the adversary can still give its block. The others drop away.
#include <algorithm>

#include "app/page/page.hpp"
#include "picture/shapes.hpp"

namespace gridwalk {
namespace {

constexpr double drop_milliseconds = 700;

Area extent_of(const Tiling& tiling, const Chain::Option& option) {
  Area extent{tiling.center(option.cells[0]), tiling.center(option.cells[0])};
  for (const Cell cell : option.cells) {
    const Point at = tiling.center(cell);
    extent = {{std::min(extent.low.x, at.x), std::min(extent.low.y, at.y)},
              {std::max(extent.high.x, at.x), std::max(extent.high.y, at.y)}};
  }
  return extent.grown(0.8);
}

/// `fade` runs from 0 to 1, where the shape is gone.
void draw_option(const Page& page, const Chain::Option& option, int hue, double scale,
                 const Area& slot, double fade) {
  const View& view = page.panes.front().view;
  const Tiling& tiling = view.polygon().tiling();
  const Theme& theme = *page.ui.theme;
  const Palette& palette = theme.board;
  const auto faded = [&](Color color) { return blend(color, theme.card, fade); };
  Scene scene;
  for (const Cell& cell : option.cells) {
    Color color = palette.components[hue];
    if (view.first_visit(cell) <= view.step) color = blend(palette.visited[0], palette.path, 0.4);
    if (cell == view.track->cell(view.step)) color = palette.robot;
    scene.shapes.push_back({SceneShape::Form::areas, faded(color), 0, false, 0,
                            outline_of_cells(tiling, {&cell, 1}, 0.04)});
    scene.shapes.back().runs.front().pop_back();
  }
  scene.shapes.push_back({SceneShape::Form::lines, faded(palette.wall), 0.07, false, 0,
                          outline_of_cells(tiling, option.cells, 0)});
  Paint(page.ui).scene(scene, slot.middle() - extent_of(tiling, option).middle() * scale, scale);
}

/// Shows on the board what the room would be with this shape.
void lay_on_board(const Page& page, const Chain::Option& option) {
  const PaneView& pane = page.panes.front();
  Scene scene;
  scene.shapes.push_back({SceneShape::Form::lines, page.ui.theme->accent, 0.09, false, 0,
                          outline_of_cells(pane.view.polygon().tiling(), option.cells, 0)});
  Paint(page.ui, *ImGui::GetBackgroundDrawList())
      .scene(scene, pane.viewport.zero, pane.viewport.scale);
}

}  // namespace

void shapes_tray(Page& page) {
  const View& view = page.panes.front().view;
  Ui& ui = page.ui;
  if (page.layout.shapes.width() <= 0 || view.chain == nullptr || view.track == nullptr) return;
  const std::size_t number = view.chain->latest(view.step);
  const Chain::Block& block = view.chain->blocks[number];
  Page::Tray& tray = page.tray;
  if (tray.step != view.step) tray = {view.step, view.step == tray.step + 1 ? ui.now : 0};
  double fade = std::min(static_cast<double>(ui.now - tray.since) / drop_milliseconds, 1.0);
  if (page.editor.reduces_motion) fade = 1;

  // A shape first fades, and then the others close the gap.
  const auto share_of = [&](const Chain::Option& option) {
    if (option.dropped_at != view.step) return option.dropped_at > view.step ? 1.0 : 0.0;
    return std::min(2 - 2 * fade, 1.0);
  };
  const Tiling& tiling = view.polygon().tiling();
  // Of the row of shapes, in the plane's units.
  Point row;
  bool is_dropping = false;
  int left = 0;
  for (const Chain::Option& option : block.options) {
    const Area extent = extent_of(tiling, option);
    row = {row.x + extent.width() * share_of(option), std::max(row.y, extent.height())};
    is_dropping = is_dropping || (option.dropped_at == view.step && fade < 1);
    left += option.dropped_at > view.step ? 1 : 0;
  }
  if (is_dropping) ui.wake_at(ui.now + 1);

  Area rest = page.layout.shapes;
  const Card card(ui, "shapes", rest);
  const std::string title =
      block.fixed_at <= view.step
          ? concat("Block ", number + 1, " has taken this shape")
          : concat("Block ", number + 1, " can still take ", counted(left, "shape"));
  explained(ui, rest, "the shapes", title,
            "Each agrees with all that the robot has sensed. Blue cells are visited.");
  // The tip would cover the shape that the mouse lays on the board.
  if (page.mouse && rest.contains(*page.mouse)) ui.tip.reset();
  rest = rest.grown(-4);
  Paint(ui).text(cut_top(rest, 20), title, Font::small_strong, ui.theme->text, Align::center);
  const double scale = std::min(rest.width() / row.x, rest.height() / row.y);
  rest = centered(rest.middle(), scale * row.x, rest.height());
  for (const Chain::Option& option : block.options) {
    const Area slot = cut_left(rest, scale * extent_of(tiling, option).width() * share_of(option));
    const double gone = option.dropped_at > view.step ? 0 : std::min(2 * fade, 1.0);
    if (share_of(option) < 1) continue;
    const Point fall{0, gone * gone * 10};
    draw_option(page, option, block_hue(number), scale, {slot.low + fall, slot.high + fall}, gone);
    if (page.mouse && slot.contains(*page.mouse)) lay_on_board(page, option);
  }
}

}  // namespace gridwalk
