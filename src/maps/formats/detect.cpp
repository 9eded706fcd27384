#include "maps/formats/detect.hpp"

#include <algorithm>

#include "grid/tiling.hpp"
#include "io/link.hpp"
#include "io/text_input.hpp"
#include "maps/formats/formats.hpp"

namespace gridwalk {
namespace {

/// The list without its readers, so that the page can tell a map without loading them.
constexpr auto format_signs = [] {
  std::array<maps::Signs, maps::formats.size()> all{};
  for (std::size_t at = 0; at < all.size(); ++at) all[at] = maps::formats[at].signs;
  return all;
}();

template <class Test>
bool any_listed(std::string_view list, char separator, Test test) {
  while (!list.empty()) {
    const std::string_view item = list.substr(0, list.find(separator));
    if (test(item)) return true;
    list.remove_prefix(std::min(item.size() + 1, list.size()));
  }
  return false;
}

template <class Test>
std::optional<std::size_t> first_format(Test test) {
  for (std::size_t at = 0; at < format_signs.size(); ++at) {
    if (test(format_signs[at])) return at;
  }
  return std::nullopt;
}

bool begins_like(std::string_view bytes, std::string_view magic) {
  return bytes.size() >= magic.size() &&
         std::equal(magic.begin(), magic.end(), bytes.begin(),
                    [](char wanted, char byte) { return wanted == '?' || wanted == byte; });
}

/// A polygon file's title may say anything, so this is asked first.
bool is_polygon_or_link(std::string_view text) {
  // WKT may begin with the address of its coordinate system.
  if (looks_like_link(text) && !maps::is_wkt(text)) return true;
  while (!text.empty()) {
    std::string_view line = take_line(text);
    if (take_word(line) == "grid" && grid_named(trim(line))) return true;
  }
  return false;
}

}  // namespace

std::optional<std::size_t> maps::format_index(std::string_view name, std::string_view first_bytes) {
  first_bytes = first_bytes.substr(0, map_detection_bytes);
  const auto by_bytes = first_format([&](const Signs& signs) {
    return any_listed(signs.magic, '|',
                      [&](std::string_view magic) { return begins_like(first_bytes, magic); });
  });
  if (by_bytes) return by_bytes;

  auto decoded = decode_text(first_bytes);
  // The piece may end in half a character of UTF-16.
  if (!decoded) decoded = decode_text(first_bytes.substr(0, first_bytes.size() - 1));
  const std::string text = lower_case(decoded.value_or(""));
  if (is_polygon_or_link(text)) return std::nullopt;
  const auto by_text = first_format(
      [&](const Signs& signs) { return signs.is_text != nullptr && signs.is_text(text); });
  if (by_text) return by_text;

  const std::string lower = lower_case(name);
  return first_format([&](const Signs& signs) {
    return any_listed(signs.endings, ' ',
                      [&](std::string_view ending) { return lower.ends_with(ending); });
  });
}

MapFormat map_format(std::string_view name, std::string_view first_bytes) {
  const auto index = maps::format_index(name, first_bytes);
  return index ? format_signs[*index].id : MapFormat::none;
}

bool looks_like_picture(std::string_view name, std::string_view first_bytes) {
  using enum MapFormat;
  const MapFormat format = map_format(name, first_bytes);
  return format == png || format == jpeg || format == netpbm || format == picture;
}

bool looks_like_map(std::string_view name, std::string_view first_bytes) {
  return map_format(name, first_bytes) != MapFormat::none;
}

}  // namespace gridwalk
