#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "maps/feature.hpp"
#include "maps/fields/outline.hpp"
#include "maps/georeference.hpp"
#include "maps/pictures/raster.hpp"

namespace gridwalk {

struct MapFile {
  std::string name;
  std::string bytes;
};

enum class MapKind : std::uint8_t { ros, picture, moving_ai, field };

/// How to read the positions of a field. `geographic` has the longitude first.
enum class Coordinates : std::uint8_t { automatic, geographic, planar, latitude_first };

/// What a polygon is that lies inside another, where the file does not say.
enum class InnerPolygons : std::uint8_t { automatic, blocked, free };

/// Which cells count as free. Under either rule, no step between free cells crosses an obstacle.
enum class CellFit : std::uint8_t {
  whole,   ///< All of the cell is free, so a tool as wide as a step touches nothing.
  center,  ///< Its centre is free, so the cells have about the area of the map.
};

struct ReadOptions {
  Coordinates coordinates = Coordinates::automatic;
  /// Metres for each pixel, cell or planar unit. A ROS map, and degrees, have their own scale.
  std::optional<double> scale{};
  InnerPolygons inner = InnerPolygons::automatic;
  /// For a field. The last that applies to a feature wins, and one that matches none is an error.
  std::vector<RoleChoice> roles{};
};

/// A connected piece of a field, on the sheet.
struct Patch {
  /// Of its outer boundary.
  std::vector<Point> corners;
  double area = 0;
};

/// Cell sizes for a slider, in the map's unit. `rasterize` also takes others.
struct CellSizeRange {
  double least = 1;
  double most = 1;
};

/// Another way to part a picture's floor from its walls. `rasterize` offers it once it has tried
/// it.
struct OtherThreshold {
  double value = 0.5;
  /// It ends the sentence "A threshold of 0.7 …".
  std::string effect;
  /// It is not offered if its cells would cover less than this share of what they do now.
  double least_share = 0.5;
};

/// A decoded map, before any grid is chosen (docs/maps.md). It lies on a sheet: a plane with [0, 0]
/// at the top left, in pixels, or for a field in metres or its planar unit.
struct Map {
  MapKind kind = MapKind::picture;
  /// Where the sheet lies in the source. Its `step` is the length of one unit of the sheet.
  Georeference sheet;
  /// Empty for a field.
  maps::Raster raster;
  /// All of a field that may be driven on. Empty for other maps.
  maps::Outline outline;
  /// A pixel is free if it is lighter than this, from 0 for black to 1 for white.
  double default_threshold = 0.5;
  /// The positions make sense both as degrees and as planar ones, so the user should get a switch.
  bool ambiguous_coordinates = false;
  /// Sentences on what was guessed or ignored.
  std::vector<std::string> notes;
  /// The default threshold for when dark is free.
  double inverted_threshold = 0.5;
  /// What the default threshold decided, if that needs saying.
  std::string threshold_note{};
  /// A field's pieces, the largest first.
  std::vector<Patch> patches{};
  /// How unmarked polygons inside others were read. Nothing if there are none.
  std::optional<InnerPolygons> inner{};
  /// The file has the latitude first. Waypoints and a start never do.
  bool was_swapped = false;
  /// A field's features, in the file's order.
  std::vector<MapFeature> features{};
  /// For those of the `notes` that report a guessed role: the choice that reverses it.
  std::vector<RoleAdvice> role_advice{};
  /// For a field with transit areas: the part of `outline` that is to be covered.
  std::optional<maps::Outline> to_cover{};
  /// What would settle the doubts of `threshold_note` the other way.
  std::vector<OtherThreshold> other_thresholds{};
  /// Set if a plain picture has what look like light walls: the threshold that parts them from the
  /// dark floor.
  std::optional<double> light_walls{};

  LengthUnit unit() const { return sheet.unit; }
  bool has_scale() const { return unit() == LengthUnit::metre; }
  bool is_geographic() const { return sheet.axes == SourceAxes::geographic; }
  bool has_threshold() const { return kind == MapKind::ros || kind == MapKind::picture; }
  /// A ROS map says in its YAML which shades are free.
  bool can_invert() const { return kind == MapKind::picture; }
  Point sheet_size() const;

  Grid default_grid() const { return kind == MapKind::moving_ai ? Grid::square : Grid::hex; }
  CellFit default_fit() const { return has_threshold() ? CellFit::whole : CellFit::center; }
  /// In `unit()`, and within `cell_sizes()`.
  double default_cell_size(Grid grid) const;
  double default_cell_size() const { return default_cell_size(default_grid()); }
  /// Even the least keeps every grid within the limits, and to about a million cells.
  CellSizeRange cell_sizes() const;

  /// The whole sheet, free being light, with at most `longest_side` pixels a side. A picture is
  /// never enlarged.
  GreyPicture preview(int longest_side) const;
};

/// Reads one file, or a ROS map's YAML and its picture in any order.
Result<Map> read_map(std::span<const MapFile> files, const ReadOptions& options = {});

/// Whether the files are a YAML without its picture. Keep it, and read again once another arrives.
bool awaits_picture(std::span<const MapFile> files);

/// The path that a ROS map's YAML gives for its picture. Nothing for any other or a broken file.
std::optional<std::string> picture_named_by(const MapFile& file);

}  // namespace gridwalk
