#include "maps/fields/coordinates.hpp"

#include <algorithm>
#include <cmath>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/fields/crs.hpp"
#include "maps/formats/readers.hpp"
#include "maps/geometry/projection.hpp"

namespace gridwalk::maps {
namespace {

/// In metres from the centre. Lengths are 0.6 % too long there.
constexpr double greatest_reach = 1e6;
/// A degree is 111 km. Few fields are a tenth of that across, and few rooms less than a metre.
constexpr double widest_field_in_degrees = 0.1;
constexpr double narrowest_room = 1;

/// The rings and lines of all features, by what depends on them.
struct Positions {
  std::vector<Contour*> all;
  /// What makes the area, and the polygons among that.
  std::vector<Contour*> used;
  std::vector<Contour*> polygons;

  explicit Positions(std::vector<MapFeature>& features) {
    for (MapFeature& feature : features) {
      for (FeatureShape& shape : feature.shapes) {
        for (Contour& ring : shape.rings) {
          all.push_back(&ring);
          if (!is_in_use(feature, shape)) continue;
          used.push_back(&ring);
          if (shape.kind == FeatureShape::Kind::polygon) polygons.push_back(&ring);
        }
      }
    }
  }

  template <class Change>
  void change(Change change) const {
    for (Contour* ring : all) {
      for (Point& point : *ring) point = change(point);
    }
  }
};

std::vector<Point> points_in(const std::vector<Contour*>& rings) {
  std::vector<Point> points;
  for (const Contour* ring : rings) points.insert(points.end(), ring->begin(), ring->end());
  return points;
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

struct Reading {
  Coordinates coordinates = Coordinates::planar;
  bool ambiguous = false;
};

Reading guess_coordinates(const Positions& positions, int code, const Bounds& bounds) {
  // Each ring counts by itself, since a farm's fields may be far apart.
  double across = 0;
  for (const Contour* ring : positions.polygons)
    across = std::max(across, bounds_in_degrees(*ring).longest());
  const bool is_small = across < widest_field_in_degrees;
  const bool says_degrees = code == wgs_84;
  if (bounds.low.y < -90 || bounds.high.y > 90) {
    const bool fits_swapped = bounds.low.x >= -90 && bounds.high.x <= 90 && bounds.low.y >= -181 &&
                              bounds.high.y <= 360 && (says_degrees || is_small);
    return fits_swapped ? Reading{Coordinates::latitude_first, true} : Reading{};
  }
  // Some files count longitude on to 360.
  if (bounds.low.x < -181 || bounds.high.x > 360) return {};
  if (says_degrees) return {Coordinates::geographic, false};
  // Some files name a projection and hold degrees.
  if (is_projected(code)) return is_small ? Reading{Coordinates::geographic, true} : Reading{};
  return {across < narrowest_room ? Coordinates::geographic : Coordinates::planar, !is_small};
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

/// An edge is straight in degrees (RFC 7946, 3.1.1), and so bends on the sheet: by 5 cm over
/// 1.4 km in Germany. This gives one that bends noticeably enough points to follow that curve.
void follow_degrees(Contour& ring, bool is_closed, const Projection& projection,
                    std::size_t& spare_points) {
  // In metres. Both are well within the gap that `rounding_gap` closes.
  constexpr double noticeable = 0.008;
  constexpr double allowed = 0.002;
  constexpr double most_pieces = 500;
  Contour followed;
  for (std::size_t at = 0; at < ring.size(); ++at) {
    const Point from = followed.emplace_back(ring[at]);
    if (at + 1 == ring.size() && !is_closed) break;
    const Point to = ring[(at + 1) % ring.size()];
    const Point way{std::remainder(to.x - from.x, 360), to.y - from.y};
    const double bend = distance_between(projection.to_metres(from + way * 0.5),
                                         {projection.to_metres(from), projection.to_metres(to)});
    if (!(bend > noticeable)) continue;
    // The bend of a piece falls with the square of its length.
    const auto pieces =
        static_cast<std::size_t>(std::min({std::ceil(std::sqrt(bend / allowed)), most_pieces,
                                           1.0 + static_cast<double>(spare_points)}));
    spare_points -= pieces - 1;
    for (std::size_t piece = 1; piece < pieces; ++piece)
      followed.push_back(from + way * (static_cast<double>(piece) / static_cast<double>(pieces)));
  }
  ring = std::move(followed);
}

/// Turns the points into metres east and north, and gives the way back.
Result<Georeference> project(const Positions& positions) {
  const Bounds used = bounds_of(points_in(positions.used));
  if (used.low.y < -90 || used.high.y > 90) {
    return failure("The coordinates are not longitude and latitude: they have a latitude of ",
                   rounded_decimal(used.high.y > 90 ? used.high.y : used.low.y),
                   ". Is their order swapped?");
  }
  const Point middle = bounds_in_degrees(points_in(positions.polygons)).middle();
  Georeference source;
  source.axes = SourceAxes::geographic;
  source.center = {std::remainder(middle.x, 360), middle.y};
  const Projection projection(source.center);
  std::size_t spare_points = max_field_positions;
  // The polygons are among the used rings, in the same order.
  auto polygon = positions.polygons.begin();
  for (Contour* ring : positions.used) {
    const bool is_polygon = polygon != positions.polygons.end() && *polygon == ring;
    if (is_polygon) ++polygon;
    follow_degrees(*ring, is_polygon, projection, spare_points);
  }
  positions.change([&](Point degrees) {
    const Point metres = projection.to_metres(degrees);
    // The sines of two libraries may differ in the last bit, and the cells must not.
    return Point{std::round(metres.x * 8192), std::round(metres.y * 8192)} * (1.0 / 8192);
  });
  const std::vector<Point> metres = points_in(positions.used);
  const auto is_near = [](Point point) { return norm(point) <= greatest_reach; };
  if (std::all_of(metres.begin(), metres.end(), is_near)) return source;
  return failure(
      "As longitude and latitude, the polygons reach further from their middle than "
      "the limit of 1000 km. Keep one field, unless the coordinates are planar.");
}

/// The metres in a planar unit.
double planar_scale(const std::string& crs, const Bounds& bounds, std::vector<std::string>& notes) {
  if (is_web_mercator(epsg_code(crs))) {
    const double stretch = std::cosh(std::min(std::abs(bounds.middle().y) / equator_radius, 4.0));
    notes.push_back(concat("Web Mercator stretches lengths here ", rounded_decimal(stretch),
                           " times, which is taken out."));
    return 1 / stretch;
  }
  const auto unit = metres_in_unit(crs);
  if (unit.value_or(1) != 1) {
    notes.push_back(
        concat("The positions of ", excerpt(crs),
               " are in feet, and waypoints keep them. Lengths and areas are in metres."));
  } else if (!unit && !crs.empty()) {
    notes.push_back(concat("The unit of ", excerpt(crs),
                           " is taken to be the metre. For feet, give it a scale of 0.3048."));
  }
  if (bounds.longest() < 0.1) {
    notes.push_back(concat("The field is only ", length_text(bounds.longest(), LengthUnit::metre),
                           " across. Check its coordinates, or give it a scale."));
  }
  return unit.value_or(1);
}

std::string doubt_on_coordinates(const Map& map) {
  if (map.was_swapped) {
    return "The file has the latitude first, since its second numbers pass 90. The order is "
           "swapped: waypoints have the longitude first. They could also be planar.";
  }
  return map.is_geographic()
             ? "The coordinates are taken as longitude and latitude, but could be planar."
             : "The coordinates are taken as planar, but could be longitude and latitude.";
}

}  // namespace

Result<SheetFacts> lay_on_sheet(std::vector<MapFeature>& features, const FieldFile& file,
                                const ReadOptions& options, Map& map) {
  const Positions positions(features);
  const std::vector<Point> used = points_in(positions.used);
  if (used.size() > max_field_positions) return too_many_positions();
  const Bounds given = bounds_of(used);
  if (std::max({-given.low.x, -given.low.y, given.high.x, given.high.y}) > greatest_position) {
    return failure("A coordinate is beyond the limit of 1e9.");
  }
  const int code = epsg_code(file.crs);
  const Reading guess = file.coordinates == Coordinates::automatic
                            ? guess_coordinates(positions, code, given)
                            : Reading{file.coordinates};
  const bool automatic = options.coordinates == Coordinates::automatic;
  const Coordinates chosen = automatic ? guess.coordinates : options.coordinates;
  map.ambiguous_coordinates = guess.ambiguous || chosen != guess.coordinates;
  map.was_swapped = chosen == Coordinates::latitude_first;
  const double gap = rounding_gap(points_in(positions.polygons), chosen != Coordinates::planar);
  if (map.was_swapped) positions.change([](Point point) { return Point{point.y, point.x}; });

  if (chosen == Coordinates::planar) {
    map.sheet.axes = SourceAxes::planar_field;
    map.sheet.step = options.scale ? *options.scale : planar_scale(file.crs, given, map.notes);
  } else {
    const auto projected = project(positions);
    if (!projected) return failure(projected.error().message);
    map.sheet = *projected;
  }
  map.sheet.unit = LengthUnit::metre;
  if (code != wgs_84 && !(map.is_geographic() && is_projected(code))) map.sheet.epsg = code;
  if (automatic && guess.ambiguous) map.notes.push_back(doubt_on_coordinates(map));

  const Bounds all = bounds_of(points_in(positions.used));
  positions.change([&](Point point) { return Point{point.x - all.low.x, all.high.y - point.y}; });
  map.sheet.origin = {all.low.x, all.high.y};
  map.sheet.down = {0, -1};
  return SheetFacts{all.size(), std::min(gap, all.longest() / 100), map.sheet.step};
}

}  // namespace gridwalk::maps
