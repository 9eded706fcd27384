#include "io/source.hpp"

#include <algorithm>

#include "io/polygon_text.hpp"
#include "io/text_input.hpp"

namespace gridwalk {
namespace {

/// It has text, but no line that begins like a header, and few that are mostly cells.
bool is_plainly_no_polygon(std::string_view bytes) {
  if (!check_file_size(bytes.size())) return false;
  const std::string head = decode_text(bytes.substr(0, 1U << 16U)).value_or("");
  int lines = 0;
  int rows = 0;
  for (std::string_view rest = head; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (lower_case(line.substr(0, 4)) == "grid") return false;
    const auto cells = std::count_if(line.begin(), line.end(), [](char letter) {
      return letter == '.' || letter == '#' || letter == 'S';
    });
    lines += line.empty() ? 0 : 1;
    rows += 2 * cells > std::ssize(line) ? 1 : 0;
  }
  return 3 * rows < lines;
}

}  // namespace

Result<Link> read_source(std::string_view bytes) {
  // The beginning decides, so that a large file is not decoded twice.
  if (const auto head = decode_text(bytes.substr(0, 2U << 20U)); head && looks_like_link(*head)) {
    return decode_text(bytes).and_then(read_link);
  }
  auto polygon = read_polygon(bytes);
  if (polygon) return Link{std::move(*polygon)};
  if (!is_plainly_no_polygon(bytes)) return failure(polygon.error().message);
  return failure(
      "This is not a polygon file, a link, or a map that Gridwalk reads. A map may be a picture, a "
      "ROS or MovingAI map, GeoJSON, KML, WKT, or rows of latitude and longitude.");
}

}  // namespace gridwalk
