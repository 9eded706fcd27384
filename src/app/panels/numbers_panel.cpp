#include <algorithm>
#include <array>

#include "app/panels/panels.hpp"
#include "editor/tours/analysis.hpp"
#include "editor/tours/explain.hpp"
#include "proofs/known_bounds.hpp"

namespace gridwalk {
namespace {

using Kind = Contender::Kind;

void ratio_scale(Form& form, Factor lower_bound, double least, double most) {
  const Ui& ui = form.ui;
  const Theme& theme = *ui.theme;
  const Area row = form.row(54);
  const Paint paint(ui);
  const double top = most > 1.4 ? std::max(most, 2.0) : 1.4;
  const Area line = centered(row.middle() - Point{0, 4}, row.width() - 16, 6);
  const auto x_of = [&](double ratio) {
    return line.low.x + line.width() * (std::max(ratio, 1.0) - 1) / (top - 1);
  };
  paint.box(line, ink(theme.border), 3);
  paint.box({line.low, {x_of(4.0 / 3), line.high.y}}, ink(theme.accent, 0.25), 3);
  double written_to = -100;
  for (const Factor mark : {Factor{1, 1}, lower_bound, Factor{4, 3}, Factor{2, 1}}) {
    const double ratio = 1.0 * mark.numerator / mark.denominator;
    if (ratio > top) continue;
    const std::string text = limit_text(mark);
    const double width = text_width(ui, text, Font::small);
    const double left = std::max(x_of(ratio) - width / 2, written_to + 5);
    paint.box(centered({x_of(ratio), line.middle().y + 2}, 1.5, 14), ink(theme.muted));
    paint.text(area_at({left, line.high.y + 8}, width, 16), text, Font::small, theme.muted);
    written_to = left + width;
  }
  paint.box({{x_of(least) - 3, line.low.y - 2}, {x_of(most) + 3, line.high.y + 2}},
            ink(theme.accent), 3);
  const Point tip{x_of((least + most) / 2), line.low.y - 5};
  paint.polygon(std::array{tip, tip + Point{-6, -9}, tip + Point{6, -9}}, ink(theme.accent));
}

void optimum_section(Page& page, Form& form, const Track& track) {
  Editor& editor = page.editor;
  const OptimumWatch& optimum = editor.optimum;
  form.heading("Against a robot with a map");
  if (!optimum.is_known) return form.note("Looking for the shortest tour…");
  std::string headline = optimum_text(editor);
  headline.front() = 'O';
  form.paragraph(headline, optimum.is_proven() ? Font::title : Font::strong);
  const Factor forced = known_bounds(editor.grid()).ours.lower.ratio;
  const Factor lower_bound{forced.numerator, forced.denominator};
  if (optimum.lower > 0 && !editor.is_unfinished(editor.contender(0))) {
    ratio_scale(form, lower_bound, 1.0 * track.steps() / optimum.upper,
                1.0 * track.steps() / optimum.lower);
  }
  form.note(
      concat("Without holes, SmartDFS stays within 4/3, and every deterministic strategy meets "
             "polygons that "
             "push it towards ",
             limit_text(lower_bound), " or more."));
  if (!optimum.is_proven()) {
    const bool searches = editor.jobs.is_running(Slot::optimum);
    form.note(searches ? "The search goes on. The optimum is proven once the two ends meet."
                       : "The search has paused, and the optimum is not proven.");
    if (!searches)
      form.buttons({{{.label = "Search longer"}, [&editor] { search_longer(editor); }}});
  }
  if (!optimum.track) return;

  const bool beside = editor.contender(1).kind == Kind::optimum && editor.comparison.rival;
  toggle(form.ui, form.control_row(), "Overlay the optimal tour", editor.display.optimum);
  form.buttons(
      {{{.label = "Play the optimum", .icon = icon::play, .text = "Play it"},
        [&editor] {
          editor.comparison.shown = Kind::optimum;
          editor.comparison.rival.reset();
          editor.playback.play_from_start();
        }},
       {{.label = "Side by side", .icon = icon::columns_2, .on = beside}, [&editor, beside] {
          if (editor.comparison.shown == Kind::optimum) editor.comparison.shown = Kind::strategy;
          editor.comparison.rival = beside ? std::nullopt : std::optional(Contender{Kind::optimum});
        }}});
}

void build_numbers(Page& page, Form& form) {
  const Editor& editor = page.editor;
  const Track* track = editor.track_of(editor.contender(0));
  if (editor.is_steering()) return form.note("The numbers stay hidden while you steer.");
  if (track == nullptr) return form.note(page.sentence);
  const Measures& measures = editor.analysis.measures();
  form.fact("Cells, C", grouped(measures.cells), meaning::cells);
  form.fact("Boundary edges, E", grouped(measures.edges), meaning::edges);
  form.fact("Holes", grouped(measures.holes), meaning::holes);
  form.fact(editor.title_of(editor.contender(0)) + ", steps S", grouped(track->steps()),
            meaning::steps);
  form.fact("Excess, S − C",
            editor.is_unfinished(editor.contender(0)) ? "unfinished"
                                                      : grouped(track->steps() - measures.cells),
            meaning::excess);
  if (const auto& place = editor.document().georeference) {
    form.fact("Length", grouped(length_text(place->length(track->steps()), place->unit)),
              meaning::length);
    form.fact("Turns", grouped(editor.map_checks.turns), meaning::turns);
  }
  if (editor.comparison.shown == Contender::Kind::strategy) {
    const StepBound bound = editor.analysis.bound();
    form.fact(bound.steps ? "Bound, " + bound.text : "Bound",
              bound.steps ? grouped(*bound.steps) : "none", meaning::bound);
    if (!bound.steps) form.note(bound.text);
    const ProvenRatio ratio = proven_ratio(*editor.analysis.strategy, editor.grid(), measures);
    form.fact("Proven ratio", ratio.factor ? ratio.text : "none", meaning::proven_ratio);
    if (!ratio.factor) form.note(ratio.text);
    form.note(track->tour.remark);
  }
  optimum_section(page, form, *track);
}

}  // namespace

const Panel numbers_panel{panel::numbers, "The tour in numbers", icon::gauge, build_numbers, false};

}  // namespace gridwalk
