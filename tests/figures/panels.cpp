#include "panels.hpp"

#include <algorithm>
#include <cstdio>
#include <fstream>

#include "explore/run.hpp"
#include "io/link.hpp"
#include "io/polygon_text.hpp"
#include "optimum/solver.hpp"
#include "proofs/audit.hpp"
#include "strategies/exploration.hpp"

namespace gridwalk::figures {
namespace {

/// In pixels.
constexpr double padding = 12;
constexpr double caption_height = 26;
constexpr double caption_letter_width = 6.8;

constexpr int work_for_optimum = 1'000'000;
constexpr std::array<Color, 5> tints{light_palette.components[0], light_palette.components[1],
                                     light_palette.components[2], 0xc6ddf7, 0xc9c7c1};

template <class Visit>
void for_each_sign(const std::string& picture, Visit visit) {
  Cell cell;
  for (const char sign : picture) {
    if (sign != '.' && sign != '\n') visit(cell, sign);
    cell = sign == '\n' ? Cell{0, cell.row + 1} : cell + Cell{1, 0};
  }
}

Link link_of(const Panel& panel) {
  Link link{.polygon = read_polygon(panel.polygon).value()};
  const Grid grid = link.polygon.grid();
  link.strategy =
      panel.strategy.empty() ? audited_strategy(grid) : find_strategy(panel.strategy, grid).value();
  if (link.strategy == nullptr) link.strategy = &default_strategy();
  link.display = panel.display;
  link.shows_optimum = panel.shows_optimum;
  if (panel.step != whole_tour) link.step = panel.step;
  return link;
}

Tour tour_of(const Panel& panel, const Link& link) {
  if (panel.shows_optimum) {
    return replay(link.polygon, find_optimum(link.polygon, work_for_optimum).tour, Reason::planned);
  }
  Tour tour = explore(link.polygon, *link.strategy).tour;
  if (!panel.shows_marks) tour.annotations = {};
  return tour;
}

Scene draw(const Panel& panel, const Link& link) {
  const Polygon& polygon = link.polygon;
  const Tiling& tiling = polygon.tiling();
  const Ground ground = make_ground(std::make_shared<Polygon>(polygon));
  const Track track = make_track(polygon, tour_of(panel, link));
  const View view{.ground = &ground,
                  .track = panel.step > 0 ? &track : nullptr,
                  .step = std::min(panel.step, track.steps()),
                  .display = panel.display};
  Scene scene = make_scene(view, panel.crop.empty() ? polygon.box() : panel.crop);
  for_each_sign(panel.tints, [&](Cell cell, char sign) { tint(scene, tiling, cell, sign - '0'); });
  for_each_sign(panel.letters, [&](Cell cell, char sign) {
    const std::string text =
        sign < 'a' && sign >= 'A' ? concat(static_cast<char>(sign + 32), "′") : concat(sign);
    // Clear of the path, which runs through the centres.
    const Point shift = panel.step > 0 && tiling.grid == Grid::hex ? Point{0.33, 0} : Point{};
    scene.labels.push_back({tiling.center(cell) + shift, text, 0.4, light_palette.wall});
  });
  if (panel.amend) panel.amend(scene, polygon);
  return scene;
}

std::string number_attribute(const char* name, double value) {
  return concat(' ', name, "=\"", short_decimal(value), '"');
}

/// Each panel is a group that holds its link, a picture of its own and its caption, so that the
/// manual can take the panels apart for a narrow screen.
std::string figure_svg(const Figure& figure) {
  std::vector<Link> links;
  std::vector<Scene> scenes;
  Point slot;
  for (const Panel& panel : figure.panels) {
    links.push_back(link_of(panel));
    scenes.push_back(draw(panel, links.back()));
    const Area& area = scenes.back().area;
    slot.x = std::max({slot.x, area.width() * figure.pixels_per_step,
                       caption_letter_width * static_cast<double>(panel.caption.size())});
    slot.y = std::max(slot.y, area.height() * figure.pixels_per_step);
  }
  const Point pitch = slot + Point{padding, padding + caption_height};
  const int count = static_cast<int>(scenes.size());
  const int columns = std::min(count, figure.panels_in_row);
  const int rows = (count + columns - 1) / columns;
  const Point size{columns * pitch.x + padding, rows * pitch.y + padding};

  std::string svg = concat(R"(<svg xmlns="http://www.w3.org/2000/svg")",
                           number_attribute("width", size.x), number_attribute("height", size.y),
                           " viewBox=\"0 0 ", short_decimal(size.x), ' ', short_decimal(size.y),
                           "\">\n", R"(<rect width="100%" height="100%" fill="#FFFFFF"/>)", '\n');
  for (int index = 0; index < count; ++index) {
    const Point extent =
        Point{scenes[index].area.width(), scenes[index].area.height()} * figure.pixels_per_step;
    const int row = index / columns;
    const Point corner{padding + (index % columns) * pitch.x, padding + row * pitch.y};
    const Point place = corner + (slot - extent) * 0.5;
    const std::string picture = write_svg(scenes[index]);
    svg += concat(
        "<g data-link=\"", xml_escaped(write_link(links[index])), "\">\n<svg",
        number_attribute("x", place.x), number_attribute("y", place.y),
        number_attribute("width", extent.x), number_attribute("height", extent.y),
        picture.substr(picture.find(" viewBox")), "<text",
        number_attribute("x", corner.x + slot.x / 2),
        number_attribute("y", corner.y + slot.y + 0.7 * caption_height),
        R"( text-anchor="middle" font-family="Inter, Helvetica, Arial, sans-serif" font-size="13">)",
        xml_escaped(figure.panels[index].caption), "</text>\n</g>\n");
  }
  return svg + "</svg>\n";
}

}  // namespace

void tint(Scene& scene, const Tiling& tiling, Cell cell, int number) {
  SceneShape shape{.form = SceneShape::Form::areas,
                   .color = tints.at(number),
                   .width = 0.015,
                   .outline = light_palette.hatching,
                   .runs = {{}}};
  for (int corner = 0; corner < tiling.sides; ++corner) {
    shape.runs[0].push_back(tiling.corner(cell, corner));
  }
  const auto is_line = [](const SceneShape& other) {
    return other.form != SceneShape::Form::areas;
  };
  scene.shapes.insert(std::find_if(scene.shapes.begin(), scene.shapes.end(), is_line), shape);
}

int report(const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}

int write_figures(int count, char** words, const std::vector<Figure>& figures) {
  if (count < 2) return 2;
  const std::vector<std::string> names(words + 2, words + count);
  for (const Figure& figure : figures) {
    if (!names.empty() && std::count(names.begin(), names.end(), figure.name) == 0) continue;
    if (!(std::ofstream(concat(words[1], '/', figure.name, ".svg")) << figure_svg(figure)))
      return 1;
  }
  return 0;
}

}  // namespace gridwalk::figures
