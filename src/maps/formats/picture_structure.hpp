#pragma once

#include <cstdint>
#include <string_view>

#include "grid/result.hpp"

// What stb_image leaves to its caller. It ignores checksums and EXIF, fills in a picture whose data
// is missing, and does as much work as a header asks for.
namespace gridwalk::maps {

struct PictureHeader {
  /// As EXIF numbers it: 1 is upright.
  int orientation = 1;
};

/// A number of `count` bytes. Bytes beyond the end count as zero.
std::uint32_t number_at(std::string_view bytes, std::uint64_t at, int count,
                        bool big_endian = true);
tl::unexpected<Error> picture_cut_off();

/// These fail unless the file is complete, and within the limits.
Result<PictureHeader> check_png(std::string_view bytes);
Result<PictureHeader> check_jpeg(std::string_view bytes);

}  // namespace gridwalk::maps
