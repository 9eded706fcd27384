// The scene in which the pocket strategy takes the corridor that defeats SmartDFS.
#include <algorithm>

#include "editor/lesson/scene_parts.hpp"
#include "study/tight_families.hpp"

namespace gridwalk {
namespace {

constexpr int first_corridor_length = 5;
constexpr int last_corridor_length = 20;

Polygon defeating_corridor() { return wide_corridor(Grid::hex, first_corridor_length); }

Exploration exploration_by(const Editor& editor, std::string_view name) {
  return explore(*editor.document().polygon, hex_strategy(name));
}

int first_pocket_step(const Tour& tour) { return tour.annotations.marks.front().from; }

void begin_at_first_pocket(Editor& editor) {
  editor.comparison.rival = Contender{Contender::Kind::strategy, &hex_strategy("smartdfs")};
  editor.playback.set_speed(4);
  editor.playback.seek(first_pocket_step(exploration_by(editor, "pockets").tour));
}

void play_past_pocket(Editor& editor) {
  editor.reduces_motion ? editor.playback.seek_end() : editor.playback.play();
}

void race_longer_corridor(Editor& editor) {
  auto& lengths = editor.lesson->choices;
  lengths.push_back(2 * (lengths.empty() ? first_corridor_length : lengths.back()));
  Document document = editor.new_document(wide_corridor(Grid::hex, lengths.back()));
  document.strategy = &hex_strategy("pockets");
  editor.open(std::move(document));
  begin_at_first_pocket(editor);
  editor.playback.set_speed(16);
  editor.start_playing();
}

SceneState pockets_state(const Editor& editor) {
  const Exploration ours = exploration_by(editor, "pockets");
  const int steps = ours.tour.steps();
  const int theirs = exploration_by(editor, "smartdfs").tour.steps();
  const int step = editor.playback.step();
  const auto& lengths = editor.lesson->choices;
  SceneState state{
      .prompt =
          "Pockets zigzags, and takes the middle line on its way back. SmartDFS keeps to the "
          "wall, and will have to go in again.",
      .is_done = step >= theirs,
      .meters = {{"Pockets", std::min(step, steps), Meter::Role::strategy, meaning::steps},
                 {"SmartDFS", std::min(step, theirs), Meter::Role::rival, meaning::steps},
                 optimum_meter(editor)},
      .actions = {{"Go on", play_past_pocket, {}, step < theirs && !editor.playback.is_playing()},
                  {"Longer",
                   race_longer_corridor,
                   {},
                   lengths.empty() || lengths.back() < last_corridor_length}}};
  if (!state.is_done) state.meters.back().value.reset();
  if (step <= first_pocket_step(ours.tour)) {
    state.prompt =
        "So far both robots follow the wall. One more step like that would leave the "
        "tinted cell behind, hanging by its outlined neck.";
    state.actions.front().is_suggested = true;
    if (step < first_pocket_step(ours.tour)) state.prompt = "Both robots follow the wall at first.";
  } else if (state.is_done) {
    state.actions.front() = why_action("Why 10/9?", ledger_scene);
    state.prompt = concat(ours.measures.cells, " cells in ", steps, " steps, against SmartDFS's ",
                          theirs, ". No room of hexagons without holes takes Pockets past ",
                          ours.ratio.text, " of the shortest tour.");
  }
  return state;
}

}  // namespace

const LessonScene pockets_scene{
    .name = "pockets",
    .title = "Leave nothing hanging",
    .text =
        "A corridor of width 3 defeats SmartDFS. A pocket is a part of the room that "
        "hangs on to the rest by one cell, its neck. Our strategy, Pockets, follows the wall too, "
        "but finishes each pocket before it walks past.",
    .room = defeating_corridor,
    .strategy = "pockets",
    .pane_titles = {"Pockets", "SmartDFS"},
    .begin = begin_at_first_pocket,
    .state = pockets_state};

}  // namespace gridwalk
