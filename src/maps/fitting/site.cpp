#include "maps/fitting/site.hpp"

#include <cmath>

#include "maps/decimal.hpp"
#include "maps/fitting/tool.hpp"

namespace gridwalk::maps {
namespace {

/// A whole cell keeps a step half its side away from everything, which on hexagons is too little.
double implied_clearance(const ImportOptions& options, const Tiling& tiling, double cell_size) {
  if (options.fit != CellFit::whole || options.lanes) return 0;
  if (options.tool_width) return *options.tool_width / 2;
  const double side = norm(tiling.corner({}, 1) - tiling.corner({}, 0));
  return side < 1 ? cell_size / 2 : 0;
}

Result<Point> start_on_sheet(const Map& map, const WalledSpace& space, Point start, double step) {
  const Point point = map.sheet.to_plane(start);
  // A field's own corner is a natural start, and may be a little outside once it is rounded.
  const double slack = map.kind == MapKind::field ? std::min(0.02, step / 10) : 1e-6;
  const bool is_on_sheet = Bounds{{}, map.sheet_size()}.grown(slack).meets({point, point});
  if (is_on_sheet && space.holds(point)) return point;
  for (int degrees = 5; is_on_sheet && degrees < 360; degrees += 10) {
    const Point beside = point + Axes(degrees).to_sheet({slack, 0});
    if (space.holds(beside)) return beside;
  }
  const std::string given =
      concat("The start ", significant_decimal(start.x, 10), ',', significant_decimal(start.y, 10));
  if (is_on_sheet)
    return failure(given, " is in a wall, an obstacle or other space that is not free.");
  Georeference coarse = map.sheet.moved({}, step);
  return failure(given, " is outside the map, whose middle is at ",
                 position_text(coarse, map.sheet_size() * (0.5 / step)),
                 map.is_geographic() ? " (longitude first)." : ".");
}

}  // namespace

Result<ImportOptions> settle_options(const Map& map, ImportOptions options) {
  const Grid grid = options.lanes ? Grid::square : options.grid.value_or(map.default_grid());
  options.grid = grid;
  if (const auto width = options.tool_width) {
    options.cell_size = options.lanes ? *width : cell_size_for_tool(grid, *width);
  }
  const double size = options.cell_size ? *options.cell_size : map.default_cell_size(grid);
  if (!(size > 0 && size <= 1e15))
    return failure("The cell size must be above 0, and at most 1e15.");
  options.cell_size = size;
  options.fit = options.fit.value_or(map.default_fit());

  const double clearance =
      options.clearance.value_or(implied_clearance(options, tiling_of(grid), size));
  if (!(clearance >= 0 && clearance <= 1e15))
    return failure("The clearance must be from 0 to 1e15.");
  options.clearance = clearance;
  if (options.angle && !(std::abs(*options.angle) <= 360)) {
    return failure("The angle must be from -360 to 360 degrees.");
  }

  options.invert = options.invert && map.can_invert();
  const double own = options.invert ? map.inverted_threshold : map.default_threshold;
  const double threshold = map.has_threshold() ? options.threshold.value_or(own) : own;
  if (!(threshold >= 0 && threshold <= 1)) {
    return failure("The threshold must be from 0 (black) to 1 (white).");
  }
  options.threshold = threshold;
  return options;
}

Result<Site> site_of(const Map& map, const WalledSpace& space, const ImportOptions& settled) {
  if (space.area() == 0) {
    return failure("The map has nothing free: no pixel is ", settled.invert ? "darker" : "lighter",
                   " than the threshold.");
  }
  Site site;
  site.map = &map;
  site.rule = {&space, settled.grid.value_or(Grid::hex),
               settled.cell_size.value_or(1) / map.sheet.step, settled.fit.value_or(CellFit::whole),
               settled.clearance.value_or(0) / map.sheet.step};
  site.lanes = settled.lanes;
  // Cells that fit into a corner leave a margin of their own. A greater one needs another offset.
  site.seeks_cover = site.rule.clearance > site.rule.size / 2;
  if (settled.start) {
    const auto start = start_on_sheet(map, space, *settled.start, site.rule.size);
    if (!start) return failure(start.error().message);
    site.start = site.rule.start = *start;
  }
  if (map.to_cover) site.rule.to_cover = &*map.to_cover;
  const auto bounds_of_free = [](const FreeSpace& some) {
    return Bounds{some.bounds().corner, some.bounds().corner + some.bounds().size};
  };
  site.region = map.kind == MapKind::field ? field_region(map, site.start)
                                           : Region{bounds_of_free(space).corners()};
  if (map.has_threshold()) {
    const FreePixels blocked(map.raster, settled.threshold.value_or(0), !settled.invert);
    if (blocked.area() > 0) site.walls = bounds_of_free(blocked);
  }
  return site;
}

std::optional<Fitting> fit_site(Site& site, ImportOptions& settled) {
  if (!settled.angle) settled.angle = settled.auto_angle || settled.lanes ? best_angle(site) : 0;
  auto fitting = fit_grid(site, *settled.angle);
  if (fitting || site.map->patches.size() <= 1) return fitting;
  site.region = field_region(*site.map, site.start, true);
  return fit_grid(site, *settled.angle);
}

}  // namespace gridwalk::maps
