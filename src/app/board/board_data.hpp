#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "picture/components.hpp"

// What the shaders need of the cells in view. None of it depends on the step, so playing and
// scrubbing only change a uniform.
namespace gridwalk {

/// Steps take the low 26 bits of each word, and all ones means never.
struct Texel {
  /// The first visit. Above it: the terrain (2 bits), the component's type (2), in the offset (1),
  /// in a marked area (1).
  std::uint32_t first;
  /// The second visit. Above it: (layer - 1) mod 10.
  std::uint32_t second;
  std::uint32_t shown_from;
};

inline constexpr std::uint32_t never_in_texel = (1U << 26U) - 1;

/// One texel for each `stride` × `stride` cells of `window`, in reading order.
struct Texels {
  Box window;
  int stride = 1;
  std::vector<Texel> values{};

  int columns() const { return (window.columns + stride - 1) / stride; }
  int rows() const { return (window.rows + stride - 1) / stride; }
  bool is_complete() const { return static_cast<int>(values.size()) == columns() * rows(); }
  /// Makes about `most` more of them.
  void extend(const View& view, int most);
  /// They must be complete.
  void tint(const View& view, std::span<const Component> components,
            std::span<const CellMark> marks);
};

/// One cubic curve, relative to the window's first cell.
struct StrokePiece {
  enum Flag : std::int32_t { returns_in = 1, returns_out = 2, begins_here = 4, ends_here = 8 };
  std::array<float, 8> points;
  std::int32_t step;
  std::int32_t flags;
};

/// In the order in which they are drawn.
enum class StrokeKind : std::uint8_t { offset, walls, overlay, path };

struct Strokes {
  std::vector<StrokePiece> pieces;
  /// Where each kind ends.
  std::array<std::size_t, 4> ends{};
};

/// Those of `cells`, in a window that begins at `first`.
Strokes make_strokes(const View& view, const Box& cells, Cell first);

}  // namespace gridwalk
