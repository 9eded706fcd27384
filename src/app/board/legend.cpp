#include "app/board/legend.hpp"

#include <algorithm>

#include "editor/lesson/lesson.hpp"
#include "editor/tours/explain.hpp"

namespace gridwalk {
namespace {

struct Entry {
  Sign sign;
  std::string text;
};

bool has_pockets(const PaneView& pane) {
  if (pane.view.track == nullptr) return false;
  if (pane.view.step == pane.view.track->steps() && pane.marks.empty()) return false;
  const auto& marks = pane.view.track->tour.annotations.marks;
  return !marks.empty() && marks.front().role == MarkRole::area;
}

/// The rarer ones first, since a window too narrow even for two rows drops the last.
std::vector<Entry> entries_of(const Page& page) {
  const View& view = page.panes.front().view;
  const Display& display = view.display;
  std::vector<Entry> entries;
  if (view.ledger != nullptr) {
    entries.push_back({Sign::wasted, "wasted step"});
    entries.push_back({Sign::payer, "cell that pays"});
  }
  if (view.chain != nullptr && !page.layout.is_compact) entries.push_back({Sign::block, "block"});
  if (view.has_undecided_cells()) {
    entries.push_back({Sign::undecided, "undecided"});
    if (view.chain != nullptr) entries.push_back({Sign::option, "may be floor"});
  } else if (display.sight != Sight::everything) {
    entries.push_back({Sign::fog, display.sight == Sight::known ? "unknown" : "not visited"});
  } else {
    const Measures& measures = page.editor.analysis.measures();
    if (measures.holes > 0) entries.push_back({Sign::hole, "hole"});
    if (measures.unreachable > 0) entries.push_back({Sign::unreachable, "unreachable"});
  }
  if (display.sight == Sight::known) entries.push_back({Sign::hole, "blocked"});
  if (display.layers) entries.push_back({Sign::layers, "layer"});
  if (display.offset > 0) entries.push_back({Sign::offset, concat(display.offset, "-offset")});
  if (display.visits) entries.push_back({Sign::visits, "visits"});
  if (view.overlay != nullptr)
    entries.push_back({Sign::optimum, page.editor.lesson ? "with a map" : "optimum"});
  if (view.track == nullptr) return entries;
  if (std::any_of(page.panes.begin(), page.panes.end(), has_pockets) &&
      !(page.editor.lesson && view.chain != nullptr)) {
    entries.push_back({Sign::pocket, "pocket"});
    entries.push_back({Sign::neck, "neck"});
  }
  if (display.path) entries.push_back({Sign::path, display.returns ? "first visit" : "path"});
  if (display.path && display.returns) entries.push_back({Sign::return_path, "return path"});
  const Track* other = page.panes.back().view.track;
  const bool has_splits =
      !view.track->tour.splits.empty() || (other != nullptr && !other->tour.splits.empty());
  if (display.splits && has_splits) entries.push_back({Sign::split, "split cell"});
  if (!display.layers && !display.visits) entries.push_back({Sign::revisited, "visited again"});
  return entries;
}

}  // namespace

void draw_sign(const Ui& ui, const Paint& paint, Sign sign, Point center) {
  const Palette& palette = ui.theme->board;
  const Area tile = centered(center, 17, 17);
  const auto bar = [&](double from, double to, double width, ImU32 color) {
    paint.box({center + Point{from, -width / 2}, center + Point{to, width / 2}}, color, width / 2);
  };
  switch (sign) {
    case Sign::path:
      return bar(-11, 11, 4, ink(palette.path));
    case Sign::return_path:
      bar(-11, -2, 4, ink(palette.return_path));
      return bar(2, 11, 4, ink(palette.return_path));
    case Sign::optimum:
      return bar(-11, 11, 9, ink(palette.optimum, 0.4));
    case Sign::split:
      return paint.diamond(center, 6.5, ink(palette.split));
    case Sign::layers:
      paint.box(tile, ink(blend(palette.floor, palette.deepest_layer, layer_shade(3))), 4);
      return paint.label(center, "3", 14, palette.wall);
    case Sign::visits:
      paint.box(centered(center, 22, 17), ink(palette.revisited), 4);
      return paint.label(center, "×2", 14, palette.return_path);
    case Sign::revisited:
      paint.box(tile, ink(palette.revisited), 4);
      return paint.frame(tile, ink(palette.lines, 0.2), 4);
    case Sign::wasted:
      paint.disc(center, 9.5, ink(palette.split));
      return paint.label(center, "+1", 13, palette.floor);
    case Sign::payer:
      paint.box(tile, ink(palette.components[debt_hue(0)]), 4);
      return paint.label(center, "9", 14, palette.split);
    case Sign::block:
      return paint.frame(tile, ink(palette.strong(block_hue(0))), 4, 2);
    case Sign::option:
      paint.box(tile, ink(blend(palette.fog, palette.floor, 0.6)), 2);
      return paint.polyline(std::array{tile.low, Point{tile.high.x, tile.low.y}, tile.high,
                                       Point{tile.low.x, tile.high.y}, tile.low},
                            ink(palette.strong(block_hue(0))), 1.2, 4);
    case Sign::pocket:
      paint.box(tile, ink(palette.area), 4);
      return paint.frame(tile, ink(palette.lines, 0.2), 4);
    case Sign::neck:
      paint.box(tile, ink(palette.floor), 4);
      return paint.frame(tile.grown(-1), ink(palette.gate), 3, 2.5);
    case Sign::unreachable:
      paint.box(tile, ink(palette.floor), 4);
      for (const Point dot : {Point{-3, -3}, Point{3, -3}, Point{-3, 3}, Point{3, 3}}) {
        paint.disc(center + dot, 1.1, ink(palette.hatching));
      }
      return paint.frame(tile, ink(palette.wall), 3, 1.5);
    case Sign::offset:
      paint.box(tile, ink(palette.split, 0.2), 4);
      return paint.frame(tile, ink(palette.split), 3, 2);
    case Sign::hole:
      for (const double shift : {-5.0, 0.0, 5.0}) {
        const double reach = shift == 0 ? 7 : 4.5;
        paint.line(center + Point{shift / 2 - reach, shift / 2 + reach},
                   center + Point{shift / 2 + reach, shift / 2 - reach}, ink(palette.hatching));
      }
      return paint.frame(tile, ink(palette.wall), 3, 1.5);
    case Sign::fog:
    case Sign::undecided:
      paint.box(tile, ink(palette.fog), 4);
      paint.frame(tile, ink(palette.hatching, 0.6), 4);
      if (sign == Sign::undecided) paint.ring(center, 3, ink(palette.hatching), 1);
  }
}

void draw_legend(Page& page) {
  const Ui& ui = page.ui;
  if (page.editor.is<Importing>()) return;
  std::vector<Entry> entries = entries_of(page);
  const auto width_of = [&](const Entry& entry) {
    return text_width(ui, entry.text, Font::small) + 36;
  };
  constexpr double row_height = 23;
  const Area strip = page.layout.legend;
  std::vector<std::span<const Entry>> rows;
  std::vector<double> widths;
  for (std::span<const Entry> rest = entries; !rest.empty() && rows.size() < 2;) {
    double width = 0;
    std::size_t count = 0;
    while (count < rest.size() && width + width_of(rest[count]) <= strip.width())
      width += width_of(rest[count++]);
    if (count == 0) break;
    rows.push_back(rest.first(count));
    widths.push_back(width);
    rest = rest.subspan(count);
  }
  const Paint paint(ui, *ImGui::GetBackgroundDrawList());
  const Color ground =
      page.panes.front().view.is_fogged() ? ui.theme->card : ui.theme->board.outside;
  // Where the strip has room for one row only, the other lies over the board.
  double top = strip.high.y - 2 - static_cast<double>(rows.size()) * (row_height + 1);
  for (std::size_t row = 0; row < rows.size(); ++row, top += row_height + 1) {
    Area rest = area_at({strip.middle().x - widths[row] / 2, top}, widths[row], row_height);
    paint.box({rest.low - Point{4, 0}, rest.high + Point{2, 0}}, ink(ground, 0.92), 11);
    for (const Entry& entry : rows[row]) {
      Area area = cut_left(rest, width_of(entry));
      draw_sign(ui, paint, entry.sign, cut_left(area, 30).middle());
      paint.text(area, entry.text, Font::small, ui.theme->muted);
    }
  }
}

void pane_captions(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const bool alone = page.panes.size() == 1;
  if (!editor.has_captions()) return;
  if (!alone) {
    const Area second = editor.share_of_stage(1);
    const bool beside = second.low.x > editor.stage.area.low.x;
    Paint(ui, *ImGui::GetBackgroundDrawList())
        .line(second.low,
              beside ? Point{second.low.x, second.high.y} : Point{second.high.x, second.low.y},
              ink(ui.theme->muted, 0.45));
  }
  for (std::size_t index = 0; index < page.panes.size(); ++index) {
    const Track* track = page.panes[index].view.track;
    const bool closes = !editor.is_embedded && !editor.lesson && (alone || index == 1);
    const Area pane = editor.share_of_stage(index);
    const std::string_view given = editor.lesson ? scene_of(editor).pane_titles[index] : "";
    const std::string title =
        given.empty() ? editor.title_of(editor.contender(index)) : std::string(given);
    std::string steps = track != nullptr ? grouped(track->steps()) + " steps" : "…";
    // The scene shows its own numbers.
    if (!given.empty()) steps.clear();
    const auto width = [&] {
      return text_width(ui, title, Font::strong) + text_width(ui, steps, Font::body) +
             (steps.empty() ? 14 : 22) + (closes ? ui.target : 14);
    };
    if (width() > pane.width() - 6 && track != nullptr && given.empty())
      steps = grouped(track->steps());
    const double height = editor.lesson ? 28 : ui.target;
    Area area = centered({pane.middle().x, pane.low.y + 4 + height / 2},
                         std::min(width(), pane.width() - 6), height);
    const Card card(ui, index == 0 ? "first pane" : "second pane", area);
    const Area end = cut_right(area, closes ? ui.target : 14);
    if (closes) {
      button(ui, end,
             {.label = alone ? "Back to the strategy" : "End the comparison", .icon = icon::x},
             [&editor] {
               if (!editor.comparison.rival) editor.comparison.shown = Contender::Kind::strategy;
               editor.comparison.rival.reset();
             });
    }
    cut_left(area, 14);
    Paint(ui).text(cut_right(area, text_width(ui, steps, Font::body)), steps, Font::body,
                   ui.theme->muted);
    Paint(ui).text(area, title, Font::strong, ui.theme->text);
  }
}

}  // namespace gridwalk
