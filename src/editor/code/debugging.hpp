#pragma once

#include <string>

#include "editor/state/editor.hpp"

// What the page shows of a script's run: its output, and its names for cells.
namespace gridwalk {

/// The list beside the code holds this many lines from each end of a longer output.
inline constexpr std::size_t listed_lines_at_each_end = 1'000;

/// The output of the script's tour, for web/code_output.js. Each line has its step, the number of
/// its `LogLine::Kind` and its text, with tabs between them.
std::string listed_output(const Editor& editor);

/// A pane shows the script, and its tour is still being worked out.
bool is_script_under_way(const Editor& editor);

/// The script's name for a cell of the polygon, such as "[3, 4]". It is empty unless the Code panel
/// is open or a pane shows the script.
std::string script_cell_name(const Editor& editor, Cell cell);

}  // namespace gridwalk
