#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "explore/pilot.hpp"

namespace gridwalk {

/// Plays the program's part in the protocol (docs/robot.md), with a built-in strategy.
class Responder {
 public:
  explicit Responder(const StrategyInfo& strategy) : strategy_(&strategy) {}

  /// The answer to a line, both without a line end. Step 0 begins a new tour.
  Result<std::string> answer(std::string_view line);
  /// Whether a tour has begun, and has not been answered with `null`.
  bool is_under_way() const { return pilot_.has_value(); }

 private:
  const StrategyInfo* strategy_;
  std::optional<Pilot> pilot_;
  Grid grid_ = Grid::hex;
  int next_step_ = 0;
};

}  // namespace gridwalk
