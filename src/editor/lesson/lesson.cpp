#include "editor/lesson/lesson.hpp"

#include <tuple>
#include <utility>

#include "editor/files/keeping.hpp"
#include "editor/files/sharing.hpp"
#include "editor/lesson/welcome.hpp"
#include "editor/play/activity.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/analysis.hpp"

namespace gridwalk {
namespace {

constexpr std::string_view lesson_prefix = "#lesson=";

std::string scene_fragment(const Editor& editor) {
  return concat(lesson_prefix, scene_of(editor).name);
}

bool nears_edge(const Editor& editor) {
  if (editor.analysis.bounds.empty()) return false;
  const Area room = area_of(tiling_of(editor.grid()), editor.analysis.bounds).grown(0.5);
  const Viewport viewport = editor.viewport(0);
  return !editor.pane(0).contains(viewport.to_screen(room.low)) ||
         !editor.pane(0).contains(viewport.to_screen(room.high));
}

void note_drawn_room(Editor& editor) {
  Lesson& lesson = *editor.lesson;
  lesson.drawn.erase(lesson.scene);
  if (lesson.can_draw && editor.document().is_own)
    lesson.drawn.emplace(lesson.scene, editor.document());
}

void set_work_aside(Editor& editor) {
  const std::string activity = activity_on_board(editor);
  const bool was_steering = editor.is<Steering>();
  editor.settle();
  // What settling has just kept must be saved before it leaves the board.
  refresh_tours(editor);
  if (!is_welcome_untouched(editor)) refresh_sharing(editor);
  editor.lesson.emplace().before = {std::exchange(editor.history, {}),
                                    editor.display,
                                    editor.comparison.shown,
                                    editor.comparison.rival,
                                    editor.game,
                                    editor.duel_setup,
                                    std::exchange(editor.exhibit, {}),
                                    editor.playback,
                                    editor.stage,
                                    editor.toolbox,
                                    activity,
                                    was_steering};
}

/// Puts a scene on the board, and leaves the address to the caller.
void stage_scene(Editor& editor, std::size_t index, bool begins_visit = false) {
  const bool follows_scene = editor.lesson && !begins_visit;
  editor.lesson ? save_drawn_room(editor) : set_work_aside(editor);
  const LessonScene& scene = lesson_scenes()[index];
  Lesson& lesson = *editor.lesson;
  if (chapter_of(index).first == 0) {
    lesson.came_from.reset();
  } else if (follows_scene && chapter_of(lesson.scene).first == 0) {
    lesson.came_from = lesson.scene;
  }
  lesson.scene = index;
  lesson.tells_premise = false;
  lesson.shows_shapes = scene.shows_shapes;
  lesson.frame = {};
  lesson.can_draw = scene.can_draw;
  lesson.choices.clear();
  editor.welcome.reset();
  editor.display = {.splits = false};
  editor.toolbox = {};
  editor.comparison.rival.reset();

  Document document = editor.new_document(scene.room());
  document.strategy = *find_strategy(scene.strategy, document.polygon->grid());
  editor.open(document);
  editor.history.reset(document);
  if (const auto drawn = lesson.drawn.find(index); drawn != lesson.drawn.end()) {
    // It goes on with its entry on the shelf.
    std::tie(document.lineage, document.fork) = drawn->second.piece();
    editor.history.commit(document.with(*drawn->second.polygon, drawn->second.origin));
  }
  refresh_tours(editor);
  if (scene.begin != nullptr) scene.begin(editor);
}

/// By its name, or its number from 1.
std::optional<std::size_t> find_scene(std::string_view name) {
  for (std::size_t index = 0; index < lesson_scenes().size(); ++index) {
    if (name == lesson_scenes()[index].name || name == concat(index + 1)) return index;
  }
  return std::nullopt;
}

}  // namespace

const LessonScene& scene_of(const Editor& editor) { return lesson_scenes()[editor.lesson->scene]; }

SceneState scene_state(const Editor& editor) { return scene_of(editor).state(editor); }

void save_drawn_room(Editor& editor) {
  editor.settle();
  note_drawn_room(editor);
  shelve_lesson_room(editor, scene_of(editor).title);
}

void open_scene(Editor& editor, std::size_t index) {
  const bool is_another = !editor.lesson || editor.lesson->scene != index;
  stage_scene(editor, index);
  if (is_another) editor.host.push_fragment(scene_fragment(editor));
}

void open_scene(Editor& editor, std::string_view name) {
  if (const auto index = find_scene(name)) open_scene(editor, *index);
}

void leave_lesson(Editor& editor) {
  if (!editor.lesson) return;
  save_drawn_room(editor);
  const auto saved = std::move(editor.lesson->saved);
  auto before = std::move(editor.lesson->before);
  editor.lesson.reset();
  editor.comparison.rival.reset();
  editor.display = {};
  editor.sharing.fragment.clear();
  editor.host.show_fragment("");
  if (!before) {
    editor.history = {};
    return start_up(editor, "", saved);
  }
  editor.history = std::move(before->history);
  editor.display = before->display;
  editor.comparison.shown = before->shown;
  editor.comparison.rival = before->rival;
  editor.game = std::move(before->game);
  editor.duel_setup = before->duel_setup;
  editor.exhibit = before->exhibit;
  editor.toolbox = before->toolbox;
  // This suits the camera and the speed to what looks like new work, so theirs come back after it.
  refresh_tours(editor);
  editor.playback = before->playback;
  if (!before->stage.camera.is_fitted()) editor.stage.camera = before->stage.camera;
  if (before->was_steering) begin_steering(editor, editor.game.moves);
  if (!before->activity.empty()) resume(editor, before->activity);
}

void leave_lesson_with_room(Editor& editor) {
  editor.settle();
  Document room = editor.document();
  leave_lesson(editor);
  // What was under way before a reload belongs to the other polygon.
  editor.sharing.resumes = false;
  if (!room.is_own && editor.document().is_own)
    editor.tell("This is the lesson's room. Undo brings your own drawing back.");
  editor.comparison.rival.reset();
  editor.open(std::move(room));
}

std::optional<std::size_t> scene_beside(const Editor& editor, int direction) {
  const Lesson& lesson = *editor.lesson;
  const Chapter chapter = chapter_of(lesson.scene);
  const std::size_t beside = lesson.scene + direction;
  if (beside >= chapter.first && beside < chapter.first + chapter.size) return beside;
  if (!lesson.came_from) return std::nullopt;
  return direction < 0 ? *lesson.came_from : std::min(*lesson.came_from + 1, chapter.first - 1);
}

void turn_scene(Editor& editor, int direction) {
  if (const auto scene = scene_beside(editor, direction)) return open_scene(editor, *scene);
  if (direction > 0) leave_lesson(editor);
}

bool open_lesson_link(Editor& editor, std::string_view fragment, bool begins_visit) {
  if (fragment != "#lesson" && !fragment.starts_with(lesson_prefix)) return false;
  std::string_view name = fragment.substr(std::min(lesson_prefix.size(), fragment.size()));
  // Mail and chat programs let a sentence's full stop into a link, or add fields of their own.
  name = name.substr(0, name.find_first_of("&?.,;)/%"));
  if (begins_visit) editor.lesson.emplace();
  editor.is_embedded = false;
  const auto index = find_scene(name);
  stage_scene(editor, index.value_or(0), begins_visit);
  editor.host.show_fragment(scene_fragment(editor));
  if (!index && !name.empty())
    editor.tell("The lesson has no scene of that name, so here is its first.");
  return true;
}

void copy_scene_link(Editor& editor) { copy_link(editor, scene_fragment(editor)); }

bool press_lesson_key(Editor& editor, Key key) {
  refresh_tours(editor);
  const auto is_one_of = [&](std::string_view letters) {
    return key.name.size() == 1 && letters.find(key.name) != std::string_view::npos;
  };
  if (key.command) return (editor.is_editable() || editor.is_steering()) && press_key(editor, key);
  if (is_one_of("np") || key.name == "PageDown" || key.name == "PageUp") {
    turn_scene(editor, key.name == "n" || key.name == "PageDown" ? 1 : -1);
  } else if (key.name == "c") {
    copy_scene_link(editor);
  } else if (key.name == "Escape") {
    if (!press_key(editor, key)) leave_lesson(editor);
  } else {
    // Other letters would change the tool, the grid or the view, whose controls are hidden.
    const bool is_letter = key.name.size() == 1 || key.name == "Delete";
    const bool is_wanted =
        editor.is_steering() ? key.name != "?"
                             : scene_state(editor).can_play && (!is_letter || is_one_of(" ,.ksj"));
    return (is_wanted || is_one_of("+=-0")) && press_key(editor, key);
  }
  return true;
}

void refresh_lesson(Editor& editor) {
  Lesson& lesson = *editor.lesson;
  editor.panel = {};
  if (const auto follow = scene_of(editor).follow) {
    follow(editor);
    refresh_tours(editor);
  }
  if (lesson.can_draw && !editor.history.has_draft()) {
    // Once a drawing nears the edge, the camera steps back to leave room for the next stroke.
    if (editor.stage.camera.is_fitted() && nears_edge(editor)) editor.stage.wants_fit = true;
    note_drawn_room(editor);
  }
  if (!lesson.saved.empty()) warn_of_loss(editor);
  if (lesson.scene == 0 && editor.game.is_complete) lesson.first_tour = editor.game.moves;
  if (scene_state(editor).is_done) lesson.done.insert(lesson.scene);
}

}  // namespace gridwalk
