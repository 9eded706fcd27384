#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "explore/annotations.hpp"
#include "explore/fault.hpp"
#include "explore/split.hpp"
#include "explore/strategy.hpp"

namespace gridwalk {

/// Where the robot stands after a step, and why it went there. Tours hold millions of these.
struct Stop {
  std::int16_t column = 0;
  std::int16_t row = 0;
  /// The layer that the robot gave this cell.
  std::uint16_t layer = 0;
  Reason reason = Reason::start;
  /// The side of this cell that the robot came in by.
  Side behind : 7 = 0;
  bool first_visit : 1 = false;

  Cell cell() const { return {column, row}; }
};

/// A split cell that the strategy handled as one.
struct Split {
  /// The step that entered the split cell.
  int step = 0;
  Arcs arcs;
};

/// The record of a run. Playback, explanations and exports read it; none runs the strategy again.
struct Tour {
  /// `stops[i]` is the position after `i` steps.
  std::vector<Stop> stops;
  /// In the order of their steps.
  std::vector<Split> splits;
  /// A sentence that the strategy wants read beside the finished tour; mostly empty.
  std::string remark;
  Annotations annotations{};
  /// Set if the strategy ended without a complete tour.
  std::optional<TourFault> fault{};

  int steps() const { return stops.empty() ? 0 : static_cast<int>(stops.size()) - 1; }
  std::vector<Cell> cells() const;
};

}  // namespace gridwalk
