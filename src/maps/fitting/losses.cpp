#include <algorithm>
#include <cmath>

#include "maps/decimal.hpp"
#include "maps/fitting/narrows.hpp"
#include "maps/fitting/site.hpp"
#include "maps/fitting/tool.hpp"

// Saying what a grid leaves out, and what would bring it in.
namespace gridwalk::maps {
namespace {

double two_digits_down(double value) {
  const double unit = std::pow(10.0, std::floor(std::log10(value)) - 1);
  return parse_decimal(significant_decimal(std::floor(value / unit + 1e-6) * unit, 2))
      .value_or(value);
}

std::optional<Point> point_within(const Patch& patch, const FreeSpace& space) {
  const Bounds bounds = bounds_of(patch.corners);
  for (int index = 0; index < 1000; ++index) {
    const Point point = bounds.low + Point{std::fmod(0.5 + index * 0.7549, 1) * bounds.size().x,
                                           std::fmod(0.5 + index * 0.5698, 1) * bounds.size().y};
    if (space.holds(point)) return point;
  }
  return std::nullopt;
}

LeftOut left_out_of(const Site& site, const Fitting& fitting, const ImportedMap& imported) {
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
    other = point_within(*far.front(), *site.rule.space);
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
  if (other) left_out.other_start = imported.on_sheet.to_plane(*other);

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

/// A smaller tool or cell, whichever was asked for, that gets through a way this wide.
double size_for_width(double width, const Site& site, const ImportOptions& asked,
                      const ImportOptions& used) {
  const double current = asked.tool_width.value_or(used.cell_size.value_or(1));
  // Cells that a line through the middle meets stay within their diameter of it, at any offset.
  const double diameter = tool_width_for(site.rule.grid, used.cell_size.value_or(1));
  return two_digits_down(std::min(current * width / 2 / diameter, 0.9 * current));
}

/// The largest of a few smaller sizes that is seen to get through, as a sentence.
std::string size_that_passes(const Site& site, const Fitting& fitting, const ImportOptions& asked,
                             const ImportOptions& used) {
  const Map& map = *site.map;
  double width = fitting.passages.front().width;
  for (const Passage& passage : fitting.passages) width = std::min(width, passage.width);
  width *= map.sheet.step;
  const double current = asked.tool_width.value_or(used.cell_size.value_or(1));
  const double certain = size_for_width(width, site, asked, used);

  ImportOptions smaller = asked;
  smaller.grid = used.grid;
  const bool lowers_clearance = asked.clearance.value_or(0) > 0.4 * width;
  std::optional<double>& size = asked.tool_width ? smaller.tool_width : smaller.cell_size;
  if (lowers_clearance) smaller.clearance = two_digits_down(0.4 * width);
  const auto sentence = [&](double value, std::string_view verb) {
    return concat(
        asked.tool_width ? "A tool width of " : "A cell size of ", length_text(value, map.unit()),
        smaller.clearance == asked.clearance
            ? ""
            : " with a clearance of " + length_text(smaller.clearance.value_or(0), map.unit()),
        verb);
  };
  double next = lowers_clearance ? current : two_digits_down(std::min(0.92 * current, width));
  for (int tries = 0; tries < 8 && (tries == 0 || next > certain / 2);
       ++tries, next = two_digits_down(0.85 * std::min(next, width))) {
    size = next;
    const auto smaller_site =
        settle_options(map, smaller).and_then([&](const ImportOptions& settled) {
          return site_of(map, *site.rule.space, settled);
        });
    if (smaller_site && gets_through(*smaller_site, used.angle.value_or(0), fitting.passages)) {
      return sentence(next, " would pass.");
    }
  }
  if (asked.clearance.value_or(0) > width / 4) smaller.clearance = two_digits_down(width / 4);
  return sentence(certain, " should pass.");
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
  return concat(text, ". ", size_that_passes(site, fitting, asked, imported.used));
}

std::string narrows_sentence(const Site& site, const Narrows& narrows, const ImportOptions& asked,
                             const ImportedMap& imported) {
  const double width = narrows.width * site.map->sheet.step;
  return concat("Some free space is too narrow for the cells, and is not toured, such as at ",
                position_text(imported.georeference, imported.on_sheet.to_plane(narrows.position)),
                ". ", imported.coverage_sentence(), " Try ",
                asked.tool_width ? "a tool width of " : "a cell size of ",
                length_text(size_for_width(width, site, asked, imported.used), site.map->unit()),
                asked.clearance.value_or(0) > width / 4 ? " with less clearance." : ".");
}

}  // namespace

void report_losses(const Site& site, const Fitting& fitting, const ImportOptions& asked,
                   ImportedMap& imported) {
  const Map& map = *site.map;
  std::vector<std::string>& warnings = imported.warnings;
  if (!asked.threshold && !imported.used.invert && !map.threshold_note.empty()) {
    warnings.push_back(map.threshold_note);
  }
  imported.left_out = left_out_of(site, fitting, imported);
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
