// The scenes in which the visitor draws.
#include <algorithm>
#include <array>

#include "editor/document/rooms.hpp"
#include "editor/lesson/scene_parts.hpp"
#include "study/tight_families.hpp"

namespace gridwalk {
namespace {

// Depth-first search

SceneState dfs_state(const Editor& editor) {
  const int cells = editor.analysis.measures().cells;
  const int steps = editor.analysis.track.steps();
  SceneState state{.is_done = editor.document().is_own && cells > 0,
                   .meters = {{"Cells, C", cells, Meter::Role::cells, meaning::cells},
                              {"Steps", steps, Meter::Role::strategy, meaning::steps}},
                   .actions = {undo_action(editor)}};
  state.prompt =
      state.is_done
          ? concat(
                "2 × ", cells, " − 2 = ", steps,
                ". The shape makes no difference: DFS always takes nearly two steps for each cell.")
          : "Click or drag beside the room to add cells, or inside it to remove some. Can you "
            "break the rule?";
  mind_loose_cells(editor, state);
  return state;
}

// Make SmartDFS lose

void show_longer_corridor(Editor& editor) {
  constexpr std::array lengths{5, 10, 20, 40};
  save_drawn_room(editor);
  auto& choices = editor.lesson->choices;
  if (editor.document().is_own || !editor.history.can_undo()) choices.clear();
  choices.push_back(lengths[std::min(choices.size(), lengths.size() - 1)]);
  editor.open(editor.new_document(wide_corridor(Grid::hex, choices.back())));
  editor.start_playing();
}

SceneState losing_state(const Editor& editor) {
  constexpr double goal = 1.2;
  const int steps = editor.analysis.track.steps();
  const OptimumWatch& optimum = editor.optimum;
  const bool is_own = editor.document().is_own;
  const bool is_corridor = !is_own && editor.history.can_undo();
  const ProvenRatio proven =
      proven_ratio(*editor.document().strategy, Grid::hex, editor.analysis.measures());
  SceneState state{
      .is_done = proven.factor && optimum.upper > 0 && 1.0 * steps / optimum.upper >= goal,
      .meters = {{"SmartDFS", steps, Meter::Role::strategy, meaning::steps}, optimum_meter(editor)},
      .ratio = ratio_of(editor, steps),
      .actions = {undo_action(editor),
                  {is_corridor ? "Longer" : "Show me", show_longer_corridor},
                  {"Keep it", leave_lesson_with_room, {}, is_own && steps > 0}}};
  state.prompt = concat(
      "Draw beside the room to add cells, or inside it to remove some. Can you get the ratio up "
      "to ",
      ratio_text(goal), "?");
  if (!proven.factor) {
    state.prompt =
        "SmartDFS's guarantee needs a room without holes, and the S at a wall. Mend that, or undo.";
  } else if (is_corridor) {
    state.prompt = concat(
        "A corridor of width 3: its middle is left over, and costs a second trip. The longer "
        "it is, the nearer the ratio comes to ",
        proven.text, ".");
  } else if (state.is_done) {
    state.prompt = concat("You got it! It is proven that no room takes SmartDFS past ", proven.text,
                          ". “Show me” has the one that comes nearest.");
  }
  mind_loose_cells(editor, state);
  return state;
}

}  // namespace

const LessonScene dfs_scene{
    .name = "dfs",
    .title = "Depth-first search",
    .text =
        "The simplest strategy, DFS, steps to a new cell while it can, and "
        "otherwise back the way it came. Every cell but the start is entered once "
        "and backed out of once. So C cells take 2C − 2 steps.",
    .room = rooms::small_room,
    .strategy = "dfs",
    .can_draw = true,
    .begin = begin_playing,
    .state = dfs_state};

const LessonScene worst_scene{
    .name = "worst",
    .title = "Make SmartDFS lose",
    .text =
        "SmartDFS follows the wall, spirals inwards, takes short ways back and "
        "minds its split cells. In round rooms it is nearly perfect. But a "
        "strategy is judged by its worst room.",
    .room = rooms::round_room,
    .can_draw = true,
    .state = losing_state};

}  // namespace gridwalk
