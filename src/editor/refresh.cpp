#include "editor/refresh.hpp"

#include <utility>

#include "editor/code/code.hpp"
#include "editor/files/import.hpp"
#include "editor/files/map_checks.hpp"
#include "editor/files/sharing.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/tours/analysis.hpp"

namespace gridwalk {

void refresh(Editor& editor) {
  if (!editor.jobs.is_running(Slot::lab)) editor.leave<Searching>();
  if (editor.exhibit.display && editor.document().lineage != editor.exhibit.lineage &&
      std::exchange(editor.exhibit.display, std::nullopt) == editor.display) {
    editor.display = {};
  }
  if (editor.panel == panel::draw) editor.toolbox.fingers_look = false;
  refresh_import(editor);
  refresh_code(editor);
  refresh_tours(editor);
  refresh_map_checks(editor);
  refresh_welcome(editor);
  if (editor.lesson) return refresh_lesson(editor);
  if (editor.sharing.resumes || !is_welcome_untouched(editor)) refresh_sharing(editor);
}

}  // namespace gridwalk
