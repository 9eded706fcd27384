#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grid/polygon.hpp"
#include "maps/map.hpp"

namespace gridwalk {

/// What is not given takes the map's default.
struct ImportOptions {
  std::optional<Grid> grid{};
  /// The distance between the centres of neighbouring cells, in the map's unit.
  std::optional<double> cell_size{};
  /// From 0 to 1. Ignored unless the map `has_threshold`.
  std::optional<double> threshold{};
  /// Dark is free. Ignored unless the map `can_invert`.
  bool invert = false;
  std::optional<CellFit> fit{};
  /// Overrides `cell_size` with the largest cells that a round tool this wide covers.
  std::optional<double> tool_width{};
  /// In the coordinates of the waypoints. It chooses the part and the first cell.
  std::optional<Point> start{};
  /// No step comes nearer to anything blocked. Where whole cells must be free, it is by default
  /// half the tool's width, or half a step.
  std::optional<double> clearance{};
  /// In degrees, anticlockwise as the map is seen.
  std::optional<double> angle{};
  /// Without an `angle`, takes the one that suits the walls best.
  bool auto_angle = false;
  /// Cells for `plan_lanes`: squares as wide as the tool, at the best angle and offset.
  bool lanes = false;
  /// Without it there are no warnings, which saves the time of trying their advice.
  bool warns = true;
};

/// Free cells that are not connected to the part that is used. Those of distant fields are
/// estimated from their area.
struct LeftOut {
  int cells = 0;
  int parts = 0;
  /// Empty if there are none.
  std::string sentence;
  /// A start in the largest of these parts, in the units of `Tiling::center`.
  std::optional<Point> other_start{};
};

struct ImportedMap {
  /// One connected part. Unless a start was given, its start is on its outer boundary.
  Polygon polygon;
  int cells = 0;
  LeftOut left_out;
  /// Its `step` is the cell size.
  Georeference georeference;
  /// What `Map::preview` covers, in the units of `Tiling::center`, if the grid is not turned.
  PlaneRectangle preview_rectangle;
  /// All that is to be covered in the source, and how much of that lies in the polygon's cells, in
  /// the map's unit squared. Tours on different grids compare fairly only beside these.
  double free_area = 0;
  double covered_area = 0;

  /// What was used, with the grid, cell size, threshold, fit, clearance and angle all set.
  ImportOptions used{};
  /// All that the user should read of these cells, `left_out.sentence` included.
  std::vector<std::string> warnings{};
  /// Where the polygon lies on the map's sheet.
  Georeference on_sheet{};
  /// The free cells of all parts, and the polygon's [0, 0] among them. A tour that keeps to these
  /// keeps to the fit and the clearance.
  Polygon all_cells{};
  Cell origin_in_all{};

  /// From 0 to 1.
  double coverage() const { return covered_area / free_area; }
  /// "The cells cover 17.2 m² of the free 19.85 m² (86.6 %)."
  std::string coverage_sentence() const;
};

/// Lays a grid over a map. Fails if no cell is free, or if there would be too many.
Result<ImportedMap> rasterize(const Map& map, const ImportOptions& options = {});

/// How near a tour of the imported cells comes to anything blocked, in the map's unit.
double least_clearance(const Map& map, const ImportedMap& imported, std::span<const Cell> tour);

}  // namespace gridwalk
