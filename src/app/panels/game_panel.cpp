#include <algorithm>

#include "app/panels/panels.hpp"
#include "editor/files/sharing.hpp"
#include "editor/input/keyboard.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/explain.hpp"

namespace gridwalk {
namespace {

void result_bar(Form& form, const std::string& name, int steps, int longest, Color color,
                std::string_view meaning) {
  form.fact(name, grouped(steps), meaning);
  const Area bar = form.row(6, 6);
  Paint(form.ui).box(bar, ink(form.ui.theme->wash), 3);
  Paint(form.ui).box(area_at(bar.low, std::max(bar.width() * steps / std::max(longest, 1), 6.0), 6),
                     ink(color), 3);
}

void result_section(Page& page, Form& form, const Track& played) {
  Editor& editor = page.editor;
  const Theme& theme = *page.ui.theme;
  const OptimumWatch& optimum = editor.optimum;
  const int strategy_steps = editor.analysis.has_track ? editor.analysis.track.steps() : 0;
  const int longest = std::max(played.steps(), strategy_steps);
  form.heading(editor.game.is_complete ? "You are home" : "Your tour, unfinished");
  result_bar(form, "You", played.steps(), longest, theme.text, "The steps that you took.");
  result_bar(form, std::string(editor.document().strategy->title), strategy_steps, longest,
             theme.accent,
             "The steps that this strategy takes in the same room, also without a map.");
  if (optimum.is_known) {
    result_bar(form, editor.title_of({Contender::Kind::optimum}), optimum.upper, longest,
               theme.board.optimum, meaning::optimum);
    if (editor.game.is_complete && optimum.is_proven() && optimum.upper > 0) {
      form.note(concat("Your ratio is ", ratio_text(1.0 * played.steps() / optimum.upper), "."));
    }
  }
  form.buttons({{{.label = "Replay", .icon = icon::columns_2},
                 [&editor] {
                   editor.comparison.shown = Contender::Kind::person;
                   editor.comparison.rival =
                       Contender{Contender::Kind::strategy, editor.document().strategy};
                   editor.playback.play_from_start();
                 }},
                {{.label = "Copy replay link", .icon = icon::link, .text = "Copy replay"},
                 [&editor] { copy_share(editor, Share::replay); }}});
}

void duel_section(Page& page, Form& form) {
  Editor& editor = page.editor;
  DuelSetup& setup = editor.duel_setup;
  form.heading("The adversary");
  form.note(
      "It builds the polygon while the robot walks, and decides each cell in the way that hurts "
      "most.");
  form.segments({{"Without holes"}, {"With holes"}}, static_cast<std::size_t>(setup.kind),
                [&setup](std::size_t index) { setup.kind = static_cast<AdversaryKind>(index); });
  form.slider({"Blocks", setup.blocks, 1,
               std::min(most_duel_blocks, max_blocks(editor.grid(), setup.kind))},
              [&setup](int blocks) { setup.blocks = blocks; });
  const auto duel = [&page](bool by_person) {
    return [&page, by_person] {
      begin_duel(page.editor, by_person);
      if (by_person || page.layout.is_compact) page.editor.panel = {};
    };
  };
  form.buttons({{{.label = "Watch a duel",
                  .icon = icon::play,
                  .text = concat("Watch ", editor.document().strategy->title)},
                 duel(false)}});
  form.buttons({{{.label = "Take it on yourself", .icon = icon::swords}, duel(true)}});
  if (editor.grid() == Grid::hex && setup.kind == AdversaryKind::simple) {
    form.buttons({{{.label = "Why it forces 10/9"},
                   [&editor] { open_lesson_link(editor, "#lesson=chain"); }}});
  }
}

void build_game(Page& page, Form& form) {
  Editor& editor = page.editor;
  if (editor.game.track && !editor.is_steering()) result_section(page, form, *editor.game.track);
  form.heading("Be the robot");
  form.note(concat(
      "Explore this polygon under fog, in as few steps as you can. Click or tap a cell, or use the "
      "arrow keys; on hexagons, ",
      caps_at(editor, "Q W E"), " and ", caps_at(editor, "A S D"),
      ". A challenge link opens it for someone else, unseen."));
  form.buttons({{{.label = "Steer", .icon = icon::navigation, .look = Look::primary},
                 [&editor] {
                   editor.panel = {};
                   begin_steering(editor);
                 }},
                {{.label = "Copy challenge link", .icon = icon::link, .text = "Challenge"},
                 [&editor] { copy_share(editor, Share::challenge); }}});
  duel_section(page, form);
}

}  // namespace

const Panel game_panel{panel::game, "Steer, or duel", icon::swords, build_game};

}  // namespace gridwalk
