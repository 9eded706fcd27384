#include "editor/code/debugging.hpp"

#include "editor/code/code.hpp"
#include "editor/tours/explain.hpp"
#include "script/rules.hpp"

namespace gridwalk {

std::string listed_output(const Editor& editor) {
  const Tour* tour = script_tour(editor);
  if (tour == nullptr) return {};
  const Log& log = tour->annotations.log;
  std::string list;
  const auto add = [&list](int step, LogLine::Kind kind, std::string_view text) {
    list += concat(step, '\t', static_cast<int>(kind), '\t', text, '\n');
  };
  constexpr std::size_t at_each_end = listed_lines_at_each_end;
  for (std::size_t index = 0; index < log.lines.size(); ++index) {
    if (index == at_each_end && log.lines.size() > 2 * at_each_end) {
      add(log.lines[index].step, LogLine::Kind::gap,
          concat("Lines are left out here: the list shows the first and the last ",
                 grouped(at_each_end), ". The tour's JSON file holds more."));
      index = log.lines.size() - at_each_end;
    }
    const LogLine& line = log.lines[index];
    add(line.step, line.kind, log.text_of(line));
  }
  return list;
}

bool is_script_under_way(const Editor& editor) {
  return shows_script(editor) && !awaits_run(editor.code.strategy) &&
         (editor.is<Stroking>() || editor.jobs.is_running(Slot::analysis) ||
          editor.jobs.is_running(Slot::rival));
}

std::string script_cell_name(const Editor& editor, Cell cell) {
  const Polygon& polygon = *editor.document().polygon;
  if (!polygon.has_start() || (editor.panel != panel::code && !shows_script(editor))) return {};
  return cell_name(cell - own_origin(polygon.tiling(), polygon.start()));
}

}  // namespace gridwalk
