#include "editor/lesson/lesson.hpp"

#include "editor/code/code.hpp"
#include "editor/lesson_support.hpp"
#include "editor/tours/explain.hpp"
#include "picture/components.hpp"
#include "proofs/known_bounds.hpp"

using namespace gridwalk;
using namespace gridwalk::test;

TEST_CASE("the first screen is under fog until it is drawn on, and no link or saved work has it") {
  test::Storage storage;
  Session first(&storage);
  Editor& editor = first.editor;
  begin_visit(editor, "");
  CHECK(first.sentence().find("fog") != std::string::npos);
  CHECK(editor.view(0).is_fogged());
  CHECK(editor.playback.is_playing());
  while (editor.advance(1)) refresh(editor);
  refresh(editor);
  CHECK(first.fragment.empty());
  first.drag_over({{0, 0}});
  CHECK_FALSE(editor.view(0).is_fogged());
  CHECK(editor.welcome);
  editor.toggle_panel(panel::gallery);
  refresh(editor);
  CHECK_FALSE(editor.welcome);

  for (const bool by_link : {false, true}) {
    Session later(&storage);
    begin_visit(later.editor, by_link ? first.fragment : "");
    CHECK(later.text() == first.text());
    CHECK_FALSE(later.editor.welcome);
    CHECK_FALSE(later.editor.view(0).is_fogged());
  }
}

TEST_CASE("each scene opens by its name and its number, and keeps that link") {
  for (std::size_t index = 0; index < lesson_scenes().size(); ++index) {
    const std::string link = concat("#lesson=", lesson_scenes()[index].name);
    for (const std::string& address :
         {link, link + ").", link + "&utm_source=mail", concat("#lesson=", index + 1)}) {
      Session session;
      begin_visit(session.editor, address);
      REQUIRE(session.editor.lesson);
      CHECK(scene_of(session.editor).title == lesson_scenes()[index].title);
      CHECK(says(session, " "));
      CHECK(press_lesson_key(session.editor, {"c"}));
      CHECK(session.clipboard == "https://example.org/" + link);
      CHECK(session.fragment == link);
    }
  }
  for (const char* name : {"fog", "ratio", "dfs", "shortcuts", "splits", "worst", "adversary",
                           "pockets", "open", "code", "chain", "ledger", "lost"}) {
    Session session;
    begin_visit(session.editor, concat("#lesson=", name));
    CHECK((scene_of(session.editor).name == name) != session.editor.notice.has_value());
    CHECK(session.editor.notice.has_value() == (std::string_view(name) == "lost"));
  }
}

TEST_CASE("whatever is done in the lesson, the visitor's work comes back as it was") {
  constexpr std::array keys{"n", "n", "p", "d", "s", "e",      "k", "Enter", "ArrowUp",
                            "g", "r", "x", "v", "?", "Delete", " ", "End",   "Backspace"};
  Random random(5);
  for (int round = 0; round < 12; ++round) {
    CAPTURE(round);
    test::Storage storage;
    Session session(&storage);
    Editor& editor = session.editor;
    session.open("grid square\nS...\n....\n");
    session.drag_over({{3, 1}});
    editor.choose_strategy(**find_strategy("dfs", Grid::square));
    editor.display.layers = true;
    editor.comparison.rival = Contender{Contender::Kind::optimum};
    editor.playback.seek(4);
    const std::string work = session.text();
    const std::string address = session.fragment;
    const auto saved = storage.entries;

    open_scene(editor, round % lesson_scenes().size());
    for (int move = 0; move < 30 && editor.lesson; ++move) {
      if (move % 5 == 4) session.drag_over({{random.below(6), random.below(4)}});
      press_lesson_key(editor, {keys[random.below(keys.size())]});
      refresh(editor);
    }
    leave_lesson(editor);
    CHECK(session.text() == work);
    CHECK(session.fragment == address);
    for (const auto& [key, text] : saved) CHECK(storage.entries.at(key) == text);
    for (const ShelfEntry& entry : editor.sharing.shelf.list())
      CHECK(saved.contains(entry.key) != entry.title().starts_with("Lesson: "));
    move_in_history(editor, -1);
    CHECK(session.text() == "grid square\nS...\n....\n");
  }
}

TEST_CASE("a game, a duel or a search that the lesson interrupted goes on after it") {
  Session session;
  Editor& editor = session.editor;
  const auto interrupt = [&] {
    follow_address(editor, "#lesson=adversary");
    session.type({"d", "d"});
    leave_lesson(editor);
    refresh(editor);
  };
  session.open("grid square\nS...\n....\n");
  for (const bool duels : {false, true}) {
    duels ? begin_duel(editor, true) : begin_steering(editor);
    session.type({"d"});
    const std::string board = session.text();
    interrupt();
    CHECK((duels ? editor.is<Duelling>() : editor.is<Steering>()));
    CHECK(editor.game.moves.size() == 1);
    CHECK(session.text() == board);
  }
  start_search(editor);
  interrupt();
  CHECK(editor.is<Searching>());
}

TEST_CASE("a visit that began in the lesson goes on with the newest saved work") {
  test::Storage storage;
  Session(&storage).open("grid square\nS..\n");
  Session session(&storage);
  begin_visit(session.editor, "#lesson=worst");
  CHECK(press_lesson_key(session.editor, {"Escape"}));
  CHECK(session.text() == "grid square\nS..\n");
  CHECK_FALSE(session.editor.history.can_undo());
}

TEST_CASE("the tour that was steered in the first scene races the optimum in the second") {
  Session session;
  Editor& editor = session.editor;
  Random random(1);
  open_scene(editor, 0);
  CHECK_FALSE(state_of(session).is_done);
  const Point start = session.on_screen({0, 1});
  walk_to(editor, {1, 1});
  while (editor.advance(1)) refresh(editor);
  CHECK(session.on_screen({0, 1}) == start);
  wander_home(session, random);
  const int steps = editor.game.track.value_or(Track{}).steps();
  CHECK(says(session, concat("16 cells in ", steps, " steps")));
  CHECK(state_of(session).meters[1].value == state_of(session).meters[1].full);
  turn_scene(editor, 1);
  use(session, "Race");
  while (editor.advance(1)) CHECK_FALSE(state_of(session).is_done);
  CHECK(says(session, concat(steps, " steps against 16")));
}

TEST_CASE("the scenes' numbers follow the board, and bear out their words") {
  Session session;
  Editor& editor = session.editor;
  follow_address(editor, "#lesson=dfs");
  session.drag_over({{6, 1}, {7, 1}});
  CHECK(says(session, "2 × 18 − 2 = 34"));
  turn_scene(editor, 1);
  use(session, "Short ways");
  CHECK_FALSE(state_of(session).is_done);
  use(session, "Retrace");
  CHECK(says(session, "save 24 steps"));

  turn_scene(editor, 1);
  const auto sides = state_of(session).callouts;
  REQUIRE(sides.size() == 2);
  const int fork = editor.playback.step();
  const auto parts = components_at(editor.view(0));
  for (std::size_t side = 0; side < 2; ++side) {
    sides[side].act(editor);
    refresh(editor);
    const auto& cells = parts[side].cells;
    CHECK(std::count(cells.begin(), cells.end(), editor.analysis.track.cell(fork + 1)) == 1);
  }
  CHECK(says(session, "B first saves 6 steps"));

  turn_scene(editor, 1);
  CHECK(state_of(session).ratio == "1.00");
  session.drag_over({{1, 5}, {1, 9}});
  CHECK(says(session, "cannot reach"));
  CHECK(editor.pane(0).contains(session.on_screen({1, 9})));
  use(session, "Show me");
  CHECK(state_of(session).is_done);
  for (int times = 0; times < 4; ++times) use(session, "Longer");
  CHECK(state_of(session).ratio == "1.31");
  CHECK(says(session, "4/3"));

  follow_address(editor, "#lesson=dfs");
  CHECK(says(session, "2 × 18 − 2 = 34"));
  follow_address(editor, "#lesson=open");
  for (const Grid grid : all_grids) {
    state_of(session).choose_grid(editor, grid);
    CHECK(editor.grid() == grid);
    CHECK(says(session, known_bounds(grid).ours.is_closed() ? "the ends meet" : "is open"));
  }
}

TEST_CASE("a room that was drawn in the lesson goes on as one piece of work after “Keep it”") {
  test::Storage storage;
  Session session(&storage);
  begin_visit(session.editor, "#lesson=worst");
  session.drag_over({{1, 1}, {1, 1}});
  const std::string drawn = session.text();
  CHECK(storage.entries.empty());
  use(session, "Keep it");
  CHECK(session.text() == drawn);
  CHECK(session.editor.sharing.shelf.list().size() == 1);
  session.drag_over({{2, 2}});
  CHECK(session.text() != drawn);
  CHECK(session.editor.sharing.shelf.list().size() == 1);
}

TEST_CASE("a room that was changed in the lesson is saved, however it leaves the board") {
  for (const std::string_view way : {"Escape", "n", "p", "Show me", "#lesson=1", "#broken"}) {
    CAPTURE(way);
    test::Storage storage;
    Session session(&storage);
    Editor& editor = session.editor;
    begin_visit(editor, "#lesson=worst");
    session.drag_over({{1, 1}});
    const std::string drawn = session.text();
    if (way == "Show me") {
      use(session, way);
    } else if (way.starts_with('#')) {
      follow_address(editor, std::string(way));
    } else {
      press_lesson_key(editor, {way});
    }
    CHECK(session.text() != drawn);
    CHECK_FALSE(is_work_at_risk(editor));
    if (way != "#broken")
      CHECK(editor.notice.value_or(Notice{}).text ==
            "Your room is saved under File, as “Lesson: Make SmartDFS lose”.");
    Session later(&storage);
    begin_visit(later.editor, "");
    CHECK(later.text() == drawn);
    CHECK(storage.entries.size() == 1);
  }
}

TEST_CASE("a scene's room keeps one entry, and does not take the place of the visitor's work") {
  test::Storage storage;
  Session(&storage).open("grid square\nS..\n");
  Session session(&storage);
  Editor& editor = session.editor;
  begin_visit(editor, "#lesson=worst");
  for (const int column : {6, 7}) {
    follow_address(editor, "#lesson=dfs");
    session.drag_over({{column, 1}});
    turn_scene(editor, 1);
  }
  leave_lesson(editor);
  CHECK(session.text() == "grid square\nS..\n");
  REQUIRE(storage.entries.size() == 2);
  CHECK(editor.sharing.shelf.list().front().work.summary == "hex, 18 cells");
}

TEST_CASE("a room of the lesson that the storage refuses is offered as a file") {
  for (const char* key : {"n", "Escape"}) {
    test::Storage storage{.is_full = true};
    Session session(&storage);
    begin_visit(session.editor, "#lesson=dfs");
    session.drag_over({{6, 1}});
    press_lesson_key(session.editor, {key});
    session.finish_jobs();
    CHECK(session.editor.notice.value_or(Notice{}).offers_file);
    CHECK(is_work_at_risk(session.editor));
    save_endangered_work(session.editor);
    CHECK(read_work_file(session.file(".txt")).value().at(0).summary == "hex, 17 cells");
  }
}

TEST_CASE("the last scene's room goes along to the code, and the visitor's drawing stays") {
  for (const bool begins_visit : {false, true}) {
    test::Storage storage;
    Session first(&storage);
    first.open("grid square\nS..\n");
    first.finish_jobs();
    const auto saved = storage.entries;
    Session second(&storage);
    Session& session = begins_visit ? second : first;
    Editor& editor = session.editor;
    (begins_visit ? begin_visit : follow_address)(editor, "#lesson=code");
    CHECK(says(session, "take 66 steps here"));
    const std::string forked = session.text();
    use(session, "Write your own");
    run_code(editor);
    session.finish_jobs();
    CHECK(session.text() == forked);
    CHECK(shows_script(editor));
    CHECK(editor.analysis.track.steps() == 66);
    CHECK(storage.entries == saved);
    move_in_history(editor, -1);
    CHECK(session.text() == "grid square\nS..\n");
  }
}

TEST_CASE("the chart's words hold the range that the scene names") {
  CHECK(known_bounds_text(Grid::square).ends_with("the range 13/11 to 26/21."));
  CHECK(known_bounds_text(Grid::hex).ends_with("exactly 10/9 in this project."));
}

TEST_CASE("nobody gets past the lesson's adversary without a wasted step") {
  Random random(2);
  Session session;
  follow_address(session.editor, "#lesson=adversary");
  for (int round = 0; round < 20; ++round) {
    wander_home(session, random);
    const SceneState state = state_of(session);
    CHECK(state.meters[0].value > state.meters[1].value);
    CHECK(state.meters[1].value == session.editor.optimum.upper);
    CHECK_FALSE(session.editor.view(0).has_undecided_cells());
    use(session, "Try again");
  }
}

TEST_CASE("the pocket scene stops at the first pocket, and then wastes no step in the corridor") {
  Session session;
  Editor& editor = session.editor;
  follow_address(editor, "#lesson=pockets");
  CHECK(says(session, "tinted cell"));
  CHECK(editor.pane_count() == 2);
  const auto marks = editor.analysis.track.tour.annotations.marks_at(editor.playback.step());
  REQUIRE(marks.size() == 2);
  CHECK(marks[0].role == MarkRole::area);
  CHECK(marks[1].role == MarkRole::gate);
  // The totals wait for the race.
  for (const Meter& meter : state_of(session).meters)
    CHECK(meter.value.value_or(0) <= editor.playback.step());
  use(session, "Go on");
  while (editor.advance(1)) CHECK_FALSE(says(session, "tinted cell"));
  CHECK(says(session, "22 cells in 22 steps, against SmartDFS's 27"));
  CHECK(says(session, "10/9"));
  use(session, "Longer");
  CHECK_FALSE(state_of(session).is_done);
  CHECK(editor.pane_count() == 2);
  editor.playback.seek_end();
  CHECK(says(session, "37 cells in 37 steps, against SmartDFS's 47"));
}

TEST_CASE("“Draw a room” gives an empty board, on which the first stroke makes one room") {
  Session session;
  Editor& editor = session.editor;
  begin_visit(editor, "");
  CHECK(editor.is_first_screen());
  begin_own_room(editor);
  refresh(editor);
  CHECK_FALSE(editor.is_first_screen());
  CHECK(editor.document().polygon->count_free() == 0);
  session.drag_over({{3, 3}, {9, 6}});
  session.finish_jobs();
  CHECK(editor.analysis.measures().cells > 6);
  CHECK(editor.analysis.measures().unreachable == 0);
  CHECK_FALSE(editor.view(0).is_fogged());
}

TEST_CASE("a link tells the premise on the first visit alone, and plays under fog until it stops") {
  Session sender;
  sender.open(room);
  sender.finish_jobs();
  Storage storage;
  Session first(&storage);
  Editor& editor = first.editor;
  begin_visit(editor, sender.fragment);
  refresh(editor);
  CHECK(editor.welcome.value_or(Welcome{}).kind == Welcome::Kind::link);
  CHECK_FALSE(editor.is_first_screen());
  CHECK(editor.view(0).is_fogged());
  CHECK(first.fragment == sender.fragment);
  editor.playback.pause();
  refresh(editor);
  CHECK(editor.welcome);
  CHECK_FALSE(editor.view(0).is_fogged());

  for (const std::string& fragment : {sender.fragment + "&embed=1", sender.fragment.substr(0, 9)}) {
    Session other(&storage);
    begin_visit(other.editor, fragment);
    refresh(other.editor);
    CHECK_FALSE(other.editor.welcome);
  }
  for (const bool has_visited : {false, true}) {
    if (has_visited) remember_visit(editor);
    Session by_link(&storage);
    begin_visit(by_link.editor, sender.fragment);
    CHECK(by_link.editor.welcome.has_value() != has_visited);
    Session by_scene(&storage);
    begin_visit(by_scene.editor, "#lesson=splits");
    CHECK(by_scene.editor.lesson.value_or(Lesson{}).tells_premise != has_visited);
  }
}

TEST_CASE(
    "going back to the address from before the lesson gives the work back, with its history") {
  for (const bool has_address : {false, true}) {
    Session session;
    session.open(room);
    session.drag_over({{3, 1}});
    const std::string work = session.text();
    const std::string address = has_address ? session.fragment : "";
    open_scene(session.editor, 2);
    follow_address(session.editor, address);
    CHECK_FALSE(session.editor.lesson);
    CHECK(session.text() == work);
    move_in_history(session.editor, -1);
    CHECK(session.text() == room);
  }
}
