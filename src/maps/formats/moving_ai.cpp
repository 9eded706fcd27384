#include <optional>
#include <utility>

#include "io/polygon_text.hpp"
#include "io/text_input.hpp"
#include "maps/formats/readers.hpp"

namespace gridwalk::maps {
namespace {

/// Ground, swamp and the League of Robot Runners' emitters can be walked on. Out of bounds, trees
/// and water cannot.
constexpr std::string_view passable = ".GSEgse";
constexpr std::string_view impassable = "@OTWotw";

struct MovingAiHeader {
  std::optional<int> width;
  std::optional<int> height;
};

/// Consumes `text` up to the line "map", or up to the first row if that line is missing.
Result<MovingAiHeader> take_moving_ai_header(std::string_view& text, int& line_number) {
  MovingAiHeader header;
  for (int searched = 0; !text.empty() && searched < max_header_lines; ++searched) {
    line_number += static_cast<int>(skip_blank_lines(text));
    std::string_view rest = text;
    std::string_view line = take_line(rest);
    const std::string key = lower_case(take_word(line).substr(0, 8));
    const bool is_note =
        key.empty() || key == "type" || key.starts_with('#') || key.starts_with("//");
    if (header.width && header.height && !is_note && key != "map") break;
    text = rest;
    ++line_number;
    if (key == "map" && trim(line).empty()) break;
    if (key != "width" && key != "height") continue;
    const std::string_view value = trim(line.substr(0, line.find('#')));
    const auto count = parse_count(value);
    if (!count || *count == 0) {
      return failure("Line ", line_number, ": the ", key, " is ", excerpt(value),
                     ", and not a whole number from 1 to the limit of ", max_extent, ".");
    }
    (key == "width" ? header.width : header.height) = count;
  }
  return header;
}

Result<GreyPicture> read_rows(std::string_view text, int line_number, int width, int height) {
  GreyPicture picture{width, height, {}};
  int rows = 0;
  for (text = trim_end(text); !text.empty();) {
    // The header gives the height, so an empty line cannot be mistaken for a row.
    line_number += static_cast<int>(skip_blank_lines(text)) + 1;
    const std::string_view row = trim_end(take_line(text));
    if (++rows > height) {
      return failure("Line ", line_number, ": the map has more than the ", counted(height, "row"),
                     " that its header gives.");
    }
    for (std::size_t column = 0; column < row.size() && std::cmp_less(column, width); ++column) {
      const bool free = passable.find(row[column]) != std::string_view::npos;
      if (!free && impassable.find(row[column]) == std::string_view::npos) {
        return failure("Line ", line_number, ", column ", column + 1, ": unexpected ",
                       describe_character(row.substr(column)),
                       ". A MovingAI map has . G S E for free cells and @ O T W for blocked ones.");
      }
      picture.pixels.push_back(free ? 255 : 0);
    }
    if (std::ssize(row) != width) {
      return failure("Line ", line_number, ": the row has ", counted(std::ssize(row), "cell"),
                     ", but the header gives a width of ", width, ".");
    }
  }
  if (rows < height) {
    return failure("The map is cut off: it has ", counted(rows, "row"),
                   ", but its header gives a height of ", height, ".");
  }
  return picture;
}

}  // namespace

bool is_moving_ai(std::string_view text) {
  while (!text.empty()) {
    std::string_view line = take_line(text);
    const std::string_view key = take_word(line);
    if (key == "type" && trim(line) == "octile") return true;
    if ((key == "height" || key == "width") && parse_count(trim(line))) return true;
  }
  return false;
}

Result<Map> read_moving_ai(std::string_view bytes) {
  const auto decoded = decode_text(bytes);
  if (!decoded) return failure(decoded.error().message);
  std::string_view text = *decoded;
  int line_number = 0;
  const auto header = take_moving_ai_header(text, line_number);
  if (!header) return failure(header.error().message);
  const int width = header->width.value_or(0);
  const int height = header->height.value_or(0);
  if (width == 0 || height == 0) {
    return failure("The header has no line \"", height == 0 ? "height" : "width",
                   " N\". A MovingAI map begins with its height, its width and the line \"map\".");
  }
  if (const auto fits = check_extent(width, height); !fits) return failure(fits.error().message);
  auto picture = read_rows(text, line_number, width, height);
  if (!picture) return failure(picture.error().message);

  Map map;
  map.kind = MapKind::moving_ai;
  map.raster = Raster(std::move(*picture));
  if (map.raster.shade(255).count == 0) return failure("The map has no free cell.");
  // Its scenarios give the middle of a cell whole numbers.
  map.sheet.origin = {-0.5, -0.5};
  return map;
}

}  // namespace gridwalk::maps
