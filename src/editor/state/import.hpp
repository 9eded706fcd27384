#pragma once

#include <tuple>

#include "editor/jobs/map_service.hpp"
#include "picture/view.hpp"

namespace gridwalk {

/// In pixels: of the disc with a feature's number, on the map and in the list.
inline constexpr double feature_badge_radius = 12;
/// More of them would hide the map.
inline constexpr int most_feature_badges = 60;

/// The map that was opened last.
struct Import {
  std::vector<MapFile> files;
  ReadOptions reading;
  /// The files are a YAML that waits for its picture.
  bool awaits_picture = false;
  MapFacts facts;
  std::vector<std::string> notes;
  /// What the draft's source has a picture of.
  std::optional<Backdrop> backdrop;
  /// On the board: all that is free in that picture. Robots' maps often have wide blank margins.
  Area extent;

  /// A field's features, and what shows them on the board.
  std::vector<FeatureRow> features;
  std::vector<FeatureMark> marks;
  /// The feature whose role can be chosen, or -1, and the property that extends the choice to
  /// others.
  int selected = -1;
  std::string selected_group;
  /// The list is still to be scrolled to it.
  bool reveals_selected = false;
  int more_pages = 0;
  /// Choices that become `reading.roles` once the files have been read with them.
  std::optional<std::vector<RoleChoice>> next_roles;

  ImportOptions options;
  /// The same, on the grid for which the cell size was chosen. The other grids' sizes follow it.
  ImportOptions sized;
  /// A start that was clicked, and becomes an option if it is free.
  std::optional<Point> clicked_start;
  /// What is still to be asked for since the options last changed.
  bool needs_cells = false;
  bool needs_tours = false;
  bool is_cutting = false;
  /// The cells are to be used as soon as they are there.
  bool awaits_acceptance = false;
  /// Of the cells that are shown. Without any, `refusal` says why.
  std::optional<CutReport> report;
  std::string refusal;
  std::vector<MapTour> tours;
  /// Of the document that was made from this map.
  int lineage = -1;

  double threshold() const {
    return options.threshold.value_or(options.invert ? facts.inverted_threshold : facts.threshold);
  }
};

/// What follows from the document's polygon and tour for the map that it lies on.
struct MapChecks {
  /// The free cells that the map does not allow, by the names of `polygon`.
  std::vector<Cell> off_map;
  std::shared_ptr<const Polygon> polygon;
  /// Of the first pane's tour, which `counted` tells from others.
  int turns = 0;
  using Counted = std::tuple<const void*, int, int>;
  Counted counted;
  /// Waypoints leave out the points on straight stretches.
  bool exports_turns_only = false;
};

}  // namespace gridwalk
