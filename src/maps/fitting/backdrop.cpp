#include "maps/fitting/backdrop.hpp"

#include <cmath>

#include "maps/fitting/region.hpp"

namespace gridwalk {

Backdrop Backdrop::of(const Map& map, const ImportedMap& imported) {
  const maps::Axes axes(imported.used.angle.value_or(0));
  if (map.kind != MapKind::field) {
    const auto [low, high] = axes.bounds_round(maps::Bounds{{}, map.sheet_size()}.corners());
    return {axes.degrees(), low, high};
  }
  const Point start = imported.polygon.tiling().center(imported.polygon.start());
  const maps::Bounds bounds =
      axes.bounds_round(maps::field_region(map, imported.on_sheet.to_source(start)).corners);
  const auto [low, high] = bounds.grown(bounds.longest() / 40);
  return {axes.degrees(), low, high};
}

PlaneRectangle Backdrop::under(const ImportedMap& imported) const {
  const Georeference& on_sheet = imported.on_sheet;
  return {on_sheet.to_plane(maps::Axes(angle).to_sheet(low)),
          (high - low) * (1 / maps::norm(on_sheet.right))};
}

GreyPicture Backdrop::draw(const Map& map, int longest_side, std::uint8_t beyond) const {
  const bool is_field = map.kind == MapKind::field;
  GreyPicture upright = is_field ? GreyPicture{} : map.preview(longest_side);
  if (!is_field && angle == 0) return upright;

  const Point size = high - low;
  const Point sheet = map.sheet_size();
  const double scale = longest_side / std::max(size.x, size.y);
  GreyPicture picture{std::max(1, static_cast<int>(size.x * scale)),
                      std::max(1, static_cast<int>(size.y * scale)),
                      {}};
  const maps::Axes axes(angle);
  const auto shade_at = [&](double x, double y) -> int {
    const Point point =
        axes.to_sheet(low + Point{x / picture.width * size.x, y / picture.height * size.y});
    if (is_field) return map.outline.holds(point) ? 255 : 0;
    const Cell pixel{static_cast<int>(std::floor(point.x / sheet.x * upright.width)),
                     static_cast<int>(std::floor(point.y / sheet.y * upright.height))};
    if (!Box{{}, upright.width, upright.height}.contains(pixel)) return beyond;
    return upright.pixels[pixel.row * upright.width + pixel.column];
  };
  picture.pixels.reserve(picture.width * picture.height);
  Box{{}, picture.width, picture.height}.for_each([&](Cell at) {
    picture.pixels.push_back(
        (shade_at(at.column + 0.25, at.row + 0.25) + shade_at(at.column + 0.75, at.row + 0.75)) /
        2);
  });
  return picture;
}

}  // namespace gridwalk
