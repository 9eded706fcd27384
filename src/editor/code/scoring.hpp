#pragma once

#include "editor/state/editor.hpp"

namespace gridwalk {

/// The script's worker also scores the yardsticks, which keeps the scorer out of the first load.
struct ScoreCards {
  static constexpr ScriptJob kind = ScriptJob::score;
  /// Empty for the yardsticks.
  std::string source;
  Grid grid{};
  struct Reply {
    /// In `Report::cards`.
    std::size_t column = 0;
    ReportCard card;
  };
};

/// Runs the text, and fills the report for the document's grid.
void score_code(Editor& editor);

enum class ReportLine : std::uint8_t { coverage, waste, duel, search };

/// What the card shows of one strategy in one line.
struct ReportFigure {
  /// Such as "1.250" or "Yes", or empty while it is not known.
  std::string value{};
  /// How far that holds, such as "up to 6 cells". Most figures have none.
  std::string scope{};
};

ReportFigure report_figure(const ReportCard& card, ReportLine line);
/// Opens the polygon behind a figure that is known, with the script's tour. A yardstick's tour
/// stands beside it.
void open_report_line(Editor& editor, std::size_t column, ReportLine line);

}  // namespace gridwalk
