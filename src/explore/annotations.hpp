#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grid/tiling.hpp"

namespace gridwalk {

/// How a marked cell is drawn.
enum class MarkRole : std::uint8_t {
  label,  ///< Its label alone
  area,   ///< Tinted, as part of a region such as a pocket
  gate,   ///< Set off, as the way into a region, such as a pocket's neck
};

/// A piece of a longer text, such as `Annotations::text`, in bytes.
struct TextRange {
  std::uint32_t begin = 0;
  std::uint32_t size = 0;
};

/// A sentence that is shown from `step` until the next one is said.
struct Saying {
  int step = 0;
  TextRange sentence;
};

/// A mark on a cell. It is shown from the step `from` up to, and not at, the step `until`.
struct CellMark {
  Cell cell;
  MarkRole role = MarkRole::label;
  TextRange label;
  int from = 0;
  int until = std::numeric_limits<int>::max();
};

/// One line of a script's output.
struct LogLine {
  enum class Kind : std::uint8_t {
    plain,    ///< From `console.log`, `console.info` or `robot.say`
    warning,  ///< From `console.warn`
    error,    ///< From `console.error`
    gap,      ///< Gridwalk's own note that lines are left out here
  };

  /// The number of steps that the robot had taken when the line was printed.
  int step = 0;
  Kind kind = Kind::plain;
  /// A piece of `Log::text`.
  TextRange range;
};

/// What a script printed, in order. No line holds a control character.
struct Log {
  std::vector<LogLine> lines;
  std::string text;

  std::string_view text_of(const LogLine& line) const {
    return std::string_view(text).substr(line.range.begin, line.range.size);
  }
};

/// What a strategy told about its tour. What it tells before a move is shown while the robot still
/// stands there. The text may be a stranger's, so it must be escaped wherever it is written.
struct Annotations {
  /// Both lists are in the order of their steps.
  std::vector<Saying> sayings;
  std::vector<CellMark> marks;
  std::string text;
  Log log{};

  /// Empty where the strategy said nothing.
  std::string_view sentence_at(int step) const;
  /// A marked cell may lie anywhere, also outside the picture.
  std::vector<CellMark> marks_at(int step) const;
  std::string_view label(const CellMark& mark) const { return piece(mark.label); }
  std::string_view piece(TextRange range) const {
    return std::string_view(text).substr(range.begin, range.size);
  }
};

/// Writes annotations at one step of a run.
class Annotator {
 public:
  /// For each marked cell, the index in `Annotations::marks` of the mark that it bears now.
  using Shown = std::map<Cell, std::size_t>;

  Annotator(Annotations& annotations, Shown& shown, int step)
      : annotations_(&annotations), shown_(&shown), step_(step) {}

  /// The sentence for the next steps, until another is said. An empty one ends it.
  void say(std::string_view sentence);
  /// It replaces the cell's earlier mark, and stays until it is replaced or removed.
  void mark(Cell cell, MarkRole role, std::string_view label = {});
  void unmark(Cell cell);
  void unmark_all();
  /// Marks many cells at little cost, for the next `steps` steps. Nothing replaces these marks.
  void mark_for(int steps, std::span<const Cell> cells, MarkRole role);
  /// Like `unmark_all`, but ends those too. It looks at every mark, so it is not for each step.
  void cut_marks_short();
  /// Hands over all that a script has printed, once its tour has ended.
  void set_log(Log log) { annotations_->log = std::move(log); }

 private:
  TextRange store(std::string_view text);

  Annotations* annotations_;
  Shown* shown_;
  int step_;
};

}  // namespace gridwalk
