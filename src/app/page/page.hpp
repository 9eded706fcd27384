#pragma once

#include "app/page/layout.hpp"
#include "app/ui/form.hpp"
#include "editor/state/editor.hpp"
#include "picture/components.hpp"

namespace gridwalk {

/// One pane, as this frame shows it.
struct PaneView {
  View view;
  Viewport viewport;
  /// Its part of the window, the controls' included, and the cells that show there.
  Area clip;
  Box cells;
  /// The cells are large or few enough for walls and the path to be drawn.
  bool is_detailed = true;
  std::vector<Component> components;
  /// The revision, track and step that `components` were found for.
  std::tuple<int, const Track*, int> components_of{-1, nullptr, -1};
  /// The cells that the strategy has marked at this step, and the same for them.
  std::vector<CellMark> marks;
  std::tuple<int, const Track*, int> marks_of{-1, nullptr, -1};
};

enum class Menu : std::uint8_t { none, strategy, speed, scene };
enum class Scheme : std::uint8_t { system, light, dark };

/// What the page remembers beyond the editor's state: nothing that is worth a test without a
/// browser.
struct Page {
  explicit Page(Editor& its_editor) : editor(its_editor) {}

  Editor& editor;
  Ui ui;
  Layout layout;
  std::vector<PaneView> panes;
  std::string sentence;
  std::string status;

  Scheme scheme = Scheme::system;
  bool system_is_dark = false;
  bool has_touch = false;
  /// The page is an iframe in another.
  bool is_framed = false;
  std::optional<Point> mouse;
  std::int64_t mouse_moved_at = 0;

  Menu menu = Menu::none;
  Area menu_anchor;
  /// Of a menu that measures itself.
  double menu_height = 0;
  struct Scroll {
    /// The panel or the scene that is scrolled.
    const void* of = nullptr;
    double offset = 0;
    /// The heights of what it holds, and of what it can show.
    double content = 0;
    double room = 0;
    /// How far the finger has moved since it came down.
    double travel = 0;
  } scroll;
  /// What the cards of the first screen and the lesson need, as measured in the last pass.
  double guide_height = 0;
  double task_height = 0;
  /// The step that the tray of shapes shows, and since when those that it ruled out are dropping.
  struct Tray {
    int step = 0;
    std::int64_t since = 0;
  } tray;
  /// When the work that is under way began.
  std::optional<std::int64_t> busy_since;
  /// The gallery's pictures, and the theme that they were drawn in.
  std::vector<Scene> thumbnails;
  const Theme* thumbnail_theme = nullptr;
  /// The saved work whose removal waits to be confirmed, and how many entries are listed.
  std::string doomed_work;
  std::size_t listed_work = 5;
  /// Where this pass left room for the code editor, and how many of its cards lie under that.
  Area code_area;
  std::size_t cards_under_code = 0;
  bool code_editor_failed = false;

  bool is_dark() const {
    return scheme == Scheme::system ? system_is_dark : scheme == Scheme::dark;
  }
};

/// One pass over all the controls.
void build_page(Page& page, Point size);
/// A CSS cursor.
std::string cursor_name(const Page& page);

// The parts of the page, each in a file of its own.
void draw_marks(Page& page);
void draw_legend(Page& page);
void shapes_tray(Page& page);
void pane_captions(Page& page);
void top_bar(Page& page);
void figures_strip(Page& page);
void tool_rail(Page& page);
void zoom_controls(Page& page);
void panel_rail(Page& page);
void dock(Page& page);
/// A long sentence raises the playback bar's top and the legend, rather than move the board.
void fit_sentence(Page& page);
void playback_bar(Page& page);
void open_panel(Page& page);
void open_menu(Page& page);
/// Under its button, or over it where there is no room.
Area menu_area(const Page& page, double width, double height);
/// What can be taken away from a scene of the lesson.
void scene_menu(Page& page);
void findings(Page& page);
/// Sizes a preview's remarks and its bar, which has only the sentence, and gives the map the rest.
void fit_preview(Page& page);
void import_remarks(Page& page);
void messages(Page& page);
void welcome_card(Page& page);
void lesson_page(Page& page);

}  // namespace gridwalk
