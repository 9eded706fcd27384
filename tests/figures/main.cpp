// Draws the figures of the proofs in docs/ from real tours: `proof_figures docs/figures`.

#include <algorithm>
#include <fstream>

#include "io/polygon_text.hpp"
#include "picture/scene.hpp"
#include "proofs/audit.hpp"
#include "strategies/exploration.hpp"

using namespace gridwalk;

namespace {

struct Panel {
  std::string caption;
  std::string polygon;
  /// The tour is drawn up to this step.
  int step = 0;
  /// Two pictures in the polygon's rows and columns, with '.' for nothing. A tint is 0, 1 or 2. A
  /// capital stands for a small letter with a prime.
  std::string tints;
  std::string letters;
};

template <class Visit>
void for_each_sign(const std::string& picture, Visit visit) {
  Cell cell;
  for (const char sign : picture) {
    if (sign != '.' && sign != '\n') visit(cell, sign);
    cell = sign == '\n' ? Cell{0, cell.row + 1} : cell + Cell{1, 0};
  }
}

Scene draw(const Panel& panel, int rows) {
  const auto polygon = std::make_shared<Polygon>(read_polygon(panel.polygon).value());
  const Tiling& tiling = polygon->tiling();
  const Ground ground = make_ground(polygon);
  Tour tour = explore(*polygon, *audited_strategy(polygon->grid())).tour;
  tour.annotations = {};
  const Track track = make_track(*polygon, std::move(tour));
  const View view{.ground = &ground,
                  .track = panel.step > 0 ? &track : nullptr,
                  .step = std::min(panel.step, track.steps()),
                  .display = {}};
  Scene scene = make_scene(view, {{}, polygon->box().columns, rows});
  const auto is_line = [](const SceneShape& shape) {
    return shape.form != SceneShape::Form::areas;
  };
  for_each_sign(panel.tints, [&](Cell cell, char sign) {
    SceneShape tint{.form = SceneShape::Form::areas,
                    .color = light_palette.components[sign - '0'],
                    .width = 0.015,
                    .outline = light_palette.hatching,
                    .runs = {{}}};
    for (int corner = 0; corner < tiling.sides; ++corner) {
      tint.runs[0].push_back(tiling.corner(cell, corner));
    }
    scene.shapes.insert(std::find_if(scene.shapes.begin(), scene.shapes.end(), is_line), tint);
  });
  for_each_sign(panel.letters, [&](Cell cell, char sign) {
    const std::string text =
        sign < 'a' && sign >= 'A' ? concat(static_cast<char>(sign + 32), "′") : concat(sign);
    // Clear of the path, which runs through the centres.
    const Point shift = panel.step > 0 && tiling.grid == Grid::hex ? Point{0.33, 0} : Point{};
    scene.labels.push_back({tiling.center(cell) + shift, text, 0.4, light_palette.wall});
  });
  return scene;
}

bool write_figure(const std::string& path, const std::vector<Panel>& panels) {
  int rows = 0;
  for (const Panel& panel : panels) {
    rows = std::max(rows,
                    static_cast<int>(std::count(panel.polygon.begin(), panel.polygon.end(), '\n')));
  }
  std::vector<Scene> scenes;
  std::vector<std::string> captions;
  for (const Panel& panel : panels) {
    scenes.push_back(draw(panel, rows));
    captions.push_back(panel.caption);
  }
  Scene figure = side_by_side(scenes, captions);
  // Paper of its own, for readers with a dark page.
  const auto [low, high] = figure.area;
  figure.shapes.insert(figure.shapes.begin(),
                       {.form = SceneShape::Form::areas,
                        .color = light_palette.floor,
                        .runs = {{low, {high.x, low.y}, high, {low.x, high.y}}}});
  return static_cast<bool>(std::ofstream(path) << write_svg(figure));
}

}  // namespace

int main(int count, char** words) {
  if (count != 2) return 2;
  const std::string folder = words[1];
  const std::string knob = "grid hex\n###.##\n##....\n#.....\n.....#\nS..###";
  const std::string bay = "grid hex\n###.#\n#....\n.....\nS..#.";
  const std::string bend = "grid hex\n###.##\n##....\n#.....\n#....#\n....##\nS..###";
  const std::string tight = "grid hex\n#.#.#\nS....\n##...\n##.#.";
  const std::string corridor = "grid triangle\n...S.#\n......\n......\n......\n......\n.....#";
  // clang-format off
  const bool written =
      write_figure(folder + "/proof-rule.svg", {
          {"A pocket and its neck", knob, 8, "\n...0\n...10", "\n\n...y.s\n....to"},
          {"The route crosses the neck", knob, 12, "", "\n\n...y.s\n....t"},
          {"Nothing is wasted", knob, 99, "", ""}}) &&
      write_figure(folder + "/proof-pieces.svg", {
          {"A solid piece, closed by a", bend, 0, "\n...0\n...10\n..2\n.22", "\n\n...yeA\n....a\n\n.r"},
          {"A chain of two bridges", bend, 0, "\n...2\n...02\n..0\n.21", "\n\n...e\n...aA\n..y\n.r"}}) &&
      write_figure(folder + "/proof-late.svg", {
          {"Late, after the chord a′a", bay, 12, "", "\n...e\n..yaA\n..b"},
          {"Late, as the entry e was crossed", bend, 17, "", "\n\n...e\n...aA\n..yb"}}) &&
      write_figure(folder + "/proof-loops.svg", {
          {"A loop over v₄ to v₁ is due", corridor, 17, "\n\n\n..10\n..00", "\n\n\n..43\n..12"},
          {"The whole tour", corridor, 99, "", ""}}) &&
      write_figure(folder + "/proof-nine.svg", {
          {"One step is wasted", tight, 99, "", ""},
          {"The room, two bays, T and T′", tight, 0, "...0\n..100\n..100\n..2.2", "\n.uc\n..raA"}});
  // clang-format on
  return written ? 0 : 1;
}
