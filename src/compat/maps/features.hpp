#pragma once

#include "compat/maps/marking.hpp"
#include "maps/fields/field.hpp"

// A file's shapes as flat lists. `FieldFile` has taken their place.
namespace gridwalk::maps {

struct ThinObstacle {
  std::vector<Point> points;
  /// In metres.
  double radius = 0;
};

struct Features {
  Rings rings;
  /// Points and lines that are not marked as obstacles.
  int other_geometries = 0;
  std::string crs;
  /// One for each ring that is no hole.
  std::vector<Marking> markings{};
  std::vector<ThinObstacle> thin_obstacles{};
  std::vector<std::string> notes{};

  /// Ends a ring at the last of `rings.points`.
  void end_ring(bool is_hole, const Marking& marking = {}) {
    rings.rings.push_back({static_cast<int>(rings.points.size()), is_hole});
    if (!is_hole) markings.push_back(marking);
  }
};

Result<Map> field_of(Features features, const ReadOptions& options, std::string_view lacking);

}  // namespace gridwalk::maps
