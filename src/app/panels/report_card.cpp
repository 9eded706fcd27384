// The script's report card, in a column beside those of its yardsticks.
#include <algorithm>
#include <array>

#include "app/panels/code_panel.hpp"
#include "editor/code/scoring.hpp"

namespace gridwalk {
namespace {

struct CardLine {
  ReportLine line;
  const char* name;
  const char* meaning;
};

constexpr std::array<CardLine, 4> card_lines{
    {{ReportLine::coverage, "Covers all",
      "Every polygon without holes up to this size was tried, from each of its cells. A failure, "
      "there or later, opens the smallest polygon found."},
     {ReportLine::waste, "Waste",
      "The steps above the optimum, over a fixed set of random polygons. It opens the one with "
      "the most."},
     {ReportLine::duel, "Adversary",
      "The ratio in the polygon that the adversary builds against this strategy."},
     {ReportLine::search, "Worst found",
      "The highest ratio in any of those polygons, or in one that a short search found. Worse "
      "ones may exist. Below it is the ratio that a growing chain of equal pieces nears."}}};

double card_row_height(const Ui& ui) { return ui.target > 40 ? ui.target : 34; }

/// Writes `words`, if any, in the lower half of a table's cell. Returns the place for the rest.
Area above_small_print(const Ui& ui, const Area& area, std::string_view words) {
  if (words.empty()) return area;
  Area lines = centered(area.middle(), area.width(), 34);
  Paint(ui).text(cut_bottom(lines, 14), words, Font::small, ui.theme->muted, Align::center);
  return lines;
}

std::string card_note(const Editor& editor) {
  const Code& code = editor.code;
  const ReportCard& card = code.report.cards.front();
  if (code.report.script->script != code.source() || code.report.grid != editor.grid())
    return "The script or the grid has changed since. Press Score again.";
  if (card.counterexample && card.counterexample->fault.kind == TourFault::Kind::unstartable)
    return "The script cannot start. Choose “Fails” to see why.";
  if (card.counterexample) {
    return concat("It fails in a polygon of ",
                  counted(card.counterexample->polygon.count_free(), "cell"),
                  ". Choose “Fails” to see how.");
  }
  if (!card.is_finished && !editor.jobs.is_running(Slot::score)) return "The scoring broke off.";
  return "Lower figures are better. Each opens its polygon.";
}

void card_figure(Page& page, const Area& area, std::size_t column, std::string_view title,
                 const CardLine& line) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const ReportCard& card = editor.code.report.cards[column];
  const auto [figure, scope] = report_figure(card, line.line);
  if (figure.empty()) {
    const bool comes = editor.jobs.is_running(column == 0 ? Slot::score : Slot::yardsticks);
    return Paint(ui).text(area, comes ? "…" : "–", Font::body, ui.theme->muted, Align::center);
  }
  const bool fails = card.counterexample && line.line == ReportLine::coverage;
  clickable(ui, area, {.label = concat(line.name, ", ", title)}, [&editor, column, &line, fails] {
    open_report_line(editor, column, line.line);
    // The mistake's line is the next thing to look at.
    if (fails) editor.code.sheet = Code::Sheet::text;
  });
  ui.controls.back().value_text = scope.empty() ? figure : concat(figure, ", ", scope);
  const Color color = fails ? ui.theme->danger : ui.theme->accent;
  Paint(ui).text(above_small_print(ui, area.grown(3), scope), figure,
                 column == 0 ? Font::strong : Font::body, color, Align::center);
}

}  // namespace

double report_card_height(const Page& page, double width) {
  return 4 + page.ui.target + 18 + card_lines.size() * card_row_height(page.ui) + 4 +
         paragraph_height(page.ui, card_note(page.editor), Font::small, width);
}

void report_card(Page& page, Form& form) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const Report& report = editor.code.report;
  const Paint paint(ui);
  form.row(0, 4);
  Area header = form.control_row(0);
  // In line with the panel's own cross.
  header.high.x += 12;
  button(ui, cut_right(header, ui.target), {.label = "Close the report card", .icon = icon::x},
         [&editor] {
           editor.code.sheet = Code::Sheet::text;
           editor.jobs.cancel(Slot::score);
         });
  if (editor.jobs.is_running(Slot::score)) {
    const Area bar = centered(cut_right(header, 88).middle(), 72, 4);
    paint.box(bar, ink(ui.theme->border), 2);
    paint.box(area_at(bar.low, 4 + 68 * std::max(editor.jobs.progress(Slot::score), 0.0), 4),
              ink(ui.theme->accent), 2);
  }
  paint.text(header, concat("Report card, ", tiling_of(report.grid).name, " grid"), Font::strong,
             ui.theme->text);

  const double row_height = card_row_height(ui);
  const Area table = form.row(18 + card_lines.size() * row_height, 4);
  const auto cell = [&](std::size_t column, std::size_t row) {
    const Area whole = column_of(table, column, 1 + report.cards.size());
    return area_at(whole.low + Point{0, 18 + static_cast<double>(row) * row_height}, whole.width(),
                   row_height);
  };
  paint.box({cell(1, 0).low - Point{0, 22}, cell(1, card_lines.size() - 1).high},
            ink(ui.theme->wash, 0.6), 8);
  for (std::size_t row = 0; row < card_lines.size(); ++row) {
    const CardLine& line = card_lines[row];
    explained(ui, cell(0, row), line.name, {}, line.meaning);
    // On a phone the longest name needs some of the blank beside the figure.
    const Area label{cell(0, row).low, cell(0, row).high + Point{12, 0}};
    term(ui, label, line.name, Font::body, Align::left);
    for (std::size_t column = 0; column < report.cards.size(); ++column) {
      const std::string_view title =
          column == 0 ? "Yours" : rivals_on(report.grid)[column - 1]->title;
      const Area area = cell(column + 1, row);
      if (row == 0) {
        paint.text(area_at(area.low - Point{0, 18}, area.width(), 18), title, Font::small,
                   ui.theme->muted, Align::center);
      }
      card_figure(page, area, column, title, line);
    }
  }
  const std::string note = card_note(editor);
  paint.paragraph(form.row(paragraph_height(ui, note, Font::small, form.width()), 0), note,
                  Font::small, ui.theme->muted);
}

}  // namespace gridwalk
