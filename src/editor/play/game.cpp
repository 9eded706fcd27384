#include "editor/play/game.hpp"

#include <algorithm>
#include <cmath>

namespace gridwalk {
namespace {

Document duel_document(Document document, PlacedPolygon placed, DuelRecord record) {
  document = document.with(std::move(placed.polygon), placed.origin);
  document.duel = std::make_shared<DuelRecord>(std::move(record));
  return document;
}

/// Walks the moves again, and shows the result.
void update_track(Editor& editor) {
  Game& game = editor.game;
  if (const auto* duel = editor.as<Duelling>()) {
    auto [placed, record] = duel->recorder->snapshot();
    record.setup = duel->setup;
    editor.history.draft(duel_document(editor.document(), std::move(placed), std::move(record)));
  }
  game.polygon = editor.document().polygon;
  FixedWorld world(*game.polygon);
  Run run(world);
  for (const Side side : game.moves) run.step({side, Reason::chosen});
  game.is_complete = run.is_complete();
  game.track = make_track(*game.polygon, std::move(run).tour());
  editor.comparison.shown = Contender::Kind::person;
  editor.playback.set_length(game.track->steps());
  ++editor.revision;
}

void finish_if_complete(Editor& editor) {
  if (!editor.game.is_complete) return;
  editor.settle();
  editor.panel = panel::game;
}

void take_steps(Editor& editor, std::span<const Side> sides) {
  Game& game = editor.game;
  if (game.moves.size() + sides.size() > static_cast<std::size_t>(max_packed_moves)) return;
  editor.playback.seek(static_cast<int>(game.moves.size()));
  for (const Side side : sides) {
    if (const auto* duel = editor.as<Duelling>()) duel->recorder->step({side, Reason::chosen});
    game.moves.push_back(side);
  }
  update_track(editor);
  editor.playback.glide_by(static_cast<int>(sides.size()));
  editor.stage.follows_robot = true;
  finish_if_complete(editor);
}

void take_the_wheel(Editor& editor) {
  editor.comparison.rival.reset();
  editor.pointer.cursor.reset();
  editor.stage.wants_fit = true;
  update_track(editor);
  editor.playback.seek(editor.game.track->steps());
  finish_if_complete(editor);
}

}  // namespace

void Fight::run(const Replies<Reply>& reply) const {
  const auto adversary = make_adversary(grid, setup.kind, setup.blocks);
  if (!adversary) return reply.error(adversary.error());
  // A script cannot be paused after each step, so the record is made from its moves afterwards.
  Run duel(**adversary);
  duel.advance(*strategy->make());
  const std::vector<Side> moves = moves_of(tiling_of(grid), duel.tour());
  auto [placed, record] = (*duel_after(grid, setup, moves))->snapshot();
  record.setup = setup;
  reply({std::move(placed.polygon), std::move(record)});
}

void begin_steering(Editor& editor, std::vector<Side> moves) {
  editor.settle();
  if (!editor.document().polygon->has_start()) return editor.tell("Draw a polygon first.");
  editor.enter(Steering{});
  editor.game = {std::move(moves)};
  take_the_wheel(editor);
}

void show_played(Editor& editor, std::vector<Side> moves) {
  editor.game = {std::move(moves)};
  update_track(editor);
}

void give_up(Editor& editor) {
  if (editor.is<Duelling>()) {
    Shelf& shelf = editor.sharing.shelf;
    if (const ShelfEntry* entry = shelf.entry_of(editor.document().piece()))
      shelf.remove(entry->key);
    editor.tell(concat("You left the duel after ", counted(std::ssize(editor.game.moves), "step"),
                       ". Its polygon was never finished, so the one from before is back."));
  }
  if (editor.is_steering()) editor.settle();
}

Result<void> continue_duel(Editor& editor, Grid grid, DuelSetup setup, std::vector<Side> moves) {
  auto recorder = duel_after(grid, setup, moves);
  if (!recorder) return failure(recorder.error().message);
  editor.enter(Duelling{setup, std::move(*recorder)});
  editor.game = {.moves = std::move(moves), .is_duel = true};
  Document document = editor.new_document(Polygon(grid));
  document.name = "Your duel";
  editor.history.draft(std::move(document));
  take_the_wheel(editor);
  return {};
}

void begin_duel(Editor& editor, bool by_person) {
  editor.settle();
  editor.go_online();
  if (by_person) {
    const auto begun = continue_duel(editor, editor.grid(), editor.duel_setup, {});
    return begun ? void() : editor.complain(begun.error().message);
  }
  const auto take = [&editor, strategy = editor.document().strategy](Fight::Reply fought) {
    Document document = editor.new_document(std::move(fought.polygon));
    document.strategy = fought.record.strategy = strategy;
    document.duel = std::make_shared<DuelRecord>(std::move(fought.record));
    editor.open(std::move(document));
    editor.comparison.rival.reset();
    editor.start_playing();
  };
  editor.jobs.start({Slot::document, Pace::background, "Duelling"},
                    Fight{editor.grid(), editor.duel_setup, editor.document().strategy}, take);
}

void steer_towards(Editor& editor, Point direction) {
  const Game& game = editor.game;
  if (!editor.is_steering()) return;
  const Tiling& tiling = game.polygon->tiling();
  const Cell here = game.track->cell(game.track->steps());
  std::optional<Side> best;
  double most = 0.6 * std::hypot(direction.x, direction.y);
  for (int side = 0; side < tiling.sides; ++side) {
    const Cell next = tiling.neighbour(here, side);
    const Point step = tiling.center(next) - tiling.center(here);
    // Of two hexagons that lie equally to one side, the one in the same row.
    const double agreement =
        step.x * direction.x + step.y * direction.y + (next.row == here.row ? 0.01 : 0);
    if (agreement <= most || !game.polygon->is_free(next)) continue;
    most = agreement;
    best = static_cast<Side>(side);
  }
  if (best) take_steps(editor, std::span(&*best, 1));
}

void walk_to(Editor& editor, Cell cell) {
  const Game& game = editor.game;
  if (!editor.is_steering() || !game.polygon->is_free(cell)) return;
  const Frame& frame = game.polygon->frame();
  const Place robot = frame.place(game.track->cell(game.track->steps()));
  const Place goal = frame.place(cell);
  // From the goal, so that each cell learns its next step towards it.
  constexpr Side unreached = 0xff;
  std::vector<Side> onward(frame.size(), unreached);
  std::vector<Place> open{goal};
  for (std::size_t at = 0; at < open.size() && onward[robot] == unreached; ++at) {
    for (int side = 0; side < frame.tiling().sides; ++side) {
      const Place next = frame.neighbour(open[at], side);
      if (game.track->first_visit[next] == never || onward[next] != unreached) continue;
      onward[next] = frame.facing(open[at], side);
      open.push_back(next);
    }
  }
  std::vector<Side> sides;
  for (Place place = robot; place != goal && onward[place] != unreached;) {
    sides.push_back(onward[place]);
    place = frame.neighbour(place, sides.back());
  }
  if (!sides.empty()) take_steps(editor, sides);
}

void take_back(Editor& editor) {
  Game& game = editor.game;
  if (!editor.is_steering() || game.moves.empty()) return;
  game.moves.pop_back();
  if (auto* duel = editor.as<Duelling>())
    duel->recorder = *duel_after(editor.grid(), duel->setup, game.moves);
  update_track(editor);
  editor.playback.seek(game.track->steps());
  editor.stage.follows_robot = true;
}

}  // namespace gridwalk
