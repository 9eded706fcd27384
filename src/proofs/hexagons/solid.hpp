#pragma once

#include <optional>

#include "proofs/rooms.hpp"

namespace gridwalk::proof {

/// The cell on the left of a step, beside both of its ends.
inline Place left_of(const Frame& frame, Step step) {
  return frame.neighbour(step.from, (step.side + 5) % 6);
}

/// What Lemma 3 of docs/proof.md needs to know of a set of hexagons.
struct Solidity {
  /// It has no hole and no cut cell. A pair of neighbours passes too.
  bool is_solid = true;
  /// It is the one solid set that has no Hamiltonian cycle.
  bool is_star_of_david = false;
};

/// Judges connected sets of cells, each in time linear in its own size.
class SolidityTest {
 public:
  explicit SolidityTest(const Frame& frame) : frame_(frame), is_member_(frame.size(), 0) {}

  /// Judges `cells` together with `more`. Given a `wall_step`, the blocked cell on its left joins
  /// them, and must be an ear.
  Solidity of(std::vector<Place> cells, std::initializer_list<Place> more,
              std::optional<Step> wall_step = {});

 private:
  const Frame& frame_;
  /// All 0 between two calls.
  Members is_member_;
};

}  // namespace gridwalk::proof
