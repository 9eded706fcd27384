#include "editor/lesson/welcome.hpp"

#include "editor/files/sharing.hpp"
#include "editor/input/pointer.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/tours/analysis.hpp"

namespace gridwalk {
namespace {

/// Far enough for a trail to show in the fog, also where nothing may move.
constexpr int welcome_step = 34;
/// In a larger room, fog would leave only a speck to see.
constexpr std::size_t most_places_under_fog = 3000;
constexpr const char* visited_key = "gridwalk/visited";

/// A link that says nothing of the view plays under fog, as the first screen does.
void greet_link(Editor& editor) {
  const Document& document = editor.document();
  editor.welcome->lineage = document.lineage;
  if (editor.pane_count() == 1 && !document.duel &&
      editor.comparison.shown == Contender::Kind::strategy &&
      document.polygon->frame().size() <= most_places_under_fog) {
    editor.welcome->room = document.polygon;
  }
}

}  // namespace

void begin_visit(Editor& editor, const std::string& fragment) {
  const bool is_newcomer = !editor.host.load(visited_key) && editor.sharing.shelf.list().empty();
  if (open_lesson_link(editor, fragment, true)) {
    editor.lesson->tells_premise = is_newcomer && editor.lesson->scene > 0;
    return;
  }
  start_up(editor, fragment);
  if (is_newcomer && fragment.size() > 1) editor.welcome = {Welcome::Kind::link};
  if (editor.exhibit.lineage != editor.document().lineage || editor.notice) return;
  editor.welcome = {Welcome::Kind::demo, editor.document().lineage, editor.document().polygon};
  refresh_tours(editor);
  editor.playback.seek(welcome_step);
  if (!editor.reduces_motion) editor.playback.play();
}

void remember_visit(Editor& editor) {
  if (!editor.is_embedded && !editor.host.load(visited_key)) editor.host.store(visited_key, "1");
}

void begin_own_room(Editor& editor) {
  editor.open(editor.new_document(Polygon(editor.grid())));
  choose_tool(editor, brush_tool);
  editor.welcome = {Welcome::Kind::drawing, editor.document().lineage};
}

void follow_address(Editor& editor, const std::string& fragment) {
  if (open_lesson_link(editor, fragment)) return;
  // Back from the lesson leads to the work that it set aside, which must not be opened anew.
  const bool is_way_back = editor.lesson && fragment == editor.sharing.fragment;
  leave_lesson(editor);
  if (!is_way_back && fragment.size() > 1) open_text(editor, fragment, Source::address);
}

bool is_welcome_untouched(const Editor& editor) {
  const Playback& playback = editor.playback;
  return editor.is_first_screen() && editor.sharing.fragment.empty() &&
         editor.document().strategy == &default_strategy() &&
         (playback.step() == welcome_step || playback.step() == playback.length());
}

void refresh_welcome(Editor& editor) {
  if (!editor.welcome) return;
  Welcome& welcome = *editor.welcome;
  bool stays = editor.panel.empty() && editor.is_editable();
  if (welcome.kind == Welcome::Kind::link) {
    if (welcome.lineage < 0 && editor.jobs.is_running(Slot::document)) return;
    if (welcome.lineage < 0) greet_link(editor);
    if (!editor.playback.is_playing()) welcome.room.reset();
    // A link may come with its code open, or with a game.
    stays = (editor.panel.empty() || editor.panel == panel::code) && !editor.is_embedded &&
            editor.sharing.refusal.empty();
  }
  if (!stays || editor.document().lineage != welcome.lineage) editor.welcome.reset();
}

}  // namespace gridwalk
