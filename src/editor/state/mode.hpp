#pragma once

#include <variant>

#include "editor/document/tools/tool.hpp"
#include "editor/state/playback.hpp"
#include "picture/duel_record.hpp"

namespace gridwalk {

/// Nothing is in progress: a press on the board draws.
struct Drawing {};
/// A press is drawing, or dragging the start. What it has changed is the history's draft.
struct Stroking {
  Stroke stroke;
  /// To put back when it is cancelled.
  Playback playback_before;
  bool moves_start = false;
};
/// A person walks the document's polygon under fog.
struct Steering {};
/// A person walks against an adversary. The polygon so far is the draft.
struct Duelling {
  DuelSetup setup;
  std::unique_ptr<DuelRecorder> recorder{};
};
/// A map's cells are the draft.
struct Importing {};
/// The worst polygon so far is the draft.
struct Searching {};

/// What the board is being used for. `Editor::end_mode` says what each leaves behind.
using Mode = std::variant<Drawing, Stroking, Steering, Duelling, Importing, Searching>;

}  // namespace gridwalk
