#include <set>

#include "editor/files/exports.hpp"
#include "editor/lesson/lesson.hpp"
#include "editor/play/gallery.hpp"
#include "editor/session.hpp"
#include "io/polygon_text.hpp"
#include "io/seal.hpp"
#include "support/cases.hpp"

using namespace gridwalk;
using test::room;
using test::Session;

namespace {

/// With a hole, and a cell that cannot be reached.
constexpr std::string_view flawed = "grid hex\nS....#.\n.#...##\n.....##\n.....##\n";

std::vector<std::string> stored_polygons(test::Storage& storage) {
  Session session(&storage);
  std::vector<std::string> texts;
  for (const ShelfEntry& entry : session.editor.sharing.shelf.list()) {
    texts.push_back(write_polygon(read_link(entry.work.link).value().polygon));
  }
  return texts;
}

bool is_stored(test::Storage& storage, std::string_view polygon) {
  const auto texts = stored_polygons(storage);
  return std::find(texts.begin(), texts.end(), polygon) != texts.end();
}

std::vector<std::string> titles(Session& session) {
  std::vector<std::string> all;
  for (const ShelfEntry& entry : session.editor.sharing.shelf.list()) all.push_back(entry.title());
  return all;
}

void give_name(Session& session, std::string_view name) {
  ask_for_name(session.editor);
  name_given(session.editor, name);
  refresh(session.editor);
}

Notice notice_of(Session& session) {
  refresh(session.editor);
  return session.editor.notice.value_or(Notice{});
}

bool asks_before_leaving(Session& session) {
  refresh(session.editor);
  return is_work_at_risk(session.editor);
}

void walk_in_duel(Session& session, std::size_t steps) {
  begin_duel(session.editor, true);
  for (int turn = 0; turn < 100 && session.editor.game.moves.size() < steps; ++turn) {
    press_key(session.editor, {std::string_view("dswe").substr(turn % 4, 1)});
    refresh(session.editor);
  }
  REQUIRE(session.editor.game.moves.size() == steps);
}

}  // namespace

TEST_CASE("another grid and back gives the drawing itself, also across a reload") {
  test::Storage storage;
  Session first(&storage);
  first.open(flawed);
  change_grid(first.editor, Grid::square);
  const std::string squares = first.text();
  Session second(&storage);
  second.reload_of(first);
  change_grid(second.editor, Grid::hex);
  CHECK(second.text() == flawed);
  CHECK(stored_polygons(storage) == std::vector<std::string>{std::string(flawed), squares});
}

TEST_CASE("no step that replaces a drawing overwrites it, nor does the drawing that follows") {
  const auto erase_with = [](const char* tool, Cell to) {
    return [tool, to](Session& session) {
      session.type({tool});
      session.drag_over({{1, 0}, to});
      session.type({"b"});
    };
  };
  const std::vector<std::function<void(Session&)>> steps{
      [](Session& session) { change_grid(session.editor, Grid::triangle); },
      [](Session& session) { repair(session.editor, Repair::fill_holes); },
      [](Session& session) { repair(session.editor, Repair::remove_parts); },
      [](Session& session) { repair(session.editor, Repair::connect_parts); },
      [](Session& session) { randomize(session.editor); },
      [](Session& session) { clear(session.editor); },
      [](Session& session) { open_exhibit(session.editor, 1); },
      [](Session& session) { session.open(room); },
      [](Session& session) { begin_duel(session.editor, false); },
      erase_with("f", {1, 0}),
      erase_with("x", {4, 3}),
      [](Session& session) {
        const Link link{test::polygon(flawed), *find_strategy("dfs", Grid::hex)};
        open_text(session.editor, write_link(link), Source::address);
      },
      [](Session& session) {
        start_search(session.editor);
        for (const std::string_view best : {flawed, std::string_view("grid hex\nS..\n")}) {
          refresh(session.editor);
          session.reply<SearchWorstCase>(Slot::lab, WorstCase{test::polygon(best), 6, 6});
        }
        session.editor.settle();
      }};
  for (std::size_t index = 0; index < steps.size(); ++index) {
    CAPTURE(index);
    test::Storage storage;
    Session session(&storage);
    session.open(flawed);
    const auto original = *storage.entries.begin();
    steps[index](session);
    session.finish_jobs();
    session.drag_over({{-1, 0}, {-2, 0}});
    CHECK(storage.entries.at(original.first) == original.second);
    CHECK(is_stored(storage, session.text()));
  }
}

TEST_CASE("strokes, turns and undoing them stay one piece of work") {
  test::Storage storage;
  Session session(&storage);
  session.open(room);
  session.type({"x"});
  session.drag_over({{4, 0}, {14, 4}});
  session.type({"r", "m"});
  for (int step = 0; step < 3; ++step) {
    move_in_history(session.editor, -1);
    CHECK(stored_polygons(storage).size() == 1);
    refresh(session.editor);
  }
  CHECK(stored_polygons(storage) == std::vector{std::string(room)});
  CHECK(session.storage_requests == 1);
}

TEST_CASE("a reload brings a search back at its best polygon, and still running") {
  test::Storage storage;
  Session first(&storage);
  first.open(room);
  first.editor.lab.most_cells = 33;
  start_search(first.editor);
  first.reply<SearchWorstCase>(Slot::lab, WorstCase{test::polygon("grid square\nS..\n"), 4, 4});
  CHECK_FALSE(asks_before_leaving(first));
  Session second(&storage);
  second.reload_of(first);
  CHECK(second.text() == "grid square\nS..\n");
  CHECK(second.editor.is<Searching>());
  CHECK(second.editor.lab.most_cells == 33);
  for (const char* best : {"grid square\nS..\n", "grid square\nS...\n"}) {
    second.reply<SearchWorstCase>(Slot::lab, WorstCase{test::polygon(best), 6, 6});
    refresh(second.editor);
  }
  CHECK(titles(second) == std::vector<std::string>{"Worst for SmartDFS", "Drawing 1"});

  Session next_day(&storage);
  start_up(next_day.editor, "");
  CHECK(next_day.text() == "grid square\nS...\n");
  CHECK_FALSE(next_day.editor.is<Searching>());
}

TEST_CASE("a reload brings a batch back, row for row") {
  Session first;
  first.editor.lab.batch.count = 12;
  first.open(room);
  run_batch(first.editor);
  refresh(first.editor);
  Session second;
  second.editor.lab.batch.count = 12;
  second.reload_of(first);
  for (Session* session : {&first, &second}) {
    session->finish_jobs();
    save_batch(session->editor);
  }
  CHECK(second.editor.lab.rows.size() == 12);
  CHECK(second.files == first.files);
}

TEST_CASE("a reload brings a longer search for the optimum back") {
  Session first;
  first.open(room);
  search_longer(first.editor);
  refresh(first.editor);
  Session second;
  second.reload_of(first);
  CHECK(has_searched_longer(second.editor));
  CHECK(second.editor.optimum.budget == first.editor.optimum.budget);
}

TEST_CASE("a duel goes on after a reload, with or without storage, and from the list") {
  for (const bool is_full : {false, true}) {
    test::Storage storage{{}, is_full};
    Session first(&storage);
    first.reload_of(Session());
    first.editor.duel_setup.blocks = 3;
    walk_in_duel(first, 5);
    CHECK(asks_before_leaving(first) == is_full);
    Session second(&storage);
    second.reload_of(first);
    REQUIRE(second.editor.is<Duelling>());
    CHECK(second.editor.game.moves == first.editor.game.moves);
    CHECK(second.editor.duel_setup.blocks == 3);
    CHECK(second.text() == first.text());
    if (is_full) continue;

    Session later(&storage);
    later.reload_of(Session());
    CHECK_FALSE(later.editor.is<Duelling>());
    REQUIRE(titles(later) == std::vector<std::string>{"Your duel"});
    open_saved(later.editor, later.editor.sharing.shelf.list().front().key);
    CHECK(later.text() == first.text());
    give_up(later.editor);
    CHECK(storage.entries.empty());
  }
}

TEST_CASE("a duel that was being watched comes back with the adversary's decisions") {
  Session first;
  first.editor.duel_setup = {AdversaryKind::holes, 2};
  begin_duel(first.editor, false);
  first.finish_jobs();
  Session second;
  second.reload_of(first);
  second.finish_jobs();
  REQUIRE(second.editor.document().duel);
  CHECK(second.editor.document().duel->sentences == first.editor.document().duel->sentences);
  CHECK(second.text() == first.text());
}

TEST_CASE("a damaged duel says so, and leaves the board alone") {
  const std::string moves = seal(pack_moves(std::vector<Side>(40, 0)));
  for (const std::string& activity : std::vector<std::string>{
           "duel ", "duel hex simple 0 x", "duel cube simple 4 " + moves, "duel hex simple 4 3xabc",
           "duel hex simple 9999 " + moves, "duel hex simple 4 " + moves,
           "duel square simple 4 " + seal(pack_moves(std::vector<Side>{7}))}) {
    const SavedWork work{.link = write_link({Polygon()}), .activity = activity};
    test::Storage storage{{{"gridwalk/work/1", write_saved_work(work)}}};
    Session session(&storage);
    session.open(room);
    open_saved(session.editor, "gridwalk/work/1");
    CHECK_MESSAGE(notice_of(session).is_error, activity);
    CHECK(session.text() == room);
  }
}

TEST_CASE("work that neither the storage nor the address holds gets the truth, and a file") {
  test::Storage storage{{}, true};
  Session session(&storage);
  SUBCASE("the address cannot be changed") {
    session.has_address = false;
    session.open(room);
    CHECK(notice_of(session).text.find("cannot hold") != std::string::npos);
  }
  SUBCASE("its link is too long") {
    open_text(session.editor, write_link({test::polygon(room)}), Source::address);
    refresh_tours(session.editor);
    session.editor.analysis.sealed = std::string(longest_address, 'x');
    CHECK(notice_of(session).text.find("cannot hold") != std::string::npos);
    CHECK(session.fragment.empty());
  }
  SUBCASE("the address has gone on to other work") {
    session.open(room);
    CHECK_FALSE(asks_before_leaving(session));
    open_exhibit(session.editor, 1);
    CHECK(notice_of(session).text.find("no longer holds “Drawing 1”") != std::string::npos);
  }
  CHECK(notice_of(session).offers_file);
  CHECK(asks_before_leaving(session));
  save_endangered_work(session.editor);
  CHECK_FALSE(asks_before_leaving(session));
  test::Storage other;
  Session(&other).open(session.file(".txt"));
  CHECK(stored_polygons(other) == std::vector{std::string(room)});
}

TEST_CASE("an address does not hold a map's position") {
  test::Storage storage{{{"gridwalk/work/1-1", test::test_file("fixtures/v1/saved-work.txt")}},
                        true};
  Session session(&storage);
  start_up(session.editor, "");
  CHECK_FALSE(asks_before_leaving(session));
  session.drag_over({{-1, 0}});
  CHECK(asks_before_leaving(session));
  save_endangered_work(session.editor);
  CHECK_FALSE(read_work_file(session.file(".txt")).value().at(0).georeference.empty());
}

TEST_CASE("leaving asks while a large edit is on its way to the storage, or the lesson has one") {
  Session session;
  session.open(write_polygon(test::full_box(Grid::square, 330, 330)));
  CHECK(asks_before_leaving(session));
  session.open(room);
  CHECK_FALSE(asks_before_leaving(session));
  for (std::size_t scene = 0; scene < lesson_scenes().size(); ++scene) {
    if (lesson_scenes()[scene].can_draw) open_scene(session.editor, scene);
  }
  CHECK_FALSE(asks_before_leaving(session));
  session.drag_over({{-1, 0}});
  CHECK(asks_before_leaving(session));
}

TEST_CASE("deleting an entry makes room for one that was refused") {
  test::Storage storage;
  Session session(&storage);
  session.open(flawed);
  const std::string key = storage.entries.begin()->first;
  storage.is_full = true;
  session.open(room);
  CHECK_FALSE(session.editor.sharing.shelf.list().front().is_stored);
  storage.is_full = false;
  session.editor.sharing.shelf.remove(key);
  session.drag_over({{3, 2}});
  CHECK(stored_polygons(storage) == std::vector{session.text()});
}

TEST_CASE("an entry that is too long is stored without its map") {
  test::Storage storage{.longest_entry = 500};
  Session session(&storage);
  const SavedWork work{.link = write_link({test::polygon(room)}), .source = std::string(600, 'x')};
  CHECK(session.editor.sharing.shelf.save({1, 0}, work).is_stored);
  CHECK(stored_polygons(storage) == std::vector{std::string(room)});
}

TEST_CASE("work takes its file's name, and a given name outlasts edits, Undo and other tabs") {
  test::Storage storage;
  Session session(&storage);
  open_text(session.editor, std::string(room), Source::file, "Küche.txt");
  session.drag_over({{3, 2}});
  CHECK(titles(session) == std::vector<std::string>{"Küche"});
  give_name(session, " Кухня\n<b>%s</b> ");
  move_in_history(session.editor, -1);
  change_grid(session.editor, Grid::square);
  refresh(session.editor);
  change_grid(session.editor, Grid::hex);
  refresh(session.editor);
  CHECK(titles(session) == std::vector<std::string>{"Кухня <b>%s</b> (2)", "Кухня <b>%s</b>"});

  Session other(&storage);
  start_up(other.editor, "");
  refresh(other.editor);
  give_name(other, "台所");
  session.drag_over({{-1, 0}});
  CHECK(titles(session) == std::vector<std::string>{"台所", "Кухня <b>%s</b>"});
}

TEST_CASE("naming a room from a link keeps it") {
  test::Storage storage;
  Session session(&storage);
  start_up(session.editor, write_link({test::polygon(room)}));
  refresh(session.editor);
  CHECK(storage.entries.empty());
  give_name(session, "From Ada");
  CHECK(titles(session) == std::vector<std::string>{"From Ada"});
}

TEST_CASE("exports are named after the work, the tour and the step") {
  Session session;
  for (const std::string_view polygon : {"grid hex\nS..\n", "grid hex\n.S.\n"}) {
    session.open(write_link({test::polygon(polygon)}));
    export_file(session.editor, ".txt");
  }
  CHECK(session.files.size() == 2);
  session.files.clear();
  give_name(session, "../Зал: 2");
  export_file(session.editor, ".txt");
  export_file(session.editor, "-tour.csv");
  session.editor.choose_strategy(**find_strategy("dfs", Grid::hex));
  refresh(session.editor);
  session.editor.playback.seek(2);
  export_file(session.editor, ".svg");
  std::set<std::string> names;
  for (const auto& [name, content] : session.files) names.insert(name);
  CHECK(names ==
        std::set<std::string>{"Зал-2.txt", "Зал-2-smartdfs-tour.csv", "Зал-2-dfs-step-2.svg"});
}

TEST_CASE("all work moves to another browser in one file, and overwrites nothing there") {
  test::Storage old_browser{{{"gridwalk/work/1-1", test::test_file("fixtures/v1/saved-work.txt")},
                             {"gridwalk/script/a", "// é\n"}}};
  Session first(&old_browser);
  first.open(flawed);
  give_name(first, "غرفة");
  save_all_work(first.editor);
  const std::string file = first.file("gridwalk-work-2023-11-14.txt");

  test::Storage new_browser{{{"gridwalk/script/a", "mine"}}};
  Session second(&new_browser);
  second.open(room);
  open_files(second.editor, {{"all.txt", file}});
  CHECK(notice_of(second).text == "3 pieces of work added.");
  CHECK(second.text() == room);
  CHECK(new_browser.entries.at("gridwalk/script/a") == "mine");
  const auto moved = second.editor.sharing.shelf.everything();
  for (const SavedWork& work : first.editor.sharing.shelf.everything()) {
    CHECK(std::any_of(moved.begin(), moved.end(), [&](const SavedWork& other) {
      return work.link.empty() ? other.script == work.script : other == work;
    }));
  }
  const auto entries = new_browser.entries;
  second.open(file);
  CHECK(notice_of(second).text == "0 pieces of work added, and 3 here already.");
  second.open(file.substr(0, file.size() - 5));
  CHECK(notice_of(second).text.starts_with("The file is cut off"));
  CHECK(new_browser.entries == entries);
}

TEST_CASE("a file of work that the storage refuses says so, and its work still opens") {
  test::Storage storage{{}, true};
  Session session(&storage);
  session.open(test::test_file("fixtures/v2/all-work.txt"));
  CHECK(notice_of(session).text.find("Keep the file") != std::string::npos);
  open_saved(session.editor, session.editor.sharing.shelf.list().back().key);
  CHECK(session.text() == test::test_file("fixtures/v1/square.txt"));
  CHECK_FALSE(asks_before_leaving(session));
}

TEST_CASE("work that was saved in format 2 keeps opening") {
  test::Storage storage{{{"gridwalk/work/1-1", test::test_file("fixtures/v2/saved-work.txt")}}};
  Session session(&storage);
  start_up(session.editor, "");
  CHECK(session.text().starts_with("grid square"));
  CHECK(name_of_work(session.editor) == "Кухня, 100 %");
  change_grid(session.editor, Grid::hex);
  CHECK(session.text() == test::test_file("fixtures/v1/hex.txt"));

  session.open(test::test_file("fixtures/v2/all-work.txt"));
  for (const ShelfEntry& entry : std::vector(session.editor.sharing.shelf.list())) {
    if (entry.title() == "Your duel") open_saved(session.editor, entry.key);
  }
  CHECK(session.editor.is<Duelling>());
  CHECK(session.editor.game.moves.size() == 3);
}
