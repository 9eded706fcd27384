#include <algorithm>
#include <cmath>

#include "app/panels/panels.hpp"
#include "app/ui/plot.hpp"
#include "editor/play/lab.hpp"
#include "editor/tours/explain.hpp"
#include "strategies/step_bound.hpp"

namespace gridwalk {
namespace {

void search_section(Page& page, Form& form) {
  Editor& editor = page.editor;
  Lab& lab = editor.lab;
  form.heading("Find the worst case");
  form.note(concat(
      lab.is_periodic ? "Repeats a piece along a line, and mutates it" : "Mutates this polygon",
      " to push the ratio of ", editor.document().strategy->title,
      " up. The board shows the best so far. Stop keeps it; Undo brings yours back."));
  if (!editor.is<Searching>()) {
    form.segments({{"This polygon"}, {"A long chain"}}, lab.is_periodic ? 1 : 0,
                  [&lab](std::size_t index) { lab.is_periodic = index == 1; });
    form.slider({lab.is_periodic ? "Most cells in a piece" : "Most cells", lab.most_cells, 10, 150},
                [&lab](int cells) { lab.most_cells = cells; });
  }
  if (lab.optimum > 0 && lab.best == editor.document().polygon) {
    if (lab.period.optimum > 0) {
      form.fact("Each piece adds",
                concat(lab.period.steps, " / ", lab.period.optimum, " = ",
                       ratio_text(lab.period.value(), 3)),
                "The steps that one more piece adds, over what it adds to the shortest tour. A "
                "long chain approaches this ratio.");
    }
    form.fact(
        "Best ratio, proven",
        concat(lab.steps, " / ", lab.optimum, " = ", ratio_text(1.0 * lab.steps / lab.optimum, 3)),
        "The strategy's steps over the shortest tour, in the worst room found so far.");
    form.fact("Polygons tried", grouped(lab.tried),
              "How many small changes of the room the search has scored.");
  }
  const bool runs = editor.is<Searching>();
  form.buttons({{{.label = runs ? "Stop" : "Search",
                  .icon = runs ? icon::circle_stop : icon::search,
                  .look = Look::primary,
                  .key = "search"},
                 [&editor, runs] { runs ? editor.leave<Searching>() : start_search(editor); }}});
}

std::optional<std::size_t> nearest_row(const Plot& plot, const std::vector<BatchRow>& rows,
                                       double reach) {
  const ImVec2 pointer = ImGui::GetIO().MousePos;
  std::optional<std::size_t> nearest;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Point at = plot.at(rows[index].measures.edges, rows[index].excess);
    const double distance = std::hypot(at.x - pointer.x, at.y - pointer.y);
    if (distance >= reach) continue;
    reach = distance;
    nearest = index;
  }
  return nearest;
}

void scatter_plot(Page& page, Form& form) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const auto& rows = editor.lab.rows;
  const Grid grid = editor.lab.batch.grid;
  Point most;
  for (const BatchRow& row : rows)
    most = {std::max<double>(most.x, row.measures.edges), std::max<double>(most.y, row.excess)};
  const auto allowed = [grid](double edges) {
    return 1.0 * smart_dfs_bound(grid, 0, static_cast<int>(edges));
  };
  const Plot plot(form, {}, {most.x, std::max(most.y, allowed(most.x))}, "edges, E",
                  "excess, S − C");
  const Paint paint(ui);
  const double least_edges = 2 * tiling_of(grid).sides;
  paint.line(plot.at(least_edges, allowed(least_edges)), plot.at(most.x, allowed(most.x)),
             ink(ui.theme->board.return_path), 1.5, 6);
  paint.text(area_at(plot.area().low + Point{6, 4}, 220, 16),
             concat("SmartDFS's bound: ", smart_dfs_formula(grid).substr(4)), Font::small,
             ui.theme->board.return_path);
  for (const BatchRow& row : rows)
    paint.disc(plot.at(row.measures.edges, row.excess), 2.4, ink(ui.theme->accent, 0.6));

  const auto nearest = nearest_row(plot, rows, ui.target / 2);
  // From the keyboard it opens the polygon with the most excess for its edges.
  const auto worst =
      std::max_element(rows.begin(), rows.end(), [](const BatchRow& a, const BatchRow& b) {
        return a.excess * b.measures.edges < b.excess * a.measures.edges;
      });
  const auto chosen = ui.used ? std::optional<std::size_t>(worst - rows.begin()) : nearest;
  const bool pointed = hot_spot(ui, plot.area().grown(6), "Scatter plot", [&editor, chosen] {
    if (chosen) open_batch_row(editor, *chosen);
  });
  if (!pointed || !nearest) return;
  const BatchRow& row = rows[*nearest];
  const Point at = plot.at(row.measures.edges, row.excess);
  paint.ring(at, 5, ink(ui.theme->text), 1.5);
  tooltip(ui, centered(at, 10, 10),
          concat("C ", row.measures.cells, ", E ", row.measures.edges, ", excess ", row.excess),
          "Click to open it");
}

void build_lab(Page& page, Form& form) {
  Editor& editor = page.editor;
  const Lab& lab = editor.lab;
  search_section(page, form);
  form.heading("A batch of random polygons");
  if (lab.rows.empty()) {
    form.note(
        concat("Explores ", lab.batch.count,
               " simple polygons, thin to thick, and plots the extra steps against the edges."));
  } else {
    form.note(concat(lab.batch.strategy->title, " on the ", tiling_of(lab.batch.grid).name,
                     " grid, seed ", lab.batch.seed, ". Choose a point to open its polygon."));
    scatter_plot(page, form);
  }
  form.buttons(
      {{{.label = "Run a batch", .icon = icon::chart_scatter}, [&editor] { run_batch(editor); }},
       {{.label = "Save the batch as CSV",
         .icon = icon::download,
         .text = "CSV",
         .is_enabled = !lab.rows.empty()},
        [&editor] { save_batch(editor); }}});
}

}  // namespace

const Panel lab_panel{panel::lab, "Experiments", icon::flask_conical, build_lab};

}  // namespace gridwalk
