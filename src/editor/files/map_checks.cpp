#include "editor/files/map_checks.hpp"

#include <utility>

#include "grid/turns.hpp"

namespace gridwalk {

void refresh_map_checks(Editor& editor) {
  const Document& document = editor.document();
  MapChecks& checks = editor.map_checks;
  if (std::exchange(checks.polygon, document.polygon) != document.polygon) {
    checks.off_map = document.source
                         ? cells_off_map(*document.source, *document.polygon, document.origin)
                         : std::vector<Cell>();
  }
  const Track* track = document.georeference ? editor.track_of(editor.contender(0)) : nullptr;
  const MapChecks::Counted counted{track, editor.revision, track != nullptr ? track->steps() : 0};
  if (std::exchange(checks.counted, counted) != counted && track != nullptr) {
    checks.turns = count_turns(editor.grid(), track->tour.cells());
  }
}

std::string map_caution(const Editor& editor) {
  const Document& document = editor.document();
  if (!document.georeference) return {};
  if (!document.source) {
    return "The map itself was not saved with this work, so cells that were drawn cannot be "
           "checked against it.";
  }
  const auto count = std::ssize(editor.map_checks.off_map);
  if (count == 0) return {};
  return concat(counted(count, "cell"), count == 1 ? " contradicts" : " contradict",
                " the map: the tour may run into what is blocked, or too near it. They have a "
                "cross on the board.");
}

void remove_cells_off_map(Editor& editor) {
  editor.settle();
  refresh_map_checks(editor);
  const Document& document = editor.document();
  std::vector<Cell> cells = editor.map_checks.off_map;
  for (Cell& cell : cells) cell = cell + document.origin;
  if (auto mended = painted(document, cells, false)) editor.open(std::move(*mended));
}

}  // namespace gridwalk
