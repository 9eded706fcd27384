#include "maps/formats/bmp.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "maps/formats/picture_structure.hpp"

// stb_image decodes the colours. Bitmaps with a palette are read here, because it cannot unpack
// their runs, which ImageMagick writes by default, and does not check their indices.
namespace gridwalk::maps {
namespace {

struct Bitmap {
  long long width = 0;
  long long height = 0;
  bool is_top_down = false;
  int bits = 0;
  bool has_runs = false;
  std::array<std::uint8_t, 256> palette{};
  std::string_view data;

  long long row_bytes() const { return (width * bits + 31) / 32 * 4; }
  /// The shade of the `index`th pixel of bytes that hold several.
  std::uint8_t shade(std::string_view packed, long long index) const {
    const unsigned byte = number_at(packed, index * bits / 8, 1);
    return palette[byte >> (8 - bits - index * bits % 8) & ((1U << bits) - 1)];
  }
  std::uint8_t* row(GreyPicture& picture, long long y) const {
    return &picture.pixels[(is_top_down ? y : height - 1 - y) * width];
  }
};

Result<Bitmap> read_bitmap_header(std::string_view bytes, Greying greying) {
  constexpr std::size_t file_header = 14;
  const auto field = [&](std::uint64_t at, int count) {
    return number_at(bytes, at, count, false);
  };
  const std::uint64_t palette = file_header + std::uint64_t{field(14, 4)};
  const std::uint64_t data = field(10, 4);
  if (bytes.size() < 26 || std::max(palette, data) >= bytes.size()) return picture_cut_off();
  const bool is_os2 = field(14, 4) == 12;
  const long long height = static_cast<std::int32_t>(is_os2 ? field(20, 2) : field(22, 4));
  const std::uint32_t packing = is_os2 ? 0 : field(30, 4);
  Bitmap bitmap;
  bitmap.width = field(18, is_os2 ? 2 : 4);
  bitmap.height = std::abs(height);
  bitmap.is_top_down = height < 0;
  bitmap.bits = static_cast<int>(field(is_os2 ? 24 : 28, 2));
  bitmap.has_runs = (packing == 1 && bitmap.bits == 8) || (packing == 2 && bitmap.bits == 4);
  bitmap.data = bytes.substr(data);
  const bool has_palette = bitmap.bits == 1 || bitmap.bits == 4 || bitmap.bits == 8;
  const bool has_colours = bitmap.bits == 16 || bitmap.bits == 24 || bitmap.bits == 32;
  if (data < palette || !(has_palette ? packing == 0 || bitmap.has_runs : has_colours)) {
    return failure("The picture is damaged, or a rare kind of BMP. Save it as PNG.");
  }
  const int entry = is_os2 ? 3 : 4;
  for (std::uint64_t index = 0, at = palette; index < 256 && at + entry <= data; at += entry) {
    bitmap.palette[index++] = grey_of(field(at + 2, 1), field(at + 1, 1), field(at, 1), greying);
  }
  return bitmap;
}

/// Pixels that the runs skip are black.
Result<void> unpack_runs(const Bitmap& bitmap, GreyPicture& picture) {
  enum Escape : std::uint8_t { end_of_row, end_of_picture, jump };
  long long x = 0;
  long long y = 0;
  const auto put = [&](std::uint8_t shade) {
    if (x < bitmap.width) bitmap.row(picture, y)[x] = shade;
    ++x;
  };
  for (std::string_view rest = bitmap.data; y < bitmap.height;) {
    if (rest.size() < 2) return picture_cut_off();
    const int count = number_at(rest, 0, 1);
    const int second = number_at(rest, 1, 1);
    std::size_t used = 2;
    if (count > 0) {
      for (int at = 0; at < count && x < bitmap.width; ++at) {
        put(bitmap.shade(rest.substr(1), at % (8 / bitmap.bits)));
      }
    } else if (second == end_of_picture) {
      break;
    } else if (second == end_of_row) {
      x = 0;
      ++y;
    } else if (second == jump) {
      x += number_at(rest, 2, 1);
      y += number_at(rest, 3, 1);
      used = 4;
    } else {
      for (int at = 0; at < second; ++at) put(bitmap.shade(rest.substr(2), at));
      used += (second * bitmap.bits + 15) / 16 * 2;
    }
    rest.remove_prefix(std::min(used, rest.size()));
  }
  return {};
}

/// Photoshop and GIMP keep the colours' masks in a header of 52 or 56 bytes. stb_image finds them
/// only in one of 108.
std::string with_long_header(std::string_view bytes, std::uint32_t header) {
  constexpr std::uint32_t long_header = 108;
  std::string longer(bytes);
  longer.insert(14 + header, long_header - header, '\0');
  const auto set = [&](int at, std::uint32_t value) {
    for (int byte = 0; byte < 4; ++byte) longer[at + byte] = static_cast<char>(value >> (8 * byte));
  };
  set(10, number_at(bytes, 10, 4, false) + long_header - header);
  set(14, long_header);
  return longer;
}

}  // namespace

Result<DecodedPicture> decode_bmp(std::string_view bytes, Greying greying) {
  const auto bitmap = read_bitmap_header(bytes, greying);
  if (!bitmap) return failure(bitmap.error().message);
  const auto size = check_picture_size(bitmap->width, bitmap->height, bitmap->bits > 8 ? 4 : 1);
  if (!size) return failure(size.error().message);
  // A run of two bytes holds at most 255 pixels.
  const long long needed = bitmap->has_runs ? bitmap->width * bitmap->height / 128
                                            : bitmap->row_bytes() * bitmap->height;
  if (std::ssize(bitmap->data) < needed) return picture_cut_off();
  if (bitmap->bits > 8) {
    const std::uint32_t header = number_at(bytes, 14, 4, false);
    if (header != 52 && header != 56) return decode_with_stb(bytes, greying);
    return decode_with_stb(with_long_header(bytes, header), greying);
  }

  GreyPicture picture{static_cast<int>(bitmap->width), static_cast<int>(bitmap->height),
                      std::vector<std::uint8_t>(bitmap->width * bitmap->height)};
  if (bitmap->has_runs) {
    if (const auto done = unpack_runs(*bitmap, picture); !done)
      return failure(done.error().message);
    return DecodedPicture{std::move(picture)};
  }
  for (int y = 0; y < picture.height; ++y) {
    const std::string_view row = bitmap->data.substr(y * bitmap->row_bytes());
    for (int x = 0; x < picture.width; ++x) bitmap->row(picture, y)[x] = bitmap->shade(row, x);
  }
  return DecodedPicture{std::move(picture)};
}

}  // namespace gridwalk::maps
