// A tour and the shortest tour as two bars, part by part.
#include <algorithm>

#include "app/lesson/lesson_parts.hpp"
#include "editor/tours/explain.hpp"

namespace gridwalk {

void tally_bars(Form& form, const Tally& tally) {
  constexpr double name_width = 76, total_width = 36, bar_height = 22, gap = 4;
  Ui& ui = form.ui;
  const Theme& theme = *ui.theme;
  const Palette& palette = theme.board;
  std::array<int, 2> totals{};
  for (const Tally::Part& part : tally.parts)
    totals = {totals[0] + part.steps, totals[1] + part.shortest};
  Area area = form.row(2 * bar_height + gap, 6);
  explained(ui, area, "the count",
            concat(tally.names[0], ' ', totals[0], ", ", tally.names[1], ' ', totals[1]),
            tally.meaning);
  const Paint paint(ui);
  for (std::size_t tour = 0; tour < totals.size(); ++tour) {
    Area rest = cut_top(area, bar_height);
    cut_top(area, gap);
    term(ui, cut_left(rest, name_width), tally.names[tour], Font::small, Align::left);
    paint.text(cut_right(rest, total_width), tally.parts.empty() ? "–" : grouped(totals[tour]),
               Font::strong, theme.text, Align::right);
    paint.box(rest, ink(theme.wash), 4);
    const double step_width = rest.width() / std::max({totals[0], tally.room, 1});
    for (const Tally::Part& part : tally.parts) {
      const int steps = tour == 0 ? part.steps : part.shortest;
      if (steps == 0) continue;
      Area segment = cut_left(rest, steps * step_width);
      cut_right(segment, std::min(2.0, segment.width() / 6));
      const bool has_hue = part.hue >= 0;
      paint.box(segment, ink(has_hue ? palette.components[part.hue] : palette.visited[0]), 2);
      if (steps > part.shortest) {
        const double waste = segment.width() * (steps - part.shortest) / steps;
        paint.box(cut_right(segment, std::max(waste, 1.0)), ink(palette.return_path), 2);
      }
      const std::string text = concat(has_hue ? "+" : "", steps);
      if (text_width(ui, text, Font::small_strong) <= segment.width())
        paint.text(segment, text, Font::small_strong, theme.text, Align::center);
    }
  }
}

}  // namespace gridwalk
