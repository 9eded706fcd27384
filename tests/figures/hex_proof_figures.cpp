// The figures of docs/proof.md. Tours are those of `pockets`, and rooms, rings and payers
// are the audit's. Letters and the other tints are placed by hand.

#include <bit>

#include "io/polygon_text.hpp"
#include "panels.hpp"
#include "proofs/audit.hpp"
#include "proofs/hexagons/account.hpp"
#include "strategies/exploration.hpp"

using namespace gridwalk;
using namespace gridwalk::figures;

namespace {

enum Tint { yellow, pink, green, blue, grey };
using Names = std::vector<std::pair<std::string, Cell>>;
using Cells = std::vector<Cell>;
using Mark = std::function<void(Scene&, const Polygon&)>;

const Tiling& hexagons() { return tiling_of(Grid::hex); }

proof::Floor floor_of(const Polygon& polygon) {
  const auto behind = static_cast<Side>(std::countr_one(polygon.free_sides(polygon.start())));
  return {polygon, {polygon.start(), behind}};
}

Mark tinted(Tint number, const Cells& cells) {
  return [=](Scene& scene, const Polygon&) {
    for (const Cell cell : cells) tint(scene, hexagons(), cell, number);
  };
}

/// Rooms in yellow and rings in blue: all, or the one that holds `only`.
Mark rooms(std::optional<Cell> only = {}) {
  return [=](Scene& scene, const Polygon& polygon) {
    const proof::Floor floor = floor_of(polygon);
    const Frame& frame = floor.frame();
    for (const proof::Room& room : floor.rooms) {
      if (only && &room != &floor.rooms[floor.room_of[frame.place(*only)]]) continue;
      for (const Place cell : room.cells) tint(scene, hexagons(), frame.cell(cell), yellow);
      for (const Place cell : room.ring) tint(scene, hexagons(), frame.cell(cell), blue);
    }
  };
}

/// A line between two centres that stops short of their letters.
std::vector<Point> dash(Cell from, Cell to, double gap) {
  const Point way = hexagons().center(to) - hexagons().center(from);
  return {hexagons().center(from) + way * gap, hexagons().center(to) - way * gap};
}

Mark chord(Cell one, Cell other) {
  return [=](Scene& scene, const Polygon&) {
    scene.shapes.push_back(
        {.color = light_palette.return_path, .width = 0.11, .runs = {dash(one, other, 0.3)}});
  };
}

/// With `keeps_left` it leaves room for an arrow the other way.
Mark arrow(Cell from, Cell to, bool keeps_left = false) {
  return [=](Scene& scene, const Polygon&) {
    std::vector<Point> shaft = dash(from, to, 0.31);
    const Point back = (shaft[0] - shaft[1]) * 0.35;
    const Point across{back.y * 0.7, -back.x * 0.7};
    for (Point& end : shaft) end = end - across * (keeps_left ? 1.3 : 0);
    const Point tip = shaft[1];
    scene.shapes.push_back({.color = light_palette.path,
                            .width = 0.065,
                            .runs = {shaft, {tip + back + across, tip, tip + back - across}}});
  };
}

Cells tour_in(const Polygon& polygon) {
  return explore(polygon, *audited_strategy(Grid::hex)).tour.cells();
}

/// The tour's steps from `first` to `last` as arrows. What it visited before is blue, and its end
/// too.
Mark route(int first, int last) {
  return [=](Scene& scene, const Polygon& polygon) {
    const Cells tour = tour_in(polygon);
    tinted(blue, Cells(tour.begin(), tour.begin() + first + 1))(scene, polygon);
    tinted(blue, {tour[last]})(scene, polygon);
    for (int step = first; step < last; ++step) {
      const bool goes_back = step + 2 <= last && tour[step + 2] == tour[step];
      const bool comes_back = step > first && tour[step - 1] == tour[step + 1];
      arrow(tour[step], tour[step + 1], goes_back || comes_back)(scene, polygon);
    }
  };
}

/// Joins each two neighbours among `cells`.
Mark graph(const Cells& cells) {
  return [=](Scene& scene, const Polygon&) {
    SceneShape edges{.color = light_palette.gate, .width = 0.07};
    for (const Cell one : cells) {
      for (const Cell other : cells) {
        if (one < other && hexagons().distance(one, other) == 1) {
          edges.runs.push_back(dash(one, other, 0.22));
        }
      }
    }
    scene.shapes.push_back(edges);
  };
}

/// A part of a block, as the area between its corners' centres.
Mark part(Tint number, const Cells& corners, const std::string& name = "") {
  return [=](Scene& scene, const Polygon&) {
    Point middle;
    for (const Cell corner : corners) middle = middle + hexagons().center(corner);
    middle = middle * (1.0 / static_cast<double>(corners.size()));
    SceneShape area{.form = SceneShape::Form::areas,
                    .color = light_palette.components.at(number),
                    .width = 0.03,
                    .outline = light_palette.wall,
                    .runs = {{}}};
    // A part with a name leaves room for the letters at its corners.
    const double size = name.empty() ? 0.94 : 0.62;
    for (const Cell corner : corners) {
      area.runs[0].push_back(middle + (hexagons().center(corner) - middle) * size);
    }
    scene.shapes.push_back(area);
    if (!name.empty()) scene.labels.push_back({middle, name, 0.21, light_palette.wall});
  };
}

/// The payers of the first wasted step in yellow, and of the second in green.
void payers(Scene& scene, const Polygon& polygon) {
  const proof::HexAccount account = proof::account_for_pockets(polygon, tour_in(polygon)).value();
  for (std::size_t index = 0; index < account.wasted.size(); ++index) {
    tinted(index == 0 ? yellow : green, account.wasted[index].payers)(scene, polygon);
  }
}

/// `polygon` has a slash between two rows.
Panel panel(const std::string& caption, std::string polygon, int step, const Names& names,
            const std::vector<Mark>& marks = {}) {
  std::replace(polygon.begin(), polygon.end(), '/', '\n');
  const Mark amend = [=](Scene& scene, const Polygon& drawn) {
    const auto is_at_start = [&](const auto& name) { return name.second == drawn.start(); };
    if (std::any_of(names.begin(), names.end(), is_at_start)) {
      // The start's disc and its S are the last things drawn. A letter takes their place.
      scene.shapes.pop_back();
      scene.labels.pop_back();
    }
    for (const Mark& mark : marks) mark(scene, drawn);
    for (const auto& [name, cell] : names) {
      if (!name.empty())
        scene.labels.push_back(
            {hexagons().center(cell), name, name.size() > 1 ? 0.32 : 0.42, light_palette.wall});
    }
  };
  return {.caption = caption, .polygon = "grid hex\n" + polygon, .step = step, .amend = amend};
}

/// Outlines the six neighbours of `counted`, and tints the blocked ones grey.
Panel count(const std::string& caption, const std::string& polygon, Cell counted,
            const Names& names, std::vector<Mark> marks = {}) {
  marks.insert(marks.begin(), rooms());
  marks.emplace_back([=](Scene& scene, const Polygon& drawn) {
    SceneShape outline{.color = light_palette.split, .width = 0.09};
    const auto is_inside = [&](Cell cell) { return hexagons().distance(cell, counted) <= 1; };
    for_each_border(hexagons(), Box{counted, 1, 1}.grown(1), is_inside, [&](Cell cell, int side) {
      outline.runs.push_back(
          {hexagons().corner(cell, side), hexagons().corner(cell, (side + 1) % 6)});
    });
    scene.shapes.push_back(outline);
    for (int side = 0; side < 6; ++side) {
      const Cell next = hexagons().neighbour(counted, side);
      if (!drawn.is_free(next)) tint(scene, hexagons(), next, grey);
    }
  });
  Panel drawn = panel(caption, polygon, 0, names, marks);
  drawn.crop = read_polygon(drawn.polygon).value().box();
  for (int side = 0; side < 6; ++side) {
    drawn.crop = drawn.crop.including(hexagons().neighbour(counted, side));
  }
  return drawn;
}

Panel optimum(const std::string& caption, const std::string& polygon) {
  Panel drawn = panel(caption, polygon, whole_tour, {});
  drawn.shows_optimum = true;
  return drawn;
}

}  // namespace

int main(int words_count, char** words) try {
  const std::string example = "...###/...S../....../###...";
  const std::string knob = "###.##/##..../#...../.....#/S..###";
  const std::string bay = "###.#/#..../...../S..#.";
  const std::string bend = "###.##/##..../#...../#....#/....##/S..###";
  const std::string twins = "#.#.#/S..../.....";
  const std::string eared = "....#/....S/.....";
  const std::string tight = "#.#.#/S..../##.../##.#.";
  // clang-format off
  return write_figures(words_count, words, {
    {"proof-example", {
      panel("pockets: 20 steps", example, whole_tour, {}),
      optimum("The shortest tour: 18", example)}},
    {"proof-wall", {
      count("Three inner cells at most", bend, {3, 3}, {{"x", {3, 3}}}),
      count("Two that are not adjacent", twins, {2, 1}, {{"x", {2, 1}}, {"m", {2, 2}}}, {chord({2, 1}, {2, 2})})}},
    {"proof-solid", {
      panel("Solid, with an ear", "#..S/..../##.#", 0, {}, {tinted(pink, {{0, 1}})}),
      panel("Not solid: a cut cell", "S../.#.", 0, {}, {tinted(pink, {{1, 0}})}),
      optimum("The Star of David", "#S#.#/#...#/...../#...#")}},
    {"proof-cases", {
      panel("1. Through the pocket", bay, 0, {{"s", {3, 2}}, {"t", {2, 3}}}, {route(8, 12), tinted(yellow, {{3, 1}, {2, 2}, {1, 2}})}),
      panel("2. Across the neck y", knob, 0, {{"s", {5, 2}}, {"t", {4, 3}}, {"y", {3, 2}}, {"o", {5, 3}}},
            {route(8, 12), tinted(yellow, {{3, 1}, {4, 2}}), tinted(pink, {{3, 2}}), tinted(grey, {{5, 3}})}),
      panel("3. The pocket waits", example, 0, {{"s", {1, 0}}, {"t", {2, 0}}, {"y", {2, 1}}},
            {route(15, 16), tinted(yellow, {{1, 1}}), tinted(pink, {{2, 1}})}),
      panel("4. A round trip", example, 0, {{"s", {2, 1}}, {"t", {3, 1}}}, {route(17, 20), tinted(yellow, {{1, 1}})})}, 2},
    {"proof-rings", {
      panel("The east room", example, 0, {{"c", {3, 1}}, {"w⁻", {5, 2}}, {"w", {4, 3}}, {"r", {3, 2}}},
            {rooms(Cell{4, 2}), arrow({3, 1}, {4, 1}), arrow({4, 1}, {5, 1}), arrow({5, 1}, {5, 2}),
             chord({5, 2}, {4, 3}), chord({4, 3}, {3, 2}), chord({3, 2}, {3, 1})}),
      panel("The west room", example, 0, {{"c", {2, 2}}, {"w⁻", {0, 1}}, {"w", {1, 0}}, {"r", {2, 1}}},
            {rooms(Cell{1, 1}), arrow({2, 2}, {1, 2}), arrow({1, 2}, {0, 2}), arrow({0, 2}, {0, 1}),
             chord({0, 1}, {1, 0}), chord({1, 0}, {2, 1}), chord({2, 1}, {2, 2})})}},
    {"proof-chains", {
      panel("A triangle and four bridges", bend, 0, {{"c", {0, 5}}, {"r", {1, 5}}},
            {rooms(), graph({{3, 1}, {4, 2}, {3, 2}, {2, 3}, {2, 4}, {1, 4}, {1, 5}})}),
      panel("w seals the triangle", bend, 0, {{"f", {2, 2}}, {"y", {3, 2}}, {"e", {4, 2}}, {"w⁻", {5, 2}}, {"w", {4, 3}}},
            {rooms(), tinted(pink, {{3, 2}}), arrow({3, 2}, {3, 1}), arrow({3, 1}, {4, 2}), arrow({4, 2}, {3, 2})}),
      panel("w seals two bridges", bend, 0, {{"e", {3, 2}}, {"y", {2, 4}}, {"w⁻", {4, 3}}, {"w", {3, 3}}, {"w⁺", {3, 4}}},
            {rooms(), tinted(pink, {{2, 4}}), arrow({3, 2}, {2, 3}), arrow({2, 3}, {2, 4})})}},
    {"proof-neck", {
      count("Below y is a solid piece", knob, {3, 2}, {{"y", {3, 2}}, {"f", {2, 2}}, {"Q", {3, 1}}, {"Q", {4, 2}}, {"w", {4, 3}}},
            {tinted(pink, {{3, 2}})}),
      count("Below y is a bridge", eared, {2, 1}, {{"y", {2, 1}}, {"f", {2, 2}}, {"Q", {1, 1}}, {"w", {1, 0}}, {"w⁺", {2, 0}}, {"r", {3, 0}}},
            {tinted(pink, {{2, 1}})})}},
    {"proof-entry", {
      count("The entry e is an ear", "###.#/...../....S/.....", {2, 2}, {{"e", {2, 2}}, {"q", {1, 2}}, {"w⁻", {1, 1}}, {"w", {2, 1}}, {"P", {3, 1}}, {"P", {3, 2}}, {"p", {2, 3}}},
            {tinted(pink, {{2, 2}})})}},
    {"proof-late-chain", {
      count("w⁻w is a chord", bay, {3, 2}, {{"w", {3, 2}}, {"w⁻", {4, 2}}, {"q", {4, 3}}, {"w⁺", {2, 3}}, {"y", {2, 2}}, {"e", {3, 1}}},
            {chord({4, 2}, {3, 2}), arrow({3, 2}, {2, 3})}),
      count("The entry e was crossed", bend, {3, 3}, {{"w", {3, 3}}, {"w⁻", {4, 3}}, {"e", {3, 2}}, {"z", {2, 3}}, {"y", {2, 4}}, {"w⁺", {3, 4}}},
            {tinted(green, {{3, 1}, {4, 2}, {3, 2}}), arrow({3, 3}, {3, 4})})}, 2, 56},
    {"proof-root", {
      panel("Row 1: no waste", "#.#/S../...", 0, {{"w⁻", {2, 2}}, {"w", {1, 2}}, {"r", {0, 2}}}, {route(3, 5), tinted(yellow, {{1, 1}}), tinted(pink, {{0, 2}})}),
      panel("Row 2: r is crossed", "#...#/#S.../#....", 0, {{"w⁻", {4, 2}}, {"w", {3, 2}}, {"r", {2, 2}}},
            {route(5, 9), tinted(yellow, {{2, 1}, {3, 1}}), tinted(pink, {{2, 2}})}),
      panel("Row 3: no waste", "#.../..../.S.#", 0, {{"w", {3, 1}}, {"r", {2, 2}}}, {route(6, 9), tinted(yellow, {{2, 1}, {1, 1}}), tinted(pink, {{2, 2}})}),
      panel("Row 4: r is crossed", "#...#/#S.../#...#", 0, {{"w", {3, 1}}, {"p", {3, 2}}, {"r", {2, 2}}}, {route(5, 8), tinted(yellow, {{2, 1}}), tinted(pink, {{2, 2}})}),
      panel("Row 5: no waste", "#...#/#S.../##..#", 0, {{"w", {3, 1}}, {"r", {2, 2}}}, {route(7, 9), tinted(yellow, {{2, 1}}), tinted(pink, {{2, 2}})}),
      panel("Row 6: back to r", "...#/...S/...#", 0, {{"w", {1, 0}}, {"r", {2, 1}}}, {route(8, 11), tinted(yellow, {{1, 1}}), tinted(pink, {{2, 1}})})}},
    {"proof-bay", {
      count("w⁻w is a chord", "#...#/#S.../#...#", {3, 1}, {{"w", {3, 1}}, {"w⁻", {3, 0}}, {"q", {4, 1}}, {"p", {3, 2}}, {"r", {2, 2}}, {"e", {2, 1}}},
            {chord({3, 0}, {3, 1}), chord({3, 1}, {2, 2}), arrow({3, 1}, {3, 2})}),
      count("The entry e was crossed", "#...#/#..../....#/S..##/.#.##", {2, 3},
            {{"w", {2, 3}}, {"w⁻", {3, 2}}, {"e", {2, 2}}, {"z", {1, 2}}, {"r", {1, 3}}, {"p", {2, 4}}},
            {tinted(green, {{2, 1}, {2, 2}}), chord({2, 3}, {1, 3}), arrow({2, 3}, {2, 4})})}},
    {"proof-two-rooms", {
      count("r lies on two rings", twins, {2, 2}, {{"r", {2, 2}}, {"w", {3, 2}}, {"c", {2, 1}}, {"K", {3, 1}}, {"u", {1, 1}}},
            {chord({2, 1}, {2, 2}), arrow({3, 2}, {2, 2})}),
      count("s lies on two rings", twins, {2, 1}, {{"s", {2, 1}}, {"t", {3, 0}}, {"n", {1, 0}}, {"m", {2, 2}}, {"K", {1, 1}}},
            {chord({2, 1}, {2, 2}), arrow({1, 0}, {2, 1}), arrow({2, 1}, {3, 0})})}},
    {"proof-owners", {
      panel("Two rooms and six triangles", example, 0, {{"", {3, 1}}},
            {part(yellow, {{3, 1}, {4, 1}, {5, 1}, {5, 2}, {4, 3}, {3, 2}}), part(green, {{2, 2}, {1, 2}, {0, 2}, {0, 1}, {1, 0}, {2, 1}}),
             part(pink, {{5, 2}, {5, 3}, {4, 3}}), part(pink, {{4, 3}, {3, 3}, {3, 2}}), part(pink, {{3, 1}, {3, 2}, {2, 2}}),
             part(pink, {{3, 1}, {2, 2}, {2, 1}}), part(pink, {{0, 1}, {0, 0}, {1, 0}}), part(pink, {{1, 0}, {2, 0}, {2, 1}}),
             arrow({2, 1}, {3, 1})}),
      panel("The cells that they own", example, 0, {{"", {3, 1}}},
            {tinted(yellow, {{4, 2}, {4, 1}, {5, 1}, {5, 2}, {4, 3}}), tinted(green, {{1, 1}, {1, 2}, {0, 2}, {0, 1}, {1, 0}}),
             tinted(pink, {{5, 3}, {3, 3}, {3, 2}, {2, 2}, {0, 0}, {2, 0}}), tinted(blue, {{2, 1}, {3, 1}}), arrow({2, 1}, {3, 1})})}},
    {"proof-corner", {
      count("The corner x would be inner", "#S#/.../.../.../...", {1, 2}, {{"x", {1, 2}}}, {part(pink, {{1, 2}, {2, 2}, {2, 3}}, " ")})}},
    {"proof-small-room", {
      count("Round w: two bays", tight, {3, 2}, {{"w", {3, 2}}, {"w⁻", {4, 2}}, {"q", {4, 3}}, {"p", {2, 3}}, {"r", {2, 2}}},
            {part(pink, {{4, 2}, {4, 3}, {3, 2}}, " "), part(pink, {{3, 2}, {2, 3}, {2, 2}}, " ")}),
      count("Round r: ru is along the wall", tight, {2, 2}, {{"r", {2, 2}}, {"w", {3, 2}}, {"p", {2, 3}}, {"c", {2, 1}}, {"u", {1, 1}}},
            {part(pink, {{2, 1}, {2, 2}, {1, 1}}, "T")}),
      count("Round c: vc is along the wall", tight, {2, 1}, {{"c", {2, 1}}, {"r", {2, 2}}, {"u", {1, 1}}, {"v", {1, 0}}},
            {part(pink, {{2, 1}, {2, 2}, {1, 1}}, "T"), part(pink, {{1, 0}, {2, 1}, {1, 1}}, "T′")}),
      panel("The nine cells that pay", tight, whole_tour, {}, {payers})}, 2, 62},
    {"proof-ledger", {panel("", example, whole_tour, {}, {payers})}}});
  // clang-format on
} catch (const std::exception& error) {
  return report(error);
}
