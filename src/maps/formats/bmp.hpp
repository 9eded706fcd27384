#pragma once

#include "maps/formats/picture.hpp"

namespace gridwalk::maps {

/// Windows bitmaps of 1 to 32 bits, plain or in runs of 4 or 8 bits.
Result<DecodedPicture> decode_bmp(std::string_view bytes, Greying greying);

}  // namespace gridwalk::maps
