#include "maps/pictures/faint_lines.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace gridwalk::maps {
namespace {

constexpr int most_scans = 128;
/// A scan is the mean of the rows this near, which calms noise and keeps the lines that cross it.
constexpr int scan_reach = 2;
/// In pixels from a wall. JPEG's ringing fills the block of eight that the wall's edge runs
/// through.
constexpr int blur_reach = 4;
constexpr int ringing_reach = 8;
constexpr double least_contrast = 8;

/// The value that `share` of them do not exceed.
double percentile(std::vector<double> values, double share) {
  const auto at = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

struct Scan {
  std::vector<double> shades;
  /// A wall is within the halo to one side of the scan.
  std::vector<bool> is_by_wall;
};

/// Along one row, or one column.
Scan scan_of(const GreyPicture& picture, bool invert, double last_blocked, bool is_row, int index,
             int wall_halo) {
  const int length = is_row ? picture.width : picture.height;
  const int last = (is_row ? picture.height : picture.width) - 1;
  Scan scan{std::vector<double>(length), std::vector<bool>(length)};
  for (int along = 0; along < length; ++along) {
    for (int aside = -wall_halo; aside <= wall_halo; ++aside) {
      const int across = std::clamp(index + aside, 0, last);
      const int pixel = is_row ? across * picture.width + along : along * picture.width + across;
      const int shade = invert ? 255 - picture.pixels[pixel] : picture.pixels[pixel];
      if (std::abs(aside) <= scan_reach) scan.shades[along] += shade / (2.0 * scan_reach + 1);
      if (shade <= last_blocked) scan.is_by_wall[along] = true;
    }
  }
  return scan;
}

/// The standard deviation, from the usual difference between neighbours.
double noise_in(std::span<const double> shades) {
  std::vector<double> differences{0};
  for (std::size_t at = 1; at < shades.size(); ++at) {
    differences.push_back(std::abs(shades[at] - shades[at - 1]));
  }
  return percentile(std::move(differences), 0.5) / 0.95;
}

/// The lightest shade within `window` before each one, or up to twice that, but not beyond a wall.
/// White lies before the first ones, so that a wall along the picture's edge counts as a line.
std::vector<double> lightest_before(const Scan& scan, int window) {
  std::vector<double> lightest;
  double last_block = 255;
  double block = 0;
  for (int at = 0; at < std::ssize(scan.shades); ++at) {
    block = std::max(block, scan.shades[at]);
    if (scan.is_by_wall[at]) last_block = block = 0;
    lightest.push_back(std::max(last_block, block));
    if ((at + 1) % window == 0) last_block = std::exchange(block, 0);
  }
  return lightest;
}

struct Dips {
  std::vector<double> shades;
  std::vector<double> floors;
  std::vector<double> depths;
  double noise = 0;
};

/// Adds each stretch that is clearly darker than both of its sides, and not by a wall.
void add_dips(const Scan& scan, int window, int wall_halo, Dips& dips) {
  const int length = static_cast<int>(scan.shades.size());
  const double noise = noise_in(scan.shades);
  const std::vector<double> before = lightest_before(scan, window);
  const std::vector<double> after =
      lightest_before({{scan.shades.rbegin(), scan.shades.rend()},
                       {scan.is_by_wall.rbegin(), scan.is_by_wall.rend()}},
                      window);
  // The lightest of some noisy shades lies about two deviations above their mean.
  const auto floor_at = [&](int at) {
    return std::min(before[at], after[length - 1 - at]) - 2 * noise;
  };
  const auto is_dark = [&](int at) {
    return floor_at(at) - scan.shades[at] >= std::max(least_contrast, 5 * noise);
  };
  for (int at = 0; at < length; ++at) {
    if (!is_dark(at)) continue;
    const int first = at;
    int darkest = at;
    for (; at < length && is_dark(at); ++at) {
      if (scan.shades[at] < scan.shades[darkest]) darkest = at;
    }
    const auto from = scan.is_by_wall.begin() + std::max(first - wall_halo, 0);
    const auto to = scan.is_by_wall.begin() + std::min(at + wall_halo, length);
    if (at - first > window || std::find(from, to, true) != to) continue;
    dips.noise = std::max(dips.noise, noise * std::sqrt(2 * scan_reach + 1));
    dips.shades.push_back(scan.shades[darkest]);
    dips.floors.push_back(floor_at(darkest));
    dips.depths.push_back(floor_at(darkest) - scan.shades[darkest]);
  }
}

std::optional<FaintLines> lines_beyond(int wall_halo, const GreyPicture& picture, bool invert,
                                       double last_blocked) {
  const int window = std::max(8, std::max(picture.width, picture.height) / 24);
  if (std::min(picture.width, picture.height) < 3 * window / 2) return std::nullopt;
  Dips dips;
  int scans = 0;
  for (const bool is_row : {true, false}) {
    const int count = is_row ? picture.height : picture.width;
    for (int index = 0; index < count; index += 1 + count / most_scans, ++scans) {
      add_dips(scan_of(picture, invert, last_blocked, is_row, index, wall_halo), window, wall_halo,
               dips);
    }
  }
  // Fewer are specks.
  if (std::ssize(dips.shades) < std::max(8, scans / 16)) return std::nullopt;
  return FaintLines{percentile(dips.shades, 0.85), percentile(dips.floors, 0.1),
                    percentile(dips.depths, 0.5), dips.noise};
}

}  // namespace

std::optional<FaintLines> find_faint_lines(const GreyPicture& picture, bool invert,
                                           double last_blocked) {
  // Lines that exist only beside walls are ringing. Real ones are measured up to the walls' blur.
  if (!lines_beyond(ringing_reach, picture, invert, last_blocked)) return std::nullopt;
  return lines_beyond(blur_reach, picture, invert, last_blocked);
}

}  // namespace gridwalk::maps
