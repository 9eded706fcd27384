#include <algorithm>
#include <array>
#include <optional>

#include "io/text_input.hpp"
#include "maps/formats/picture.hpp"

namespace gridwalk::maps {
namespace {

bool is_blank(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }

void skip_comment(std::string_view& text) {
  while (!text.empty() && text.front() != '\n' && text.front() != '\r') text.remove_prefix(1);
}

/// Skips comments too.
void skip_blanks(std::string_view& text) {
  while (!text.empty() && (is_blank(text.front()) || text.front() == '#')) {
    if (text.front() == '#') {
      skip_comment(text);
    } else {
      text.remove_prefix(1);
    }
  }
}

/// -1 unless a number of at most `longest` digits comes next.
long long take_number(std::string_view& text, int longest = 18) {
  skip_blanks(text);
  long long number = 0;
  int digits = 0;
  for (; digits < longest && !text.empty() && text.front() >= '0' && text.front() <= '9';
       ++digits) {
    number = number * 10 + (text.front() - '0');
    text.remove_prefix(1);
  }
  return digits > 0 ? number : -1;
}

struct Header {
  bool is_ascii = false;
  bool is_bitmap = false;
  int channels = 1;
  int width = 0;
  int height = 0;
  int white = 1;

  int sample_bytes() const { return white > 255 ? 2 : 1; }
  /// The fewest bytes that can hold the pixels. For binary ones, exactly those.
  std::size_t least_bytes() const {
    if (is_ascii) return width * height * channels;
    return (is_bitmap ? (width + 7) / 8 : width * channels * sample_bytes()) * height;
  }
};

Result<Header> take_header(std::string_view& text) {
  text = text.substr(std::min(text.find_first_of("Pp"), text.size()));
  const int kind = text.size() >= 2 ? text[1] - '0' : 0;
  if (kind < 1 || kind > 6) return failure("The picture does not begin with P1 to P6.");
  text.remove_prefix(2);
  Header header{kind <= 3, kind % 3 == 1, kind % 3 == 0 ? 3 : 1};
  const long long width = take_number(text);
  const long long height = take_number(text);
  const long long white = header.is_bitmap ? 1 : take_number(text);
  if (width < 0 || height < 0 || white < 0) {
    if (text.empty()) return failure("The picture is cut off in its header.");
    return failure("The picture's header has ", excerpt(take_word(text)),
                   " where a whole number belongs.");
  }
  if (white == 0 || white > 0xffff) {
    return failure("The picture's value for white is ", white, ". It must be from 1 to 65535.");
  }
  if (const auto size = check_picture_size(width, height, 1); !size) {
    return failure(size.error().message);
  }
  header.width = static_cast<int>(width);
  header.height = static_cast<int>(height);
  header.white = static_cast<int>(white);
  return header;
}

/// One blank ends the header of a binary picture. Since a pixel may look like a blank, only the
/// file's length can tell a header that was written with CRLF.
Result<void> skip_to_pixels(std::string_view& text, const Header& header) {
  if (text.starts_with('#')) skip_comment(text);
  const bool has_crlf = text.starts_with("\r\n") && text.size() >= header.least_bytes() + 2;
  text.remove_prefix(std::min<std::size_t>(has_crlf ? 2 : 1, text.size()));
  if (has_crlf && text.size() > header.least_bytes() &&
      text.substr(0, header.least_bytes()).find("\r\n") != std::string_view::npos) {
    return failure("The picture is damaged: line ends were converted among its pixels.");
  }
  return {};
}

/// The sample with this index in the picture, or -1. Those of ASCII pictures are taken in order.
long long sample(std::string_view& text, const Header& header, int index) {
  const auto byte = [&](int at) { return static_cast<std::uint8_t>(text[at]); };
  if (header.is_ascii) return take_number(text, header.is_bitmap ? 1 : 18);
  if (header.is_bitmap) {
    const int x = index % header.width;
    return (byte(index / header.width * ((header.width + 7) / 8) + x / 8) >> (7 - x % 8)) & 1;
  }
  return header.sample_bytes() == 1 ? byte(index) : byte(2 * index) * 256 + byte(2 * index + 1);
}

Result<DecodedPicture> read_pixels(std::string_view text, const Header& header, Greying greying) {
  const auto cut_off = failure("The picture is cut off: it has fewer than the ", header.width,
                               " × ", header.height, " pixels that it claims.");
  if (text.size() < header.least_bytes()) return cut_off;
  std::vector<std::uint8_t> shades(header.white + 1);
  for (int value = 0; value <= header.white; ++value) {
    shades[value] =
        header.is_bitmap ? 255 * (1 - value) : (value * 255 + header.white / 2) / header.white;
  }
  const int count = header.width * header.height;
  DecodedPicture picture{{header.width, header.height, std::vector<std::uint8_t>(count)}};
  for (int at = 0; at < count; ++at) {
    std::array<std::uint8_t, 3> colour{};
    for (int channel = 0; channel < header.channels; ++channel) {
      const long long value = sample(text, header, at * header.channels + channel);
      if (value < 0 && text.empty()) return cut_off;
      if (value < 0 || value > header.white) {
        return failure("The picture's pixel [", at % header.width, ", ", at / header.width, "] is ",
                       value < 0 ? excerpt(take_word(text)) : concat(value),
                       ", and not a number from 0 to ", header.white, ".");
      }
      colour[channel] = shades[value];
    }
    picture.grey.pixels[at] =
        header.channels == 1 ? colour[0] : grey_of(colour[0], colour[1], colour[2], greying);
  }
  if (header.is_ascii && take_number(text) >= 0) {
    return failure("The picture has more than the ", header.width, " × ", header.height,
                   " pixels that it claims.");
  }
  return picture;
}

Result<DecodedPicture> decode(std::string_view text, Greying greying) {
  const auto header = take_header(text);
  if (!header) return failure(header.error().message);
  if (!header->is_ascii) {
    if (const auto found = skip_to_pixels(text, *header); !found)
      return failure(found.error().message);
  }
  return read_pixels(text, *header, greying);
}

}  // namespace

bool is_netpbm(std::string_view text) {
  const std::string_view magic = take_word(text).substr(0, 3);
  if (magic.size() < 2 || magic[0] != 'p' || magic[1] < '1' || magic[1] > '6') return false;
  if (magic.size() == 3) return magic[2] == '#';
  const std::string_view next = take_word(text);
  return next.empty() || next.starts_with('#') || (next[0] >= '0' && next[0] <= '9');
}

Result<DecodedPicture> decode_netpbm(std::string_view bytes, Greying greying) {
  // An ASCII picture is text, and may have been saved as UTF-16.
  if (bytes.substr(0, 4).find('\0') == std::string_view::npos) return decode(bytes, greying);
  return decode_text(bytes).and_then(
      [&](const std::string& text) { return decode(text, greying); });
}

}  // namespace gridwalk::maps
