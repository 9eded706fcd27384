#pragma once

#include "picture/scene.hpp"

// The small shapes that scenes are made of.
namespace gridwalk {

std::vector<Point> regular_polygon(Point center, double radius, int corners);

/// The closed lines round a few cells, `inset` inside their border. Each ends where it began.
std::vector<std::vector<Point>> outline_of_cells(const Tiling& tiling, std::span<const Cell> cells,
                                                 double inset);

/// Two or three characters on a disc.
void add_badge(Scene& scene, Point center, double radius, std::string text, Color color,
               Color text_color);

}  // namespace gridwalk
