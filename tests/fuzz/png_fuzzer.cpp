#include "fuzz/checks.hpp"
#include "maps/encoders.hpp"
#include "maps/formats/picture.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::fuzz {
namespace {

long long number_in(std::string_view bytes) {
  long long value = 0;
  for (const char byte : bytes.substr(0, 4)) value = value * 256 + static_cast<std::uint8_t>(byte);
  return value;
}

}  // namespace

void try_png(std::string_view bytes) {
  // No mutation gets past the checksums, so they are put right.
  std::string mended(bytes.substr(0, 8));
  bytes.remove_prefix(mended.size());
  while (bytes.size() >= 12 && number_in(bytes) <= std::ssize(bytes) - 12) {
    const std::string_view type = bytes.substr(4, 4);
    const std::string_view data = bytes.substr(8, number_in(bytes));
    if (type == "IHDR" && data.size() >= 8) {
      const long long width = number_in(data);
      const long long height = number_in(data.substr(4));
      if (maps::check_picture_size(width, height, 1) && width * height > quick_area) return;
    }
    mended += test::png_chunk(type, data);
    bytes.remove_prefix(data.size() + 12);
  }
  check_map(maps::read_plain_picture(concat(mended, bytes)));
}

}  // namespace gridwalk::fuzz
