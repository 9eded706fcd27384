#include "editor/lesson/scene_parts.hpp"

#include <array>

#include "editor/input/reshape.hpp"
#include "editor/play/game.hpp"

namespace gridwalk {

std::span<const LessonScene> lesson_scenes() {
  static const std::array scenes{
#define SCENE(name) name##_scene,
#include "editor/lesson/scenes.inc"
#undef SCENE
  };
  return scenes;
}

Chapter chapter_of(std::size_t scene) {
  const auto scenes = lesson_scenes();
  std::size_t second = 0;
  while (scenes[second].name != chain_scene.name) ++second;
  return scene < second ? Chapter{"Gridwalk lesson", 0, second}
                        : Chapter{"Why 10/9", second, scenes.size() - second};
}

const StrategyInfo& hex_strategy(std::string_view name) { return **find_strategy(name, Grid::hex); }

Meter optimum_meter(const Editor& editor) {
  const bool is_known = editor.optimum.is_proven() && !editor.is_steering();
  return {"With a map", is_known ? std::optional(editor.optimum.upper) : std::nullopt,
          Meter::Role::optimum, meaning::optimum};
}

std::string ratio_of(const Editor& editor, int steps) {
  return editor.optimum.lower > 0 && !editor.is_steering() ? ratio_at_most(editor.optimum, steps)
                                                           : "–";
}

SceneAction undo_action(const Editor& editor) {
  return {
      "Undo", [](Editor& drawing) { move_in_history(drawing, -1); }, {}, editor.history.can_undo()};
}

SceneAction restart_action(std::string label) {
  return {std::move(label), [](Editor& editor) { open_scene(editor, editor.lesson->scene); }};
}

SceneAction why_action(std::string label, const LessonScene& scene) {
  return {std::move(label), [&scene](Editor& editor) { open_scene(editor, scene.name); }};
}

void mind_loose_cells(const Editor& editor, SceneState& state) {
  if (editor.analysis.measures().unreachable == 0 || editor.is<Stroking>()) return;
  state.prompt =
      "The robot cannot reach the dotted cells, so they do not count. Join them to the room, or "
      "undo.";
  state.is_done = false;
}

void begin_playing(Editor& editor) { editor.start_playing(); }

void watch_duel(Editor& editor, Grid grid, std::string_view strategy, int blocks) {
  const Fight fight{grid, {AdversaryKind::simple, blocks}, *find_strategy(strategy, grid)};
  editor.jobs.start({Slot::document, Pace::at_once}, fight, [&editor, fight](Fight::Reply fought) {
    Document document = editor.new_document(std::move(fought.polygon));
    document.strategy = fought.record.strategy = fight.strategy;
    document.duel = std::make_shared<DuelRecord>(std::move(fought.record));
    editor.open(std::move(document));
  });
  editor.comparison.rival.reset();
  editor.lesson->frame = {};
  editor.start_playing();
  refresh_tours(editor);
}

void frame_shapes(Editor& editor) {
  Box& frame = editor.lesson->frame;
  const Box before = frame;
  const Cell origin = editor.document().origin;
  if (editor.pane_count() > 1) {
    frame = {};
  } else {
    // It only ever grows, so the board moves once for each block at most.
    for (const Chain::Block& block : editor.proofs.chain.blocks) {
      for (const Chain::Option& option : block.options) {
        for (const Cell cell : option.cells) frame = frame.including(cell + origin);
      }
    }
  }
  if (frame != before) editor.stage.wants_fit = true;
}

}  // namespace gridwalk
