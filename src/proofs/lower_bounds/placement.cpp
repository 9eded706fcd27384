#include "proofs/lower_bounds/placement.hpp"

#include <cmath>
#include <numbers>

namespace gridwalk {

Point bearing(int degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  return {std::cos(angle), std::sin(angle)};
}

Placement::Placement(const Tiling& tiling, const Joint& entry, bool mirrored)
    : tiling_(&tiling),
      entry_(entry),
      mirrored_(mirrored),
      across_(tiling.center(entry[1]) - tiling.center(entry[0])),
      ahead_(Point{across_.y, -across_.x} * (mirrored ? -1 : 1)) {}

Cell Placement::outer(Cell own) const {
  const Point away = tiling_->center(own) - tiling_->center(entry_joint[0]);
  return tiling_->cell_at(tiling_->center(entry_[0]) + ahead_ * away.x + across_ * away.y);
}

Cell Placement::own(Cell outer) const {
  const Point away = tiling_->center(outer) - tiling_->center(entry_[0]);
  return tiling_->cell_at(tiling_->center(entry_joint[0]) + own_direction(away));
}

}  // namespace gridwalk
