#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "strategies/pockets/plan.hpp"

namespace gridwalk::pockets {

/// Finds the cheapest way across a gap in the plan, by Dijkstra's algorithm with a bucket queue.
/// Each cell between the two ends costs a toll, which estimates the waste of walking over it.
class GapSearch {
 public:
  struct Reached {
    Place place;
    /// The tolls between the search's beginning and this cell.
    int cost;
    /// The index of the cell that the way here came from.
    int parent;
    /// The index of the next cell in the same bucket, or -1.
    int next;
    Cell cell;
  };
  /// No search may go on from more cells than this, so that the indices fit 16 bits.
  static constexpr int most_cells = 4'000;

  explicit GapSearch(const Knowledge& known);

  /// Spreads from `from` until it has all cells as near as `to`, or has gone on from `limit` cells.
  /// It returns the cost of the way, or in the second case a lower bound. Unseen cells outside
  /// `box` count as blocked.
  int run(const Knowledge& known, const Plan& plan, const Box& box, Place from, Place to,
          int limit);
  /// The cells that the latest search has reached, the first being where it began.
  std::span<const Reached> reached() const { return reached_; }
  /// One of those, or null.
  const Reached* find(Place place) const {
    return numbers_[place] == 0 ? nullptr : &reached_[numbers_[place] - 1];
  }

 private:
  std::vector<Reached> reached_;
  /// By place: 1 + its index in `reached_`, or 0.
  std::vector<std::uint16_t> numbers_;
};

}  // namespace gridwalk::pockets
