#pragma once

#include <array>

#include "grid/tiling.hpp"

namespace gridwalk {

/// Two neighbouring cells that two blocks share.
using Joint = std::array<Cell, 2>;

/// Each block has its own coordinates, in which this is its entry, with the robot on the first of
/// the two and the earlier blocks to the west. It is a pair of neighbours on every grid.
inline constexpr Joint entry_joint{{{0, 0}, {0, 1}}};

/// For lengths in the plane: far above any rounding error, and below any real difference.
inline constexpr double tolerance = 1e-3;

/// The point halfway between the centres of a joint's cells.
inline Point middle(const Tiling& tiling, const Joint& joint) {
  return (tiling.center(joint[0]) + tiling.center(joint[1])) * 0.5;
}
/// The unit vector that is `degrees` clockwise from east.
Point bearing(int degrees);

/// The turn, mirror and shift that lays a block's entry on a given joint. Each is a symmetry of
/// the tiling, so centres land on centres and rounding cannot change a cell.
class Placement {
 public:
  /// The block lies on the left of the step from `entry[0]` to `entry[1]`, unless `mirrored`.
  Placement(const Tiling& tiling, const Joint& entry, bool mirrored);

  /// These convert a cell from the block's own coordinates to those outside it, and back.
  Cell outer(Cell own) const;
  Cell own(Cell outer) const;
  Point own_direction(Point outer) const { return {dot(outer, ahead_), dot(outer, across_)}; }

  /// The placement of the next block, when the robot comes to `exit[first]` before the other. The
  /// exit is in this block's own coordinates, with the next block on its left.
  Placement next(const Joint& exit, int first) const {
    return {*tiling_, {outer(exit[first]), outer(exit[1 - first])}, mirrored_ != (first == 1)};
  }

  const Joint& entry() const { return entry_; }
  bool mirrored() const { return mirrored_; }

 private:
  const Tiling* tiling_;
  Joint entry_;
  bool mirrored_;
  /// The block's own south and east, as unit vectors outside it.
  Point across_;
  Point ahead_;
};

}  // namespace gridwalk
