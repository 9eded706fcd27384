#pragma once

#include "maps/geometry/geometry.hpp"
#include "maps/rasterize.hpp"

namespace gridwalk {

/// The piece of a map that is shown under its cells: turned as the grid is, and without the fields
/// that are far from them.
struct Backdrop {
  double angle = 0;
  /// On the sheet, in the turned axes.
  Point low;
  Point high;

  friend bool operator==(const Backdrop&, const Backdrop&) = default;
  static Backdrop of(const Map& map, const ImportedMap& imported);

  /// In the units of `Tiling::center`.
  PlaneRectangle under(const ImportedMap& imported) const;
  /// Like `Map::preview`. What lies beyond the sheet has the shade `beyond`.
  GreyPicture draw(const Map& map, int longest_side, std::uint8_t beyond) const;
};

}  // namespace gridwalk
