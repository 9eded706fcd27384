#include "app/ui/paint.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/plain_text.hpp"

namespace gridwalk {
namespace {

double density() { return ImGui::GetIO().DisplayFramebufferScale.x; }

Point snapped(Point point) {
  return Point{std::round(point.x * density()), std::round(point.y * density())} * (1 / density());
}

bool has_letters_for(const ImFont& face, std::string_view text) {
  while (!text.empty()) {
    const auto [code, size] = first_character(text);
    if (size == 0 || code > 0xffff) return false;
    if (size > 1 && face.FindGlyphNoFallback(code) == nullptr) return false;
    text.remove_prefix(size);
  }
  return true;
}

/// For lines of height `size`, in device pixels.
std::string css_font(Font font, double size) {
  const bool is_strong = font != Font::small && font != Font::body;
  return concat(is_strong ? "600 " : "", std::lround(size * density() / 1.21),
                "px system-ui, sans-serif");
}

double width_at(const Ui& ui, Font font, double size, std::string_view text) {
  if (text.empty()) return 0;
  const ImFont& face = ui.fonts[font];
  if (!has_letters_for(face, text)) {
    return ui.typesetter->width_of(text, css_font(font, size)) / density();
  }
  return face
      .CalcTextSizeA(static_cast<float>(size), FLT_MAX, 0, text.data(), text.data() + text.size())
      .x;
}

/// As many whole characters as fit in `width` with `ending` after them, and at least one.
std::string_view fitting_part(const Ui& ui, Font font, std::string_view text, double width,
                              std::string_view ending = {}) {
  std::vector<std::size_t> ends;
  // No character is narrower than a pixel.
  for (std::string_view rest = text; !rest.empty() && (ends.empty() || std::ssize(ends) < width);) {
    rest.remove_prefix(std::max<std::size_t>(first_character(rest).size, 1));
    ends.push_back(text.size() - rest.size());
  }
  if (ends.empty()) return text;
  const auto beyond = std::partition_point(ends.begin() + 1, ends.end(), [&](std::size_t end) {
    return text_width(ui, concat(text.substr(0, end), ending), font) <= width;
  });
  return text.substr(0, *(beyond - 1));
}

/// Removes from `text` what fits on one line, and returns it.
std::string_view take_wrapped(const Ui& ui, Font font, std::string_view& text, double width) {
  std::size_t length = 0;
  while (length < text.size()) {
    std::size_t word_end = std::min(text.find(' ', length + 1), text.size());
    // A per cent sign stays with its number.
    if (text.substr(word_end).starts_with(" %"))
      word_end = std::min(text.find(' ', word_end + 1), text.size());
    if (width_at(ui, font, ui.fonts[font].FontSize, text.substr(0, word_end)) > width) break;
    length = word_end;
  }
  const std::string_view line =
      length > 0 ? text.substr(0, length) : fitting_part(ui, font, text, width);
  text.remove_prefix(std::min(text.find_first_not_of(' ', line.size()), text.size()));
  return line;
}

}  // namespace

double text_width(const Ui& ui, std::string_view text, Font font) {
  return std::ceil(width_at(ui, font, ui.fonts[font].FontSize, text));
}

double line_height(const Ui& ui, Font font) { return std::round(ui.fonts[font].FontSize * 1.16); }

double paragraph_height(const Ui& ui, std::string_view text, Font font, double width) {
  int lines = 0;
  for (; !text.empty(); ++lines) take_wrapped(ui, font, text, width);
  return lines * line_height(ui, font);
}

Paint::Paint(const Ui& ui, ImDrawList& list) : ui_(ui), list_(list) {
  // Edges are smoothed over one device pixel, not one CSS pixel.
  list._FringeScale = static_cast<float>(1 / density());
}

void Paint::box(const Area& area, ImU32 color, double rounding) const {
  list_.AddRectFilled(vec(snapped(area.low)), vec(snapped(area.high)), color,
                      static_cast<float>(rounding));
}

void Paint::frame(const Area& area, ImU32 color, double rounding, double width) const {
  const Area middle = Area{snapped(area.low), snapped(area.high)}.grown(-width / 2);
  list_.PathRect(vec(middle.low), vec(middle.high), static_cast<float>(rounding));
  list_.PathStroke(color, ImDrawFlags_Closed, static_cast<float>(width));
}

void Paint::disc(Point center, double radius, ImU32 color) const {
  list_.AddCircleFilled(vec(center), static_cast<float>(radius), color);
}

void Paint::ring(Point center, double radius, ImU32 color, double width) const {
  list_.AddCircle(vec(center), static_cast<float>(radius + 0.5), color, 0,
                  static_cast<float>(width));
}

void Paint::diamond(Point center, double radius, ImU32 color) const {
  list_.AddNgonFilled(vec(center), static_cast<float>(radius), color, 4);
}

void Paint::polygon(std::span<const Point> corners, ImU32 color) const {
  for (const Point corner : corners) list_.PathLineTo(vec(corner));
  list_.PathFillConvex(color);
}

void Paint::outline(std::span<const Point> corners, ImU32 color, double width) const {
  for (const Point corner : corners) list_.PathLineTo(vec(corner));
  list_.PathStroke(color, ImDrawFlags_Closed, static_cast<float>(width));
}

void Paint::polyline(std::span<const Point> points, ImU32 color, double width, double dash) const {
  const auto stroke = [&] { list_.PathStroke(color, ImDrawFlags_None, static_cast<float>(width)); };
  constexpr double gap = 3.5;
  bool draws = true;
  double left = dash > 0 ? dash : HUGE_VAL;
  Point from = points.front();
  list_.PathLineTo(vec(from));
  for (const Point to : points.subspan(1)) {
    double length = std::hypot(to.x - from.x, to.y - from.y);
    while (length > left) {
      from = from + (to - from) * (left / length);
      length -= left;
      list_.PathLineTo(vec(from));
      if (draws) stroke();
      draws = !draws;
      left = draws ? dash : gap;
    }
    left -= length;
    from = to;
    if (draws) list_.PathLineTo(vec(to));
  }
  stroke();
}

void Paint::line(Point from, Point to, ImU32 color, double width, double dash) const {
  polyline(std::array{from, to}, color, width, dash);
}

void Paint::glyphs(Point corner, std::string_view text, Font font, double size, Color color) const {
  if (text.empty()) return;
  const ImFont& face = ui_.fonts[font];
  if (!has_letters_for(face, text)) {
    const int height = static_cast<int>(std::ceil(size * density() * 1.3));
    Lettering& line = ui_.typesetter->set(text, css_font(font, size), height);
    const Point low = snapped(corner + Point{0, std::round(face.Ascent) * size / face.FontSize}) -
                      Point{0, std::round(height * Typesetter::baseline) / density()};
    return list_.AddImage(&line, vec(low),
                          vec(low + Point{1.0 * line.width, 1.0 * height} * (1 / density())),
                          {0, 0}, {1, 1}, ink(color));
  }
  // ImGui puts text on whole CSS pixels, which at ratios such as 1.5 are not whole device pixels.
  const Point whole{std::floor(corner.x), std::floor(corner.y)};
  const Point baseline{0, std::round(face.Ascent)};
  const ImVec2 shift = vec(snapped(corner + baseline) - baseline - whole);
  const int first = list_.VtxBuffer.Size;
  list_.AddText(&face, static_cast<float>(size), vec(whole), ink(color), text.data(),
                text.data() + text.size());
  for (int vertex = first; vertex < list_.VtxBuffer.Size; ++vertex)
    list_.VtxBuffer[vertex].pos += shift;
}

void Paint::text(const Area& area, std::string_view text, Font font, Color color,
                 Align align) const {
  const ImFont& face = ui_.fonts[font];
  std::string shortened;
  if (text_width(ui_, text, font) > area.width() + 1) {
    text = shortened = concat(fitting_part(ui_, font, text, area.width(), "…"), "…");
  }
  const double spare = area.width() - text_width(ui_, text, font);
  glyphs({area.low.x + spare * static_cast<int>(align) / 2,
          area.middle().y - face.FontSize / 2 - 0.75},
         text, font, face.FontSize, color);
}

void Paint::label(Point center, std::string_view text, double size, Color color) const {
  Font font = Font::figure;
  for (const Font smaller : {Font::title, Font::strong, Font::small_strong}) {
    if (size <= ui_.fonts[smaller].FontSize) font = smaller;
  }
  glyphs(center - Point{width_at(ui_, font, size, text) / 2, size * 0.54}, text, font, size, color);
}

void Paint::paragraph(const Area& area, std::string_view text, Font font, Color color,
                      Align align) const {
  for (Area rest = area; !text.empty();) {
    this->text(cut_top(rest, line_height(ui_, font)), take_wrapped(ui_, font, text, area.width()),
               font, color, align);
  }
}

void Paint::icon(Point center, const char* icon, Color color) const {
  if (std::string_view(icon) == flat_hexagon) {
    std::array<Point, 6> corners;
    for (int index = 0; index < 6; ++index)
      corners[index] = center + tiling_of(Grid::hex).corner({}, index) * 15.5;
    return outline(corners, ink(color), 1.7);
  }
  const ImFont& face = ui_.fonts[Font::icon];
  glyphs(center - Point{face.FontSize / 2, face.FontSize / 2 + 1}, icon, Font::icon, face.FontSize,
         color);
}

void Paint::scene(const Scene& scene, const Area& area) const {
  const double scale =
      std::min(area.width() / scene.area.width(), area.height() / scene.area.height());
  this->scene(scene, area.middle() - scene.area.middle() * scale, scale);
}

void Paint::scene(const Scene& scene, Point zero, double scale) const {
  constexpr double least_for_detail = 20, least_label = 10.5;
  const bool is_detailed = scale >= least_for_detail;
  std::vector<Point> points;
  for (const SceneShape& shape : scene.shapes) {
    for (const auto& run : shape.runs) {
      points.assign(1, run.front());
      for (std::size_t at = 1; at < run.size(); ++at) {
        if (shape.form == SceneShape::Form::curves) at += 2;
        points.push_back(run[at]);
      }
      for (Point& point : points) point = zero + point * scale;
      if (shape.form == SceneShape::Form::areas) {
        polygon(points, ink(shape.color));
      } else {
        polyline(points, ink(shape.color), std::max(shape.width * scale, 0.8),
                 shape.dashed && is_detailed ? 4 : 0);
      }
    }
  }
  for (const Label& one : scene.labels) {
    // A label's size is its em, and a line is 1.21 em high.
    if (is_detailed)
      label(zero + one.center * scale, one.text, std::max(one.size * scale * 1.21, least_label),
            one.color);
  }
}

}  // namespace gridwalk
