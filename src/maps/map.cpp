#include "maps/map.hpp"

#include <algorithm>
#include <cmath>

#include "maps/fitting/region.hpp"
#include "maps/geometry/geometry.hpp"

namespace gridwalk {
namespace {

/// Enough to show a map's shape, and few enough to watch the tour.
constexpr double pleasant_cells = 2500;
/// A cleaning robot's width in metres. Much larger cells would not pass through doors.
constexpr double robot_width = 0.3;

/// The greatest number like 0.25, 3 or 50 that is at most `size`.
double round_down(double size) {
  int exponent = 0;
  for (; size < 10; size *= 10) --exponent;
  for (; size >= 100; size /= 10) ++exponent;
  double digits = 10;
  for (const double round : {15, 20, 25, 30, 40, 50, 75}) {
    if (round <= size * (1 + 1e-9)) digits = round;
  }
  double power = 1;
  for (int count = std::abs(exponent); count > 0; --count) power *= 10;
  return exponent < 0 ? digits / power : digits * power;
}

/// In sheet units, at the default threshold. A map with nothing free is measured as if all were.
struct Extent {
  double area = 0;
  double longest = 0;
};

Extent extent_of(const Map& map) {
  const Point sheet = map.sheet_size();
  if (map.kind == MapKind::field) {
    const maps::Region region = maps::field_region(map);
    const double area = map.to_cover ? map.to_cover->area() : map.outline.area();
    return {area - region.far_area, maps::bounds_of(region.corners).longest()};
  }
  const maps::FreePixels pixels(map.raster, map.default_threshold, false);
  if (pixels.area() == 0) return {sheet.x * sheet.y, std::max(sheet.x, sheet.y)};
  return {pixels.area(), std::max(pixels.bounds().size.x, pixels.bounds().size.y)};
}

GreyPicture draw(const maps::Outline& outline, int longest_side) {
  const Point size = outline.bounds().size;
  const double scale = longest_side / std::max(size.x, size.y);
  GreyPicture picture{std::max(1, static_cast<int>(std::lround(size.x * scale))),
                      std::max(1, static_cast<int>(std::lround(size.y * scale))),
                      {}};
  const Point pixel{size.x / picture.width, size.y / picture.height};
  picture.pixels.reserve(picture.width * picture.height);
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      double length = 0;
      for (const double part : {0.25, 0.75}) {
        length += outline.free_length((y + part) * pixel.y, x * pixel.x, (x + 1) * pixel.x);
      }
      picture.pixels.push_back(std::lround(255 * std::min(length / (2 * pixel.x), 1.0)));
    }
  }
  return picture;
}

}  // namespace

Point Map::sheet_size() const {
  if (kind == MapKind::field) return outline.bounds().size;
  return {1.0 * raster.picture().width, 1.0 * raster.picture().height};
}

CellSizeRange Map::cell_sizes() const {
  const auto [area, longest] = extent_of(*this);
  // Columns of hexagons and triangles are 0.87 steps apart.
  double least = std::max(std::sqrt(area / 1e6), longest / 3500);
  if (kind == MapKind::moving_ai) {
    least = std::clamp(least, 0.2, 1.0);
  } else if (kind != MapKind::field) {
    // Cells far smaller than a pixel show nothing new.
    least = std::max(least, 0.25);
  }
  const double most = std::max({std::sqrt(area / 16), 4 * least, kind == MapKind::field ? 0 : 1.0});
  return {least * sheet.step, most * sheet.step};
}

double Map::default_cell_size(Grid grid) const {
  const CellSizeRange range = cell_sizes();
  if (kind == MapKind::moving_ai) {
    // Other grids need smaller cells to get through a door that is one square wide.
    return std::max(range.least, grid == default_grid() ? sheet.step : sheet.step / 2);
  }
  double size = round_down(std::sqrt(extent_of(*this).area / pleasant_cells) * sheet.step);
  if (kind == MapKind::ros) size = std::min(size, robot_width);
  if (const double pixels = size / sheet.step; kind != MapKind::field && pixels < 4) {
    // Squares then fall on the pixels. Only smaller cells of other grids fit a gap of one pixel.
    const bool finer = pixels < 1 && grid != Grid::square;
    size = sheet.step * (finer ? 0.25 : std::max(std::round(pixels + 1e-6), 1.0));
  }
  return std::min(size < range.least ? round_down(1.5 * range.least) : size, range.most);
}

GreyPicture Map::preview(int longest_side) const {
  longest_side = std::clamp(longest_side, 1, 8192);
  return kind == MapKind::field ? draw(outline, longest_side)
                                : maps::shrunk(raster.picture(), longest_side);
}

}  // namespace gridwalk
