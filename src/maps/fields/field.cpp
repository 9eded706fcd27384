#include <algorithm>
#include <cmath>
#include <utility>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/clipping.hpp"
#include "maps/formats/readers.hpp"
#include "maps/geometry/geometry.hpp"
#include "maps/geometry/projection.hpp"

namespace gridwalk::maps {
namespace {

/// In metres from the centre. Lengths are 0.6 % too long there.
constexpr double greatest_reach = 1e6;
constexpr int wgs_84 = 4326;

template <class Change>
void change_points(Features& features, Change change) {
  for (Point& point : features.rings.points) point = change(point);
  for (ThinObstacle& obstacle : features.thin_obstacles) {
    for (Point& point : obstacle.points) point = change(point);
  }
}

Bounds bounds_of_all(const Features& features) {
  Bounds bounds = bounds_of(features.rings.points);
  for (const ThinObstacle& obstacle : features.thin_obstacles) {
    for (const Point point : obstacle.points) bounds = bounds.including(point);
  }
  return bounds;
}

/// With longitudes that run on across the antimeridian.
Bounds bounds_in_degrees(std::span<const Point> points) {
  const Point first = points.front();
  Bounds bounds{first, first};
  for (const Point point : points) {
    bounds = bounds.including({first.x + std::remainder(point.x - first.x, 360), point.y});
  }
  return bounds;
}

double widest_ring_in_degrees(const Rings& rings) {
  double widest = 0;
  int begin = 0;
  for (const Rings::Ring& ring : rings.rings) {
    const auto points = std::span(rings.points).subspan(begin, ring.end - begin);
    widest = std::max(widest, bounds_in_degrees(points).longest());
    begin = ring.end;
  }
  return widest;
}

/// From "epsg:32632", "urn:ogc:def:crs:epsg::32632" or an address that ends in "/epsg/0/32632".
int epsg_code(std::string_view crs) {
  if (crs.ends_with("crs84")) return wgs_84;
  if (crs.find("epsg") == std::string_view::npos) return 0;
  return parse_count(crs.substr(crs.find_last_of(":/#") + 1)).value_or(0);
}

/// Web Mercator, and the ranges of UTM and most national grids.
bool is_projected(int code) {
  return code == 3857 || code >= 20000 || (code >= 2000 && code < 3800);
}

struct Reading {
  Coordinates coordinates = Coordinates::planar;
  bool ambiguous = false;
};

Reading guess_coordinates(const Features& file, const Bounds& bounds) {
  // A degree is 111 km. Few fields are a tenth of that across, and few rooms less than a metre.
  // Each ring counts by itself, since a farm's fields may be far apart.
  const double across = widest_ring_in_degrees(file.rings);
  const int code = epsg_code(file.crs);
  const bool says_degrees = code == wgs_84;
  if (bounds.low.y < -90 || bounds.high.y > 90) {
    const bool fits_swapped = bounds.low.x >= -90 && bounds.high.x <= 90 && bounds.low.y >= -181 &&
                              bounds.high.y <= 360 && (says_degrees || across < 0.1);
    return fits_swapped ? Reading{Coordinates::latitude_first, true} : Reading{};
  }
  // Some files count longitude on to 360.
  if (bounds.low.x < -181 || bounds.high.x > 360) return {};
  if (says_degrees) return {Coordinates::geographic, false};
  // Some files name a projection and hold degrees.
  if (is_projected(code)) return across < 0.1 ? Reading{Coordinates::geographic, true} : Reading{};
  return {across < 1 ? Coordinates::geographic : Coordinates::planar, across >= 0.1};
}

/// How far apart two edges that should be one may lie, in metres, given the file's decimals.
double rounding_gap(std::span<const Point> points, bool geographic) {
  const auto has_decimals = [&](double power) {
    return std::all_of(points.begin(), points.end(), [&](Point point) {
      return std::abs(std::remainder(point.x * power, 1)) +
                 std::abs(std::remainder(point.y * power, 1)) <
             1e-4;
    });
  };
  // Each of the two may be off by 0.71 of the last digit.
  if (geographic) return has_decimals(1e6) ? 0.16 : 0.02;
  return has_decimals(1e2) ? 0.015 : 0.002;
}

/// Turns the points into metres east and north, and gives the way back.
Result<Georeference> project(Features& features) {
  const Bounds all = bounds_of_all(features);
  if (all.low.y < -90 || all.high.y > 90) {
    return failure("The coordinates are not longitude and latitude: they have a latitude of ",
                   rounded_decimal(all.high.y > 90 ? all.high.y : all.low.y),
                   ". Is their order swapped?");
  }
  const Point middle = bounds_in_degrees(features.rings.points).middle();
  Georeference source;
  source.axes = SourceAxes::geographic;
  source.center = {std::remainder(middle.x, 360), middle.y};
  const Projection projection(source.center);
  bool is_near = true;
  change_points(features, [&](Point degrees) {
    const Point metres = projection.to_metres(degrees);
    is_near = is_near && norm(metres) <= greatest_reach;
    // The sines of two libraries may differ in the last bit, and the cells must not.
    return Point{std::round(metres.x * 8192), std::round(metres.y * 8192)} * (1.0 / 8192);
  });
  if (is_near) return source;
  return failure(
      "As longitude and latitude, the polygons reach further from their middle than "
      "the limit of 1000 km. Keep one field, unless the coordinates are planar.");
}

/// The metres in a planar unit.
double planar_scale(const Features& file, const Bounds& bounds, std::vector<std::string>& notes) {
  if (const int code = epsg_code(file.crs); code == 3857 || code == 900913) {
    const double stretch = std::cosh(std::min(std::abs(bounds.middle().y) / equator_radius, 4.0));
    notes.push_back(concat("Web Mercator stretches lengths here ", rounded_decimal(stretch),
                           " times, which is taken out."));
    return 1 / stretch;
  }
  if (!file.crs.empty()) {
    notes.push_back(concat("The unit of ", excerpt(file.crs), " is taken to be the metre."));
  }
  if (bounds.longest() < 0.1) {
    notes.push_back(concat("The field is only ", length_text(bounds.longest(), LengthUnit::metre),
                           " across. Check its coordinates, or give it a scale."));
  }
  return 1;
}

/// Makes the points planar with y up, and notes in `map` what they were.
Result<void> flatten(Features& features, const ReadOptions& options, Map& map) {
  const Bounds given = bounds_of_all(features);
  if (std::max({-given.low.x, -given.low.y, given.high.x, given.high.y}) > greatest_position) {
    return failure("A coordinate is beyond the limit of 1e9.");
  }
  const Reading guess = guess_coordinates(features, given);
  const bool automatic = options.coordinates == Coordinates::automatic;
  const Coordinates chosen = automatic ? guess.coordinates : options.coordinates;
  map.ambiguous_coordinates = guess.ambiguous || chosen != guess.coordinates;
  map.was_swapped = chosen == Coordinates::latitude_first;
  if (map.was_swapped) change_points(features, [](Point point) { return Point{point.y, point.x}; });

  if (chosen == Coordinates::planar) {
    map.sheet.axes = SourceAxes::planar_field;
    map.sheet.step = options.scale ? *options.scale : planar_scale(features, given, map.notes);
  } else {
    const auto projected = project(features);
    if (!projected) return failure(projected.error().message);
    map.sheet = *projected;
  }
  map.sheet.unit = LengthUnit::metre;
  if (const int code = epsg_code(features.crs);
      code != wgs_84 && !(map.is_geographic() && is_projected(code)))
    map.sheet.epsg = code;
  if (!automatic || !guess.ambiguous) return {};
  if (map.was_swapped) {
    map.notes.emplace_back(
        "The file has the latitude first, since its second numbers pass 90. The order is swapped: "
        "waypoints have the longitude first. They could also be planar.");
  } else {
    map.notes.emplace_back(
        map.is_geographic()
            ? "The coordinates are taken as longitude and latitude, but could be planar."
            : "The coordinates are taken as planar, but could be longitude and latitude.");
  }
  return {};
}

}  // namespace

Result<std::string> decode_field_text(std::string_view bytes, std::string_view format) {
  const auto too_large = failure("The ", format, " is larger than the limit of 16 MiB.");
  if (bytes.size() > max_field_bytes) return too_large;
  auto text = decode_text(bytes);
  if (text && text->size() > max_field_bytes) return too_large;
  if (text) replace_no_break_spaces(*text);
  return text;
}

tl::unexpected<Error> too_many_positions() {
  return failure("The file has more positions than the limit of ", max_field_positions, ".");
}

Result<Map> field_of(Features features, const ReadOptions& options, std::string_view lacking) {
  if (features.rings.points.empty()) {
    const bool has_others = features.other_geometries > 0 || !features.thin_obstacles.empty();
    return failure(lacking, has_others ? ", only points or lines." : ".");
  }
  Map map;
  map.kind = MapKind::field;
  map.notes = std::move(features.notes);
  if (features.other_geometries > 0) {
    map.notes.push_back(
        concat("Points and lines are ignored. The file has ", features.other_geometries, "."));
  }
  const std::vector<Point> given = features.rings.points;
  if (const auto flat = flatten(features, options, map); !flat)
    return failure(flat.error().message);

  const Bounds all = bounds_of_all(features);
  change_points(features, [&](Point point) {
    return Point{point.x - all.low.x, all.high.y - point.y};
  });
  const double tolerance = std::min(rounding_gap(given, map.is_geographic()), all.longest() / 100);
  auto clipped = clip_features(features, all.size(), {tolerance, map.sheet.step, options.inner});
  if (!clipped) return failure(clipped.error().message);
  const auto no_area =
      failure("The polygons enclose no area. Is each one's first ring its outer one?");
  if (clipped->patches.empty()) return no_area;

  // The sheet is cut to what is free, so that an obstacle outside does not move the grid.
  Bounds free = bounds_of(clipped->patches.front().corners);
  for (const Patch& patch : clipped->patches) {
    for (const Point corner : patch.corners) free = free.including(corner);
  }
  for (Point& point : clipped->rings.points) point = point - free.low;
  for (Patch& patch : clipped->patches) {
    for (Point& corner : patch.corners) corner = corner - free.low;
  }
  map.sheet.origin = {all.low.x + free.low.x, all.high.y - free.low.y};
  map.sheet.down = {0, -1};
  auto outline = Outline::of(clipped->rings, free.size());
  if (!outline) return failure(outline.error().message);
  if (outline->area() < least_scale * least_scale) return no_area;
  map.outline = std::move(*outline);
  map.patches = std::move(clipped->patches);
  if (map.patches.size() == 1) map.patches.front().area = map.outline.area();
  map.inner = clipped->inner;
  map.notes.insert(map.notes.end(), clipped->notes.begin(), clipped->notes.end());
  return map;
}

}  // namespace gridwalk::maps
