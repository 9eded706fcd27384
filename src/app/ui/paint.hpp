#pragma once

#include <span>
#include <string_view>

#include "app/ui/ui.hpp"
#include "picture/scene.hpp"

namespace gridwalk {

enum class Align : std::uint8_t { left, center, right };

/// Stands for an icon. The font's hexagon points up, and the grid's do not.
inline constexpr const char* flat_hexagon = "flat";

/// Draws on one of ImGui's lists, in CSS pixels. Text is drawn as it is, and never as a format.
class Paint {
 public:
  /// On the card that is being built.
  explicit Paint(const Ui& ui) : Paint(ui, *ImGui::GetWindowDrawList()) {}
  Paint(const Ui& ui, ImDrawList& list);

  void box(const Area& area, ImU32 color, double rounding = 0) const;
  void frame(const Area& area, ImU32 color, double rounding, double width = 1) const;
  void disc(Point center, double radius, ImU32 color) const;
  void ring(Point center, double radius, ImU32 color, double width) const;
  void diamond(Point center, double radius, ImU32 color) const;
  /// Convex, and clockwise.
  void polygon(std::span<const Point> corners, ImU32 color) const;
  void outline(std::span<const Point> corners, ImU32 color, double width) const;
  /// With `dash` not 0, dashes of that length alternate with gaps.
  void polyline(std::span<const Point> points, ImU32 color, double width, double dash = 0) const;
  void line(Point from, Point to, ImU32 color, double width = 1, double dash = 0) const;

  /// One line in the middle of `area`'s height, cut short with "…" if it is too wide.
  void text(const Area& area, std::string_view text, Font font, Color color,
            Align align = Align::left) const;
  /// Centred on a point, with lines of height `size`.
  void label(Point center, std::string_view text, double size, Color color) const;
  /// Wrapped lines from the top of `area`.
  void paragraph(const Area& area, std::string_view text, Font font, Color color,
                 Align align = Align::left) const;
  void icon(Point center, const char* icon, Color color) const;

  /// The scene, as large as fits in `area`.
  void scene(const Scene& scene, const Area& area) const;
  /// With the plane's origin at `zero`. Labels and dashes are left out where they would be too
  /// small.
  void scene(const Scene& scene, Point zero, double scale) const;

 private:
  void glyphs(Point corner, std::string_view text, Font font, double size, Color color) const;

  const Ui& ui_;
  ImDrawList& list_;
};

double text_width(const Ui& ui, std::string_view text, Font font);
double line_height(const Ui& ui, Font font);
double paragraph_height(const Ui& ui, std::string_view text, Font font, double width);

}  // namespace gridwalk
