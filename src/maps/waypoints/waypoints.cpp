#include "maps/waypoints/waypoints.hpp"

#include <array>
#include <cmath>

#include "maps/decimal.hpp"
#include "maps/geometry/geometry.hpp"
#include "maps/geometry/projection.hpp"

namespace gridwalk {
namespace {

/// Enough to place a waypoint within a ten-thousandth of a step of this size.
int decimals_for(double step) {
  int decimals = 4;
  for (; step < 1 && decimals < 15; step *= 10) ++decimals;
  return decimals;
}

class Waypoints {
 public:
  explicit Waypoints(const Route& route) : tiling_(&tiling_of(route.grid)), route_(route) {
    const Georeference& map = route.georeference;
    const double step = std::abs(map.right.x) + std::abs(map.right.y);
    decimals_ = decimals_for(is_geographic(map) ? step / maps::metres_in_a_degree : step);
  }

  /// Calls `visit(step, position)`.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t step = 0; step < route_.tour.size(); ++step) {
      if (route_.choice == WaypointChoice::turns && goes_straight_at(*tiling_, route_.tour, step))
        continue;
      visit(static_cast<int>(step), route_.georeference.to_source(center(step)));
    }
  }

  std::string number(double coordinate) const { return maps::fixed_decimal(coordinate, decimals_); }
  std::string text(Point position) const {
    return concat(number(position.x), ',', number(position.y));
  }

  std::string distance(int steps) const {
    return maps::fixed_decimal(route_.georeference.length(steps),
                               decimals_for(route_.georeference.step));
  }

  /// The way in which the robot leaves a waypoint, or reaches the last one, in degrees from 0 to
  /// under 360: from x towards y, or on the earth from north towards east.
  double heading(std::size_t step) const {
    if (route_.tour.size() < 2) return 0;
    const std::size_t from = std::min(step, route_.tour.size() - 2);
    const Point plane = center(from + 1) - center(from);
    const Georeference& map = route_.georeference;
    Point way = map.right * plane.x + map.down * plane.y;
    if (is_geographic(map)) {
      // Away from the projection's centre, its north is not the true one.
      const Point metres =
          maps::Projection(map.to_source(center(from))).to_metres(map.to_source(center(from + 1)));
      way = {metres.y, metres.x};
    }
    return std::fmod(std::round(std::atan2(way.y, way.x) / maps::one_degree * 100) + 36000, 36000) /
           100;
  }

 private:
  Point center(std::size_t step) const { return tiling_->center(route_.tour[step]); }

  const Tiling* tiling_;
  Route route_;
  int decimals_ = 0;
};

std::string geometry(const Waypoints& waypoints, bool geographic) {
  std::string list;
  Point previous;
  int count = 0;
  bool was_cut = false;
  waypoints.for_each([&](int, Point position) {
    if (count++ > 0) list += ',';
    // Left whole, the line would be drawn the long way round the earth.
    if (geographic && count > 1 && std::abs(position.x - previous.x) > 180) {
      const double seam = std::copysign(180, previous.x);
      const double across = position.x + 2 * seam - previous.x;
      const double part = across == 0 ? 0 : (seam - previous.x) / across;
      const double latitude = previous.y + (position.y - previous.y) * part;
      list += concat('[', waypoints.text({seam, latitude}), "]],[[",
                     waypoints.text({-seam, latitude}), "],");
      was_cut = true;
    }
    list += concat('[', waypoints.text(position), ']');
    previous = position;
  });
  if (count == 0) return "null";
  if (count == 1) return concat(R"({"type":"Point","coordinates":)", list, '}');
  if (was_cut) return concat(R"({"type":"MultiLineString","coordinates":[[)", list, "]]}");
  return concat(R"({"type":"LineString","coordinates":[)", list, "]}");
}

Result<WrittenRoute> as_csv(const Route& route) {
  return WrittenRoute{waypoints_csv(route.grid, route.tour, route.georeference, route.choice)};
}

Result<WrittenRoute> as_geojson(const Route& route) {
  const Georeference& map = route.georeference;
  auto text = waypoints_geojson(route.grid, route.tour, map, route.choice);
  if (!text) return failure(text.error().message);
  return WrittenRoute{std::move(*text),
                      is_geographic(map) || map.epsg != 0
                          ? ""
                          : "The positions are the field's own planar ones. It gave them no EPSG "
                            "code, so a GIS will take them for degrees."};
}

/// Nav2's costmap and AMCL take the position of a map's origin, and ignore its yaw.
Georeference without_yaw(Georeference map) {
  if (map.yaw == 0) return map;
  const maps::Axes back(map.yaw / maps::one_degree);
  map.origin = map.center + back.to_sheet(map.origin - map.center);
  map.right = back.to_sheet(map.right);
  map.down = back.to_sheet(map.down);
  return map;
}

/// What the Nav2 panel of RViz saves and loads.
Result<WrittenRoute> as_nav2(const Route& route) {
  if (!suits_nav2(route.georeference)) {
    return failure(
        "nav2 waypoints need positions in metres: a ROS map with its YAML, or a planar field. Use ",
        is_geographic(route.georeference) ? "wpl, GeoJSON or CSV." : "CSV.");
  }
  const Waypoints waypoints(
      {route.grid, route.tour, without_yaw(route.georeference), route.choice});
  std::string yaml = "waypoints:\n";
  int count = 0;
  // ROS 2 does not take a whole number for a real one everywhere.
  const auto real = [](const std::string& number) {
    return number.find('.') == std::string::npos ? number + ".0" : number;
  };
  waypoints.for_each([&](int step, Point position) {
    const double half = std::remainder(waypoints.heading(step), 360) / 2 * maps::one_degree;
    yaml += concat("  waypoint", count++, ":\n    pose: [", real(waypoints.number(position.x)),
                   ", ", real(waypoints.number(position.y)), ", 0.0]\n    orientation: [",
                   real(maps::fixed_decimal(std::cos(half), 8)), ", 0.0, 0.0, ",
                   real(maps::fixed_decimal(std::sin(half), 8)), "]\n");
  });
  if (route.georeference.yaw == 0) return WrittenRoute{std::move(yaml)};
  return WrittenRoute{
      std::move(yaml),
      concat("The map's origin has a yaw of ", maps::rounded_decimal(route.georeference.yaw),
             ", which Nav2's costmap and AMCL ignore. These poses ignore it too, so "
             "they differ from the CSV's, and from the map as RViz draws it.")};
}

/// MAVLink's plain-text mission. Row 0 is home. Command 16 is a waypoint and 22 a take-off, without
/// which ArduCopter refuses to start. Frame 3 has heights above home. A yaw of NaN leaves the
/// heading to the vehicle, where 0 would be north.
Result<WrittenRoute> as_mission(const Route& route) {
  if (!is_geographic(route.georeference)) {
    return failure("A QGC WPL mission needs a field in longitude and latitude. Use CSV.");
  }
  const Waypoints waypoints(route);
  std::string text = "QGC WPL 110\n";
  int rows = 0;
  waypoints.for_each([&](int, Point position) {
    const std::string place =
        concat(waypoints.number(position.y), '\t', waypoints.number(position.x), '\t');
    const auto add = [&](int command) {
      text += concat(rows++, "\t0\t3\t", command, "\t0\t0\t0\tNaN\t", place,
                     maps::fixed_decimal(route.altitude, 3), "\t1\n");
    };
    if (rows == 0) {
      text += concat(rows++, "\t1\t0\t16\t0\t0\t0\t0\t", place, "0\t1\n");
      if (route.altitude > 0) add(22);
    }
    add(16);
  });
  constexpr int older_autopilots_hold = 700;
  if (rows <= older_autopilots_hold) return WrittenRoute{std::move(text)};
  return WrittenRoute{std::move(text),
                      concat("The mission has ", rows, " rows, and older autopilots hold about ",
                             older_autopilots_hold, ". ",
                             route.choice == WaypointChoice::turns
                                 ? "Lanes, or a wider tool, give fewer."
                                 : "The turns alone give the same path with fewer.")};
}

constexpr auto all_waypoint_formats = std::to_array<WaypointFormat>({
    {"csv", [](const Georeference&) { return true; }, as_csv},
    {"geojson", suits_geojson, as_geojson},
    {"nav2", suits_nav2, as_nav2},
    {"wpl", is_geographic, as_mission},
});

}  // namespace

bool is_geographic(const Georeference& map) { return map.axes == SourceAxes::geographic; }

bool suits_geojson(const Georeference& map) { return map.is_field(); }

/// Its positions are metres, with y to the left of x.
bool suits_nav2(const Georeference& map) {
  const bool is_planar = map.axes == SourceAxes::map_frame || map.axes == SourceAxes::planar_field;
  return is_planar && std::abs(maps::norm(map.right) - map.step) < 1e-6 * map.step;
}

std::span<const WaypointFormat> waypoint_formats() { return all_waypoint_formats; }

const WaypointFormat* waypoint_format(std::string_view name) {
  for (const WaypointFormat& format : all_waypoint_formats) {
    if (format.name == name) return &format;
  }
  return nullptr;
}

std::string waypoints_csv(Grid grid, std::span<const Cell> tour, const Georeference& georeference,
                          WaypointChoice choice) {
  const bool geographic = georeference.axes == SourceAxes::geographic;
  std::string csv = concat("step,", geographic ? "longitude,latitude" : "x,y", ",distance_",
                           unit_symbol(georeference.unit), ",heading\n");
  const Waypoints waypoints({grid, tour, georeference, choice});
  waypoints.for_each([&](int step, Point position) {
    csv += concat(step, ',', waypoints.text(position), ',', waypoints.distance(step), ',',
                  maps::fixed_decimal(waypoints.heading(step), 2), '\n');
  });
  return csv;
}

Result<std::string> waypoints_geojson(Grid grid, std::span<const Cell> tour,
                                      const Georeference& georeference, WaypointChoice choice) {
  if (!georeference.is_field()) {
    return failure(
        "GeoJSON waypoints need a field that was read from GeoJSON, KML, WKT or CSV. Use CSV.");
  }
  const Waypoints waypoints({grid, tour, georeference, choice});
  const int steps = tour.empty() ? 0 : static_cast<int>(tour.size()) - 1;
  // RFC 7946 dropped this member, but GDAL and QGIS still read it.
  const std::string crs =
      georeference.epsg == 0
          ? ""
          : concat(R"("crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::)",
                   georeference.epsg, R"("}},)");
  return concat(R"({"type":"FeatureCollection",)", crs,
                R"("features":[{"type":"Feature","properties":{)", R"("grid":")",
                tiling_of(grid).name, R"(","cell_size_m":)", waypoints.distance(1), R"(,"steps":)",
                steps, R"(,"length_m":)", waypoints.distance(steps), R"(,"turns":)",
                count_turns(grid, tour), R"(},"geometry":)",
                geometry(waypoints, georeference.axes == SourceAxes::geographic), "}]}\n");
}

}  // namespace gridwalk
