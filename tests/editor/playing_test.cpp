#include "editor/input/reshape.hpp"
#include "editor/play/gallery.hpp"
#include "editor/session.hpp"
#include "editor/tours/explain.hpp"
#include "support/cases.hpp"

using namespace gridwalk;
using test::Session;

namespace {

constexpr std::string_view two_rooms = "grid square\n...#....\n........\n........\nS..#....\n";

void open_titled(Session& session, std::string_view title) {
  for (std::size_t index = 0; index < gallery().size(); ++index) {
    if (gallery()[index].title == title) open_exhibit(session.editor, index);
  }
  session.finish_jobs();
}

int steps_in(const Session& session, std::size_t pane) {
  return session.editor.view(pane).track->steps();
}

}  // namespace

TEST_CASE("playback keeps its pace, rests at a split, and stops at the end") {
  Session session;
  session.open(two_rooms);
  Editor& editor = session.editor;
  const int split = editor.analysis.track.tour.splits.front().step;
  session.type({" "});
  CHECK(editor.advance(0.625));
  CHECK(editor.playback.time() == 2.5);
  editor.advance(100);
  editor.advance(1);
  CHECK(editor.playback.time() == split);
  CHECK(session.sentence() ==
        "Split cell: the part on the robot's right is enclosed by layer 1 (type I), so it goes "
        "first.");
  while (editor.advance(1)) CHECK(editor.playback.is_playing());
  CHECK(editor.playback.step() == editor.analysis.track.steps());
  session.type({"Home", "]", "ArrowRight"});
  CHECK(editor.playback.step() == split + 1);
  session.type({"["});
  CHECK(editor.playback.step() == split);
}

TEST_CASE("pointing tells a cell's layer and visits, and following it goes through them") {
  Session session;
  session.open("grid square\nS..");
  CHECK(describe_cell(session.editor.view(0), {1, 0}) == "Layer 1 · visited at steps 1 and 3");
  for (const int step : {1, 3, 1}) {
    session.drag_over({{1, 0}}, Button::secondary);
    CHECK(session.editor.playback.step() == step);
  }
  CHECK(session.text() == "grid square\nS..\n");
}

TEST_CASE("each step of every strategy lights exactly one line of its pseudocode") {
  for (const StrategyInfo& strategy : all_strategies()) {
    CAPTURE(strategy.name);
    for (int round = 0; round < 12; ++round) {
      const Grid grid = strategy.works_on(Grid::square) ? Grid::square : Grid::triangle;
      const Polygon polygon = random_polygon({grid, 80, 9 * round, round % 3, 1U + round});
      const Track track = make_track(polygon, explore(polygon, strategy).tour);
      for (int step = 0; step < track.steps(); ++step) {
        int lit = 0;
        for (const PseudocodeLine& line : strategy.pseudocode)
          lit += line.is_current(track.tour, step);
        REQUIRE_MESSAGE(lit == 1, static_cast<int>(track.tour.stops[step + 1].reason));
      }
    }
  }
}

TEST_CASE("the gallery's entries show what they claim") {
  Session session;
  for (const Exhibit& exhibit : gallery()) {
    CAPTURE(exhibit.title);
    open_titled(session, exhibit.title);
    CHECK(session.editor.document().strategy->name == exhibit.strategy);
    CHECK(session.editor.pane_count() == (exhibit.rival.empty() ? 1 : 2));
    CHECK(session.editor.analysis.measures().unreachable == 0);
    CHECK((session.editor.analysis.measures().holes > 0) ==
          (exhibit.title == "Pillared hall" || exhibit.title == "Among furniture"));
  }
  for (const char* title : {"First improvement", "Second improvement"}) {
    open_titled(session, title);
    CHECK(steps_in(session, 0) >= steps_in(session, 1) + 12);
  }
  open_titled(session, "Types I and III");
  CHECK(session.sentence().find("(type I)") != std::string::npos);
  open_titled(session, "Types II and III");
  CHECK(session.sentence().find("(type II)") != std::string::npos);
  open_titled(session, "No type III");
  CHECK(session.sentence().find("none is of type III. The part on the robot's right") !=
        std::string::npos);

  open_titled(session, "A gap in the proof");
  CHECK(optimum_text(session.editor) == "optimum 12, ratio 1.17");
  open_titled(session, "Hexagons, width 3");
  resize_exhibit(session.editor, 20);
  session.finish_jobs();
  CHECK(optimum_text(session.editor) == "optimum 67, ratio 1.30");
}

TEST_CASE("the optimum and the table are made again after an edit") {
  Session session;
  session.editor.panel = panel::compare;
  session.open("grid square\nS..\n...\n...");
  session.finish_jobs();
  CHECK(session.editor.optimum.upper == 10);
  session.drag_over({{2, 2}});
  CHECK_FALSE(session.editor.optimum.is_known);
  CHECK(session.editor.comparison.table.empty());
  session.finish_jobs();
  CHECK(session.editor.optimum.is_proven());
  CHECK(session.editor.optimum.upper == 8);
  const auto suits = [](const StrategyInfo& strategy) { return strategy.works_on(Grid::square); };
  REQUIRE(std::ssize(session.editor.comparison.table) ==
          std::count_if(all_strategies().begin(), all_strategies().end(), suits));
  CHECK(session.editor.comparison.table[1].coverage.steps == 14);
  CHECK(session.editor.comparison.table[1].coverage.covered.back() == 8);
}

TEST_CASE("a person steers under fog, takes moves back, and shares the tour") {
  Session author;
  author.open("grid square\nS..\n..#\n");
  copy_share(author.editor, Share::challenge);
  Session player;
  Editor& editor = player.editor;
  start_up(editor, author.clipboard);
  player.drag_over({{2, 0}});
  CHECK(editor.game.moves.empty());
  CHECK(editor.view(0).shown_from({2, 0}) == never);
  player.type({"ArrowUp", "ArrowDown", "Backspace", "d"});
  player.drag_over({{2, 0}});
  player.drag_over({{1, 1}});
  CHECK(editor.game.moves == std::vector<Side>{1, 1, 3, 2});

  Session reloaded;
  start_up(reloaded.editor, player.fragment);
  reloaded.type({"ArrowLeft"});
  CHECK(reloaded.sentence() == "Every cell is visited. Now return to the start.");
  reloaded.type({"w"});
  CHECK(reloaded.editor.game.is_complete);
  CHECK_FALSE(reloaded.editor.is_steering());

  copy_share(reloaded.editor, Share::replay);
  Session viewer;
  start_up(viewer.editor, reloaded.clipboard);
  refresh(viewer.editor);
  CHECK(viewer.editor.playback.is_playing());
  CHECK(viewer.editor.view(0).track->tour.cells() == reloaded.editor.game.track->tour.cells());
}

TEST_CASE("every strategy's duel plays back with cells undecided until their time") {
  for (const StrategyInfo& strategy : all_strategies()) {
    for (const AdversaryKind kind : {AdversaryKind::simple, AdversaryKind::holes}) {
      CAPTURE(strategy.name);
      Session session;
      Editor& editor = session.editor;
      session.open("grid square\nS");
      editor.choose_strategy(strategy);
      editor.duel_setup = {kind, 2};
      begin_duel(editor, false);
      session.finish_jobs();
      const DuelRecord* duel = editor.duel_of(editor.contender(0));
      REQUIRE(duel != nullptr);
      const auto cells = editor.document().polygon->free_cells();
      const View view = editor.view(0);
      CHECK(std::any_of(cells.begin(), cells.end(),
                        [&](Cell cell) { return view.is_undecided(cell); }));
      for (const Cell cell : cells) CHECK(view.shown_from(cell) <= view.first_visit(cell));
      CHECK(duel->scores.back().steps == steps_in(session, 0));
      CHECK(duel->scores.back().optimum == editor.optimum.upper);
      editor.playback.seek(duel->decision_steps.back());
      CHECK(session.sentence() == duel->sentences.back());
    }
  }
}

TEST_CASE(
    "a person who copies a strategy's moves gets that strategy's polygon from the adversary") {
  for (const Grid grid : all_grids) {
    Session watched;
    watched.open(concat("grid ", tiling_of(grid).name, "\nS"));
    const std::string before = watched.text();
    watched.editor.duel_setup.blocks = 2;
    begin_duel(watched.editor, false);
    watched.finish_jobs();

    Session session;
    Editor& editor = session.editor;
    session.open(before);
    editor.duel_setup.blocks = 2;
    begin_duel(editor, true);
    const auto tour = watched.editor.analysis.track.tour.cells();
    for (std::size_t step = 1; step < tour.size(); ++step) {
      const Point way = tiling_of(grid).center(tour[step]) - tiling_of(grid).center(tour[step - 1]);
      steer_towards(editor, way);
      if (step % 5 != 0 || !editor.is_steering()) continue;
      take_back(editor);
      steer_towards(editor, way);
    }
    CHECK(editor.game.is_complete);
    CHECK(session.text() == watched.text());
    move_in_history(editor, -1);
    CHECK(session.text() == before);
  }
}

TEST_CASE("a game outlives the grid buttons, and one that was given up has no ratio") {
  Session session;
  Editor& editor = session.editor;
  session.open(two_rooms);
  begin_steering(editor);
  session.type({"ArrowRight"});
  change_grid(editor, Grid::hex);
  clear(editor);
  CHECK(session.text() == two_rooms);
  CHECK(editor.is_steering());
  give_up(editor);
  session.finish_jobs();
  CHECK(optimum_text(editor) == concat("optimum ", editor.optimum.upper));

  begin_duel(editor, true);
  give_up(editor);
  CHECK(editor.notice.value_or(Notice{}).text.starts_with("You left the duel after 0 steps"));
  CHECK(session.text() == two_rooms);
}

TEST_CASE("the two panes change places rather than show one tour twice") {
  Session session;
  Editor& editor = session.editor;
  session.open(two_rooms);
  for (const char* name : {"dfs", "optimum"}) {
    const Contender first = editor.contender(0);
    const Contender second = contender_named(name, Grid::square).value_or(Contender{});
    editor.comparison.rival = second;
    editor.show(second);
    session.finish_jobs();
    CHECK(editor.contender(0) == second);
    CHECK(editor.contender(1) == first);
  }
  editor.show(editor.contender(1));
  CHECK(session.sentence().starts_with("DFS · "));
}

TEST_CASE("a gallery entry's overlays end with it, unless the user chose them") {
  Session session;
  for (const bool changed : {false, true}) {
    open_titled(session, "Offsets on hexagons");
    session.editor.display.visits = changed;
    session.open(two_rooms);
    CHECK(session.editor.display.path == !changed);
  }
}

TEST_CASE("on a phone, the cells to steer to are 44 pixels apart") {
  for (const char* grid : {"hex", "triangle", "square"}) {
    Session session;
    session.open(concat("grid ", grid, "\nS..\n"));
    session.editor.set_stage({{8, 160}, {382, 580}});
    begin_steering(session.editor);
    refresh(session.editor);
    CHECK(session.editor.viewport(0).scale >= 44);
  }
}

TEST_CASE("a search shows each better polygon, and is one step to undo") {
  Session session;
  session.open(two_rooms);
  start_search(session.editor);
  for (const char* better : {"grid square\nS..\n", "grid square\nS...\n"}) {
    session.reply<SearchWorstCase>(Slot::lab, WorstCase{test::polygon(better), 6, 6});
    CHECK(session.text() == better);
  }
  session.editor.leave<Searching>();
  CHECK(session.text() == "grid square\nS...\n");
  CHECK_FALSE(session.editor.jobs.is_running(Slot::lab));
  move_in_history(session.editor, -1);
  CHECK(session.text() == two_rooms);
}

TEST_CASE("a batch's row opens as its polygon") {
  Session session;
  session.editor.lab.batch.count = 30;
  run_batch(session.editor);
  session.finish_jobs();
  REQUIRE(session.editor.lab.rows.size() == 30);
  open_batch_row(session.editor, 17);
  refresh(session.editor);
  CHECK(steps_in(session, 0) == session.editor.lab.rows[17].steps);
}
