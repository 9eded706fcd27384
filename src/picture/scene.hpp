#pragma once

#include <span>
#include <string>
#include <vector>

#include "picture/palette.hpp"
#include "picture/view.hpp"

namespace gridwalk {

/// Runs of points that share one style. Lengths are in the plane's units.
struct SceneShape {
  enum class Form : std::uint8_t {
    areas,   ///< Each run is a filled convex polygon, outlined if `width` is not 0
    lines,   ///< Each run is a polyline
    curves,  ///< Each run is a point, then three for each cubic curve
  };
  Form form = Form::lines;
  Color color = 0;
  double width = 0;
  bool dashed = false;
  Color outline = 0;
  std::vector<std::vector<Point>> runs{};
};

struct Label {
  Point center;
  std::string text;
  double size = 0;
  Color color = 0;
};

/// A drawing with no format: SVG, TikZ and the gallery's pictures are all made from it.
struct Scene {
  Area area;
  std::vector<SceneShape> shapes;
  std::vector<Label> labels;
};

/// Draws the cells of `view` that lie in `box`. For a polygon and its tour, fill a `View` from
/// `make_ground` and `make_track`, and pass the polygon's `box()`. The view must have a ground.
Scene make_scene(const View& view, const Box& box, const Palette& palette = light_palette);

/// Puts scenes side by side, each over its caption.
Scene side_by_side(std::vector<Scene> scenes, std::span<const std::string> captions);

/// With at most three decimals, and no trailing zeros.
std::string short_decimal(double value);
/// Six hexadecimal digits.
std::string hex_color(Color color);
std::string xml_escaped(std::string_view text);

std::string write_svg(const Scene& scene);
/// A `tikzpicture` that needs no TikZ library.
std::string write_tikz(const Scene& scene);

}  // namespace gridwalk
