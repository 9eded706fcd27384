// What a newcomer is told of the problem: on the first screen, or over what a link holds.
#include "app/lesson/lesson_parts.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/lesson/welcome.hpp"
#include "picture/path.hpp"

namespace gridwalk {
namespace {

constexpr double card_padding = 16;

void name_the_robot(const Page& page) {
  const PaneView& pane = page.panes.front();
  const View& view = pane.view;
  if (view.track == nullptr || view.step == view.track->steps()) return;
  const Point robot = pane.viewport.to_screen(
      robot_pose(view.polygon(), *view.track, page.editor.playback.time()).position);
  const Point reach{0, pane.viewport.scale * 1.45};
  // Under the robot where it would else slip under the card.
  const bool is_under = robot.y - reach.y < page.layout.stage.low.y + 30;
  bubble(page, is_under ? robot + reach : robot - reach, "It sees only these",
         page.ui.theme->inverse, is_under);
}

void begin_drawing(Page& page) {
  Editor& editor = page.editor;
  begin_own_room(editor);
  if (page.layout.is_compact) editor.toggle_panel(panel::draw);
}

void hide_button(Page& page, const Area& area) {
  button(page.ui, area, {.label = "Hide the introduction", .icon = icon::x},
         [&editor = page.editor] { editor.welcome.reset(); });
}

void premise_line(Page& page) {
  Ui& ui = page.ui;
  Area rest = page.layout.guide.grown(-4);
  hide_button(page, centered(cut_right(rest, ui.target).middle(), ui.target, ui.target));
  button(ui, centered(cut_right(rest, 68).middle(), 68, ui.target),
         {.label = "Take the lesson", .text = "Lesson", .look = Look::soft},
         [&editor = page.editor] { open_scene(editor, 0); });
  cut_left(rest, card_padding - 6);
  const Font font = text_width(ui, premise, Font::body) < rest.width() ? Font::body : Font::small;
  const double height = paragraph_height(ui, premise, font, rest.width() - 2);
  Paint(ui).paragraph(centered(rest.middle(), rest.width() - 2, height), premise, font,
                      ui.theme->text);
  ui.measure(page.guide_height, std::max(height + 4, ui.target) + 8);
}

void introduction(Page& page) {
  constexpr double buttons_width = 320;
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const Area area = page.layout.guide;
  const bool is_one_row = area.width() > 2 * buttons_width;
  const double beside = is_one_row ? buttons_width + ui.target + 8 : 0;
  Form words(ui, area.low + Point{card_padding, 12}, area.width() - 2 * card_padding - beside);
  Paint(ui).text(words.row(24, 2), "A robot without a map", Font::title, ui.theme->text);
  words.paragraph(
      "It sees only the cells beside it, yet must visit them all and come back to the S in few "
      "steps.");

  Form side(ui, {area.high.x - beside, area.middle().y - ui.target / 2}, buttons_width);
  (is_one_row ? side : words)
      .buttons({{{.label = "Start the lesson", .look = Look::primary},
                 [&editor] { open_scene(editor, 0); }},
                {{.label = "Draw a room", .icon = icon::brush}, [&page] { begin_drawing(page); }}});
  const double top = is_one_row ? area.middle().y - ui.target / 2 : area.low.y + 2;
  hide_button(page, area_at({area.high.x - ui.target - 4, top}, ui.target, ui.target));
  ui.measure(page.guide_height, words.height() + 16);
}

}  // namespace

void welcome_card(Page& page) {
  const Editor& editor = page.editor;
  if (editor.is_fogged_welcome()) name_the_robot(page);
  if (page.layout.guide.width() <= 0) return;
  const Card card(page.ui, "welcome", page.layout.guide, Card::Style::raised);
  editor.welcome->kind == Welcome::Kind::link ? premise_line(page) : introduction(page);
}

}  // namespace gridwalk
