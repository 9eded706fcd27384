#include "fuzz/checks.hpp"
#include "io/polygon_text.hpp"
#include "maps/formats/detect.hpp"

namespace gridwalk::fuzz {

void try_polygon(std::string_view bytes) {
  const auto polygon = read_polygon(bytes);
  if (!polygon) return check_message(polygon.error().message);
  require(polygon->has_start(), "a polygon file has a start");
  const std::string text = write_polygon(*polygon);
  require(read_polygon(text).value_or(Polygon()) == *polygon, "the polygon survives as text");
  require(!looks_like_map("polygon.map", text), "a polygon file is no map");
}

}  // namespace gridwalk::fuzz
