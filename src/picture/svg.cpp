#include <algorithm>
#include <cmath>

#include "grid/result.hpp"
#include "picture/animation.hpp"

namespace gridwalk {
namespace {

// Some viewers render very small font sizes badly, so one step is 40 user units and not 1.
constexpr double unit = 40;

std::string length(double value) { return short_decimal(std::round(value * unit * 10) / 10); }

std::string attribute(std::string_view name, std::string_view value) {
  return concat(' ', name, "=\"", value, '"');
}

void append_shape(std::string& svg, const SceneShape& shape) {
  const bool filled = shape.form == SceneShape::Form::areas;
  svg += "<path" + attribute("fill", filled ? "#" + hex_color(shape.color) : "none");
  if (shape.width > 0) {
    svg += attribute("stroke", "#" + hex_color(filled ? shape.outline : shape.color));
    svg += attribute("stroke-width", length(shape.width));
  }
  if (shape.dashed) svg += attribute("stroke-dasharray", concat(length(0.1), ' ', length(0.15)));
  svg += " d=\"";
  for (const auto& run : shape.runs) {
    for (std::size_t at = 0; at < run.size(); ++at) {
      const char continuation = at == 1 && shape.form == SceneShape::Form::curves ? 'C' : ' ';
      svg += concat(at == 0 ? 'M' : continuation, length(run[at].x), ',', length(run[at].y));
    }
    if (filled) svg += 'Z';
  }
  svg += "\"/>\n";
}

void append_drawing(std::string& svg, std::span<const SceneShape> shapes,
                    std::span<const Label> labels) {
  for (const SceneShape& shape : shapes) append_shape(svg, shape);
  for (const Label& label : labels) {
    svg += concat("<text", attribute("x", length(label.center.x)),
                  attribute("y", length(label.center.y + 0.36 * label.size)),
                  attribute("font-size", length(label.size)),
                  attribute("fill", "#" + hex_color(label.color)), '>', xml_escaped(label.text),
                  "</text>\n");
  }
}

/// `zoom` is the pixels to a user unit.
std::string opening_tag(const Area& area, double zoom) {
  return concat("<svg", attribute("xmlns", "http://www.w3.org/2000/svg"),
                attribute("width", length(area.width() * zoom)),
                attribute("height", length(area.height() * zoom)),
                attribute("viewBox", concat(length(area.low.x), ' ', length(area.low.y), ' ',
                                            length(area.width()), ' ', length(area.height()))),
                " stroke-linecap=\"round\" stroke-linejoin=\"round\" text-anchor=\"middle\""
                " font-family=\"Inter, Helvetica, Arial, sans-serif\" font-weight=\"600\">\n");
}

double zoom_to(const Area& area, double longest_side) {
  return longest_side / (unit * std::max(area.width(), area.height()));
}

/// A time before the end as a share of the whole, with six decimals.
std::string key_time(int time, int whole) {
  return "0." + concat(1'000'000 + 1'000'000LL * time / whole).substr(1);
}

/// A group that SMIL shows and hides. Its own attribute is for viewers that ignore SMIL.
std::string timed_group(const Animation::Part& part, int whole) {
  const bool comes = part.from > 0;
  const bool goes = part.until < whole;
  if (!comes && !goes) return "<g>";
  return concat(
      goes ? "<g visibility=\"hidden\">" : "<g>", "<animate attributeName=\"visibility\"",
      attribute("values", concat(comes ? "hidden;" : "", "visible", goes ? ";hidden" : "")),
      attribute("keyTimes", concat('0', comes ? ';' + key_time(part.from, whole) : "",
                                   goes ? ';' + key_time(part.until, whole) : "")),
      attribute("dur", short_decimal(whole / 100.0) + 's'),
      " calcMode=\"discrete\" repeatCount=\"indefinite\"/>");
}

}  // namespace

std::string xml_escaped(std::string_view text) {
  std::string safe;
  for (const char letter : text) {
    if (letter == '&') {
      // By name, because a link that is copied out of an iframe's text then still opens.
      safe += "&amp;";
    } else if (letter == '<' || letter == '>' || letter == '"') {
      safe += concat("&#", int{letter}, ';');
    } else {
      safe += letter;
    }
  }
  return safe;
}

std::string write_svg(const Scene& scene) {
  constexpr double most_pixels = 1600;
  std::string svg = opening_tag(scene.area, std::min(1.0, zoom_to(scene.area, most_pixels)));
  append_drawing(svg, scene.shapes, scene.labels);
  return svg + "</svg>\n";
}

// web/gif_encoder.js reads this back, and knows only the elements and attributes written here.
std::string write_animated_svg(const Animation& animation) {
  constexpr double pixels = 800;
  std::string svg = opening_tag(animation.area, zoom_to(animation.area, pixels));
  for (const Animation::Part& part : animation.parts) {
    svg += timed_group(part, animation.length);
    append_drawing(svg, part.shapes, part.labels);
    svg += "</g>";
  }
  return svg + "</svg>\n";
}

}  // namespace gridwalk
