#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "optimum/graph.hpp"
#include "strategies/pockets/closed_cells.hpp"
#include "strategies/pockets/small_graph.hpp"

namespace gridwalk::pockets {

/// The cells of a walk, both ends included.
using Walk = std::vector<Place>;

/// Numbers the cells that a route may use, and hands them to one of three ways to find it. Each
/// call takes time for those cells alone, however large the polygon is.
class RouteFinder {
 public:
  /// On hexagons: a closed walk from the first of `ends` over the others and `cells`, each of them
  /// once. Empty if they have a cut cell. The first may be a blocked cell.
  Walk tour(const Knowledge& known, std::initializer_list<Place> ends,
            std::span<const Place> cells);
  /// The best route for `step` over the whole pocket that the offline planner finds in a time that
  /// is linear in its size.
  Walk plan(const Knowledge& known, WallStep step, const Pocket& pocket);
  /// A small pocket and the free cells round it. The step's ends are the cells 0 and 1.
  SmallGraph small_graph(const Knowledge& known, WallStep step, const Pocket& pocket);

  /// These translate between places and the numbers that the latest call gave them.
  Walk places_of(std::vector<int> walk) const;
  std::vector<Place> places_in(CellSet cells) const;
  CellSet set_of(std::span<const Place> places) const;

 private:
  void begin(const Knowledge& known, std::initializer_list<Place> ends,
             std::span<const Place> cells);
  void include(Place place);
  void include_rim(const Knowledge& known, std::size_t limit);

  /// The cells, and for each place its index among them, or -1.
  std::vector<Place> members_;
  std::vector<int> numbers_;
  /// Work that all calls of `plan` share, beyond what each gets for its size. It lets the first few
  /// be thorough, while the total stays linear.
  optimum::Ticks reserve_ = 20'000 * optimum::ticks_per_unit;
};

}  // namespace gridwalk::pockets
