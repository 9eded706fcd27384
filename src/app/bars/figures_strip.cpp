// The four numbers over the board.
#include <algorithm>
#include <array>

#include "app/bars/tool_buttons.hpp"
#include "editor/tours/explain.hpp"

namespace gridwalk {
namespace {

struct Figure {
  std::string name;
  std::string value;
  std::string meaning;
};
using Figures = std::array<Figure, 4>;

constexpr const char* none = "–";

Figure figure(std::string name, std::string value, std::string_view meaning) {
  return {std::move(name), std::move(value), std::string(meaning)};
}

/// The optimum and the ratio wait for the end, since until then the room is only partly decided.
Figures duel_figures(const DuelRecord& duel, int step, bool is_over) {
  const Score score = duel.scores[step];
  const bool has_ratio = is_over && score.optimum > 0;
  return {figure("Steps", grouped(step), "The steps that the robot has taken so far."),
          figure("Wasted", grouped(score.steps - score.optimum),
                 "The steps that a robot with a map would save, however well the rest is walked."),
          figure("Ratio", has_ratio ? ratio_text(1.0 * score.steps / score.optimum) : none,
                 has_ratio ? meaning::ratio
                           : "It is known once the robot is home and the room is finished."),
          figure("Lower bound", ratio_text(1.0 * duel.limit.numerator / duel.limit.denominator),
                 concat("In ever longer rooms this adversary pushes even the best strategy towards "
                        "the ratio ",
                        limit_text(duel.limit), "; a poor tour ends higher."))};
}

Figures figures_of(const Page& page) {
  const Editor& editor = page.editor;
  const View& view = page.panes.front().view;
  if (const DuelRecord* duel = editor.duel_of(editor.contender(0)))
    return duel_figures(*duel, view.step, view.fates == nullptr && !view.track->tour.fault);
  if (editor.is_steering()) {
    const int visited = view.track->covered(view.step);
    return {figure("Steps", grouped(view.step), "The steps that you have taken so far."),
            figure("Visited", grouped(visited), "The different cells that you have stood on."),
            figure("Repeated", grouped(view.step + 1 - visited), meaning::excess),
            figure("Cells", "?",
                   "The robot has no map, so the room's size is a secret until the end.")};
  }
  const Analysis& analysis = editor.analysis;
  const bool surveyed = analysis.ground.is_surveyed();
  const Track* track = editor.track_of(editor.contender(0));
  Figures figures{
      figure("Cells", surveyed ? grouped(analysis.measures().cells) : "…", meaning::cells),
      figure("Steps", track != nullptr ? grouped(track->steps()) : none, meaning::steps),
      figure("Bound", none, "No bound on the steps is proven for this tour in this room."),
      figure("Ratio", none, meaning::ratio)};
  const auto bound = analysis.bound().steps;
  if (bound && editor.comparison.shown == Contender::Kind::strategy)
    figures[2] = figure("Bound", grouped(*bound), meaning::bound);
  // The bound needs the paper. A newcomer gets the figure that explains the ratio instead.
  if (const OptimumWatch& best = editor.optimum; editor.welcome) {
    figures[2] = figure("With a map",
                        best.is_known ? (best.is_proven() ? "" : "≥") + grouped(best.lower) : none,
                        meaning::optimum);
  }
  if (const auto& place = editor.document().georeference; place && track != nullptr) {
    figures[1] = figure("Turns", grouped(editor.map_checks.turns), meaning::turns);
    figures[2] = figure("Length", grouped(length_text(place->length(track->steps()), place->unit)),
                        meaning::length);
  }
  // The tour that counts is that of the import table's row, which "Use these cells" then takes.
  if (const auto& report = editor.import.report; editor.is<Importing>() && report) {
    figures[1] = figure("Turns", grouped(report->tour.turns), meaning::turns);
    figures[2] =
        figure("Length", grouped(length_text(report->tour.length, editor.import.facts.unit)),
               meaning::length);
    return figures;
  }
  if (editor.is_unfinished(editor.contender(0))) return figures;
  const OptimumWatch& optimum = editor.optimum;
  if (optimum.is_known && optimum.lower > 0 && track != nullptr) {
    figures[3].value = ratio_at_most(optimum, track->steps());
    figures[3].meaning += concat(" Here: ", optimum_text(editor), ".");
  } else if (editor.is<Searching>() && editor.lab.optimum > 0) {
    figures[3].value = ratio_text(1.0 * editor.lab.steps / editor.lab.optimum);
  }
  return figures;
}

/// The largest in which all of them fit.
Font font_for(const Ui& ui, const Figures& figures, double width) {
  for (const Font font : {Font::title, Font::strong}) {
    const auto fits = [&](const Figure& one) { return text_width(ui, one.value, font) <= width; };
    if (std::all_of(figures.begin(), figures.end(), fits)) return font;
  }
  return Font::small_strong;
}

}  // namespace

void figures_strip(Page& page) {
  Ui& ui = page.ui;
  Area rest = page.layout.figures;
  if (rest.width() <= 0) return;
  const Card card(ui, "figures", rest);
  const Area more = cut_right(rest, ui.target + 4);
  const Figures figures = figures_of(page);
  const Font font = font_for(ui, figures, rest.width() / figures.size() - 10);
  const Paint paint(ui);
  for (std::size_t index = 0; index < figures.size(); ++index) {
    const auto& [name, value, sentence] = figures[index];
    const Area whole = column_of(rest, index, figures.size());
    number_tile(ui, whole, name, value, sentence, font);
    paint.box(centered({whole.high.x, whole.middle().y}, 1, 24), ink(ui.theme->border));
  }
  opener(page, centered(more.middle(), ui.target, ui.target), panel::numbers, icon::gauge,
         "Edges, excess and the optimum");
}

}  // namespace gridwalk
