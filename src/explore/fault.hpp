#pragma once

#include <cstdint>
#include <string>

#include "grid/polygon.hpp"

namespace gridwalk {

/// Why a tour broke off, or does not count. The steps up to there are kept.
struct TourFault {
  enum class Kind : std::uint8_t {
    bad_step,     ///< Into a wall, or to a cell that is no neighbour
    unfinished,   ///< Cells are left
    away,         ///< It ended away from the start
    limit,        ///< Of work, steps, memory, depth, text or time
    error,        ///< A script threw, or a program gave no move
    unstartable,  ///< A script cannot be read, or a program not started
  };

  Kind kind = Kind::error;
  /// Whole sentences. They may quote a stranger's text, but hold no control characters.
  std::string message;
  /// The script's line, counted from 1, or 0 if the fault has none.
  int line = 0;

  /// The message, after its line if it has one.
  std::string text() const {
    return line > 0 ? "Line " + std::to_string(line) + ": " + message : message;
  }
};

/// A cell as messages write it: "[3, 4]".
inline std::string cell_name(Cell cell) {
  return '[' + std::to_string(cell.column) + ", " + std::to_string(cell.row) + ']';
}

/// A polygon, with its start, in which a strategy's tour ends in a fault.
struct FailedTour {
  Polygon polygon;
  TourFault fault;
};

}  // namespace gridwalk
