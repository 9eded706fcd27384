#include <algorithm>
#include <cmath>

#include "maps/decimal.hpp"
#include "maps/fitting/advice.hpp"
#include "maps/fitting/narrows.hpp"
#include "maps/fitting/site.hpp"

// Saying what a grid leaves out, and what would bring it in.
namespace gridwalk::maps {
namespace {

std::optional<Point> point_within(const Patch& patch, const FreeSpace& space) {
  const Bounds bounds = bounds_of(patch.corners);
  for (int index = 0; index < 1000; ++index) {
    const Point point = bounds.low + Point{std::fmod(0.5 + index * 0.7549, 1) * bounds.size().x,
                                           std::fmod(0.5 + index * 0.5698, 1) * bounds.size().y};
    if (space.holds(point)) return point;
  }
  return std::nullopt;
}

LeftOut left_out_of(const Site& site, const Fitting& fitting, const ImportOptions& asked,
                    const ImportedMap& imported) {
  const CellLayout& layout = fitting.layout;
  const double cell_area = layout.probe().tiling().cell_area() * site.rule.size * site.rule.size;
  const auto in_cells = [&](double area) {
    return static_cast<int>(std::clamp(std::round(area / cell_area), 1.0, 1e9));
  };
  LeftOut left_out;
  int largest = 0;
  std::optional<Point> other;
  if (const auto& far = site.region.far; !far.empty()) {
    left_out.cells = in_cells(site.region.far_area);
    left_out.parts = static_cast<int>(far.size());
    largest = in_cells(far.front()->area);
    other = point_within(*far.front(), site.rule.wanted());
  }
  for (int index = 0; index < std::ssize(layout.parts()); ++index) {
    if (index == fitting.choice.part) continue;
    const CellLayout::Part& part = layout.parts()[index];
    left_out.cells += part.cells;
    ++left_out.parts;
    if (part.cells > largest) other = layout.center(part.first);
    largest = std::max(largest, part.cells);
  }
  if (left_out.cells == 0) return left_out;
  if (other && asked.warns)
    left_out.other_start = start_that_tours(*other, *site.map, asked, imported);

  const LengthUnit unit = site.map->unit();
  const char* used =
      fitting.choice.is_enclosed
          ? "The largest part that walls enclose is used, and not the margin round it"
          : "Only the largest connected part is used";
  left_out.sentence = concat(
      site.start ? "Only the part with the start is used" : used, ". That leaves out ",
      counted(left_out.cells, "cell"), " in ", counted(left_out.parts, "other part"), " (",
      unit == LengthUnit::cell
          ? ""
          : area_text(left_out.cells * cell_area * std::pow(site.map->sheet.step, 2), unit) + ", ",
      share_text(left_out.cells / (1.0 * left_out.cells + imported.cells)), " of the free cells).");
  return left_out;
}

std::string passage_sentences(const Site& site, const Fitting& fitting, const ImportOptions& asked,
                              const ImportedMap& imported) {
  std::string text;
  for (const Passage& passage : fitting.passages) {
    const double width = passage.width * site.map->sheet.step;
    text += concat(
        text.empty() ? "No offset of the grid that was tried gets through the passage at "
                     : ", or the one at ",
        position_text(imported.georeference, imported.on_sheet.to_plane(passage.position)),
        " (about ",
        length_text(parse_decimal(significant_decimal(width, 2)).value_or(width), site.map->unit()),
        " wide, with ", counted(passage.cells, "cell"), " behind it)");
  }
  const std::string size = size_that_reaches(fitting.passages, site, asked, imported);
  return concat(text, ". ",
                size.empty() ? "No smaller size that was tried passes." : size + " would pass.");
}

std::string narrows_sentence(const Site& site, const Narrows& narrows, const ImportOptions& asked,
                             const ImportedMap& imported) {
  // The narrows are like a passage with only themselves behind it.
  const Passage passage{narrows.position, narrows.width, 0, narrows.position};
  std::string size = size_that_reaches({&passage, 1}, site, asked, imported);
  if (!size.empty()) size = concat(" Try a", size.substr(1), '.');
  return concat("Some free space is too narrow for the cells, and is not toured, such as at ",
                position_text(imported.georeference, imported.on_sheet.to_plane(narrows.position)),
                ". ", imported.coverage_sentence(), size);
}

}  // namespace

void report_losses(const Site& site, const Fitting& fitting, const ImportOptions& asked,
                   ImportedMap& imported) {
  const Map& map = *site.map;
  imported.left_out = left_out_of(site, fitting, asked, imported);
  if (!asked.warns) return;
  std::vector<std::string>& warnings = imported.warnings;
  for (std::string warning :
       {light_walls_warning(map, asked), threshold_warning(map, asked, imported)}) {
    if (!warning.empty()) warnings.push_back(std::move(warning));
  }
  if (imported.left_out.cells > 0) warnings.push_back(imported.left_out.sentence);
  if (const auto narrows = find_narrows(site.rule, fitting.layout)) {
    warnings.push_back(narrows_sentence(site, *narrows, asked, imported));
  }
  if (!fitting.passages.empty())
    warnings.push_back(passage_sentences(site, fitting, asked, imported));
  if (site.start) {
    const double away = norm(fitting.layout.center(fitting.choice.start) - *site.start);
    if (away > site.rule.size) {
      warnings.push_back(concat("No cell fits at the start. The tour begins ",
                                length_text(away * map.sheet.step, map.unit()), " from it."));
    }
  }
  // Walls that keep clear of all four edges are a building on paper.
  if (fitting.choice.took_margin() && !site.start && site.walls &&
      site.walls->longest() > 4 * site.rule.size &&
      std::min({site.walls->low.x, site.walls->low.y, map.sheet_size().x - site.walls->high.x,
                map.sheet_size().y - site.walls->high.y}) > 0) {
    warnings.emplace_back(
        "The tour runs along the picture's edge. If that is only the paper round a building, close "
        "the building's doors in the picture.");
  }
}

}  // namespace gridwalk::maps
