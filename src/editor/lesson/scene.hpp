#pragma once

#include "editor/state/editor.hpp"

namespace gridwalk {

/// A number that a scene shows, as a bar where there is room.
struct Meter {
  enum class Role : std::uint8_t { person, strategy, rival, optimum, cells };
  std::string name;
  /// Nothing while it is not known, or is still a secret.
  std::optional<int> value;
  Role role = Role::strategy;
  std::string_view meaning;
  /// The value that fills the bar. With 0, it shares its scale with the scene's other meters.
  int full = 0;
};

/// A tour's steps over the shortest tour's, as two bars that are cut into the same parts.
struct Tally {
  struct Part {
    int steps = 0;
    int shortest = 0;
    /// That of its cells on the board, or -1.
    int hue = -1;
  };
  std::array<std::string_view, 2> names{};
  /// It is empty in a scene without a tally.
  std::string_view meaning{};
  std::vector<Part> parts{};
  /// The bars have room for at least this many steps.
  int room = 0;
};

struct SceneAction {
  std::string label;
  std::function<void(Editor&)> act;
  /// Set for one of several choices.
  std::optional<bool> on{};
  bool is_enabled = true;
  bool is_suggested = false;
};

/// Words at a cell of the polygon. With an action, they are a button.
struct Callout {
  Cell cell;
  std::string text;
  std::function<void(Editor&)> act{};
};

/// How a scene stands. All its figures are worked out from the editor's state.
struct SceneState {
  /// What to do next, or what came of it. A phone has room for about 150 characters.
  std::string prompt{};
  /// It follows the prompt where there is a keyboard.
  std::string keys{};
  bool is_done = false;
  std::vector<Meter> meters{};
  Tally tally{};
  /// Beside the meters, unless it is empty.
  std::string ratio{};
  std::vector<SceneAction> actions{};
  std::vector<Callout> callouts{};
  /// The playback's controls work.
  bool can_play = true;
  /// Shows the chart of known bounds, whose rows call this.
  void (*choose_grid)(Editor&, Grid) = nullptr;
};

struct LessonScene {
  /// Its link is "#lesson=" and this. Lecturers keep those links, so it never changes.
  std::string_view name;
  std::string_view title;
  /// Two or three sentences, without figures that depend on the board.
  std::string_view text;
  /// How far it is proven. It is left out on a phone, where the proof itself is a tap away.
  std::string_view footnote{};
  /// These two are on the board, standing at the tour's end, when `begin` is called.
  Polygon (*room)() = nullptr;
  std::string_view strategy = "smartdfs";
  /// For the captions of two panes, in place of the tours' own names.
  std::array<std::string_view, 2> pane_titles{};
  bool can_draw = false;
  bool has_playback = true;
  /// A duel shows all that is decided, the shapes that are left, and the tour with a map.
  bool shows_shapes = false;
  void (*begin)(Editor&) = nullptr;
  /// Called at each refresh.
  void (*follow)(Editor&) = nullptr;
  SceneState (*state)(const Editor&) = nullptr;
};

/// In their order; scenes.inc lists them.
std::span<const LessonScene> lesson_scenes();

/// A run of those scenes.
struct Chapter {
  std::string_view title;
  std::size_t first = 0;
  std::size_t size = 0;
};
Chapter chapter_of(std::size_t scene);

}  // namespace gridwalk
