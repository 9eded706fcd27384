// The figures of docs/maps.md, all from figures/polygons/garden.geojson.
#include <fstream>
#include <iterator>

#include "io/polygon_text.hpp"
#include "maps/rasterize.hpp"
#include "panels.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk::figures {
namespace {

/// The page's colours, in the order of `FeatureRole`.
constexpr std::array<Color, 4> role_colors{0x1665c8, 0xb3261e, 0x8a6d00, 0x5c6577};

/// Draws the features' outlines and numbers, and frames them all.
void add_features(Scene& scene, const Map& map, const ImportedMap& cells, bool is_numbered) {
  std::vector<Point> all;
  for (std::size_t index = 0; index < map.features.size(); ++index) {
    const MapFeature& feature = map.features[index];
    if (feature.role == FeatureRole::ignore && !is_numbered) continue;
    const double step = cells.georeference.step;
    SceneShape outline{.color = role_colors[static_cast<int>(feature.role)], .width = 0.14 / step};
    std::vector<Point>& points = outline.runs.emplace_back(feature.shapes[0].rings[0]);
    for (Point& point : points) all.push_back(point = cells.on_sheet.to_plane(point));
    const Point inward = points[points.size() / 2] - points[0];
    const Point place =
        points.size() == 2
            ? points[1] + Point{0.6 / step, 0}
            : points[0] + inward * (feature.role == FeatureRole::cover && index < 2 ? 0.15 : 0.5);
    if (is_numbered) {
      all.push_back(place);
      const double radius = 0.6 / step;
      scene.shapes.push_back(
          {.form = SceneShape::Form::areas,
           .color = outline.color,
           .runs = {{place + Point{-radius, -radius}, place + Point{radius, -radius},
                     place + Point{radius, radius}, place + Point{-radius, radius}}}});
      scene.labels.push_back({place, concat(index + 1), 1.6 * radius, 0xffffff});
    }
    scene.shapes.push_back(std::move(outline));
  }
  for (const Point point : all) {
    Area& area = scene.area;
    area.low = {std::min(area.low.x, point.x - 1), std::min(area.low.y, point.y - 1)};
    area.high = {std::max(area.high.x, point.x + 1), std::max(area.high.y, point.y + 1)};
  }
}

Panel map_panel(std::string caption, const Map& map, const ImportOptions& options, int step,
                bool is_numbered) {
  const ImportedMap cells = rasterize(map, options).value();
  const auto amend = [=](Scene& scene, const Polygon& polygon) {
    constexpr int blue = 3;
    for (const Cell cell : polygon.free_cells()) {
      if (step == 0) tint(scene, polygon.tiling(), cell, blue);
    }
    if (options.lanes) {
      SceneShape path{.color = light_palette.path, .width = 0.12, .runs = {{}}};
      for (const Cell cell : plan_lanes(polygon))
        path.runs[0].push_back(polygon.tiling().center(cell));
      scene.shapes.push_back(std::move(path));
    }
    add_features(scene, map, cells, is_numbered);
  };
  return {.caption = std::move(caption),
          .polygon = write_polygon(cells.polygon),
          .step = step,
          .strategy = "smartdfs",
          .display = {.splits = false},
          .amend = amend};
}

std::vector<Figure> map_figures(const std::string& folder) {
  std::ifstream file(folder + "/polygons/garden.geojson");
  const std::vector<MapFile> files{{"", {std::istreambuf_iterator<char>(file), {}}}};
  const Map guessed = read_map(files).value();
  const Map chosen = read_map(files, {.roles = {{"5,6", FeatureRole::obstacle}}}).value();
  const Map lawn = read_map(files, {.roles = {{"2,3,5", FeatureRole::ignore}}}).value();
  const ImportOptions squares{.grid = Grid::square, .cell_size = 1};
  return {
      {"maps-roles",
       {map_panel("As it is read", guessed, squares, 0, true),
        map_panel("With the shed and the fence as obstacles", chosen, squares, 0, true)},
       2,
       13},
      {"maps-fit",
       {map_panel("--fit center", lawn, {.cell_size = 1, .fit = CellFit::center}, 0, false),
        map_panel("--fit whole", lawn, {.cell_size = 1, .fit = CellFit::whole}, 0, false)},
       2,
       20},
      {"maps-lanes",
       {map_panel("SmartDFS on hexagons", lawn, {.tool_width = 1}, whole_tour, false),
        map_panel("Lanes", lawn, {.tool_width = 1, .lanes = true}, 0, false)},
       2,
       20},
  };
}

}  // namespace
}  // namespace gridwalk::figures

int main(int count, char** words) try {
  using namespace gridwalk::figures;
  return count < 2 ? 2 : write_figures(count, words, map_figures(words[1]));
} catch (const std::exception& error) {
  return gridwalk::figures::report(error);
}
