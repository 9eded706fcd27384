#include <algorithm>
#include <cmath>

#include "app/page/page.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/explain.hpp"
#include "io/plain_text.hpp"

namespace gridwalk {
namespace {

constexpr double sentence_margin = 12;

/// One search for each few pixels, so that it costs the same for any number of splits.
void mark_splits(const Ui& ui, const Area& line, const Track& track, int length) {
  const Paint paint(ui);
  auto split = track.tour.splits.begin();
  while (split != track.tour.splits.end()) {
    const double along = line.width() * split->step / length;
    paint.diamond({line.low.x + along, line.low.y - 7}, 3.5, ink(ui.theme->board.split));
    const auto clear_of_it = static_cast<int>((along + 7) / line.width() * length);
    split = track.splits_from(std::max(clear_of_it, split->step + 1));
  }
}

void scrubber(Page& page, Area area, bool with_count) {
  Ui& ui = page.ui;
  Playback& playback = page.editor.playback;
  const std::string total = grouped(playback.length());
  if (with_count) {
    // As wide as it can get, so that the scrubber keeps its length.
    const std::string widest(total.size(), '0');
    const Area count = cut_right(area, text_width(ui, widest + " / " + total, Font::small) + 12);
    Paint(ui).text(count, grouped(playback.step()) + " / " + total, Font::small, ui.theme->muted,
                   Align::center);
  }
  const View& view = page.panes.front().view;
  slider(
      ui, area,
      {"Step", playback.step(), 0, playback.length(),
       concat(playback.step(), " of ", playback.length())},
      [&playback](int step) { playback.seek(step); },
      [&](const Area& line) {
        if (view.track != nullptr && view.display.splits)
          mark_splits(ui, line, *view.track, playback.length());
      });
}

void split_button(Page& page, const Area& area, int direction) {
  Editor& editor = page.editor;
  const Track* track = page.panes.front().view.track;
  const bool exists = track != nullptr && Playback(editor.playback).seek_split(*track, direction);
  clickable(page.ui, area,
            {.label = direction < 0 ? "Previous split" : "Next split",
             .icon = icon::diamond,
             .is_enabled = exists},
            [&editor, track, direction] { editor.playback.seek_split(*track, direction); });
  const Theme& theme = *page.ui.theme;
  const Color faint = blend(theme.muted, theme.card, 0.55);
  const Paint paint(page.ui);
  paint.icon(area.middle() + Point{6.0 * direction, 0},
             direction < 0 ? icon::chevron_left : icon::chevron_right, exists ? theme.text : faint);
  paint.diamond(area.middle() - Point{5.0 * direction, 0}, 5.5,
                ink(exists ? theme.board.split : faint));
}

void speed_button(Page& page, const Area& area) {
  const int speed = page.editor.playback.speed();
  const std::string text = speed >= 1000 ? concat(speed / 1000, "k/s") : concat(speed, "/s");
  clickable(page.ui, area, {.label = "Speed", .hint = counted(speed, "step") + " a second"},
            [&page, area] {
              page.menu = page.menu == Menu::speed ? Menu::none : Menu::speed;
              page.menu_anchor = area;
            });
  Paint(page.ui).text(area, text, Font::small_strong, page.ui.theme->text, Align::center);
}

void transport(Page& page, Area rest) {
  Ui& ui = page.ui;
  Playback& playback = page.editor.playback;
  const bool apart = page.layout.scrubber_apart;
  if (apart) scrubber(page, cut_top(rest, ui.target), true);
  const bool is_simple = page.editor.is_first_screen();
  // A narrow bar keeps what is used most; the keys still do the rest.
  const bool has_ends = !is_simple && (apart || rest.width() >= 480);
  const bool has_splits = !page.editor.lesson && !page.editor.is_fogged_welcome() &&
                          rest.width() >= (has_ends && !apart ? 560 : (apart ? 8 : 10) * ui.target);
  const double slot = apart ? rest.width() / (has_splits ? 8 : 6) : ui.target;
  const bool can_go_back = playback.step() > 0;
  const bool can_go_on = playback.step() < playback.length();
  if (has_ends) {
    button(ui, cut_left(rest, slot),
           {.label = "To the beginning", .icon = icon::skip_back, .is_enabled = can_go_back},
           [&playback] { playback.seek(0); });
  }
  if (!is_simple) {
    button(ui, cut_left(rest, slot),
           {.label = "Step back", .icon = icon::chevron_left, .is_enabled = can_go_back},
           [&playback] { playback.glide_by(-1); });
  }
  const bool plays = playback.is_playing();
  button(ui, cut_left(rest, slot),
         {.label = plays ? "Pause" : "Play",
          .icon = plays ? icon::pause : icon::play,
          .look = Look::primary,
          .is_enabled = playback.length() > 0,
          .key = "play"},
         [&playback, plays] { plays ? playback.pause() : playback.play(); });
  if (is_simple) return scrubber(page, {rest.low + Point{6, 0}, rest.high - Point{6, 0}}, false);
  button(ui, cut_left(rest, slot),
         {.label = "Step forward", .icon = icon::chevron_right, .is_enabled = can_go_on},
         [&playback] { playback.glide_by(1); });
  if (has_ends) {
    button(ui, cut_left(rest, slot),
           {.label = "To the end", .icon = icon::skip_forward, .is_enabled = can_go_on},
           [&playback] { playback.seek_end(); });
  }
  const Area speed = cut_right(rest, std::max(slot, apart ? 0 : 50.0));
  const Area splits = cut_right(rest, has_splits ? 2 * slot : 0);
  if (!apart) scrubber(page, {rest.low + Point{6, 0}, rest.high}, rest.width() > 180);
  if (has_splits) {
    split_button(page, column_of(splits, 0, 2), -1);
    split_button(page, column_of(splits, 1, 2), 1);
  }
  speed_button(page, speed);
}

void steering_controls(Page& page, Area rest) {
  Ui& ui = page.ui;
  Editor& editor = page.editor;
  const Area row = centered(rest.middle(), std::min(rest.width() - 8, 340.0), ui.target);
  button(ui, column_of(row, 0, 2, 8),
         {.label = "Take back",
          .icon = icon::undo_2,
          .text = "Take back",
          .look = Look::soft,
          .is_enabled = !editor.game.moves.empty()},
         [&editor] { take_back(editor); });
  button(ui, column_of(row, 1, 2, 8),
         {.label = "Give up", .icon = icon::flag, .text = "Give up", .look = Look::soft},
         [&editor] { give_up(editor); });
}

void sentence(const Page& page, const Area& area) {
  const Ui& ui = page.ui;
  std::string text = page.sentence;
  const auto height = [&](Font font) { return paragraph_height(ui, text, font, area.width()); };
  // A script may say more than the bar holds.
  for (int kept = count_characters(text); kept > 40 && height(Font::small) > area.height() + 6;)
    text = plain_text(page.sentence, kept -= kept / 10);
  const Font font = height(Font::body) <= area.height() ? Font::body : Font::small;
  Paint(ui).paragraph(centered(area.middle(), area.width(), height(font)), text, font,
                      ui.theme->text, Align::center);
}

}  // namespace

void fit_sentence(Page& page) {
  Layout& layout = page.layout;
  const double room = layout.playback.width() - 2 * sentence_margin;
  const double needed = paragraph_height(page.ui, page.sentence, Font::body, room) + 8;
  const double growth = std::clamp(needed - layout.sentence_height, 0.0, 26.0);
  layout.sentence_height += growth;
  for (double* edge : {&layout.playback.low.y, &layout.legend.low.y, &layout.legend.high.y})
    *edge -= growth;
}

void playback_bar(Page& page) {
  const Area area = page.layout.playback;
  const Card card(page.ui, "playback", area);
  Area rest = area.grown(-5);
  const Area text = cut_top(rest, page.layout.sentence_height);
  if (text.height() > 0)
    sentence(page, centered(text.middle(), area.width() - 2 * sentence_margin, text.height()));
  if (page.editor.is<Importing>()) return;
  page.editor.is_steering() ? steering_controls(page, rest) : transport(page, rest);
}

}  // namespace gridwalk
