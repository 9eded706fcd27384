#pragma once

#include <optional>

#include "editor/jobs/feature_marks.hpp"
#include "editor/jobs/jobs.hpp"
#include "maps/fitting/backdrop.hpp"
#include "maps/fitting/tool.hpp"
#include "maps/waypoints/waypoints.hpp"

// The decoders are a program of their own, loaded on demand. No pointer can travel to it, so its
// requests are plain values, and strategies go by their place in the catalog.
namespace gridwalk {

enum class MapJob : std::uint8_t { read, cut, compare, write };
constexpr std::string_view program_of(MapJob /*job*/) { return "maps"; }

/// What the import panel needs to know of a map.
struct MapFacts {
  LengthUnit unit = LengthUnit::cell;
  bool has_threshold = false;
  bool can_invert = false;
  /// The map's own, for when light is free and for when dark is.
  double threshold = 0.5;
  double inverted_threshold = 0.5;
  /// How a field's positions were read, and whether they also make sense another way.
  std::optional<Coordinates> coordinates;
  bool is_ambiguous = false;
  std::optional<InnerPolygons> inner;
  /// For a picture or a MovingAI map, which have no scale of their own: its width in pixels.
  int columns = 0;
  CellSizeRange sizes;
  /// With the grid, the cell size and the fit set.
  ImportOptions defaults;
};

/// A row of the import's table: one of the grids, or lanes.
struct Cutting {
  Grid grid = Grid::hex;
  bool lanes = false;

  friend bool operator==(Cutting, Cutting) = default;
  static Cutting of(const ImportOptions& options) {
    return {options.grid.value_or(Grid::hex), options.lanes};
  }
};
inline constexpr std::array<Cutting, 4> all_cuttings{
    {{Grid::hex}, {Grid::triangle}, {Grid::square}, {Grid::square, true}}};

/// The tool that was given, or else the round one that just covers a cell. A lane is as wide as it.
double tool_width_of(const ImportOptions& options);
/// The same options, and the same tool, for another row.
ImportOptions with_cutting(ImportOptions options, Cutting cutting);

/// The shortest tour of one cutting.
struct MapTour {
  Cutting cutting;
  /// Its place in the catalog. Lanes have none.
  std::size_t strategy = 0;
  double length = 0;
  int turns = 0;
  double clearance = 0;
  /// The share of the map's free area that the cells cover.
  double coverage = 0;
  /// It `covers_enough`.
  bool competes = false;
  /// No tour that competes is shorter for the area that it covers.
  bool is_best = false;
};

struct ReadMap {
  static constexpr MapJob kind = MapJob::read;
  std::vector<MapFile> files;
  ReadOptions options;
  struct Reply {
    MapFacts facts;
    std::vector<std::string> notes;
    GreyPicture preview;
    /// Why the files, a YAML, cannot be shown until its picture comes. Else empty.
    std::string missing_picture;
    std::vector<FeatureRow> features{};
  };
};

/// What the user is told of a map's cells.
struct CutReport {
  ImportOptions used;
  MapTour tour;
  std::string coverage;
  std::vector<std::string> warnings;
  /// In the source's coordinates: a start in the largest part that is left out.
  std::optional<Point> other_start;
};

/// This job and the next work on the map that was read last.
struct CutCells {
  static constexpr MapJob kind = MapJob::cut;
  ImportOptions options;
  /// What the page has a picture of already.
  std::optional<Backdrop> shown;
  struct Reply {
    Polygon polygon;
    Georeference georeference;
    Polygon all_cells{};
    Cell origin_in_all;
    Backdrop backdrop;
    PlaneRectangle backdrop_area;
    /// Null if it is the one that is shown.
    std::shared_ptr<const GreyPicture> picture;
    CutReport report;
    /// In the units of `Tiling::center`.
    std::vector<FeatureMark> marks{};
  };
};

struct CompareGrids {
  static constexpr MapJob kind = MapJob::compare;
  ImportOptions options;
  using Reply = std::vector<MapTour>;
};

struct WriteWaypoints {
  static constexpr MapJob kind = MapJob::write;
  /// The name of one of the `waypoint_formats`.
  std::string format;
  Grid grid = Grid::hex;
  std::vector<Cell> tour;
  Georeference place;
  WaypointChoice choice = WaypointChoice::every_step;
  using Reply = WrittenRoute;
};

/// Keeps a decoded map between requests.
class MapService {
 public:
  void serve(std::span<const std::uint8_t> request, const Writer::Send& send);

 private:
  void read(const ReadMap& job, const Replies<ReadMap::Reply>& reply);

  Map map_;
  /// On its sheet.
  std::vector<FeatureMark> marks_;
};

}  // namespace gridwalk
