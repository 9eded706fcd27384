// What the page says unasked: findings on the polygon, work under way, and notices.
#include <algorithm>

#include "app/page/page.hpp"
#include "editor/files/keeping.hpp"
#include "editor/files/map_checks.hpp"
#include "editor/input/pointer.hpp"
#include "editor/input/reshape.hpp"
#include "editor/tours/explain.hpp"
#include "editor/tours/proofs.hpp"

namespace gridwalk {
namespace {

struct Finding {
  std::string text;
  struct Remedy {
    const char* label;
    const char* text;
    std::optional<Repair> repair{};
    /// What it does if it is no repair.
    void (*act)(Editor&) = nullptr;
  };
  std::vector<Remedy> remedies;
  bool is_grave = false;
};

void take_suggestion(Editor& editor) {
  editor.choose_strategy(
      *suggested_strategy(*editor.document().strategy, editor.analysis.measures()));
}

std::vector<Finding> findings_of(const Editor& editor) {
  const Measures& measures = editor.analysis.measures();
  std::vector<Finding> all;
  if (const auto count = std::ssize(editor.map_checks.off_map); count > 0) {
    all.push_back(
        {concat(counted(count, "cell"), count == 1 ? " contradicts" : " contradict", " the map"),
         {{"Remove the cells that contradict the map", "Remove", {}, remove_cells_off_map}},
         true});
  }
  if (measures.unreachable > 0) {
    all.push_back({grouped(measures.unreachable) + " unreachable",
                   {{"Connect unreachable cells", "Connect", Repair::connect_parts},
                    {"Remove unreachable cells", "Remove", Repair::remove_parts}}});
  }
  if (measures.holes > 0) {
    all.push_back(
        {concat(counted(measures.holes, "hole"), editor.display.ledger ? ", so no ledger" : ""),
         {{"Fill holes", "Fill", Repair::fill_holes}}});
  }
  if (measures.holes > 0 && suggested_strategy(*editor.document().strategy, measures) != nullptr)
    all.back().remedies.push_back(
        {"Explore with Pockets, which is made for holes", "Try Pockets", {}, take_suggestion});
  if (measures.cells > 0 && !measures.start_on_boundary) {
    all.push_back({concat("Start is not at a wall", editor.display.ledger ? ", so no ledger" : ""),
                   {{"Move the start to a wall", "Move", Repair::start_at_wall}}});
  }
  if (const ProofViews& proofs = editor.proofs;
      !proofs.ledger_refusal.empty() && editor.grid() != Grid::hex) {
    all.push_back(
        {"The ledger is for hexagons",
         {{"Hide the ledger", "Hide", {}, [](Editor& shown) { shown.display.ledger = false; }}}});
  }
  if (const View view = editor.view(0);
      view.ledger != nullptr && view.track != nullptr && !view.ledger->describes(view.track)) {
    all.push_back({"This is the ledger of Pockets",
                   {{"Show the tour of Pockets", "Show it", {}, show_ledger}}});
  }
  return all;
}

double width_of(const Ui& ui, const Finding& finding) {
  double width = text_width(ui, finding.text, Font::body) + 22;
  for (const auto& remedy : finding.remedies)
    width += text_width(ui, remedy.text, Font::strong) + 24;
  return width;
}

/// Returns the top of what it drew, or `bottom`.
double progress(Page& page, double bottom) {
  constexpr std::int64_t patience = 200;
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const auto slot = editor.jobs.busy_slot();
  if (!slot) {
    page.busy_since.reset();
    return bottom;
  }
  const std::int64_t since = page.busy_since.value_or(ui.now);
  page.busy_since = since;
  ui.wake_at(std::max(since + patience, ui.now + 250));
  if (ui.now < since + patience) return bottom;

  const double height = ui.target + 8;
  const Area area = centered({page.layout.legend.middle().x, bottom - height / 2}, 290, height);
  const Card card(ui, "progress", area, Card::Style::inverse);
  Area rest = area.grown(-4);
  button(ui, cut_right(rest, 76), {.label = "Cancel", .text = "Cancel", .look = Look::inverse},
         [&editor, slot] { editor.jobs.cancel(*slot); });
  Area text = centered(rest.middle(), rest.width() - 24, 30);
  const Paint paint(ui);
  const Area bar = cut_bottom(text, 4);
  paint.text(cut_top(text, 20), editor.jobs.title(*slot) + "…", Font::body, ui.theme->on_inverse);
  paint.box(bar, ink(ui.theme->on_inverse, 0.25), 2);
  // Work that cannot say how far it is creeps towards the end without reaching it.
  const auto waited = static_cast<double>(ui.now - since);
  const double share =
      editor.jobs.progress(*slot) >= 0 ? editor.jobs.progress(*slot) : waited / (waited + 3000);
  paint.box(area_at(bar.low, std::max(4.0, bar.width() * share), 4), ink(ui.theme->on_inverse), 2);
  return area.low.y - 8;
}

/// A search goes on while other panels are open, and the Lab's own has a button to stop it.
double search_card(Page& page, double bottom) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  if (!editor.is<Searching>() || editor.panel == panel::lab || editor.lesson) return bottom;
  const double height = ui.target + 8;
  const Area area = centered({page.layout.legend.middle().x, bottom - height / 2}, 310, height);
  const Card card(ui, "search", area, Card::Style::inverse);
  Area rest = area.grown(-4);
  button(ui, cut_right(rest, 64),
         {.label = "Stop the search", .text = "Stop", .look = Look::inverse},
         [&editor] { editor.leave<Searching>(); });
  const Paint paint(ui);
  paint.icon(cut_left(rest, 38).middle(), icon::search, ui.theme->on_inverse);
  Area text = centered(rest.middle(), rest.width(), 34);
  paint.text(cut_top(text, 19), "Searching for a worse room…", Font::body, ui.theme->on_inverse);
  paint.text(text, grouped(editor.lab.tried) + " tried; this is the worst", Font::small,
             ui.theme->on_inverse);
  return area.low.y - 8;
}

void notice(Page& page, const Notice& shown, double bottom) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const double buttons =
      (shown.fades() ? 0 : ui.target) + (shown.offers_file || shown.offers_drawing ? 92 : 0);
  const double margins = 32 + buttons + (shown.is_error ? 28 : 0);
  const double width = std::min(text_width(ui, shown.text, Font::body) + 2,
                                std::min(page.layout.legend.width(), 620.0) - margins);
  const double text_height = paragraph_height(ui, shown.text, Font::body, width);
  const double height = std::max(text_height + 20, buttons == 0 ? 0 : ui.target + 8);
  const Area area =
      centered({page.layout.legend.middle().x, bottom - height / 2}, width + margins, height);
  const Card card(ui, "notice", area, Card::Style::inverse);
  // One that goes by itself must not get in the way of drawing.
  if (buttons == 0) ui.cards.pop_back();
  const Paint paint(ui);
  Area rest = centered(area.middle() + Point{6, 0}, area.width() - 20, ui.target);
  if (shown.is_error)
    paint.icon(cut_left(rest, 28).middle() - Point{5, 0}, icon::circle_alert, ui.theme->on_inverse);
  paint.paragraph(centered(cut_left(rest, width).middle(), width, text_height), shown.text,
                  Font::body, ui.theme->on_inverse);
  cut_left(rest, 12);
  if (shown.offers_file) {
    button(ui, cut_left(rest, 88),
           {.label = "Save a file", .text = "Save file", .look = Look::inverse}, [&editor] {
             editor.notice.reset();
             save_endangered_work(editor);
           });
  }
  if (shown.offers_drawing) {
    button(ui, cut_left(rest, 88),
           {.label = "Start drawing", .icon = icon::brush, .text = "Draw", .look = Look::primary},
           [&editor] { choose_tool(editor, brush_tool); });
  }
  if (shown.fades()) return;
  button(ui, cut_right(rest, ui.target),
         {.label = "Dismiss", .icon = icon::x, .look = Look::inverse},
         [&editor] { editor.notice.reset(); });
}

}  // namespace

void findings(Page& page) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const View& view = page.panes.front().view;
  if (editor.is<Importing>()) return import_remarks(page);
  // Under fog they would give the polygon away.
  if (!editor.is_editable() || view.fates != nullptr) return;
  const Area strip = page.layout.findings;

  std::vector<Finding> all = findings_of(editor);
  const auto total = [&] {
    double width = -8;
    for (const Finding& finding : all) width += width_of(ui, finding) + 8;
    return width;
  };
  while (all.size() > 1 && total() > strip.width()) all.pop_back();
  Area rest = centered(strip.middle(), total(), strip.height());
  for (const Finding& finding : all) {
    Area area = cut_left(rest, width_of(ui, finding));
    cut_left(rest, 8);
    const Card card(ui, finding.remedies.front().label, area);
    cut_left(area, 14);
    Paint(ui).text(cut_left(area, text_width(ui, finding.text, Font::body) + 8), finding.text,
                   Font::body, finding.is_grave ? ui.theme->danger : ui.theme->text);
    for (const auto& remedy : finding.remedies) {
      const Area spot = cut_left(area, text_width(ui, remedy.text, Font::strong) + 24);
      clickable(ui, spot, {.label = remedy.label}, [&editor, remedy] {
        remedy.repair ? repair(editor, *remedy.repair) : remedy.act(editor);
      });
      Paint(ui).text(spot, remedy.text, Font::strong, ui.theme->accent, Align::center);
    }
  }
}

void messages(Page& page) {
  Editor& editor = page.editor;
  if (editor.notice && editor.notice->fades()) {
    const std::int64_t end = editor.notice->shown_at + 1800 + 45 * std::ssize(editor.notice->text);
    page.ui.now < end ? page.ui.wake_at(end) : editor.notice.reset();
  }
  const double bottom = progress(page, search_card(page, page.layout.legend.low.y - 4));
  if (editor.notice) notice(page, *editor.notice, bottom);
}

}  // namespace gridwalk
