#include "maps/georeference.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <type_traits>

#include "io/text_input.hpp"
#include "maps/decimal.hpp"
#include "maps/geometry/geometry.hpp"
#include "maps/geometry/projection.hpp"

namespace gridwalk {
namespace {

static_assert(std::is_trivially_copyable_v<Georeference>);

constexpr std::string_view heading = "georeference-1";
constexpr std::string_view epsg_prefix = "EPSG:";
constexpr std::string_view yaw_prefix = "yaw:";
constexpr std::array<std::string_view, 4> axes_names{"picture", "map", "planar", "geographic"};
constexpr std::array<std::string_view, 3> unit_symbols{"cells", "px", "m"};

std::array<double*, 9> numbers_of(Georeference& of) {
  return {&of.step,   &of.origin.x, &of.origin.y, &of.right.x, &of.right.y,
          &of.down.x, &of.down.y,   &of.center.x, &of.center.y};
}

/// The index of `word`, or the number of names.
std::size_t index_of(std::span<const std::string_view> names, std::string_view word) {
  return std::find(names.begin(), names.end(), word) - names.begin();
}

}  // namespace

Point Georeference::to_source(Point plane) const {
  const Point flat = origin + right * plane.x + down * plane.y;
  return axes == SourceAxes::geographic ? maps::Projection(center).to_degrees(flat) : flat;
}

Point Georeference::to_plane(Point source) const {
  if (axes == SourceAxes::geographic) source = maps::Projection(center).to_metres(source);
  const Point away = source - origin;
  return Point{maps::cross(away, down), maps::cross(right, away)} * (1 / maps::cross(right, down));
}

Georeference Georeference::moved(Point corner, double scale) const {
  return {axes,
          unit,
          step * scale,
          origin + right * corner.x + down * corner.y,
          right * scale,
          down * scale,
          center,
          epsg,
          yaw};
}

std::string write_georeference(const Georeference& georeference) {
  std::string line = concat(heading, ' ', axes_names[static_cast<int>(georeference.axes)], ' ',
                            unit_symbol(georeference.unit));
  Georeference copy = georeference;
  for (const double* number : numbers_of(copy)) line += ' ' + maps::significant_decimal(*number);
  if (georeference.yaw != 0)
    line += concat(' ', yaw_prefix, maps::significant_decimal(georeference.yaw));
  return georeference.epsg == 0 ? line : concat(line, ' ', epsg_prefix, georeference.epsg);
}

Result<Georeference> read_georeference(std::string_view line) {
  const auto damaged = failure("The saved position of the map is damaged.");
  if (take_word(line) != heading) return damaged;
  const std::size_t axes = index_of(axes_names, take_word(line));
  const std::size_t unit = index_of(unit_symbols, take_word(line));
  if (axes == axes_names.size() || unit == unit_symbols.size()) return damaged;
  Georeference georeference;
  georeference.axes = static_cast<SourceAxes>(axes);
  georeference.unit = static_cast<LengthUnit>(unit);
  for (double* number : numbers_of(georeference)) {
    const auto value = maps::parse_decimal(take_word(line));
    // Far beyond any map, and small enough that no position overflows.
    if (!value || std::abs(*value) > 1e30) return damaged;
    *number = *value;
  }
  std::string_view word = take_word(line);
  if (word.starts_with(yaw_prefix)) {
    georeference.yaw = maps::parse_decimal(word.substr(yaw_prefix.size())).value_or(0);
    if (georeference.yaw == 0) return damaged;
    word = take_word(line);
  }
  if (!word.empty()) {
    if (!word.starts_with(epsg_prefix)) return damaged;
    georeference.epsg = parse_count(word.substr(epsg_prefix.size())).value_or(0);
    if (georeference.epsg == 0) return damaged;
  }
  if (!trim(line).empty() || georeference.step <= 0) return damaged;
  return georeference;
}

std::string_view unit_symbol(LengthUnit unit) { return unit_symbols[static_cast<int>(unit)]; }

std::string length_text(double length, LengthUnit unit) {
  const std::string number = maps::rounded_decimal(length);
  return concat(number, ' ',
                unit == LengthUnit::cell && number == "1" ? "cell" : unit_symbol(unit));
}

std::string area_text(double area, LengthUnit unit) {
  return length_text(area, unit) + (unit == LengthUnit::cell ? "" : "²");
}

std::string share_text(double share) {
  // Rounding must not turn "nearly all" into "all", nor "a little" into "nothing".
  const bool partial = share > 1e-9 && share < 1 - 1e-9;
  if (partial && share < 0.0005) return "under 0.1 %";
  return maps::fixed_decimal(partial ? std::min(share * 100, 99.9) : share * 100, 1) + " %";
}

std::string position_text(const Georeference& georeference, Point plane) {
  double step = maps::norm(georeference.right);
  if (georeference.axes == SourceAxes::geographic) step /= maps::metres_in_a_degree;
  int decimals = 0;
  for (; step < 10 && decimals < 15; step *= 10) ++decimals;
  const Point source = georeference.to_source(plane);
  return concat(maps::fixed_decimal(source.x, decimals), ',',
                maps::fixed_decimal(source.y, decimals));
}

}  // namespace gridwalk
