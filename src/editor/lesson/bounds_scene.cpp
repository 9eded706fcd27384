// The scene on what is known, and the ways on from it.
#include "editor/document/rooms.hpp"
#include "editor/lesson/scene_parts.hpp"
#include "proofs/known_bounds.hpp"

namespace gridwalk {
namespace {

/// The best strategy that Gridwalk has for that grid meets the adversary.
void show_grid(Editor& editor, Grid grid) {
  constexpr int blocks = 3;
  watch_duel(editor, grid, known_bounds(grid).strategy, blocks);
}

void begin_on_hexagons(Editor& editor) { show_grid(editor, Grid::hex); }

template <const std::string_view& name>
void go_on_to(Editor& editor) {
  leave_lesson(editor);
  editor.panel = name;
}

SceneState bounds_state(const Editor& editor) {
  const RatioInterval best = known_bounds(editor.grid()).narrowest();
  SceneState state{.is_done = true,
                   .actions = {{"Gallery", go_on_to<panel::gallery>},
                               {"Play more", go_on_to<panel::game>},
                               {"Experiment", go_on_to<panel::lab>}},
                   .choose_grid = show_grid};
  if (editor.grid() == Grid::hex) state.actions[1] = why_action("Why 10/9?", chain_scene);
  state.prompt =
      best.is_closed()
          ? concat("Here the ends meet: “", editor.document().strategy->title, "” keeps to ",
                   limit_text(best.upper.ratio),
                   ", and none does better (not peer-reviewed). A grid with a gap is still open.")
          : concat("Here the best ratio lies between ", limit_text(best.lower.ratio), " and ",
                   limit_text(best.upper.ratio),
                   " (not peer-reviewed). Where exactly is open. Choose a row for another grid.");
  return state;
}

}  // namespace

const LessonScene bounds_scene{
    .name = "open",
    .title = "Known and open",
    .text =
        "How low can the ratio be kept, in rooms without holes? An adversary shows "
        "what no deterministic strategy can beat, and a strategy shows what can be "
        "reached. The truth lies in between.",
    .room = rooms::small_room,
    .begin = begin_on_hexagons,
    .state = bounds_state};

}  // namespace gridwalk
