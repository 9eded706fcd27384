#pragma once

#include "editor/input/keys.hpp"
#include "editor/lesson/scene.hpp"

namespace gridwalk {

/// Begins the lesson if it is not open, and sets the visitor's own work aside.
void open_scene(Editor& editor, std::size_t index);
/// The same, by the name of a scene that exists.
void open_scene(Editor& editor, std::string_view name);
/// Gives all of that back. It does nothing outside the lesson.
void leave_lesson(Editor& editor);
/// The same, and then opens the scene's room, as a step to undo.
void leave_lesson_with_room(Editor& editor);
/// The scene before (-1) or after (1) this one. The second chapter leads back to where it was
/// begun.
std::optional<std::size_t> scene_beside(const Editor& editor, int direction);
/// Goes there. Past the last scene, the lesson ends.
void turn_scene(Editor& editor, int direction);

/// Opens a scene's link, such as "#lesson=dfs" or "#lesson=3". False if `fragment` is none.
bool open_lesson_link(Editor& editor, std::string_view fragment, bool begins_visit = false);
void copy_scene_link(Editor& editor);

/// These need an open lesson.
const LessonScene& scene_of(const Editor& editor);
SceneState scene_state(const Editor& editor);
/// Call it before the scene's room leaves the board.
void save_drawn_room(Editor& editor);
/// Stands in for `press_key`, and passes on only the keys that the scene has a use for.
bool press_lesson_key(Editor& editor, Key key);
void refresh_lesson(Editor& editor);

}  // namespace gridwalk
