#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>

#include "explore/run.hpp"

// What holds for a strategy of one's own, be it a script or a program (docs/own-strategy.md).
namespace gridwalk {

namespace script_limits {

/// Calls and branches between one new cell and the next.
inline constexpr int work = 20'000'000;
/// The same in processor time, for work that is done inside the language's own functions.
inline constexpr int milliseconds = 1'200;
/// A step to a visited cell gives back this much work and time, so that a long way home is allowed.
inline constexpr int work_per_step = 200;
inline constexpr int microseconds_per_step = 20;
inline constexpr std::size_t memory = std::size_t{256} << 20U;
/// Calls under way at once. A worker's stack in a browser holds little more.
inline constexpr int depth = 1'200;
inline constexpr int steps = 5'000'000;
/// Steps in a row that reach no new cell: this many, and four more for each visited cell.
inline constexpr int idle_steps = 20'000;
/// In characters.
inline constexpr int sentence = 1'000;
inline constexpr int label = 100;
/// In bytes: all sentences and labels of a tour, with what it takes to keep them.
inline constexpr std::size_t annotations = std::size_t{32} << 20U;
/// Of a tour's output, the first lines are kept up to this number and size, and then the last ones.
inline constexpr std::size_t first_log_lines = 100'000;
inline constexpr std::size_t first_log_bytes = std::size_t{8} << 20U;
inline constexpr std::size_t last_log_lines = 1'000;
/// In characters. A longer line is cut.
inline constexpr int log_line = 4'000;

}  // namespace script_limits

/// The polygon's name for the cell that such a strategy calls [0, 0]. That is the start, or the
/// cell before it where a shift to the start would not map the tiling onto itself.
inline Cell own_origin(const Tiling& tiling, Cell start) {
  return tiling.is_translation(start) ? start : Cell{start.column - 1, start.row};
}

/// How the message of a fault names cells.
enum class CellNames : std::uint8_t {
  polygon,  ///< As the polygon's file does. A further sentence gives the strategy's names.
  own,      ///< Only as the strategy does
};

/// Stands between such a strategy and its run. It hides where the polygon lies, and counts steps.
class Referee {
 public:
  /// The run must be at its beginning.
  explicit Referee(Run& run, CellNames names = CellNames::polygon);

  Run& run() const { return *run_; }
  const Knowledge& known() const { return run_->known(); }

  /// The strategy's name for a cell of the polygon. See `own_origin`.
  Cell told(Cell cell) const { return cell - origin_; }
  /// The polygon's name for a cell that the strategy has named.
  Cell meant(Cell told_cell) const { return told_cell + origin_; }

  /// A cell of the polygon as a message names it.
  std::string name_of(Cell cell) const {
    return cell_name(names_ == CellNames::own ? told(cell) : cell);
  }
  /// A sentence to follow one that names the polygon's cells, where the strategy has other names.
  std::string own_names(Cell goal) const;

  /// Takes the step, or says why not.
  std::optional<TourFault> step(Side side);
  std::optional<TourFault> step_to(Cell cell);
  /// What is wrong with the tour, if the strategy ends it here.
  std::optional<TourFault> fault_at_end() const;

 private:
  bool has_two_names() const { return names_ == CellNames::polygon && origin_ != Cell{}; }

  Run* run_;
  CellNames names_;
  Cell origin_;
  int idle_steps_ = 0;
};

/// The fault that the run would get if its strategy ended here, in the polygon's names.
std::optional<TourFault> fault_of_ending(Run run);

/// A script calls the robot, and a browser has no way to pause it there. So such a strategy is
/// never asked for its `next` move: in `Run::advance`, `take_tour` drives the run from beginning to
/// end.
std::unique_ptr<Strategy> whole_tours(std::function<std::optional<TourFault>(Run&)> take_tour);

}  // namespace gridwalk
