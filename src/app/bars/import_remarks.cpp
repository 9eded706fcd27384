// What was guessed in reading a map, and what its cells leave out. It stands over the preview.
#include <algorithm>

#include "app/page/page.hpp"
#include "editor/files/import.hpp"
#include "editor/tours/explain.hpp"
#include "io/plain_text.hpp"

namespace gridwalk {
namespace {

constexpr double remarks_padding = 16;

std::string remarks_on(const Import& import) {
  std::vector<std::string> remarks =
      import.report ? import.report->warnings : std::vector{import.refusal};
  remarks.insert(remarks.end(), import.notes.begin(), import.notes.end());
  std::string text;
  for (const std::string& remark : remarks)
    text += concat(text.empty() || remark.empty() ? "" : " ", remark);
  return text;
}

std::optional<Point> other_start_of(const Import& import) {
  return import.report ? import.report->other_start : std::nullopt;
}

/// The first feature whose role is a guess, or -1.
int first_guess(const Import& import) {
  for (int index = 0; index < std::ssize(import.features); ++index) {
    if (import.features[index].is_guess) return index;
  }
  return -1;
}

bool has_remedy(const Import& import) { return first_guess(import) >= 0 || other_start_of(import); }

double remarks_width(const Page& page) { return std::min(page.layout.findings.width(), 640.0); }

double remarks_text_width(const Page& page) {
  return remarks_width(page) - 56 - (has_remedy(page.editor.import) ? 96 : 0);
}

double remarks_height(const Page& page, const std::string& text) {
  return paragraph_height(page.ui, text, Font::small, remarks_text_width(page)) + remarks_padding;
}

}  // namespace

void fit_preview(Page& page) {
  constexpr double gap = 4;
  Layout& layout = page.layout;
  layout.sentence_height =
      paragraph_height(page.ui, current_sentence(page.editor, {}, {.has_touch = page.has_touch}),
                       layout.is_compact ? Font::small : Font::body, layout.playback.width() - 24) +
      4;
  layout.playback.low.y = layout.playback.high.y - layout.sentence_height - 10;
  layout.legend.low.y = layout.legend.high.y = layout.playback.low.y - gap;

  Area& stage = layout.stage;
  stage.high.y = std::max(layout.legend.low.y, stage.low.y + 1);
  if (layout.is_compact) {
    layout.zoom.high.y = stage.high.y;
    layout.zoom.low.y = stage.high.y - page.ui.target;
  }
  const std::string text = remarks_on(page.editor.import);
  if (text.empty()) return;
  // Most of the room stays the map's.
  const double most = 0.4 * (stage.high.y - layout.findings.low.y);
  layout.findings.high.y = layout.findings.low.y +
                           std::max(std::min(remarks_height(page, text), most), page.ui.target + 8);
  stage.low.y = std::min(layout.findings.high.y + gap, stage.high.y - 1);
}

void import_remarks(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const std::string whole = remarks_on(editor.import);
  if (whole.empty()) return;
  const Area strip = page.layout.findings;
  std::string text = whole;
  for (int kept = count_characters(whole);
       kept > 20 && remarks_height(page, text) > strip.height() + 1;)
    text = plain_text(whole, kept -= 4) + (page.has_touch ? " Tap for more." : " Point for more.");
  Area area = centered(strip.middle(), remarks_width(page), strip.height());
  const Card card(ui, "remarks", area);
  const Paint paint(ui);
  paint.icon(cut_left(area, 42).middle(), icon::circle_alert, ui.theme->danger);
  const Area words = cut_left(area, remarks_text_width(page));
  if (text != whole) explained(ui, words, "Warnings", {}, whole);
  paint.paragraph(
      centered(words.middle(), words.width(), remarks_height(page, text) - remarks_padding), text,
      Font::small, ui.theme->text);
  const Area place = centered(area.middle(), 94, ui.target);
  if (const auto other = other_start_of(editor.import)) {
    button(ui, place, {.label = "Tour the other part", .text = "Other part", .look = Look::soft},
           [&editor, other] { start_import_at(editor, *other); });
  } else if (const int guess = first_guess(editor.import); guess >= 0) {
    button(ui, place, {.label = "Check the guessed roles", .text = "Check", .look = Look::soft},
           [&editor, guess] { select_feature(editor, guess); });
  }
}

}  // namespace gridwalk
