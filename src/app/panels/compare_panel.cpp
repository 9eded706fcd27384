#include <algorithm>
#include <array>

#include "app/panels/panels.hpp"
#include "app/ui/plot.hpp"
#include "editor/code/code.hpp"
#include "editor/tours/comparison.hpp"
#include "editor/tours/explain.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk {
namespace {

using Kind = Contender::Kind;

struct Row {
  Contender contender;
  /// Nothing while it is being worked out.
  std::optional<Coverage> coverage;
  Color color = 0;
  double dash = 0;
  bool breaks_off = false;
};

std::vector<Row> rows_of(const Page& page) {
  constexpr std::array<double, 8> dashes{0, 3, 7, 12, 1.5, 18, 5, 9};
  const Editor& editor = page.editor;
  const Theme& theme = *page.ui.theme;
  std::vector<Row> rows;
  for (std::size_t index = 0; index < all_strategies().size(); ++index) {
    const StrategyInfo& strategy = all_strategies()[index];
    if (!strategy.works_on(editor.grid())) continue;
    rows.push_back({{Kind::strategy, &strategy}, {}, theme.series[index % 8], dashes[index % 8]});
    for (const Standing& standing : editor.comparison.table) {
      if (standing.strategy == &strategy) rows.back().coverage = standing.coverage;
    }
  }
  if (const Code& code = editor.code; code.standing_of.first || shows_script(editor)) {
    rows.push_back({{Kind::strategy, code.strategy}, {}, theme.text, 0, code.breaks_off});
    if (code.standing) rows.back().coverage = code.standing;
  }
  if (has_lanes_row(editor)) {
    rows.push_back({{Kind::strategy, &lanes_info}, {}, theme.muted, 32});
    for (const Standing& standing : editor.comparison.table) {
      if (standing.strategy == &lanes_info) rows.back().coverage = standing.coverage;
    }
  }
  if (editor.game.track)
    rows.push_back({{Kind::person}, coverage_of(*editor.game.track), theme.text, 26});
  rows.push_back({{Kind::optimum}, {}, theme.board.optimum, 40});
  if (editor.optimum.track) rows.back().coverage = coverage_of(*editor.optimum.track);
  return rows;
}

void table_row(Page& page, Form& form, const Row& row) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const Contender contender = row.contender;
  const bool is_unfinished = row.breaks_off || editor.is_unfinished(contender);
  const std::string title = editor.title_of(contender) + (is_unfinished ? ", unfinished" : "");
  Area area = form.row(ui.target > 40 ? ui.target : 34, 0);
  area = {area.low - Point{6, 0}, area.high + Point{6, 0}};
  const bool beside = editor.comparison.rival == contender;
  const Area second = cut_right(area, area.height());
  clickable(ui, area, {.label = title, .on = editor.contender(0) == contender},
            [&editor, contender] { editor.show(contender); });
  if (row.coverage) ui.controls.back().value_text = counted(row.coverage->steps, "step");
  button(ui, second, {.label = title + " side by side", .icon = icon::columns_2, .on = beside},
         [&editor, contender, beside] {
           editor.comparison.rival = beside ? std::nullopt : std::optional(contender);
         });

  const Paint paint(ui);
  const Point key = cut_left(area, 36).middle();
  paint.line(key - Point{11, 0}, key + Point{11, 0}, ink(row.color), 2, row.dash);
  cut_right(area, 8);
  const OptimumWatch& optimum = editor.optimum;
  std::string ratio = "…";
  if (row.coverage && optimum.is_known) {
    const bool has_ratio = optimum.lower > 0 && !is_unfinished;
    ratio = has_ratio ? ratio_at_most(optimum, row.coverage->steps) : "–";
  }
  paint.text(cut_right(area, 46), ratio, Font::body, ui.theme->muted, Align::right);
  const std::string steps = row.coverage ? grouped(row.coverage->steps) : "…";
  paint.text(cut_right(area, text_width(ui, steps, Font::strong) + 4), steps, Font::strong,
             ui.theme->text, Align::right);
  paint.text(area, title, Font::body, ui.theme->text);
}

void coverage_plot(Page& page, Form& form, const std::vector<Row>& rows) {
  const Editor& editor = page.editor;
  int longest = 0;
  for (const Row& row : rows) longest = std::max(longest, row.coverage ? row.coverage->steps : 0);
  const Plot plot(form, {}, {1.0 * longest, 1.0 * editor.analysis.measures().cells}, "steps",
                  "cells covered");
  const Paint paint(page.ui);
  const double now = plot.at(std::min(editor.playback.step(), longest), 0).x;
  paint.box({{now, plot.area().low.y - 4}, {now + 1, plot.area().high.y}},
            ink(page.ui.theme->muted, 0.6));
  // Those on the board come last, and so on top.
  for (const bool on_board : {false, true}) {
    for (const Row& row : rows) {
      const bool is_shown =
          row.contender == editor.contender(0) || row.contender == editor.contender(1);
      if (!row.coverage || is_shown != on_board) continue;
      std::vector<Point> points;
      const std::int64_t last = std::ssize(row.coverage->covered) - 1;
      for (std::int64_t sample = 0; sample <= last; ++sample) {
        const std::int64_t step = row.coverage->steps * sample / last;
        points.push_back(plot.at(static_cast<double>(step), row.coverage->covered[sample]));
      }
      points.erase(std::unique(points.begin(), points.end()), points.end());
      paint.polyline(points, ink(row.color, is_shown ? 1 : 0.7), is_shown ? 2.5 : 1.3, row.dash);
      paint.disc(points.back(), is_shown ? 4 : 2.5, ink(row.color));
    }
  }
}

void build_compare(Page& page, Form& form) {
  const Editor& editor = page.editor;
  if (editor.is_steering()) return form.note("The other tours stay hidden while you steer.");
  if (!editor.document().polygon->has_start()) return form.note(page.sentence);
  Area header = form.row(page.ui.target > 40 ? page.ui.target : 24, 0);
  cut_right(header, (page.ui.target > 40 ? page.ui.target : 34) + 2);
  for (const auto& [name, sentence] :
       {std::pair{"ratio", meaning::ratio}, {"steps", meaning::steps}}) {
    const Area area = cut_right(header, 46);
    explained(page.ui, area, name, {}, sentence);
    term(page.ui, area, name, Font::small, Align::right);
  }
  const std::vector<Row> rows = rows_of(page);
  for (const Row& row : rows) table_row(page, form, row);
  form.row(0);
  form.note(
      "Choose a row to show that tour. The button at its end puts it beside the one shown, on the "
      "same clock.");
  coverage_plot(page, form, rows);
}

}  // namespace

const Panel compare_panel{panel::compare, "Compare strategies", icon::columns_2, build_compare};

}  // namespace gridwalk
