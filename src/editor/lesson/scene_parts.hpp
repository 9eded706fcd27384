#pragma once

#include "editor/lesson/lesson.hpp"
#include "editor/tours/analysis.hpp"
#include "editor/tours/explain.hpp"

namespace gridwalk {

#define SCENE(name) extern const LessonScene name##_scene;
#include "editor/lesson/scenes.inc"
#undef SCENE

// What several scenes use.
const StrategyInfo& hex_strategy(std::string_view name);
/// These two say "?" and "–" until the optimum is known.
Meter optimum_meter(const Editor& editor);
std::string ratio_of(const Editor& editor, int steps);
SceneAction undo_action(const Editor& editor);
SceneAction restart_action(std::string label);
/// Leads to a scene of the second chapter.
SceneAction why_action(std::string label, const LessonScene& scene);
/// A stroke that misses the room changes no number, and that needs saying.
void mind_loose_cells(const Editor& editor, SceneState& state);
void begin_playing(Editor& editor);
/// Plays a strategy's duel against the adversary without holes.
void watch_duel(Editor& editor, Grid grid, std::string_view strategy, int blocks);
/// Keeps in view every shape that a duel's blocks have had or can have.
void frame_shapes(Editor& editor);

}  // namespace gridwalk
