#include "editor/files/exports.hpp"
#include "editor/play/gallery.hpp"
#include "editor/session.hpp"
#include "grid/random.hpp"
#include "io/polygon_text.hpp"
#include "support/cases.hpp"

using namespace gridwalk;
using test::room;
using test::Session;

namespace {

std::vector<std::string> kept_polygons(test::Storage& storage) {
  Session session(&storage);
  std::vector<std::string> texts;
  for (const ShelfEntry& entry : session.editor.sharing.shelf.list()) {
    texts.push_back(write_polygon(read_link(entry.work.link).value().polygon));
  }
  return texts;
}

}  // namespace

TEST_CASE("a copied link opens the same polygon, strategy and step") {
  Session first;
  first.open(room);
  first.editor.choose_strategy(*find_strategy("dfs", Grid::square).value());
  first.editor.playback.seek(7);
  first.type({"c"});
  CHECK(first.clipboard == "https://example.org/" + first.fragment);
  Session second;
  start_up(second.editor, first.fragment);
  CHECK(second.text() == room);
  CHECK(second.editor.document().strategy->name == "dfs");
  CHECK(second.editor.playback.step() == 7);
  CHECK_FALSE(second.editor.playback.is_playing());
  CHECK_FALSE(second.editor.history.can_undo());
}

TEST_CASE("links and iframes bring the overlays, both panes and the chosen moment") {
  Session first;
  first.open(room);
  first.editor.display = {.sight = Sight::visited, .returns = false, .visits = true, .offset = 1};
  first.editor.comparison.shown = Contender::Kind::optimum;
  first.editor.comparison.rival = contender_named("dfs", Grid::square);
  first.finish_jobs();
  first.editor.playback.seek(20);
  for (const Share share : {Share::link, Share::iframe}) {
    copy_share(first.editor, share);
    const std::string address = first.clipboard.substr(first.clipboard.find('#'));
    Session second;
    start_up(second.editor, address.substr(0, address.find('"')));
    second.finish_jobs();
    CHECK(second.editor.is_embedded == (share == Share::iframe));
    CHECK(second.editor.display == first.editor.display);
    CHECK(second.editor.title_of(second.editor.contender(0)) == "Optimum");
    CHECK(second.editor.title_of(second.editor.contender(1)) == "DFS");
    CHECK(second.editor.playback.step() == 20);
  }
  first.editor.playback.seek_end();
  copy_share(first.editor, Share::iframe);
  CHECK(first.clipboard.find("step=") == std::string::npos);
}

TEST_CASE("a played tour in the second pane travels too") {
  Session first;
  first.open(room);
  show_played(first.editor, {1, 1});
  first.editor.comparison.rival = contender_named("smartdfs", Grid::square);
  first.editor.choose_strategy(default_strategy());
  first.type({"c"});
  Session second;
  start_up(second.editor, first.fragment);
  second.finish_jobs();
  CHECK(second.editor.title_of(second.editor.contender(0)) == "SmartDFS");
  REQUIRE(second.editor.contender(1).kind == Contender::Kind::person);
  CHECK(second.editor.view(1).track->steps() == 2);

  second.open("grid square\nS");
  begin_steering(second.editor);
  second.editor.comparison.rival = Contender{Contender::Kind::person};
  refresh(second.editor);
  CHECK(read_link(second.fragment));
}

TEST_CASE("the first visit plays the gallery's first room, and leaves address and storage alone") {
  test::Storage storage;
  Session session(&storage);
  start_up(session.editor, "");
  CHECK(session.text().starts_with("grid hex"));
  CHECK(session.editor.playback.is_playing());
  CHECK(session.fragment.empty());
  CHECK(storage.entries.empty());
}

TEST_CASE("a damaged link opens no polygon at all, and one in an open tab changes nothing") {
  Session session;
  start_up(session.editor, "#v=1&p=30xabc");
  CHECK(session.text() == "grid hex\n");
  CHECK(session.editor.notice.value_or(Notice{}).text.starts_with("The link is cut off"));
  CHECK(session.fragment.empty());
  session.open(room);
  const std::string good = std::exchange(session.fragment, "#v=7");
  open_text(session.editor, "#v=7", Source::address);
  CHECK(session.text() == room);
  CHECK(session.fragment == good);
}

TEST_CASE("work survives a reload and a link, in one entry") {
  test::Storage storage;
  Session first(&storage);
  first.open(room);
  first.drag_over({{3, 2}});
  Session reloaded(&storage);
  start_up(reloaded.editor, first.fragment);
  reloaded.drag_over({{3, 1}});
  const std::string work = reloaded.text();
  open_text(reloaded.editor, write_link({test::polygon("grid hex\nS.")}), Source::address);
  CHECK(reloaded.text() == "grid hex\nS.\n");
  CHECK(kept_polygons(storage) == std::vector{work});
  move_in_history(reloaded.editor, -1);
  CHECK(reloaded.text() == work);
  Session later(&storage);
  start_up(later.editor, "");
  CHECK(later.text() == work);
}

TEST_CASE("two tabs on the same work do not overwrite each other") {
  test::Storage storage;
  Session first(&storage);
  first.open(room);
  first.open(room);
  Session second(&storage);
  start_up(second.editor, "");
  first.drag_over({{3, 2}});
  second.drag_over({{0, 2}});
  first.drag_over({{3, 1}});
  CHECK(kept_polygons(storage) == std::vector{first.text(), second.text()});
}

TEST_CASE("full storage is reported once, and foreign or broken entries are left alone") {
  test::Storage storage{{{"other", "x"}, {"gridwalk/work/1", "gridwalk work 9\n"}}, true};
  Session session(&storage);
  start_up(session.editor, "");
  session.open(room);
  CHECK(session.editor.notice.value_or(Notice{}).text.find("blocked or full") != std::string::npos);
  session.editor.notice.reset();
  session.drag_over({{3, 2}});
  CHECK_FALSE(session.editor.notice);
  CHECK(write_polygon(read_link(session.fragment).value().polygon) == session.text());
  CHECK(storage.entries.size() == 2);
}

TEST_CASE("work that was saved in format 1 keeps opening, with its map's scale") {
  test::Storage storage{{{"gridwalk/work/1-1", test::test_file("fixtures/v1/saved-work.txt")}}};
  Session session(&storage);
  start_up(session.editor, "");
  CHECK(session.text() == test::test_file("fixtures/v1/square.txt"));
  CHECK(session.editor.document().strategy->name == "dfs-shortcut");
  CHECK(session.editor.document().polygon_georeference().length(4) == 1.0);
}

TEST_CASE("a link over 8,000 characters comes with a warning and the offer of a file") {
  Polygon noise(Grid::square, 230, 230);
  Random random(1);
  noise.box().for_each(
      [&](Cell cell) { noise.set_free(cell, cell == Cell{} || random.below(2) == 0); });
  Session session;
  session.open(write_polygon(noise));
  copy_share(session.editor, Share::link);
  CHECK(session.clipboard.size() > long_link_length);
  CHECK(session.editor.notice.value_or(Notice{}).offers_file);
}

TEST_CASE("exports hold the polygon, the tour and both panes") {
  Session session;
  session.open("grid square\nS.");
  session.editor.comparison.rival = Contender{Contender::Kind::optimum};
  session.finish_jobs();
  for (const char* format : {".txt", "-tour.csv", "-tour.json", ".svg"}) {
    export_file(session.editor, format);
  }
  CHECK(session.file(".txt") == "grid square\nS.\n");
  CHECK(session.file("-tour.csv") ==
        "step,column,row,layer,first_visit,reason\n0,0,0,1,1,start\n1,1,0,1,1,left_hand\n2,0,0,1,0,"
        "return_home\n");
  CHECK(session.file("-tour.json").ends_with("\"tour\":[[0,0],[1,0],[0,0]]}\n"));
  CHECK(session.file(".svg").find(">Optimum: 2 steps<") != std::string::npos);
}

TEST_CASE("from a file, a link is its fragment alone, which opens when it is pasted") {
  Session local;
  local.address = "file:///home/me/gridwalk.html";
  local.open(room);
  copy_share(local.editor, Share::link);
  CHECK(local.clipboard.starts_with("#v=1&"));
  CHECK(local.editor.notice.value_or(Notice{}).text.find("works only here") != std::string::npos);
  Session other;
  open_files(other.editor, {{"", local.clipboard}});
  CHECK(other.text() == room);

  local.editor.notice.reset();
  copy_share(local.editor, Share::iframe);
  CHECK(local.clipboard.starts_with("<iframe src=\"gridwalk.html#v=1&"));
  CHECK(local.editor.notice.value_or(Notice{}).text.find("works only here") != std::string::npos);
}
