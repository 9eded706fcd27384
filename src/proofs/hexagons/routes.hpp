#pragma once

#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// A step of the wall walk that the proof replaces by a route.
struct PredictedRoute {
  /// Its index in the wall walk.
  int step = 0;
  int room = 0;
  /// The cells that it visits for the first time, the step's end apart. A neck is the last.
  std::vector<Place> cells;
  bool crosses_neck = false;
  /// It comes after a chord or a crossed cell, in the step that leaves the closing cell.
  bool is_late = false;
  /// Each of these wastes a step: it is in a Star of David; it repeats the ring's last cell.
  bool is_star = false;
  bool repeats_root = false;

  int waste() const { return (is_star ? 1 : 0) + (repeats_root ? 1 : 0); }
};

/// The routes of the pocket strategy on hexagons, as steps 3 to 6 of docs/proof.md derive them from
/// the pieces of each room. It looks for no pocket. Fails where a claim of those steps is false.
Result<std::vector<PredictedRoute>> predict_routes(const Floor& floor);

/// Whether a tour is the wall walk with those routes: none longer than predicted, and each with the
/// same new cells. It may take a shorter way home.
Result<void> follows_routes(const Floor& floor, std::span<const PredictedRoute> routes,
                            std::span<const Cell> tour);

}  // namespace gridwalk::proof
