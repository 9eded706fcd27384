#pragma once

#include "grid/polygon.hpp"

namespace gridwalk {

class FixedWorld;

/// Answers the robot's one question. A fixed polygon is one world, and an adversary is another.
class World {
 public:
  virtual ~World() = default;
  /// The grid, and a box that will hold every free cell.
  virtual Frame frame() const = 0;
  virtual Cell start() const = 0;
  /// The free sides of `cell`. It is asked once for each cell, when the robot first enters it.
  virtual SideSet sense(Cell cell) = 0;
  /// Told of every step, revisits included, before any sensing there.
  virtual void robot_moved(Cell /*to*/) {}

 private:
  friend class Run;
  /// Instead of `dynamic_cast`, so that users need no run-time type information.
  virtual const FixedWorld* as_fixed() const { return nullptr; }
};

/// The world of one polygon, which must have a start and outlive this.
class FixedWorld final : public World {
 public:
  explicit FixedWorld(const Polygon& polygon) : polygon_(&polygon) {}
  Frame frame() const override { return polygon_->frame(); }
  Cell start() const override { return polygon_->start(); }
  SideSet sense(Cell cell) override { return polygon_->free_sides(cell); }
  /// `sense` at a place, in the form that `Knowledge::discover` takes.
  auto sensor_at(Place place) const {
    return [at = &polygon_->bytes()[place]](int /*side*/, std::ptrdiff_t offset) {
      return at[offset];
    };
  }
  const Polygon& polygon() const { return *polygon_; }

 private:
  const FixedWorld* as_fixed() const override { return this; }

  const Polygon* polygon_;
};

}  // namespace gridwalk
