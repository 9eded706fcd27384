#include "maps/formats/picture_structure.hpp"

#include <cstdint>

#include "io/seal.hpp"
#include "maps/formats/picture.hpp"

namespace gridwalk::maps {
namespace {

using namespace std::string_view_literals;

/// Encoders write about ten, and the decoder goes over the whole picture for each.
constexpr int max_jpeg_scans = 32;

int exif_orientation(std::string_view tiff) {
  constexpr std::uint32_t orientation_tag = 0x112;
  const bool big_endian = tiff.starts_with("MM");
  const std::uint64_t directory = number_at(tiff, 4, 4, big_endian);
  const std::uint64_t end = directory + 2 + 12 * number_at(tiff, directory, 2, big_endian);
  for (std::uint64_t entry = directory + 2; entry < end && entry < tiff.size(); entry += 12) {
    if (number_at(tiff, entry, 2, big_endian) != orientation_tag) continue;
    const std::uint32_t value = number_at(tiff, entry + 8, 2, big_endian);
    if (value >= 1 && value <= 8) return static_cast<int>(value);
  }
  return 1;
}

Result<void> check_png_size(std::string_view header) {
  const std::uint32_t type = number_at(header, 9, 1);
  const bool has_palette = type == 3;
  const int channels = has_palette ? 4 : ((type & 2U) != 0 ? 3 : 1) + ((type & 4U) != 0 ? 1 : 0);
  return check_picture_size(number_at(header, 0, 4), number_at(header, 4, 4),
                            channels * (number_at(header, 8, 1) > 8 ? 2 : 1));
}

bool is_frame_marker(std::uint32_t marker) {
  return (marker & 0xf0U) == 0xc0 && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
}

}  // namespace

std::uint32_t number_at(std::string_view bytes, std::uint64_t at, int count, bool big_endian) {
  std::uint32_t value = 0;
  for (int index = 0; index < count; ++index) {
    const std::uint64_t place = at + (big_endian ? index : count - 1 - index);
    value = value << 8U | (place < bytes.size() ? static_cast<std::uint8_t>(bytes[place]) : 0U);
  }
  return value;
}

tl::unexpected<Error> picture_cut_off() {
  return failure("The picture is cut off: its end is missing.");
}

Result<PictureHeader> check_png(std::string_view bytes) {
  if (!bytes.starts_with("\x89PNG\r\n\x1a\n")) {
    return failure("The picture is damaged at its beginning, as by copying it as text.");
  }
  PictureHeader header;
  constexpr std::size_t wrapping = 12;
  for (bytes.remove_prefix(8); bytes.size() >= wrapping;) {
    const std::size_t length = number_at(bytes, 0, 4);
    if (length > bytes.size() - wrapping) break;
    const std::string_view type = bytes.substr(4, 4);
    const std::string_view data = bytes.substr(8, length);
    if (type == "IEND") return header;
    if (type == "eXIf") header.orientation = exif_orientation(data);
    if (type == "IHDR") {
      if (const auto size = check_png_size(data); !size) return failure(size.error().message);
    }
    // Viewers skip a damaged chunk that the pixels do not depend on.
    const bool matters = type[0] < 'a' || type == "tRNS";
    const auto* summed = reinterpret_cast<const std::uint8_t*>(type.data());
    if (matters && crc32({summed, length + 4}) != number_at(bytes, 8 + length, 4)) {
      return failure("The picture is damaged: a checksum in it is wrong.");
    }
    bytes.remove_prefix(length + wrapping);
  }
  return picture_cut_off();
}

Result<PictureHeader> check_jpeg(std::string_view bytes) {
  constexpr std::uint32_t end_of_image = 0xd9;
  constexpr std::uint32_t start_of_scan = 0xda;
  constexpr std::uint32_t exif = 0xe1;
  PictureHeader header;
  std::size_t blocks = 0;
  std::size_t coded_bytes = 0;
  int scans = 0;
  for (std::size_t at = 2; at + 1 < bytes.size();) {
    const std::uint32_t marker = number_at(bytes, at + 1, 1);
    // Coded data, padding and restart markers have no length to skip by.
    if (bytes[at] != '\xff' || marker == 0 || marker == 0xff || (marker & 0xf8U) == 0xd0) {
      ++at;
      coded_bytes += scans > 0 ? 1 : 0;
      continue;
    }
    if (marker == end_of_image) {
      // Even a blank picture takes a bit for each block of 8 × 8 pixels.
      if (scans == 0 || coded_bytes < blocks / 8) {
        return failure("The picture is damaged: it has too little data for the size it claims.");
      }
      return header;
    }
    const std::string_view segment = bytes.substr(at + 2, number_at(bytes, at + 2, 2));
    at += 2 + segment.size();
    if (marker == exif && segment.size() > 8 && segment.substr(2, 6) == "Exif\0\0"sv) {
      header.orientation = exif_orientation(segment.substr(8));
    } else if (marker == start_of_scan && ++scans > max_jpeg_scans) {
      return failure("The picture has more scans than the limit of ", max_jpeg_scans, ".");
    } else if (is_frame_marker(marker) && segment.size() >= 8) {
      const std::uint32_t height = number_at(segment, 3, 2);
      const std::uint32_t width = number_at(segment, 5, 2);
      const auto size =
          check_picture_size(width, height, static_cast<int>(number_at(segment, 7, 1)));
      if (!size) return failure(size.error().message);
      blocks = width * height / 64;
    }
  }
  return picture_cut_off();
}

}  // namespace gridwalk::maps
