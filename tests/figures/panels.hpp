#pragma once

#include <functional>
#include <string>
#include <vector>

#include "picture/scene.hpp"

// Figures for docs/ that need more than `gridwalk convert` draws: letters, tints, several panels.
namespace gridwalk::figures {

/// A `Panel::step` that shows the whole tour.
inline constexpr int whole_tour = never;

/// One picture of a polygon and a real tour of it. In the site's manual it opens that polygon.
struct Panel {
  std::string caption;
  /// As in a polygon file.
  std::string polygon;
  /// The tour is drawn up to this step. 0 draws none.
  int step = 0;
  /// Two pictures in the polygon's rows and columns, with '.' for nothing. A tint is 0 (yellow),
  /// 1 (pink), 2 (green), 3 (blue) or 4 (grey). A capital stands for a small letter with a prime.
  std::string tints{};
  std::string letters{};
  /// Empty for the strategy whose ratio is proven on this grid.
  std::string strategy{};
  /// The tour is the optimum's, not the strategy's.
  bool shows_optimum = false;
  /// The strategy's own marks, such as a pocket, are drawn too.
  bool shows_marks = false;
  Display display{};
  /// The cells to draw. Empty for the polygon's picture.
  Box crop{};
  /// Adds whatever else the panel needs.
  std::function<void(Scene&, const Polygon&)> amend{};
};

struct Figure {
  /// The file is NAME.svg.
  std::string name;
  std::vector<Panel> panels;
  int panels_in_row = 3;
  /// From one cell's centre to the next.
  double pixels_per_step = 46;
};

/// Colours a cell, beneath the walls and the path. `number` is as in `Panel::tints`.
void tint(Scene& scene, const Tiling& tiling, Cell cell, int number);

/// The `main` of a figure program, whose arguments are a folder and the names to draw there.
/// Without names it draws all.
int write_figures(int count, char** words, const std::vector<Figure>& figures);
/// Prints why a figure program failed, and gives its exit status.
int report(const std::exception& error);

}  // namespace gridwalk::figures
