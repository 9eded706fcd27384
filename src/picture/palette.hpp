#pragma once

#include <array>
#include <cstdint>

namespace gridwalk {

/// 0xRRGGBB.
using Color = std::uint32_t;

/// The board's colours. Blue, orange and their like stay apart under every common kind of colour
/// blindness, and each also has a shape, a dash or a label of its own.
struct Palette {
  Color outside;
  Color outside_lines;
  Color fog;
  Color floor;
  Color lines;
  /// Visited cells alternate between these two, layer by layer.
  std::array<Color, 2> visited;
  Color revisited;
  Color deepest_layer;
  Color hatching;
  Color wall;
  Color path;
  Color return_path;
  Color optimum;
  Color split;
  /// By component type.
  std::array<Color, 3> components;
  Color robot;
  Color on_robot;
  /// The tint of a marked area, such as a pocket, and the outline of its gate, such as the neck.
  Color area = 0xf7e27a;
  Color gate = 0x8a6a00;

  /// For lines and letters on the tint `components[hue]`.
  constexpr Color strong(int hue) const { return std::array{gate, split, optimum}[hue]; }
};

inline constexpr Palette light_palette{.outside = 0xf3f1ec,
                                       .outside_lines = 0xe6e3db,
                                       .fog = 0xd9dbe0,
                                       .floor = 0xffffff,
                                       .lines = 0x30405c,
                                       .visited = {0xd3e5fa, 0xe8f2fd},
                                       .revisited = 0xfde6c4,
                                       .deepest_layer = 0x7fb0e8,
                                       .hatching = 0x8a8578,
                                       .wall = 0x232b3b,
                                       .path = 0x1665c8,
                                       .return_path = 0xc95400,
                                       .optimum = 0x00785a,
                                       .split = 0xa23b8c,
                                       .components = {0xf7e27a, 0xefbfe0, 0xa8e3d0},
                                       .robot = 0x232b3b,
                                       .on_robot = 0xffffff};

inline constexpr Palette dark_palette{.outside = 0x12151c,
                                      .outside_lines = 0x1c202a,
                                      .fog = 0x07080c,
                                      .floor = 0x272d3a,
                                      .lines = 0xb9c8e6,
                                      .visited = {0x1f4270, 0x22385a},
                                      .revisited = 0x57432b,
                                      .deepest_layer = 0x2c62a8,
                                      .hatching = 0x7c8496,
                                      .wall = 0xd5dbe8,
                                      .path = 0x7dbcff,
                                      .return_path = 0xffab52,
                                      .optimum = 0x4fdcae,
                                      .split = 0xf39bdc,
                                      .components = {0x776a1e, 0x743a66, 0x1d6353},
                                      .robot = 0xffffff,
                                      .on_robot = 0x12151c,
                                      .area = 0x776a1e,
                                      .gate = 0xf2d95c};

/// `share` of `to`, from 0 to 1, and the rest of `from`.
constexpr Color blend(Color from, Color to, double share) {
  Color mixed = 0;
  for (unsigned shift = 0; shift < 24; shift += 8) {
    const double low = (from >> shift) & 0xffU;
    const double high = (to >> shift) & 0xffU;
    mixed |= static_cast<Color>(low + (high - low) * share) << shift;
  }
  return mixed;
}

/// How much of `deepest_layer` the layer overlay gives a layer. It rises and falls, so that
/// neighbouring layers differ at any depth.
constexpr double layer_shade(int layer) {
  const int phase = (layer + 9) % 10;
  return 0.1 + 0.16 * (phase <= 5 ? phase : 10 - phase);
}

}  // namespace gridwalk
