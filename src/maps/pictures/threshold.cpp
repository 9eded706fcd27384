// Otsu's method parts a histogram into the two classes of shades that differ most. Ours applies it
// again to the light class, since a plan often has grey walls or furniture beside black walls, and
// then looks for faint lines, which no histogram shows.
#include "maps/pictures/threshold.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "grid/result.hpp"
#include "maps/decimal.hpp"
#include "maps/pictures/faint_lines.hpp"

namespace gridwalk::maps {
namespace {

// Two classes are distinct if their means are this many shades apart, and this many deviations of
// the lighter class. Noise and uneven light part too, but into classes that are close for their
// spread. The first parting is also believed if its gap is plain.
constexpr double least_gap = 12;
constexpr double least_deviations = 4;
constexpr double plain_gap = 64;
constexpr double least_further_gap = 24;
constexpr double least_further_deviations = 5;
/// Shades with less than this share of the pixels are not worth a warning.
constexpr double notable_share = 0.01;
/// Beside real walls, lines that are fewer shades darker than the floor are those of squared paper.
constexpr double least_wall_contrast = 20;

/// Pixels by shade, with the floor's side at the top.
using Histogram = std::array<double, 256>;

struct ShadeClass {
  double count = 0;
  double mean = 0;
  double deviation = 0;
};

/// The shades from `first` to `last`.
ShadeClass class_of(const Histogram& histogram, int first, int last) {
  double count = 0;
  double sum = 0;
  double squares = 0;
  for (int shade = first; shade <= last; ++shade) {
    count += histogram[shade];
    sum += histogram[shade] * shade;
    squares += histogram[shade] * shade * shade;
  }
  if (count == 0) return {};
  const double mean = sum / count;
  return {count, mean, std::sqrt(std::max(squares / count - mean * mean, 0.0))};
}

struct Parting {
  /// Halfway between the two classes' nearest shades.
  double middle = 0;
  ShadeClass dark;
  ShadeClass light;

  double gap() const { return light.mean - dark.mean; }
  int first_light() const { return static_cast<int>(middle) + 1; }
};

/// Otsu's method on the shades from `first` up: the two classes that differ most.
std::optional<Parting> best_parting(const Histogram& histogram, int first) {
  std::optional<Parting> best;
  double most = 0;
  for (int last_dark = first; last_dark < 255; ++last_dark) {
    if (histogram[last_dark] == 0) continue;
    int next = last_dark + 1;
    while (next < 255 && histogram[next] == 0) ++next;
    const Parting parting{(last_dark + next) / 2.0, class_of(histogram, first, last_dark),
                          class_of(histogram, next, 255)};
    const double between = parting.dark.count * parting.light.count * parting.gap() * parting.gap();
    const bool wins_tie = best && between == most && parting.middle + best->middle < 255;
    if (between > most || wins_tie) {
      most = between;
      best = parting;
    }
  }
  return best;
}

/// A parting of the light shades, if they do form two classes.
std::optional<Parting> further_parting(const Histogram& histogram, int first) {
  const auto parting = best_parting(histogram, first);
  if (!parting || parting->gap() < std::max(least_further_gap,
                                            least_further_deviations * parting->light.deviation))
    return std::nullopt;
  return parting;
}

Histogram histogram_of(const Raster& raster, bool invert) {
  Histogram histogram{};
  for (int shade = 0; shade < 256; ++shade) {
    histogram[invert ? 255 - shade : shade] = raster.shade(shade).count;
  }
  return histogram;
}

/// Whether the lightest class is only the paper round dark walls: nearly all of it is met on the
/// way in from the left or the right, or from the top or the bottom, and a wall ends that way.
bool is_paper(const GreyPicture& picture, bool invert, int first_grey, const Parting& parting) {
  const auto shade = [&](int x, int y) {
    const int value = picture.pixels[y * picture.width + x];
    return invert ? 255 - value : value;
  };
  std::vector<bool> is_met(picture.pixels.size());
  int walls = 0;
  int others = 0;
  const auto walk = [&](Cell at, Cell step) {
    const Box all{{}, picture.width, picture.height};
    for (; all.contains(at) && shade(at.column, at.row) > parting.middle; at = at + step) {
      is_met[at.row * picture.width + at.column] = true;
    }
    if (!all.contains(at)) return;
    // A wall's edge may be blurred.
    bool is_wall = false;
    for (int depth = 0; depth < 3 && all.contains(at); ++depth, at = at + step) {
      is_wall = is_wall || shade(at.column, at.row) < first_grey;
    }
    ++(is_wall ? walls : others);
  };
  for (int y = 0; y < picture.height; ++y) {
    walk({0, y}, {1, 0});
    walk({picture.width - 1, y}, {-1, 0});
  }
  for (int x = 0; x < picture.width; ++x) {
    walk({x, 0}, {0, 1});
    walk({x, picture.height - 1}, {0, -1});
  }
  const auto met = static_cast<double>(std::count(is_met.begin(), is_met.end(), true));
  return met >= 0.9 * parting.light.count && walls > 4 * others &&
         parting.dark.count > 2.0 * (walls + others);
}

std::string shade_text(double shade) { return fixed_decimal(shade / 255, 2); }

/// The shade above which the floor begins, and sentences on the greys that could go either way.
struct Divide {
  double middle = 127.5;
  std::string doubts{};
  std::vector<OtherThreshold> others{};
};

Divide divide_by_histogram(const Raster& raster, bool invert, const Histogram& histogram) {
  const double all = class_of(histogram, 0, 255).count;
  const auto first = best_parting(histogram, 0);
  if (!first || first->gap() < least_gap ||
      (first->gap() < plain_gap && first->gap() < least_deviations * first->light.deviation)) {
    return {};
  }
  // Where black, grey and white are all there, the grey is a wall unless it must be the floor.
  Divide divide{first->middle};
  for (int from = first->first_light();; from = static_cast<int>(divide.middle) + 1) {
    const auto next = further_parting(histogram, from);
    if (!next) break;
    const bool is_floor =
        next->dark.count >= next->light.count || is_paper(raster.picture(), invert, from, *next);
    if (next->dark.count >= notable_share * all) {
      divide.doubts = concat(" Its grey of ", shade_text(next->dark.mean), " is taken as ",
                             is_floor ? "floor." : "blocked.");
      divide.others = {{(is_floor ? next->middle : divide.middle) / 255,
                        is_floor ? "blocks that grey" : "frees that grey"}};
    }
    if (is_floor) break;
    divide.middle = next->middle;
  }
  return divide;
}

/// Raises the divide over lines that it would free, or else says that it does free them.
void mind_faint_lines(const GreyPicture& picture, bool invert, const Histogram& histogram,
                      Divide& divide) {
  auto lines = find_faint_lines(picture, invert, divide.middle);
  if (!lines) return;
  const int first_free = static_cast<int>(divide.middle) + 1;
  const double free = class_of(histogram, first_free, 255).count;
  const bool has_walls = class_of(histogram, 0, first_free - 1).count > 0.005 * free;
  // No higher than the lines need, since the floor may be darker elsewhere.
  const double margin =
      std::min((lines->floor - lines->shade) / 2, lines->contrast / 8 + 3 * lines->noise);
  const double between = std::floor(lines->shade + margin) + 0.5;
  if (lines->floor > lines->shade && (!has_walls || lines->contrast >= least_wall_contrast) &&
      class_of(histogram, first_free, static_cast<int>(between)).count < free / 3) {
    divide = {
        between, " Its faint lines are taken as walls.", {{divide.middle / 255, "frees them"}}};
    lines = find_faint_lines(picture, invert, between);
  }
  if (!lines) return;
  divide.doubts += " Some faint lines are taken as floor, though they could be walls.";
  divide.others.push_back({(lines->shade + lines->contrast / 2) / 255, "blocks those lines"});
}

/// A stroke's width is twice its area over its perimeter.
bool has_only_light_strokes(const Raster& raster, double threshold) {
  // Strokes are this many times narrower than what lies between them, and than the whole drawing.
  constexpr double least_dark_ratio = 5;
  constexpr double least_extent_ratio = 25;
  const FreePixels light(raster, threshold, false);
  const auto& [width, height, pixels] = raster.picture();
  const auto [corner, size] = light.bounds();
  if (light.area() == 0 || least_dark_ratio * light.area() > size.x * size.y - light.area())
    return false;
  const auto last_dark = static_cast<std::uint8_t>(threshold * 255 + 1e-9);
  double perimeter = 0;
  for (std::size_t at = width; at < pixels.size(); ++at) {
    const bool is_light = pixels[at] > last_dark;
    perimeter += (is_light != (pixels[at - 1] > last_dark) ? 1 : 0) +
                 (is_light != (pixels[at - width] > last_dark) ? 1 : 0);
  }
  // Specks and lettering are thin too, but walls go round the floor.
  return perimeter >= 2 * (size.x + size.y) &&
         least_extent_ratio * 2 * light.area() < perimeter * std::max(size.x, size.y);
}

}  // namespace

OwnThreshold own_threshold(const Raster& raster, bool invert) {
  const Histogram histogram = histogram_of(raster, invert);
  Divide divide = divide_by_histogram(raster, invert, histogram);
  mind_faint_lines(raster.picture(), invert, histogram, divide);
  if (invert) return {(255 - std::floor(divide.middle) - 0.5) / 255};
  const int first_free = static_cast<int>(divide.middle) + 1;
  const double changed =
      class_of(histogram, std::min(first_free, 128), std::max(first_free, 128) - 1).count;
  if (divide.doubts.empty() && changed < notable_share * class_of(histogram, 0, 255).count)
    return {divide.middle / 255};
  return {divide.middle / 255,
          concat("The picture's own shades give a threshold of ", shade_text(divide.middle), '.',
                 divide.doubts),
          std::move(divide.others)};
}

std::optional<double> find_light_walls(const Raster& raster, double threshold) {
  if (has_only_light_strokes(raster, threshold)) return threshold;
  const auto lightest =
      further_parting(histogram_of(raster, false), static_cast<int>(threshold * 255) + 1);
  if (!lightest || !has_only_light_strokes(raster, lightest->middle / 255)) return std::nullopt;
  return lightest->middle / 255;
}

}  // namespace gridwalk::maps
