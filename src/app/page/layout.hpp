#pragma once

#include "app/ui/ui.hpp"

namespace gridwalk {

/// Where each part of the page goes. A part that is not shown has an empty area.
struct Layout {
  /// For phones and small windows: no rails, and panels as sheets.
  bool is_compact = false;
  Area window;
  Area setup;
  Area figures;
  Area share;
  Area tool_rail;
  Area panel_rail;
  /// What stands in for both rails when compact.
  Area dock;
  Area zoom;
  Area playback;
  /// The rows of the playback bar: the sentence's height, and whether the scrubber has its own.
  double sentence_height = 0;
  bool scrubber_apart = false;
  /// The most that a panel may take.
  Area panel;
  /// The card of the first screen or of the lesson. Upright, a scene's task has a card of its own.
  Area guide;
  Area task;
  /// Strips over and under the stage.
  Area findings;
  Area shapes;
  Area legend;
  Area stage;
};

inline constexpr double rail_button_height = 51;
/// What a word under its icon adds to a button of the tool rail.
inline constexpr double tool_label = 11;
/// In a lower window, the first screen and the lesson make do with less.
inline constexpr double tall_phone = 740;

enum class Guide : std::uint8_t { none, premise, welcome, lesson, lesson_with_playback };

struct LayoutNeeds {
  Point size;
  double target = 40;
  bool has_panel = false;
  bool is_embedded = false;
  std::size_t rail_buttons = 0;
  /// The height of what the open panel holds. A sheet is no higher than it needs to be.
  double panel_content = 0;
  Guide guide = Guide::none;
  /// As these cards measured themselves in the last pass.
  double guide_height = 0;
  double task_height = 0;
  /// The panel is one to work in, and gets more room.
  bool is_panel_large = false;
  /// A duel shows the shapes that are left.
  bool has_shapes = false;
};

Layout make_layout(const LayoutNeeds& needs);

}  // namespace gridwalk
