#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "explore/strategy_info.hpp"
#include "grid/result.hpp"

namespace gridwalk {

/// Steers a robot that has no map through one tour, with an online strategy. The robot says what it
/// senses, and is told where to go. It names cells as a polygon file does, and may start at any
/// cell whose column and row are within ±100,000,000.
class Pilot {
 public:
  /// `strategy` is one that `find_strategy` gives for `grid`.
  Pilot(const StrategyInfo& strategy, Grid grid) : info_(&strategy), tiling_(&tiling_of(grid)) {}

  /// The cell to go to next, or nothing once every cell is visited and the robot is back. Call it
  /// at the start and after each step, with the robot's cell and its free neighbours in any order.
  ///
  /// It fails if the robot is not where it was sent, if it contradicts what it sensed before, or if
  /// the free cells span more than `max_extent` columns or rows. A call that fails changes nothing.
  Result<std::optional<Cell>> next(Cell here, std::span<const Cell> free_neighbours);

 private:
  Result<SideSet> check(Cell here, std::span<const Cell> free_neighbours) const;
  void start_over(const Box& box);
  void arrive(SideSet free_sides);

  const StrategyInfo* info_;
  const Tiling* tiling_;
  /// What was sensed at the start, and after each step.
  std::vector<SideSet> sensed_;
  /// The robot's names are shifted by this, so that a strategy sees small positive ones.
  Cell shift_;
  /// In shifted names: the start, the box round all free cells, and the box that `known_` can hold.
  Cell start_;
  Box seen_;
  Box room_;
  std::unique_ptr<Strategy> strategy_;
  std::optional<Knowledge> known_;
  /// The strategy's latest answer.
  std::optional<Move> move_;
};

}  // namespace gridwalk
