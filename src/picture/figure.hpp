#pragma once

#include <functional>

#include "picture/animation.hpp"
#include "picture/duel_record.hpp"

// What the page and the command export: one or two tours, cropped, as a picture or an animation.
namespace gridwalk {

struct FigurePane {
  View view;
  /// The most that may be drawn. Fog far from any known cell is cropped off.
  Box box;
  /// Whose tour it is.
  std::string title;
  /// Null unless the tour was a duel.
  const DuelRecord* duel = nullptr;
  /// The blocks of the first pane's duel are outlined.
  bool shows_blocks = false;
};

/// Each pane at its own step. Several stand side by side, over their captions.
Scene make_figure(std::span<const FigurePane> panes);

/// From the first step to the last, with a count of steps and an adversary's sentences below.
/// Each pane needs a track. `progress` gets the share that is done, from 0 to 1.
Result<Animation> animate_figure(std::span<const FigurePane> panes,
                                 const std::function<void(double)>& progress = {});

}  // namespace gridwalk
