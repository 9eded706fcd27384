#include "maps/fitting/advice.hpp"

#include <algorithm>
#include <cmath>

#include "maps/decimal.hpp"
#include "maps/fitting/tool.hpp"

namespace gridwalk::maps {
namespace {

/// Sizes that are tried in full, for one piece of advice.
constexpr int most_size_trials = 5;
/// Each size that is tried is this much smaller than the one before: a little while it is in doubt,
/// and more once one that should have been ample has failed.
constexpr double slow_decay = 0.85;
constexpr double fast_decay = 0.7;
/// A finer grid than this takes too long to try for the sake of a warning.
constexpr double most_trial_cells = 4e6;
/// A path needs some room beside its clearance, so that may be only this share of a passage's
/// width.
constexpr double clearance_share = 0.4;

double two_digits_down(double value) {
  const double unit = std::pow(10.0, std::floor(std::log10(value)) - 1);
  return parse_decimal(significant_decimal(std::floor(value / unit + 1e-6) * unit, 2))
      .value_or(value);
}

/// A threshold as it is printed.
double in_hundredths(double threshold) { return std::round(threshold * 100) / 100; }

/// Lays a grid, and asks `judge(site, fitting)` about it. False if no cell fits.
template <class Judge>
bool holds_on_trial(const Map& map, const ImportOptions& options, Judge judge) {
  auto settled = settle_options(map, options);
  return settled && with_space(map, *settled, [&](const WalledSpace& space) {
           auto site = site_of(map, space, *settled);
           const auto fitting = site ? fit_site(*site, *settled) : std::nullopt;
           return fitting && fitting->choice.exists() && judge(*site, *fitting);
         });
}

/// In the map's unit squared.
double area_covered(const Site& site, const Fitting& fitting) {
  return fitting.layout.covered_by(fitting.choice.part) * tiling_of(site.rule.grid).cell_area() *
         std::pow(site.rule.size * site.map->sheet.step, 2);
}

}  // namespace

std::string size_that_reaches(std::span<const Passage> passages, const Site& site,
                              const ImportOptions& asked, const ImportedMap& imported) {
  const Map& map = *site.map;
  double width = passages.front().width;
  for (const Passage& passage : passages) width = std::min(width, passage.width);
  width *= map.sheet.step;
  if (!(width > 0)) return "";
  const double cell_size = imported.used.cell_size.value_or(1);
  const double current = asked.tool_width.value_or(cell_size);
  // Cells that a line through the middle meets stay within their diameter of it, at any offset.
  const double ample =
      std::min(current * width / 2 / tool_width_for(site.rule.grid, cell_size), 0.9 * current);

  ImportOptions smaller = asked;
  const bool lowers_clearance = asked.clearance.value_or(0) > clearance_share * width;
  if (lowers_clearance) smaller.clearance = two_digits_down(clearance_share * width);
  const auto is_promising = [&] {
    const auto quick = settle_options(map, smaller).and_then([&](const ImportOptions& settled) {
      return site_of(map, *site.rule.space, settled);
    });
    return quick && gets_through(*quick, imported.used.angle.value_or(0), passages);
  };
  const auto opens_all = [&](const Site& tried, const Fitting& fitting) {
    const auto is_still_closed = [&](const Passage& closed) {
      return std::any_of(passages.begin(), passages.end(), [&](const Passage& named) {
        return norm(closed.position - named.position) < named.width;
      });
    };
    return reaches_beyond(fitting, passages) &&
           std::none_of(fitting.passages.begin(), fitting.passages.end(), is_still_closed) &&
           area_covered(tried, fitting) >= imported.covered_area;
  };
  const Box& box = imported.all_cells.box();
  double size = lowers_clearance ? current : std::min(0.92 * current, width);
  // The width of a dead end is only a rough one, so the larger sizes are not worth their time.
  if (passages.front().cells == 0) size = std::min(size, ample);
  for (int trials = 0; trials < most_size_trials && size > ample / 3;
       size = (size > ample ? slow_decay : fast_decay) * std::min(size, width)) {
    size = two_digits_down(size);
    if (1.0 * box.columns * box.rows * std::pow(current / size, 2) > most_trial_cells) break;
    (asked.tool_width ? smaller.tool_width : smaller.cell_size) = size;
    if (size > ample && !is_promising()) continue;
    ++trials;
    if (!holds_on_trial(map, smaller, opens_all)) continue;
    return concat(
        asked.tool_width ? "A tool width of " : "A cell size of ", length_text(size, map.unit()),
        lowers_clearance
            ? " with a clearance of " + length_text(smaller.clearance.value_or(0), map.unit())
            : "");
  }
  return "";
}

std::optional<Point> start_that_tours(Point point, const Map& map, const ImportOptions& asked,
                                      const ImportedMap& imported) {
  const Point plane = imported.on_sheet.to_plane(point);
  const std::string printed = position_text(imported.georeference, plane);
  const std::size_t comma = printed.find(',');
  ImportOptions moved = asked;
  moved.start = Point{parse_decimal(printed.substr(0, comma)).value_or(0),
                      parse_decimal(printed.substr(comma + 1)).value_or(0)};
  if (!holds_on_trial(map, moved, [](const Site&, const Fitting&) { return true; }))
    return std::nullopt;
  return plane;
}

std::string threshold_warning(const Map& map, const ImportOptions& asked,
                              const ImportedMap& imported) {
  if (asked.threshold || imported.used.invert || map.threshold_note.empty()) return "";
  std::string warning = map.threshold_note;
  const double free_now = FreePixels(map.raster, map.default_threshold, false).area();
  for (const OtherThreshold& other : map.other_thresholds) {
    ImportOptions changed = asked;
    changed.threshold = in_hundredths(other.value);
    const auto is_fair = [&](const Site& site, const Fitting& fitting) {
      return site.rule.space->area() != free_now &&
             area_covered(site, fitting) >= other.least_share * imported.covered_area;
    };
    if (holds_on_trial(map, changed, is_fair))
      warning += concat(" A threshold of ", fixed_decimal(in_hundredths(other.value), 2), ' ',
                        other.effect, '.');
  }
  return warning;
}

std::string light_walls_warning(const Map& map, const ImportOptions& asked) {
  if (!map.light_walls || asked.invert) return "";
  const std::string_view warning =
      "The picture's thin light lines are taken as floor, but they look like walls on a dark "
      "floor.";
  const double threshold = in_hundredths(*map.light_walls);
  const auto dark_area = [&](double limit) { return FreePixels(map.raster, limit, true).area(); };
  ImportOptions inverted = asked;
  inverted.invert = true;
  // The threshold that inverting would take by itself may part the floor from the background.
  const double usual = dark_area(asked.threshold.value_or(map.inverted_threshold));
  if (std::abs(usual - dark_area(threshold)) > 0.05 * dark_area(threshold))
    inverted.threshold = threshold;
  if (!holds_on_trial(map, inverted, [](const Site&, const Fitting&) { return true; }))
    return std::string(warning);
  return concat(
      warning, " To tour that floor, make dark free: --invert",
      inverted.threshold == asked.threshold ? "" : " --threshold " + fixed_decimal(threshold, 2),
      '.');
}

}  // namespace gridwalk::maps
