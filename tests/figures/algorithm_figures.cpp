// The figures of docs/algorithm.md.

#include "io/polygon_text.hpp"
#include "panels.hpp"
#include "strategies/catalog.hpp"
#include "strategies/exploration.hpp"

using namespace gridwalk;
using namespace gridwalk::figures;

namespace {

enum Tint { yellow, pink, green, blue };

Tour tour_of(const Polygon& polygon, const std::string& strategy) {
  return explore(polygon, *find_strategy(strategy, polygon.grid()).value()).tour;
}

Panel whole(const std::string& strategy, const std::string& polygon) {
  const int steps = tour_of(read_polygon(polygon).value(), strategy).steps();
  return {.caption = concat(strategy, ": ", steps, " steps"),
          .polygon = polygon,
          .step = whole_tour,
          .strategy = strategy,
          .display = {.splits = false}};
}

Panel at_step(const std::string& caption, const std::string& polygon, int step,
              Display display = {}) {
  return {.caption = caption,
          .polygon = polygon,
          .step = step,
          .strategy = "smartdfs",
          .display = display};
}

Panel layers(const std::string& caption, const std::string& polygon) {
  return at_step(caption, polygon, 0, {.layers = true, .offset = 1});
}

/// The ring of the start: neighbours in blue and touching cells in yellow, numbered clockwise.
Panel ring(const std::string& caption, const std::string& polygon) {
  Panel panel = at_step(caption, polygon, 0);
  panel.amend = [](Scene& scene, const Polygon& drawn) {
    const Tiling& tiling = drawn.tiling();
    for (int index = 0; index < tiling.ring_size; ++index) {
      const Cell cell = tiling.ring_cell(drawn.start(), index);
      tint(scene, tiling, cell, index % tiling.ring_stride() == 0 ? blue : yellow);
      scene.labels.push_back({tiling.center(cell), concat(index + 1), 0.36, light_palette.wall});
    }
  };
  return panel;
}

/// Outlines the robot's ring, and gives each arc of its unvisited neighbours a tint. This is for
/// hexagons, whose ring holds only neighbours.
Panel arcs(const std::string& caption, const std::string& polygon, int step) {
  Panel panel = at_step(caption, polygon, step, {.splits = false});
  panel.amend = [step](Scene& scene, const Polygon& drawn) {
    const Tiling& tiling = drawn.tiling();
    const Track track = make_track(drawn, tour_of(drawn, "smartdfs"));
    const Cell here = track.cell(step);
    int arc = 0;
    bool was_open = false;
    for (int turn = 1; turn < tiling.sides; ++turn) {
      const Cell next =
          tiling.neighbour(here, (track.tour.stops[step].behind + turn) % tiling.sides);
      const bool is_open =
          drawn.is_free(next) && track.first_visit[drawn.frame().place(next)] > step;
      if (is_open && !was_open) ++arc;
      if (is_open) tint(scene, tiling, next, arc == 1 ? green : yellow);
      was_open = is_open;
    }
    SceneShape outline{.color = light_palette.split, .width = 0.09};
    const auto is_inside = [&](Cell cell) { return tiling.distance(cell, here) <= 1; };
    for_each_border(tiling, Box{here, 1, 1}.grown(1), is_inside, [&](Cell cell, int side) {
      outline.runs.push_back(
          {tiling.corner(cell, side), tiling.corner(cell, (side + 1) % tiling.sides)});
    });
    scene.shapes.push_back(outline);
  };
  return panel;
}

}  // namespace

int main(int count, char** words) try {
  const std::string hall = "grid hex\n###.####\n#......S\n........\n...###.#";
  const std::string two_rooms = "grid hex\n..####\n...#..\n...#..\nS....#";
  const std::string deep = "grid hex\n#.#####..\n......S..\n.........\n.....#...\n...######";
  // clang-format off
  return write_figures(count, words, {
    {"algorithm-task", {
      at_step("What the robot knows after 7 steps", hall, 7, {.sight = Sight::known}),
      at_step("What is there", hall, 7)}, 2, 40},
    {"algorithm-dfs", {whole("dfs", hall), whole("dfs-shortcut", hall), whole("smartdfs", hall)}, 3, 30},
    {"algorithm-layers", {
      layers("Hexagons", "grid hex\n##...##\n.......\n.......\nS......\n.......\n###.###"),
      layers("Squares", "grid square\n......\n......\n......\n......\n.....#\nS....#"),
      layers("Triangles", "grid triangle\n##.......\n#........\n.........\nS.......#")}, 3, 32},
    {"algorithm-rings", {
      ring("6 cells", "grid hex\n#.#\n.S.\n..."),
      ring("8 cells", "grid square\n...\n.S.\n..."),
      ring("12 cells", "grid triangle\n.....\n..S..\n#...#")}},
    {"algorithm-arcs", {arcs("One arc", hall, 11), arcs("Two arcs: a split cell", hall, 13)}, 2, 40},
    {"algorithm-types", {
      at_step("I goes before III", hall, 13),
      at_step("II goes before III", two_rooms, 7),
      at_step("No type III", deep, 21)}, 2, 40}});
  // clang-format on
} catch (const std::exception& error) {
  return report(error);
}
