#include <array>

#include "app/board/legend.hpp"
#include "app/panels/panels.hpp"
#include "editor/tours/analysis.hpp"
#include "editor/tours/proofs.hpp"

namespace gridwalk {
namespace {

void overlay_row(Form& form, Sign sign, const std::string& label, bool& value) {
  const Area row = form.row(form.ui.target > 40 ? form.ui.target : 36, 0);
  toggle(form.ui, row, label, value, 34);
  draw_sign(form.ui, Paint(form.ui), sign, {row.low.x + 11, row.middle().y});
}

/// The paper's lemma, for the offset that is shown.
std::string offset_sentence(const View& view) {
  int cells = 0;
  int edges = 0;
  const auto inside = [&](Cell cell) { return view.in_offset(cell); };
  view.polygon().box().for_each([&](Cell cell) { cells += inside(cell) ? 1 : 0; });
  for_each_border(view.polygon().tiling(), view.polygon().box(), inside,
                  [&](Cell, int) { ++edges; });
  if (cells == 0) return "No cell lies that deep.";
  return concat("It has ", counted(cells, "cell"), " and ", edges, " edges; the polygon has ",
                view.ground->survey.measures.edges, " edges.");
}

void build_view(Page& page, Form& form) {
  Display& display = page.editor.display;
  form.segments({{"Everything"}, {"Known"}, {"Visited"}}, static_cast<std::size_t>(display.sight),
                [&display](std::size_t index) { display.sight = static_cast<Sight>(index); });
  constexpr std::array sights{"The whole polygon, which the robot never gets to see.",
                              "What the robot has sensed so far. Fog covers the rest.",
                              "Only the cells that the robot has stood in."};
  form.note(page.editor.is_steering() ? "While you steer, you see what the robot knows."
                                      : sights[static_cast<std::size_t>(display.sight)]);

  form.heading("Overlays");
  overlay_row(form, Sign::path, "Path", display.path);
  overlay_row(form, Sign::return_path, "Return paths", display.returns);
  overlay_row(form, Sign::split, "Split cells", display.splits);
  overlay_row(form, Sign::layers, "Layer numbers", display.layers);
  overlay_row(form, Sign::visits, "Visit counts", display.visits);
  overlay_row(form, Sign::optimum, "Optimal tour", display.optimum);
  if (page.editor.grid() == Grid::hex) {
    overlay_row(form, Sign::wasted, "Ledger of Pockets", display.ledger);
    // The switch acts after the pass, and this after it.
    if (!display.ledger && !form.ui.actions.empty()) {
      form.ui.actions.emplace_back([&editor = page.editor] {
        if (editor.display.ledger) show_ledger(editor);
      });
    }
    if (display.ledger)
      form.note("Nine cells pay for each step that Pockets wastes. That is why it keeps to 10/9.");
  }
  form.row(0);
  form.slider({"Offset", display.offset, 0, 12,
               display.offset == 0 ? "none" : concat(display.offset, "-offset")},
              [&display](int depth) { display.offset = depth; });
  const View& view = page.panes.front().view;
  const bool countable = view.display.offset > 0 && pace_for(view.polygon()) == Pace::at_once;
  form.note(concat("An offset is the polygon without its outer layers. ",
                   countable ? offset_sentence(view) : ""));

  form.heading("Theme");
  form.segments({{"System"}, {"Light"}, {"Dark"}}, static_cast<std::size_t>(page.scheme),
                [&page](std::size_t index) { page.scheme = static_cast<Scheme>(index); });
}

}  // namespace

const Panel view_panel{panel::view, "What is shown", icon::eye, build_view, false};

}  // namespace gridwalk
