// The scenes in which the visitor is the robot, and the race that follows the first.
#include "editor/document/rooms.hpp"
#include "editor/input/keyboard.hpp"
#include "editor/lesson/scene_parts.hpp"
#include "editor/play/game.hpp"

namespace gridwalk {
namespace {

SceneState steering_state(const Editor& editor) {
  const bool has_moved = !editor.game.moves.empty();
  SceneAction again = restart_action("Try again");
  again.is_enabled = has_moved;
  return {.is_done = editor.game.is_complete,
          .meters = {{"Your steps", static_cast<int>(editor.game.moves.size()), Meter::Role::person,
                      "The moves from cell to cell that you have made."}},
          .actions = {{"Take back", take_back, {}, has_moved && editor.is_steering()},
                      std::move(again)},
          .can_play = false};
}

// Be the robot

void begin_under_fog(Editor& editor) { begin_steering(editor); }

SceneState fog_state(const Editor& editor) {
  SceneState state = steering_state(editor);
  const Track& track = *editor.game.track;
  const int visited = track.covered(track.steps());
  const int cells = editor.analysis.measures().cells;
  // The room's size is a secret, so the bar is of the cells that have been seen.
  const View view = editor.view(0);
  int seen = 0;
  for (const Cell cell : view.polygon().free_cells())
    seen += view.shown_from(cell) != never ? 1 : 0;
  state.meters.push_back({"Cells visited", visited, Meter::Role::cells,
                          "The different cells that you have stood on. The bar is full once you "
                          "have visited all that you have seen.",
                          seen});
  if (state.is_done) {
    state.prompt = concat("Home! You visited ", cells, " cells in ", track.steps(),
                          " steps. Is that good? The next scene asks a robot with a map.");
  } else if (track.steps() == 0) {
    state.prompt = "Click or tap a cell with a dot to step there.";
    state.keys = concat(" The keys ", caps_at(editor, "Q W E"), " and ", caps_at(editor, "A S D"),
                        " work too.");
    state.callouts = {{track.cell(0), "You"}};
  } else {
    state.prompt = visited < cells ? "Dots mark the cells that you have seen but not yet visited. "
                                     "Try not to step on any cell twice."
                                   : "That was the last cell. Now go home to the S.";
    if (visited == cells) state.callouts = {{track.cell(0), "Home"}};
  }
  return state;
}

// With a map

void begin_race(Editor& editor) {
  if (!editor.lesson->first_tour.empty()) show_played(editor, editor.lesson->first_tour);
  editor.display.sight = Sight::known;
  editor.comparison.rival = Contender{Contender::Kind::optimum};
  editor.playback.seek(0);
}

SceneState race_state(const Editor& editor) {
  const bool is_own = editor.comparison.shown == Contender::Kind::person;
  const int steps = editor.view(0).track->steps();
  const int shortest = editor.optimum.upper;
  SceneState state{.is_done = editor.optimum.is_proven() && editor.playback.step() == steps};
  state.meters = {{is_own ? "Your tour" : "Without a map", editor.view(0).step, Meter::Role::person,
                   meaning::steps},
                  optimum_meter(editor)};
  state.meters[1].value = editor.view(1).step;
  state.ratio = state.is_done ? ratio_of(editor, steps) : "–";
  state.actions = {{"Race",
                    [](Editor& racing) { racing.playback.play_from_start(); },
                    {},
                    editor.optimum.track.has_value(),
                    !state.is_done}};
  state.prompt =
      state.is_done
          ? concat(steps, " steps against ", shortest, ": the ratio is ", state.ratio,
                   steps == shortest ? ". Perfect! But could you promise that in every room?"
                                     : ". That is the price of having no map.")
          : concat("Race ", is_own ? "your tour" : "a robot in the fog",
                   " against the optimum, or drag the slider.");
  return state;
}

// The adversary

void begin_own_duel(Editor& editor) {
  editor.duel_setup = {AdversaryKind::simple, 1};
  begin_duel(editor, true);
}

SceneState adversary_state(const Editor& editor) {
  SceneState state = steering_state(editor);
  const DuelRecord& duel = *editor.document().duel;
  const Score score = duel.scores.back();
  state.meters.push_back({"With a map", state.is_done ? std::optional(score.optimum) : std::nullopt,
                          Meter::Role::optimum, meaning::optimum});
  state.ratio = state.is_done ? ratio_text(1.0 * score.steps / score.optimum) : "–";
  if (state.is_done) {
    state.actions.front() = why_action("Why 10/9?", chain_scene);
    state.prompt = concat(score.steps, " steps against ", score.optimum,
                          ", in green. It has an answer to all other moves too. With a chain of "
                          "such rooms, it forces ",
                          limit_text(duel.limit), " on every strategy.");
  } else if (score.steps > score.optimum) {
    state.prompt = concat(
        "It has seen enough, and has built the room against you. However you finish, you waste at "
        "least ",
        counted(score.steps - score.optimum, "step"), ".");
  } else {
    state.prompt =
        "Visit every cell and come home without wasting a step. The dashed cells are not decided "
        "yet: they may become floor or wall.";
  }
  return state;
}

}  // namespace

const LessonScene fog_scene{
    .name = "fog",
    .title = "Be the robot",
    .text =
        "You are in a room that you have never seen, and you sense only the cells beside "
        "you. Visit every cell and come back to the S, in as few steps as you can.",
    .room = rooms::small_room,
    .has_playback = false,
    .begin = begin_under_fog,
    .state = fog_state};

const LessonScene ratio_scene{
    .name = "ratio",
    .title = "With a map",
    .text =
        "A robot with a map can plan the shortest tour, the optimum. Divide a "
        "tour's steps by the optimum's, and you have its ratio. A good strategy "
        "keeps the ratio low in every room.",
    .room = rooms::small_room,
    .pane_titles = {"Without a map", "With a map"},
    .begin = begin_race,
    .state = race_state};

const LessonScene adversary_scene{
    .name = "adversary",
    .title = "Nobody is perfect",
    .text =
        "Could a cleverer strategy be perfect? Here an adversary builds the room "
        "while you walk, always just out of your sight. Whatever you do, it picks "
        "the room in which that was a mistake.",
    .room = rooms::small_room,
    .has_playback = false,
    .shows_shapes = true,
    .begin = begin_own_duel,
    .follow = frame_shapes,
    .state = adversary_state};

}  // namespace gridwalk
