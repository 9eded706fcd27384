#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grid/result.hpp"
#include "grid/tiling.hpp"

// The lines that pass between Gridwalk and a strategy's program (docs/own-strategy.md), or
// between a robot and `gridwalk drive` (docs/robot.md). A *question* says what the robot senses.
namespace gridwalk {

/// The line has its line end.
std::string write_question(Grid grid, int step, Cell here, std::span<const Cell> neighbours);

struct Question {
  Grid grid = Grid::hex;
  int step = 0;
  Cell here;
  std::vector<Cell> neighbours;
};

/// Keys that the protocol does not have are ignored. An error says what is wrong with the line.
Result<Question> read_question(std::string_view line);
/// A cell or `null`, without a line end.
std::string write_answer(std::optional<Cell> goal);

/// Cuts a program's output into answers, however it arrives.
class AnswerReader {
 public:
  static constexpr std::size_t max_line_bytes = 4096;

  void add(std::string_view bytes) { pending_ += bytes; }
  /// Whether `take` may be called: a line is complete, or too long already.
  bool has_answer() const;
  /// What has come since the last answer.
  std::string_view pending() const { return pending_; }
  /// A cell, or nothing for `null`. An error is the line, quoted for a message.
  Result<std::optional<Cell>> take();

 private:
  std::string pending_;
};

}  // namespace gridwalk
