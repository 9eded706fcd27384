// What is known of the best competitive ratio, grid by grid.
#include <array>

#include "app/panels/panels.hpp"
#include "editor/tours/explain.hpp"
#include "proofs/known_bounds.hpp"

namespace gridwalk {
namespace {

constexpr double grid_name_width = 62, past_the_axis = 30;

/// The axis runs from a ratio of 1 to 4/3.
double x_of_ratio(const Area& line, double ratio) {
  return line.low.x + line.width() * 3 * (ratio - 1);
}

/// A tick at each tenth, with a line up to `top`.
void ratio_axis(const Ui& ui, Area line, double top) {
  const Paint paint(ui);
  paint.text(cut_left(line, grid_name_width), "Ratio", Font::small, ui.theme->muted);
  cut_right(line, past_the_axis);
  paint.line(line.low, {line.high.x + 4, line.low.y}, ink(ui.theme->muted, 0.6));
  for (const int tenths : {0, 1, 2, 3}) {
    const double x = x_of_ratio(line, 1 + tenths / 10.0);
    paint.line({x, top}, {x, line.low.y + 3}, ink(ui.theme->muted, 0.18));
    paint.text(centered({x, line.middle().y + 2}, 30, 16), concat("1.", tenths), Font::small,
               ui.theme->muted, Align::center);
  }
}

/// A bar between its two ends.
void interval_bar(const Ui& ui, const Area& line, const RatioInterval& interval, Color color) {
  const auto x_of = [&](Factor end) {
    return x_of_ratio(line, 1.0 * end.numerator / end.denominator);
  };
  const auto text_of = [](Factor end) { return limit_text({end.numerator, end.denominator}); };
  const Area bar{{x_of(interval.lower.ratio) - 4, line.middle().y - 4},
                 {x_of(interval.upper.ratio) + 4, line.middle().y + 4}};
  const Paint paint(ui);
  paint.box(bar, ink(color), 4);
  if (!interval.is_closed())
    paint.text({{bar.low.x - 60, line.low.y}, {bar.low.x - 4, line.high.y}},
               text_of(interval.lower.ratio), Font::small, ui.theme->text, Align::right);
  paint.text({{bar.high.x + 4, line.low.y}, {bar.high.x + 110, line.high.y}},
             interval.is_closed() ? interval.text() : text_of(interval.upper.ratio),
             interval.is_closed() ? Font::small_strong : Font::small, ui.theme->text);
}

}  // namespace

void bounds_chart(Page& page, Form& form, void (*choose)(Editor&, Grid)) {
  constexpr std::array grid_names{"Hexagons", "Triangles", "Squares"};
  constexpr double bar_pitch = 16;
  Ui& ui = page.ui;
  const Theme& theme = *ui.theme;
  const Paint paint(ui);
  const std::array colors{blend(theme.muted, theme.card, 0.4), theme.accent, theme.board.optimum};
  const double top = form.row(0, 0).low.y;
  for (const Grid grid : all_grids) {
    const KnownBounds& bounds = known_bounds(grid);
    std::vector<RatioInterval> intervals{bounds.paper, bounds.ours};
    if (bounds.elsewhere) intervals.push_back(*bounds.elsewhere);
    const double height = bar_pitch * static_cast<double>(intervals.size());
    Area row = form.row(height + 12, 1);
    const std::string name = grid_names[static_cast<std::size_t>(grid)];
    const std::string brief = grid == Grid::hex
                                  ? "Exactly 10/9. An adversary forces 10 steps for 9 in each "
                                    "block, and Pockets wastes at most one step for nine cells."
                                  : known_bounds_text(grid);
    const Area spot{row.low - Point{6, 0}, row.high + Point{6, 0}};
    if (choose == nullptr) {
      explained(ui, spot, name, {}, brief);
    } else {
      clickable(ui, spot, {.label = name, .hint = brief, .on = page.editor.grid() == grid},
                [&page, choose, grid] { choose(page.editor, grid); });
    }
    paint.text(cut_left(row, grid_name_width), name, Font::small_strong, theme.text);
    cut_right(row, past_the_axis);
    Area lines = centered(row.middle(), row.width(), height);
    for (std::size_t index = 0; index < intervals.size(); ++index)
      interval_bar(ui, cut_top(lines, bar_pitch), intervals[index], colors[index]);
  }
  ratio_axis(ui, form.row(18, 2), top);
  Area key = form.row(22, 6);
  constexpr std::array sources{"Herrmann et al.", "this project", "other papers"};
  for (std::size_t index = 0; index < sources.size(); ++index) {
    paint.box(centered(cut_left(key, 18).middle() - Point{2, 0}, 14, 8), ink(colors[index]), 4);
    paint.text(cut_left(key, text_width(ui, sources[index], Font::small) + 14), sources[index],
               Font::small, theme.muted);
  }
}

}  // namespace gridwalk
