#pragma once

#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// A step of the wall walk that the proof replaces by a route.
struct PredictedRoute {
  /// The step's index in the wall walk.
  int step = 0;
  /// An index into `Floor::rooms`.
  int room = 0;
  /// The cells that it visits for the first time, the step's end apart. A neck is the last.
  std::vector<Place> cells;
  bool crosses_neck = false;
  /// It takes a piece in the step that leaves the sealing cell, not in the step that enters it.
  bool is_late = false;
  /// Its cells are a Star of David, which wastes a step.
  bool is_star = false;
  /// It enters the ring's last cell, as the wall walk does too, which wastes a step.
  bool repeats_root = false;

  int waste() const { return (is_star ? 1 : 0) + (repeats_root ? 1 : 0); }
};

/// The routes of `pockets` on hexagons, as Lemmas 6 to 11 of docs/proof.md derive them from the
/// pieces of each room. Fails where a claim of those lemmas is false.
Result<std::vector<PredictedRoute>> predict_routes(const Floor& floor);

/// Whether a tour is the wall walk with those routes: none longer than predicted, and each with the
/// same new cells. It may take a shorter way home.
Result<void> follows_routes(const Floor& floor, std::span<const PredictedRoute> routes,
                            std::span<const Cell> tour);

}  // namespace gridwalk::proof
