#pragma once

#include <string_view>

#include "grid/result.hpp"
#include "maps/pictures/raster.hpp"

namespace gridwalk::maps {

/// How three colours become one shade: as the eye sees them, or as older ROS map servers do.
enum class Greying : std::uint8_t { luma, mean };

inline std::uint8_t grey_of(int red, int green, int blue, Greying greying) {
  return greying == Greying::mean ? (red + green + blue + 1) / 3
                                  : (77 * red + 150 * green + 29 * blue + 128) / 256;
}

struct DecodedPicture {
  GreyPicture grey;
  /// For each pixel, 255 being opaque. Empty if all are.
  std::vector<std::uint8_t> alpha{};
  /// As EXIF numbers it: 1 is upright.
  int orientation = 1;
};

/// Reads any picture format of formats.hpp, whatever the file is called.
Result<DecodedPicture> decode_picture(std::string_view bytes, Greying greying);

/// Refuses a picture by what its header claims, before anything of that size is allocated.
Result<void> check_picture_size(long long width, long long height, int bytes_per_pixel);

Result<DecodedPicture> decode_png(std::string_view bytes, Greying greying);
Result<DecodedPicture> decode_jpeg(std::string_view bytes, Greying greying);
/// For a file whose size and completeness have been checked.
Result<DecodedPicture> decode_with_stb(std::string_view bytes, Greying greying);

/// `text` is the beginning of a file, in lower case.
bool is_netpbm(std::string_view text);
/// PBM, PGM and PPM: binary or ASCII, with up to 16 bits.
Result<DecodedPicture> decode_netpbm(std::string_view bytes, Greying greying);

}  // namespace gridwalk::maps
