#include "maps/rasterize.hpp"

#include <algorithm>
#include <cmath>

#include "maps/fitting/advice.hpp"
#include "maps/fitting/site.hpp"

namespace gridwalk {
namespace {

using maps::CellLayout;
using maps::Fitting;
using maps::Site;

tl::unexpected<Error> too_many_cells(const Map& map, double cell_size) {
  return failure("A cell size of ", length_text(cell_size, map.unit()),
                 " gives more columns or rows than the limit of ", max_extent,
                 ". Choose a larger one.");
}

tl::unexpected<Error> no_cell_fits(const Site& site, const ImportOptions& asked,
                                   const ImportOptions& used) {
  const LengthUnit unit = site.map->unit();
  const std::string light_walls = maps::light_walls_warning(*site.map, asked);
  const bool has_clearance = asked.clearance.value_or(0) > 0;
  return failure(
      "No cell of size ", length_text(used.cell_size.value_or(0), unit),
      site.start ? " fits near the start" : " fits into the map's free space",
      has_clearance ? " with a clearance of " + length_text(used.clearance.value_or(0), unit) : "",
      ". Choose a smaller one.", light_walls.empty() ? "" : " ", light_walls);
}

/// Makes the polygon of the chosen part, and places it in the source.
Result<ImportedMap> import_of(const Site& site, const Fitting& fitting, const ImportOptions& used) {
  const Map& map = *site.map;
  const CellLayout& layout = fitting.layout;
  const Frame& frame = layout.frame();
  const Tiling& tiling = frame.tiling();
  const double cell_size = used.cell_size.value_or(1);
  const double size = site.rule.size;
  const int part = fitting.choice.part;
  const Cell first = layout.cell(frame.place({0, 0}));

  ImportedMap imported;
  imported.all_cells = Polygon(tiling.grid, frame.box().columns, frame.box().rows);
  Box bounds;
  frame.box().for_each([&](Cell cell) {
    const int own = layout.part_at(frame.place(cell));
    if (own != CellLayout::no_part) imported.all_cells.set_free(cell);
    if (own == part && !bounds.contains(first + cell)) bounds = bounds.including(first + cell);
  });
  // A MovingAI map's scenarios name its cells, so they keep their names.
  const maps::Placement& placement = layout.probe().placement();
  const bool as_it_is = map.kind == MapKind::moving_ai && tiling.grid == map.default_grid() &&
                        size == 1 && placement.axes.degrees() == 0 && placement.anchor == Point{};
  const Cell origin = as_it_is ? Cell{} : origin_for(tiling.grid, bounds);
  const Cell extent = bounds.last() - origin + Cell{1, 1};
  if (std::max(extent.column, extent.row) > max_extent) return too_many_cells(map, cell_size);
  imported.polygon = Polygon(tiling.grid, extent.column, extent.row);
  imported.polygon.set_start(layout.cell(fitting.choice.start) - origin);
  bounds.for_each([&](Cell cell) {
    if (layout.part_at(frame.place(cell - first)) == part) imported.polygon.set_free(cell - origin);
  });
  imported.origin_in_all = origin - first;
  imported.cells = layout.parts()[part].cells;
  imported.used = used;

  imported.free_area = site.rule.wanted().area() * map.sheet.step * map.sheet.step;
  imported.covered_area = std::min(
      layout.covered_by(part) * (tiling.cell_area() * cell_size * cell_size), imported.free_area);
  Georeference& on_sheet = imported.on_sheet;
  on_sheet.origin = layout.probe().to_sheet(tiling.center(origin) - tiling.center({0, 0}));
  on_sheet.right = placement.axes.to_sheet({size, 0});
  on_sheet.down = placement.axes.to_sheet({0, size});
  const auto in_source = [&](Point way) {
    return map.sheet.right * way.x + map.sheet.down * way.y;
  };
  imported.georeference = map.sheet.moved(on_sheet.origin);
  imported.georeference.step = cell_size;
  imported.georeference.right = in_source(on_sheet.right);
  imported.georeference.down = in_source(on_sheet.down);
  imported.preview_rectangle = {on_sheet.origin * (-1 / size), map.sheet_size() * (1 / size)};
  return imported;
}

Result<ImportedMap> lay_grid(Site site, const ImportOptions& asked, ImportOptions used) {
  const Map& map = *site.map;
  const auto fitting = maps::fit_site(site, used);
  if (!fitting) return too_many_cells(map, used.cell_size.value_or(0));
  if (!fitting->choice.exists()) return no_cell_fits(site, asked, used);
  auto imported = import_of(site, *fitting, used);
  if (imported) maps::report_losses(site, *fitting, asked, *imported);
  return imported;
}

}  // namespace

std::string ImportedMap::coverage_sentence() const {
  if (georeference.unit == LengthUnit::cell) {
    return concat("The cells cover ", share_text(coverage()), " of the map's free area.");
  }
  return concat("The cells cover ", area_text(covered_area, georeference.unit), " of the free ",
                area_text(free_area, georeference.unit), " (", share_text(coverage()), ").");
}

Result<ImportedMap> rasterize(const Map& map, const ImportOptions& options) {
  const auto settled = maps::settle_options(map, options);
  if (!settled) return failure(settled.error().message);
  return maps::with_space(map, *settled, [&](const maps::WalledSpace& space) {
    return maps::site_of(map, space, *settled).and_then([&](Site site) {
      return lay_grid(std::move(site), options, *settled);
    });
  });
}

double least_clearance(const Map& map, const ImportedMap& imported, std::span<const Cell> tour) {
  if (tour.empty()) return 0;
  const Tiling& tiling = imported.all_cells.tiling();
  const auto center = [&](Cell cell) { return imported.on_sheet.to_source(tiling.center(cell)); };
  return maps::with_space(map, imported.used, [&](const maps::WalledSpace& space) {
    // Near walls are quicker to find, so the search widens only while it finds none.
    for (double limit = maps::norm(imported.on_sheet.right);; limit *= 4) {
      double least = limit;
      Point from = center(tour.front());
      for (const Cell cell : tour) {
        const Point to = center(cell);
        least = space.clearance({std::exchange(from, to), to}, least);
      }
      if (least < limit) return least * map.sheet.step;
    }
  });
}

}  // namespace gridwalk
