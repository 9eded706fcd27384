#include <algorithm>
#include <array>

#include "app/panels/panels.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/tours/explain.hpp"
#include "proofs/known_bounds.hpp"

namespace gridwalk {
namespace {

void code_line(Form& form, const PseudocodeLine& line, bool is_lit) {
  const Ui& ui = form.ui;
  const double indent = 14 + 16 * line.depth;
  const double height = paragraph_height(ui, line.text, Font::body, form.width() - indent) + 8;
  const Area row = form.row(height, 0);
  const Paint paint(ui);
  if (is_lit) {
    paint.box({row.low - Point{6, 0}, row.high + Point{6, 0}}, ink(ui.theme->selection), 6);
    const Point tip = row.low + Point{7, 14};
    paint.polygon(std::array{tip, tip + Point{-7, 5}, tip + Point{-7, -5}}, ink(ui.theme->accent));
  }
  paint.paragraph({row.low + Point{indent, 4}, row.high}, line.text, Font::body,
                  is_lit ? ui.theme->text : ui.theme->muted);
}

void component_row(Form& form, ComponentType type, std::string_view text) {
  const Ui& ui = form.ui;
  const double height = paragraph_height(ui, text, Font::small, form.width() - 40);
  Area row = form.row(std::max(height, 28.0), 6);
  const Paint paint(ui);
  const Point badge = cut_left(row, 40).middle() - Point{6, 0};
  paint.disc(badge, 14, ink(ui.theme->board.components[static_cast<std::size_t>(type) - 1]));
  paint.label(badge, numeral(type), 17, ui.theme->board.wall);
  paint.paragraph(centered(row.middle(), row.width(), height), text, Font::small, ui.theme->text);
}

void build_learn(Page& page, Form& form) {
  const Editor& editor = page.editor;
  const StrategyInfo& strategy = *editor.document().strategy;
  const View& view = page.panes.front().view;
  const bool follows =
      editor.comparison.shown == Contender::Kind::strategy && view.track != nullptr;
  form.note(
      concat("The robot has no map, and senses only the cells beside it. It must visit every cell "
             "and return. The lesson shows how, in ",
             chapter_of(0).size, " short scenes, and leaves your drawing alone."));
  form.buttons({{{.label = "Start the lesson", .icon = icon::graduation_cap, .look = Look::primary},
                 [&page] { open_scene(page.editor, 0); }}});
  form.heading("Why 10/9 on hexagons");
  form.note(
      "An adversary chains blocks that cost any robot 10 steps for 9. And Pockets never does "
      "worse, since nine cells pay for each step that it wastes.");
  const auto scene = [&page](const char* name) {
    return [&page, name] { open_scene(page.editor, name); };
  };
  form.buttons({{{.label = "The chain"}, scene("chain")},
                {{.label = "The ledger"}, scene("ledger")},
                {{.label = "The proof"}, [&page] { page.editor.host.open_manual("proof.html"); }}});
  form.heading(strategy.title);
  if (strategy.is_custom()) form.note("Its text is under Code.");
  for (const PseudocodeLine& line : strategy.pseudocode) {
    code_line(form, line, follows && line.is_current(view.track->tour, view.step));
  }
  form.row(0);

  form.heading("Why split cells matter");
  form.note(
      "Cells at a wall are layer 1, those next to them layer 2, and so on. Entering a split cell "
      "cuts the unvisited cells apart. Whatever is left behind now costs a "
      "second trip, so the robot asks how its current layer lies round each part.");
  component_row(form, ComponentType::enclosed,
                "Completely surrounded by the layer. It goes first.");
  component_row(form, ComponentType::apart, "Not surrounded by the layer. It goes first too.");
  component_row(form, ComponentType::open,
                "Partly surrounded. The way home leads through it, so it goes last.");

  form.heading("The best ratio that a strategy can promise");
  bounds_chart(page, form);
  const RatioInterval best = known_bounds(editor.grid()).narrowest();
  form.note(concat("On this grid, at least ", limit_text(best.lower.ratio), ": ", best.lower.how));
  form.note(concat("At most ", limit_text(best.upper.ratio), ": ", best.upper.how));
  form.heading("The lesson's scenes");
  for (std::size_t index = 0; index < lesson_scenes().size(); ++index) {
    form.buttons({{{.label = concat(index + 1, ". ", lesson_scenes()[index].title)},
                   [&page, index] { open_scene(page.editor, index); }}});
  }
  form.buttons({{{.label = "About, and how to cite", .icon = icon::quote},
                 [&page] { page.editor.toggle_panel(panel::about); }}});
}

}  // namespace

const Panel learn_panel{"Learn", "How it works", icon::graduation_cap, build_learn};

}  // namespace gridwalk
