// What lies on top of the cells: the robot, the start, numbers and pointers.
#include <array>
#include <cmath>

#include "app/page/page.hpp"
#include "editor/code/debugging.hpp"
#include "editor/tours/explain.hpp"
#include "io/plain_text.hpp"
#include "picture/path.hpp"

namespace gridwalk {
namespace {

/// Below these sizes of a cell, in pixels, a mark would be noise.
constexpr double least_for_numbers = 19;
constexpr double least_for_diamonds = 11;

class Marks {
 public:
  Marks(const Page& page, const PaneView& pane)
      : page_(page),
        pane_(pane),
        view_(pane.view),
        tiling_(view_.polygon().tiling()),
        palette_(page.ui.theme->board),
        paint_(page.ui, *ImGui::GetBackgroundDrawList()),
        scale_(pane.viewport.scale),
        // Triangles have more room than the distance between their centres suggests.
        size_(scale_ * (tiling_.sides == 3 ? 1.08 : 1)) {}

  void cell_marks() const {
    const Display& display = view_.display;
    const bool diamonds = display.splits && view_.track != nullptr && scale_ >= least_for_diamonds;
    const bool numbers = (display.layers || display.visits) && scale_ >= least_for_numbers;
    if (!diamonds && !numbers) return;
    overlap(pane_.cells, view_.polygon().box()).for_each([&](Cell cell) {
      if (diamonds) split_mark(cell);
      if (numbers && view_.shown_from(cell) <= view_.step) number_marks(cell);
    });
  }

  /// A duel's blocks, or the ledger, as exports draw them.
  void proof() const {
    // More would not fit one list of ImGui's.
    constexpr std::size_t most_debts = 60;
    Scene scene;
    if (view_.chain != nullptr && pane_.is_detailed) draw_blocks(scene, view_, palette_);
    if (view_.ledger != nullptr)
      draw_ledger(scene, view_, pane_.cells.grown(3), palette_, most_debts);
    paint_.scene(scene, pane_.viewport.zero, scale_);
  }

  void gates() const {
    for (const CellMark& mark : pane_.marks) {
      if (mark.role != MarkRole::gate) continue;
      highlight(mark.cell, ink(palette_.gate), std::clamp(size_ * 0.08, 1.5, 5.0));
    }
  }

  void labels() const {
    if (scale_ < least_for_diamonds) return;
    for (const CellMark& mark : pane_.marks) {
      if (mark.label.size == 0 || !pane_.cells.contains(mark.cell)) continue;
      const std::string_view text = view_.track->tour.annotations.label(mark);
      // A long label shrinks to fit its cell, and is cut short before it gets too small to read.
      const double aspect =
          text_width(page_.ui, text, Font::strong) / line_height(page_.ui, Font::strong);
      const double height = std::clamp(std::min(size_ * 0.42, size_ * 0.84 / aspect), 10.0, 26.0);
      const double width = std::min(height * aspect, size_ * 0.84);
      const Point at = center(mark.cell);
      paint_.box(centered(at, std::max(width + 4, height), height), ink(palette_.floor, 0.9),
                 height / 3);
      const int fitting =
          static_cast<int>(count_characters(text) * width / (height * aspect) + 0.01);
      paint_.label(at,
                   fitting < count_characters(text) ? plain_text(text, std::max(fitting - 1, 1))
                                                    : std::string(text),
                   height, palette_.wall);
    }
  }

  /// A cross on each cell that the map under it does not allow.
  void cells_off_map() const {
    // More would not fit one list of ImGui's, and would only be a red blur.
    constexpr std::size_t most = 3000;
    std::vector<Cell> cells = page_.editor.map_checks.off_map;
    std::erase_if(cells, [&](Cell cell) {
      return !pane_.cells.contains(cell) || view_.shown_from(cell) > view_.step;
    });
    const ImU32 color = ink(page_.ui.theme->danger);
    const double arm = std::max(size_ * 0.24, 1.5);
    for (std::size_t at = 0; at < cells.size(); at += cells.size() / most + 1) {
      const Point middle = center(cells[at]);
      paint_.line(middle - Point{arm, arm}, middle + Point{arm, arm}, color, 1 + arm / 4);
      paint_.line(middle - Point{arm, -arm}, middle + Point{arm, -arm}, color, 1 + arm / 4);
    }
  }

  void component_labels() const {
    for (const Component& component : pane_.components) {
      const Cell cell = label_cell(view_, component);
      if (view_.shown_from(cell) > view_.step || !pane_.is_detailed) continue;
      const double radius = std::clamp(size_ * 0.38, 11.0, 22.0);
      const Color tint = palette_.components[static_cast<std::size_t>(component.type) - 1];
      paint_.disc(center(cell), radius, ink(blend(tint, palette_.floor, 0.6)));
      paint_.ring(center(cell), radius, ink(palette_.wall), 1.25);
      paint_.label(center(cell), numeral(component.type), radius * 1.35, palette_.wall);
    }
  }

  bool robot_hides_start() const {
    if (view_.track == nullptr) return false;
    const int nearest = static_cast<int>(std::lround(page_.editor.playback.time()));
    return view_.track->cell(std::min(nearest, view_.track->steps())) == view_.polygon().start();
  }

  void start() const {
    if (!view_.polygon().has_start()) return;
    Point at = center(view_.polygon().start());
    double radius = std::max(size_ * 0.29, 6.0);
    if (robot_hides_start()) {
      at = at + Point{1, -1} * radius;
      radius = std::max(radius * 0.62, 6.0);
    }
    paint_.disc(at, radius, ink(palette_.wall));
    paint_.disc(at, radius - std::max(radius * 0.14, 1.4), ink(palette_.floor));
    paint_.label(at, "S", radius * 1.6, palette_.wall);
  }

  void robot() const {
    if (view_.track == nullptr) return;
    const Pose pose = robot_pose(view_.polygon(), *view_.track, page_.editor.playback.time());
    const Point at = pane_.viewport.to_screen(pose.position);
    const double radius = std::max(size_ * 0.31, 6.5);
    paint_.disc(at, radius * 1.5, ink(palette_.path, 0.16));
    paint_.disc(at, radius * 1.12, ink(palette_.floor));
    paint_.disc(at, radius, ink(palette_.robot));
    const Point ahead = pose.heading * radius;
    const Point right{-ahead.y, ahead.x};
    const Point tip = at + ahead * 0.66;
    const Point notch = at - ahead * 0.2;
    const Point tail = at - ahead * 0.44;
    // Two halves, since the arrow is not convex; the third shape hides their seam.
    paint_.polygon(std::array{tip, tail + right * 0.48, notch}, ink(palette_.on_robot));
    paint_.polygon(std::array{tip, notch, tail - right * 0.48}, ink(palette_.on_robot));
    paint_.polygon(std::array{tip, notch + right * 0.3, notch - right * 0.3},
                   ink(palette_.on_robot));
  }

  /// The cells that the robot senses from where it stands.
  void sight() const {
    if (view_.track == nullptr) return;
    const Cell here = view_.track->cell(view_.step);
    for (int side = 0; side < tiling_.sides; ++side) {
      const Cell next = tiling_.neighbour(here, side);
      paint_.polygon(corners_of(next, 3), ink(palette_.components[0], 0.55));
    }
  }

  /// The cells that a person has seen and not yet visited.
  void choices() const {
    View sensed = view_;
    sensed.display.sight = Sight::known;
    overlap(pane_.cells, view_.polygon().box()).for_each([&](Cell cell) {
      if (!view_.polygon().is_free(cell) || view_.first_visit(cell) != never ||
          sensed.shown_from(cell) == never)
        return;
      paint_.disc(center(cell), std::max(size_ * 0.11, 2.0), ink(palette_.path, 0.55));
    });
  }

  void highlight(Cell cell, ImU32 color, double width) const {
    paint_.outline(corners_of(cell, width + 2), color, width);
  }

  Point center(Cell cell) const { return pane_.viewport.to_screen(tiling_.center(cell)); }

 private:
  /// Of a cell that is `shrink` pixels narrower.
  std::vector<Point> corners_of(Cell cell, double shrink) const {
    std::vector<Point> corners;
    const double inset = std::max(0.0, 1 - shrink / scale_);
    for (int index = 0; index < tiling_.sides; ++index) {
      const Point corner = pane_.viewport.to_screen(tiling_.corner(cell, index));
      corners.push_back(center(cell) + (corner - center(cell)) * inset);
    }
    return corners;
  }

  void split_mark(Cell cell) const {
    const int visit = view_.first_visit(cell);
    if (visit > view_.step || visit == view_.track->steps()) return;
    if (view_.track->tour.stops[visit + 1].reason != Reason::split) return;
    const Point at =
        pane_.viewport.to_screen(curve_through(view_.polygon(), *view_.track, visit).at(0.5));
    paint_.diamond(at, size_ * 0.21 + 2, ink(palette_.floor));
    paint_.diamond(at, size_ * 0.21, ink(palette_.split));
  }

  void number_marks(Cell cell) const {
    const double height = std::clamp(size_ * 0.4, 11.0, 26.0);
    for (const CellNumber& number : cell_numbers(view_, cell)) {
      if (number.value == 0) continue;
      const Point at = center(cell) + number.shift * size_;
      if (view_.display.path && view_.track != nullptr) {
        paint_.box(centered(at, height * (number.prefix.empty() ? 0.95 : 1.3), height * 0.92),
                   ink(palette_.floor, 0.88), height / 2);
      }
      const bool repeated = !number.prefix.empty() && number.value > 1;
      paint_.label(at, concat(number.prefix, number.value), height,
                   repeated ? palette_.return_path : palette_.wall);
    }
  }

  const Page& page_;
  const PaneView& pane_;
  const View& view_;
  const Tiling& tiling_;
  const Palette& palette_;
  Paint paint_;
  double scale_;
  double size_;
};

void describe_pointed(Page& page, const Marks& marks, const View& view, Cell cell) {
  const Editor& editor = page.editor;
  constexpr std::int64_t delay = 450;
  if (editor.pointer.pans || editor.is<Stroking>() || editor.is_steering()) return;
  std::string text = describe_cell(view, cell);
  if (const std::string name = script_cell_name(editor, cell); !name.empty())
    text = text.empty() ? name : concat(name, " · ", text);
  if (text.empty() || editor.is<Importing>() || editor.lesson || editor.is_fogged_welcome()) return;
  const bool looks = editor.toolbox.tool->cover == nullptr || !editor.is_editable();
  // While drawing, it waits for the hand to rest.
  if (!looks && page.ui.now < page.mouse_moved_at + delay)
    return page.ui.wake_at(page.mouse_moved_at + delay);
  const char* hint = looks ? "Click to jump there" : "Right-click to jump there";
  if (editor.pointer.cursor) hint = "J jumps there";
  if (view.first_visit(cell) == never || (!page.mouse && !editor.pointer.cursor)) hint = "";
  const double reach = std::max(editor.stage.camera.scale(), 20.0);
  tooltip(page.ui, centered(marks.center(cell), reach, reach), text, hint);
}

}  // namespace

void draw_marks(Page& page) {
  const Editor& editor = page.editor;
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  for (std::size_t index = 0; index < page.panes.size(); ++index) {
    const PaneView& pane = page.panes[index];
    list.PushClipRect(vec(pane.clip.low), vec(pane.clip.high));
    const Marks marks(page, pane);
    marks.proof();
    marks.gates();
    marks.cell_marks();
    marks.cells_off_map();
    marks.labels();
    if (editor.is_fogged_welcome()) marks.sight();
    if (editor.is_steering() && pane.is_detailed) marks.choices();
    if (!editor.lesson) marks.component_labels();
    if (!marks.robot_hides_start()) marks.start();
    marks.robot();
    if (marks.robot_hides_start()) marks.start();
    if (const auto pointed =
            editor.pointer.cursor ? editor.pointer.cursor : editor.pointer.pointed) {
      const Cell cell = *pointed - editor.document().origin;
      const Color accent = page.ui.theme->accent;
      marks.highlight(cell, ink(accent, editor.pointer.cursor ? 1 : 0.55),
                      editor.pointer.cursor ? 3.5 : 2);
      if (index == (editor.pointer.cursor ? 0 : editor.pointer.pane))
        describe_pointed(page, marks, pane.view, cell);
    }
    list.PopClipRect();
  }
}

}  // namespace gridwalk
