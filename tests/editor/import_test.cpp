#include <numbers>

#include "editor/files/exports.hpp"
#include "editor/files/map_checks.hpp"
#include "editor/input/reshape.hpp"
#include "editor/session.hpp"
#include "editor/tours/explain.hpp"
#include "io/polygon_text.hpp"
#include "strategies/lanes/lanes.hpp"

using namespace gridwalk;
using test::room;
using test::Session;

namespace {

/// A picture of a bare floor, 40 pixels by 20.
void preview_floor(Session& session) {
  open_files(session.editor, {{"floor.pgm", "P5 40 20 255\n" + std::string(800, '\xfe')}});
  session.finish_jobs();
  REQUIRE(session.editor.is<Importing>());
}

/// Two rooms of 60 by 30 pixels in all, with no door. The left one has a pillar.
void preview_rooms(Session& session) {
  std::string picture = "P5 60 30 255\n";
  Box{{}, 60, 30}.for_each([&](Cell at) {
    const bool is_free =
        Box{{1, 1}, 58, 28}.contains(at) && at.column != 40 && !Box{{16, 12}, 6, 6}.contains(at);
    picture += is_free ? '\xfe' : '\0';
  });
  open_files(session.editor, {{"rooms.pgm", picture}});
  session.finish_jobs();
  change_import_options(session.editor, {.grid = Grid::square, .cell_size = 2});
  session.finish_jobs();
}

std::string notice_of(const Session& session) {
  return session.editor.notice.value_or(Notice{}).text;
}

double tour_length(const Editor& editor) {
  return editor.document().polygon_georeference().length(editor.analysis.track.steps());
}

}  // namespace

TEST_CASE("a map is previewed as a draft, and its waypoints follow the board as it grows") {
  const std::string picture = "P5 12 8 255\n" + std::string(96, '\xfe');
  const std::string yaml =
      "image: m.pgm\nresolution: 0.5\norigin: [10, 20, 0]\nnegate: 0\noccupied_thresh: "
      "0.65\nfree_thresh: 0.2\n";
  Session session;
  Editor& editor = session.editor;
  session.open(room);
  open_files(editor, {{"m.yaml", yaml}});
  session.finish_jobs();
  CHECK(editor.notice.value_or(Notice{}).text.find("m.pgm") != std::string::npos);
  CHECK(session.text() == room);

  open_files(editor, {{"m.pgm", picture}});
  session.finish_jobs();
  REQUIRE(editor.is<Importing>());
  change_import_options(editor, {.grid = Grid::square, .cell_size = 2});
  session.finish_jobs();
  CHECK(session.text() == "grid square\nS..\n...\n");
  CHECK(editor.import.tours.at(2).length == doctest::Approx(12));
  CHECK(write_polygon(*editor.history.committed().polygon) == room);

  accept_import(editor);
  session.drag_over({{-1, 1}});
  export_file(editor, "-waypoints.csv");
  session.finish_jobs();
  CHECK(session.file("-waypoints.csv").find("\n0,11,23,0,") != std::string::npos);
  open_files(editor, {{"broken.png", "\x89PNG\r\n\x1a\n"}});
  session.finish_jobs();
  CHECK(editor.notice.value_or(Notice{}).is_error);
  CHECK(session.text() == "grid square\n#S..\n....\n");
}

TEST_CASE("each row of the table gives the tour that it showed") {
  for (const Cutting cutting : all_cuttings) {
    Session session;
    Editor& editor = session.editor;
    preview_rooms(session);
    const MapTour row = editor.import.tours.at(
        std::find(all_cuttings.begin(), all_cuttings.end(), cutting) - all_cuttings.begin());
    choose_cutting(editor, cutting);
    accept_import(editor);
    session.finish_jobs();
    REQUIRE_FALSE(editor.is<Importing>());
    CHECK(editor.grid() == cutting.grid);
    CHECK(editor.document().strategy == &strategy_of(row));
    CHECK(tour_length(editor) == row.length);
    CHECK(editor.map_checks.turns == row.turns);
  }
}

TEST_CASE("a grid that misses the rooms behind a door is not the best") {
  Session session;
  std::string map = "type octile\nheight 7\nwidth 23\nmap\n";
  for (int row = 0; row < 7; ++row)
    map += row == 1 ? ".......................\n" : ".......@.......@.......\n";
  open_files(session.editor, {{"rooms.map", map}});
  session.finish_jobs();
  change_import_options(session.editor,
                        {.grid = Grid::square, .cell_size = 0.9, .fit = CellFit::whole});
  session.finish_jobs();
  const auto& tours = session.editor.import.tours;
  REQUIRE(tours.front().coverage < 0.4);
  int winners = 0;
  for (const MapTour& tour : tours) {
    winners += tour.is_best;
    if (tour.is_best) CHECK(tour.coverage > 0.6);
  }
  CHECK(winners > 0);
}

TEST_CASE("a click places the start and chooses its part, and one in a wall changes nothing") {
  Session session;
  Editor& editor = session.editor;
  preview_rooms(session);
  const auto click_pixel = [&](Point pixel) {
    click_import_start(editor, editor.document().polygon_georeference().to_plane(pixel));
    session.finish_jobs();
    const Polygon& polygon = *editor.document().polygon;
    return editor.document().polygon_georeference().to_source(
        polygon.tiling().center(polygon.start()));
  };
  CHECK(click_pixel({51.2, 14.9}) == Point{51, 15});
  CHECK(click_pixel({18, 15}) == Point{51, 15});
  CHECK(notice_of(session).find("in a wall") != std::string::npos);
  CHECK(editor.import.options.start.value_or(Point{}).x == doctest::Approx(51.2));
}

TEST_CASE("cells that contradict the map are marked and said, also after drawing and a reload") {
  test::Storage storage;
  Session first(&storage);
  preview_rooms(first);
  accept_import(first.editor);
  first.finish_jobs();
  export_file(first.editor, "-waypoints.csv");
  first.finish_jobs();
  CHECK_FALSE(first.editor.notice.value_or(Notice{}).is_error);
  // This moves the polygon's origin.
  first.drag_over({{-1, 3}});
  first.finish_jobs();
  CHECK(first.editor.map_checks.off_map == std::vector<Cell>{{0, 3}});

  Session session(&storage);
  Editor& editor = session.editor;
  start_up(editor, "");
  session.finish_jobs();
  CHECK(editor.map_checks.off_map == std::vector<Cell>{{0, 3}});
  repair(editor, Repair::fill_holes);
  session.finish_jobs();
  CHECK(editor.map_checks.off_map.size() == 10);
  export_file(editor, "-waypoints.csv");
  session.finish_jobs();
  CHECK(notice_of(session).find("10 cells contradict the map") != std::string::npos);
  remove_cells_off_map(editor);
  session.finish_jobs();
  CHECK(map_caution(editor).empty());
  CHECK(editor.analysis.measures().holes == 1);
}

TEST_CASE("a saved source gives the same map, files and options, and a damaged one none") {
  Session session;
  preview_rooms(session);
  const ImportOptions options{.grid = Grid::triangle,
                              .cell_size = 1.5,
                              .start = Point{50, 9.5},
                              .clearance = 2,
                              .angle = -12};
  change_import_options(session.editor, options);
  accept_import(session.editor);
  session.finish_jobs();
  const MapSource& source = *session.editor.document().source;
  const std::string text = write_map_source(source, {});
  const auto again = read_map_source(text);
  REQUIRE(again != nullptr);
  CHECK(again->picture->pixels == source.picture->pixels);
  CHECK(again->allowed.free_cells() == source.allowed.free_cells());
  CHECK(again->recipe.files.at(0).bytes == source.recipe.files.at(0).bytes);
  const ImportOptions& read = again->recipe.options;
  CHECK((read.grid == options.grid && read.start == options.start && read.clearance == 2 &&
         read.angle == -12 && !read.fit));
  CHECK(write_map_source(*again, {}) == text);
  CHECK(read_map_source(text.substr(0, 200)) == nullptr);
}

TEST_CASE("lanes follow an edit, come back with the work, and give way where there is no map") {
  test::Storage storage;
  Session first(&storage);
  preview_rooms(first);
  choose_cutting(first.editor, {Grid::square, true});
  accept_import(first.editor);
  first.finish_jobs();
  first.drag_over({{3, 3}});
  first.finish_jobs();
  CHECK(first.editor.analysis.track.tour.cells() == plan_lanes(*first.editor.document().polygon));
  Session session(&storage);
  start_up(session.editor, "");
  session.finish_jobs();
  CHECK(session.editor.analysis.track.tour.cells() == first.editor.analysis.track.tour.cells());
  begin_duel(session.editor, false);
  CHECK(session.editor.document().strategy == &default_strategy());
}

TEST_CASE("a picture takes its scale and its tool from typed lengths") {
  Session session;
  Editor& editor = session.editor;
  preview_floor(session);
  change_import_options(editor, {.grid = Grid::square, .cell_size = 4});
  for (const double width : {5.0, 10.0}) {
    ask_map_width(editor);
    CHECK(session.question.find("40 columns") != std::string::npos);
    editor.answer(width);
    session.finish_jobs();
    CHECK(editor.document().polygon_georeference().unit == LengthUnit::metre);
    CHECK(editor.analysis.measures().cells == 50);
    CHECK(editor.document().polygon_georeference().step == doctest::Approx(width / 10));
  }
  ask_tool_width(editor);
  CHECK(session.question == "How wide is the round tool, in m? 1.414");
  editor.answer(0.5 * std::numbers::sqrt2);
  session.finish_jobs();
  CHECK(editor.document().polygon_georeference().step == doctest::Approx(0.5));
}

TEST_CASE("a map's preview is not played, cleared or reshaped") {
  Session session;
  preview_floor(session);
  const std::string cells = session.text();
  for (const auto act : {clear, randomize, rotate, mirror}) act(session.editor);
  CHECK(session.text() == cells);
  CHECK(session.editor.is<Importing>());
  CHECK(session.editor.playback.length() == 0);
}

TEST_CASE("another grid is laid over the map again, or else the saved map stays") {
  test::Storage storage;
  Session session(&storage);
  preview_floor(session);
  change_import_options(session.editor, {.grid = Grid::hex, .cell_size = 5});
  session.finish_jobs();
  accept_import(session.editor);
  session.finish_jobs();
  change_grid(session.editor, Grid::square);
  session.finish_jobs();
  CHECK(session.editor.is<Importing>());
  accept_import(session.editor);
  session.finish_jobs();
  CHECK(session.editor.grid() == Grid::square);
  CHECK(session.editor.document().georeference);

  Session again(&storage);
  start_up(again.editor, "");
  change_grid(again.editor, Grid::triangle);
  again.finish_jobs();
  CHECK(again.editor.is<Importing>());

  // As the first release saved it.
  for (auto& [key, entry] : storage.entries) {
    auto work = read_saved_work(entry);
    if (!work) continue;
    work->source.clear();
    entry = write_saved_work(*work);
  }
  Session reloaded(&storage);
  start_up(reloaded.editor, "");
  CHECK(map_caution(reloaded.editor).find("cannot be checked") != std::string::npos);
  change_grid(reloaded.editor, Grid::triangle);
  reloaded.finish_jobs();
  CHECK(reloaded.editor.notice.value_or(Notice{}).text.find("no waypoints") != std::string::npos);
  const auto& saved = reloaded.editor.sharing.shelf.list();
  REQUIRE(saved.size() == 3);
  CHECK(saved[0].work.georeference.empty());
  CHECK_FALSE(saved[1].work.georeference.empty());
}

TEST_CASE("a preview names the tour that it measures, and links to it") {
  for (const Cutting cutting : all_cuttings) {
    Session session;
    Editor& editor = session.editor;
    session.open(room);
    const StrategyInfo* dfs = find_strategy("dfs", Grid::square).value();
    editor.choose_strategy(*dfs);
    editor.show({Contender::Kind::optimum});
    preview_rooms(session);
    choose_cutting(editor, cutting);
    session.finish_jobs();
    editor.choose_strategy(*dfs);
    session.finish_jobs();
    const MapTour row = editor.import.report.value_or(CutReport{}).tour;
    CHECK(editor.document().strategy == &strategy_of(row));
    CHECK(tour_length(editor) == row.length);
    CHECK(editor.new_document(Polygon(Grid::square)).strategy == dfs);

    copy_share(editor, Share::link);
    Session receiver;
    start_up(receiver.editor, session.clipboard.substr(session.clipboard.find('#')));
    receiver.finish_jobs();
    CHECK(receiver.editor.contender(0) == Contender{Contender::Kind::strategy, &strategy_of(row)});
    CHECK(receiver.editor.analysis.track.tour.cells() == editor.analysis.track.tour.cells());
    editor.leave<Importing>();
    CHECK(editor.document().strategy == dfs);
  }
}

TEST_CASE("when no cell fits, the threshold stays the map's and there is no link") {
  Session session;
  Editor& editor = session.editor;
  open_files(editor,
             {{"m.yaml", "image: m.pgm\nresolution: 0.5\norigin: [0, 0, 0]\nfree_thresh: 0.1\n"},
              {"m.pgm", "P5 12 8 255\n" + std::string(96, '\xfe')}});
  session.finish_jobs();
  ask_tool_width(editor);
  editor.answer(30);
  session.finish_jobs();
  REQUIRE(editor.is<Importing>());
  REQUIRE_FALSE(editor.import.report);
  CHECK(editor.import.threshold() == doctest::Approx(0.9).epsilon(0.002));
  copy_share(editor, Share::link);
  CHECK(session.clipboard.empty());
  CHECK(notice_of(session) == "There are no cells to link to yet.");
}

TEST_CASE("a pocket's tint ends where a hole ends its route") {
  Session session;
  std::string text = "grid hex\n";
  for (int row = 0; row < 12; ++row)
    text += row == 5 || row == 6 ? "....####....\n" : "............\n";
  session.open(text);
  session.editor.choose_strategy(*find_strategy("pockets", Grid::hex).value());
  session.finish_jobs();
  const Tour& tour = session.editor.analysis.track.tour;
  REQUIRE_FALSE(tour.annotations.marks.empty());
  int last_in_pocket = tour.steps();
  while (last_in_pocket > 0 && tour.stops[last_in_pocket].reason != Reason::pocket)
    --last_in_pocket;
  CHECK_FALSE(tour.annotations.marks_at(last_in_pocket - 1).empty());
  CHECK(tour.annotations.marks_at(last_in_pocket).empty());
  CHECK(tour.annotations.marks_at(tour.steps()).empty());
}

TEST_CASE("a preview frames the room that is left out, and not the blank margin") {
  Session session;
  Editor& editor = session.editor;
  std::string picture = "P5 200 100 255\n";
  Box{{}, 200, 100}.for_each([&](Cell at) {
    picture += Box{{20, 40}, 60, 20}.contains(at) && at.column != 52 ? '\xfe' : '\0';
  });
  open_files(editor, {{"rooms.pgm", picture}});
  session.finish_jobs();
  change_import_options(editor, {.grid = Grid::square, .cell_size = 2});
  session.finish_jobs();
  const auto shows = [&](Point pixel) {
    const Point plane = editor.document().polygon_georeference().to_plane(pixel);
    return editor.pane(0).contains(editor.viewport(0).to_screen(plane));
  };
  CHECK(shows({20, 50}));
  CHECK(shows({80, 50}));
  CHECK_FALSE(shows({90, 50}));
}

TEST_CASE("the speed suits the cells that are used, and a preview leaves it alone") {
  Session session;
  Editor& editor = session.editor;
  session.open(room);
  session.finish_jobs();
  editor.playback.set_speed(300);
  preview_floor(session);
  change_import_options(editor, {.grid = Grid::square, .cell_size = 10});
  session.finish_jobs();
  CHECK(editor.playback.speed() == 300);
  CHECK(current_sentence(editor, {}, {.has_touch = true})
            .ends_with("Tap the map to place the start."));
  accept_import(editor);
  session.finish_jobs();
  CHECK(editor.playback.length() == 8);
  CHECK(editor.playback.speed() == 4);
}
