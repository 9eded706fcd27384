#include "maps/formats/picture.hpp"
#include "maps/formats/readers.hpp"
#include "maps/pictures/threshold.hpp"

namespace gridwalk::maps {
namespace {

/// Transparency is the background of whatever was drawn: paper behind dark lines, and the outside
/// round a light floor. Gives whether it became light.
bool fill_background(DecodedPicture& picture) {
  std::vector<std::uint8_t>& pixels = picture.grey.pixels;
  int drawn = 0;
  int light = 0;
  for (std::size_t at = 0; at < pixels.size(); ++at) {
    if (picture.alpha[at] < 128) continue;
    ++drawn;
    light += pixels[at] >= 128 ? 1 : 0;
  }
  const int background = 4 * light < drawn ? 255 : 0;
  for (std::size_t at = 0; at < pixels.size(); ++at) {
    const int alpha = picture.alpha[at];
    pixels[at] = (pixels[at] * alpha + background * (255 - alpha) + 127) / 255;
  }
  return background > 0;
}

/// As a viewer shows it. Orientations 5 to 8 are stored with rows and columns swapped.
GreyPicture upright(GreyPicture stored, int orientation) {
  if (orientation == 1) return stored;
  const bool swapped = orientation >= 5;
  const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool from_bottom =
      orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  GreyPicture shown{
      swapped ? stored.height : stored.width, swapped ? stored.width : stored.height, {}};
  shown.pixels.reserve(stored.pixels.size());
  for (int y = 0; y < shown.height; ++y) {
    for (int x = 0; x < shown.width; ++x) {
      const int column = swapped ? y : x;
      const int row = swapped ? x : y;
      shown.pixels.push_back(
          stored.pixels[(from_bottom ? stored.height - 1 - row : row) * stored.width +
                        (from_right ? stored.width - 1 - column : column)]);
    }
  }
  return shown;
}

/// Nearly all of it is black, white, or the grey of unknown space, and it has the last two.
bool is_from_map_saver(const Raster& raster) {
  const double all = static_cast<double>(raster.picture().pixels.size());
  const int unknown = raster.shade(unknown_grey).count;
  const int free = raster.shade(254).count + raster.shade(255).count;
  return unknown > 0 && free > 0 && unknown + free + raster.shade(0).count >= 0.9 * all &&
         unknown >= 0.01 * all;
}

}  // namespace

Result<Map> read_plain_picture(std::string_view bytes) {
  auto picture = decode_picture(bytes, Greying::luma);
  if (!picture) return failure(picture.error().message);
  Map map;
  map.sheet.unit = LengthUnit::pixel;
  if (!picture->alpha.empty()) {
    map.notes.emplace_back(fill_background(*picture)
                               ? "Transparent pixels count as white, since the drawing is dark."
                               : "Transparent pixels count as black, since the drawing is light.");
  }
  map.raster = Raster(upright(std::move(picture->grey), picture->orientation));
  map.inverted_threshold = own_threshold(map.raster, true).value;
  if (is_from_map_saver(map.raster)) {
    map.default_threshold = 0.81;
    map.notes.emplace_back(
        "This looks like the picture of a ROS map. Open it with its YAML to get metres.");
    map.threshold_note = "The grey of unknown space is blocked, by a threshold of 0.81.";
  } else {
    OwnThreshold threshold = own_threshold(map.raster, false);
    map.default_threshold = threshold.value;
    map.threshold_note = std::move(threshold.note);
    map.other_thresholds = std::move(threshold.others);
    map.light_walls = find_light_walls(map.raster, map.default_threshold);
  }
  return map;
}

}  // namespace gridwalk::maps
