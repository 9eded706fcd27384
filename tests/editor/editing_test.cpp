#include "editor/document/transform.hpp"
#include "editor/input/reshape.hpp"
#include "editor/session.hpp"
#include "grid/random.hpp"
#include "io/polygon_text.hpp"
#include "support/cases.hpp"

using namespace gridwalk;
using test::room;
using test::Session;

TEST_CASE("a stroke paints if it begins on a blocked cell, and else erases") {
  Session session;
  session.open(room);
  session.drag_over({{5, 1}, {2, 1}});
  CHECK(session.text() == "grid square\nS...##\n......\n....##\n");
  session.drag_over({{3, 2}, {5, 2}});
  CHECK(session.text() == "grid square\nS...##\n......\n...###\n");
  CHECK(session.editor.playback.step() == session.editor.analysis.track.steps());
  move_in_history(session.editor, -1);
  move_in_history(session.editor, -1);
  CHECK(session.text() == room);
  move_in_history(session.editor, 1);
  CHECK(session.text() == "grid square\nS...##\n......\n....##\n");
}

TEST_CASE("fast drags in any direction leave no gaps, and nothing moves on the screen") {
  Random random(1);
  for (int round = 0; round < 90; ++round) {
    CAPTURE(round);
    Session session;
    session.open(concat("grid ", tiling_of(all_grids[round % 3]).name, "\nS"));
    session.editor.toolbox.brush = 1 + round % max_brush;
    const Point start = session.on_screen({0, 0});
    const auto anywhere = [&] { return Cell{random.between(-20, 20), random.between(-20, 20)}; };
    session.drag_over({{1, 0}, anywhere(), anywhere()});
    CHECK(session.editor.analysis.measures().cells > 1);
    CHECK(session.editor.analysis.measures().unreachable == 0);
    const Point after = session.on_screen(session.editor.document().polygon->start());
    CHECK(after.x == doctest::Approx(start.x));
    CHECK(after.y == doctest::Approx(start.y));
  }
}

TEST_CASE("the start is dragged over free cells, and moves away when it is erased") {
  Session session;
  session.open(room);
  session.drag_over({{0, 0}, {3, 1}, {6, 1}});
  CHECK(session.text() == "grid square\n....\n...S\n....\n");
  session.drag_over({{3, 0}, {3, 2}});
  CHECK(session.text() == "grid square\n...\n..S\n...\n");
  clear(session.editor);
  CHECK(session.text() == "grid square\n");
  session.drag_over({{40, 30}, {41, 30}});
  CHECK(session.text() == "grid square\nS.\n");
}

TEST_CASE("line, box, outline and fill cover what they should") {
  Session session;
  session.open("grid square\nS");
  session.editor.toolbox.tool = &line_tool;
  session.drag_over({{1, 0}, {2, 4}, {4, 0}});
  CHECK(session.text() == "grid square\nS....\n");
  session.editor.toolbox.tool = &outline_tool;
  session.drag_over({{0, 1}, {4, 1}, {4, 4}, {0, 4}});
  CHECK(session.text() == write_polygon(test::full_box(Grid::square, 5, 5)));
  session.editor.toolbox.tool = &box_tool;
  session.drag_over({{1, 1}, {3, 2}});
  CHECK(session.text() == "grid square\nS....\n.###.\n.###.\n.....\n.....\n");
  session.editor.toolbox.tool = &fill_tool;
  session.drag_over({{2, 2}});
  CHECK(session.editor.analysis.measures().cells == 25);
  session.drag_over({{7, 2}});
  CHECK(session.editor.analysis.measures().cells == 25);
  CHECK(session.editor.notice.value_or(Notice{}).text.starts_with("That area is open"));
}

TEST_CASE("a stroke past the size limit is refused, and the polygon stays") {
  Session session;
  session.open(room);
  session.drag_over({{max_extent + 1, 0}});
  CHECK(session.text() == room);
  CHECK(session.editor.notice.value_or(Notice{}).text.ends_with("4096 columns and rows."));
}

TEST_CASE("a second finger cancels the stroke, and pinches") {
  Session session;
  session.open(room);
  Editor& editor = session.editor;
  editor.playback.seek(3);
  const double scale = editor.stage.camera.scale();
  const Point first = session.on_screen({1, 1});
  press(editor, 1, first, Button::finger);
  drag(editor, 1, first + Point{60, 0});
  CHECK(session.text() != room);
  press(editor, 2, first + Point{160, 0}, Button::finger);
  drag(editor, 2, first + Point{260, 0});
  release(editor, 2);
  drag(editor, 1, first + Point{60, 80});
  release(editor, 1);
  CHECK(session.text() == room);
  CHECK(editor.stage.camera.scale() == doctest::Approx(2 * scale));
  CHECK(editor.playback.step() == 3);
}

TEST_CASE("the keyboard alone paints, erases, draws a box and moves the start") {
  Session session;
  session.open("grid square\nS.");
  session.type({"k", "ArrowDown"});
  session.type({"ArrowRight", "ArrowRight"}, true);
  session.type({"ShiftUp", "s", "ArrowLeft", "ArrowUp", "Enter"});
  CHECK(session.text() == "grid square\n.##\n..S\n");
  session.type({"x", "Enter", "ArrowRight", "ArrowRight", "ArrowDown", "Enter"});
  CHECK(session.text() == "grid square\n....\n..S.\n");
  CHECK_FALSE(press_key(session.editor, {"F5"}));
  CHECK_FALSE(press_key(session.editor, {"r", false, true}));
}

TEST_CASE("turning and mirroring keep every measure, and come back round") {
  for (const Grid grid : all_grids) {
    const Polygon polygon = random_polygon({grid, 120, 55, 2, 3});
    const Polygon once = rotated(polygon).value();
    CHECK(once != polygon);
    CHECK(measure(once).edges == measure(polygon).edges);
    CHECK(measure(once).holes == measure(polygon).holes);
    Polygon turned = once;
    for (int turn = 1; turn < (grid == Grid::square ? 4 : 6); ++turn)
      turned = rotated(turned).value();
    CHECK(turned == polygon);
    CHECK(mirrored(polygon).value() != polygon);
    CHECK(mirrored(polygon).and_then(mirrored).value() == polygon);
  }
  CHECK(write_polygon(rotated(test::polygon("grid square\nS..\n.##")).value()) ==
        "grid square\n.S\n#.\n#.\n");
}

TEST_CASE("another grid keeps a polygon connected, simple, and about as large") {
  Random random(2);
  for (int round = 0; round < 180; ++round) {
    CAPTURE(round);
    const int cells = random.between(1, 300);
    const Polygon polygon =
        random_polygon({all_grids[round % 3], cells, random.between(0, 100), 0, random.next()});
    const Measures measures =
        measure(regridded(polygon, all_grids[(round + 1 + round / 3 % 2) % 3]).value());
    CHECK(measures.unreachable == 0);
    CHECK(measures.holes == 0);
    CHECK(measures.start_on_boundary);
    CHECK(measures.cells >= cells * 3 / 4);
    // A corridor of triangles needs about two cells for each one of another corridor.
    CHECK(measures.cells <= cells + measure(polygon).edges * 2 / 3);
  }
  const Polygon courtyard =
      test::polygon("grid square\n.......\n.......\n..###..\n..###..\n..###..\n.......\n.......");
  CHECK(measure(regridded(courtyard, Grid::hex).value()).holes == 1);
}

TEST_CASE("going round all grids gives the polygon back, and each change can be undone") {
  Session session;
  session.open(room);
  session.type({"g", "g"});
  CHECK(session.editor.grid() == Grid::triangle);
  session.type({"g"});
  CHECK(session.text() == room);
  move_in_history(session.editor, -1);
  CHECK(session.editor.grid() == Grid::triangle);
}

TEST_CASE("each repair mends its fault") {
  const auto mended = [](const char* text, Repair kind) {
    return write_polygon(repaired(test::polygon(text), kind));
  };
  CHECK(mended("grid square\nS..\n.#.\n...", Repair::fill_holes) == "grid square\nS..\n...\n...\n");
  CHECK(mended("grid square\nS##.", Repair::connect_parts) == "grid square\nS...\n");
  CHECK(mended("grid square\nS##.", Repair::remove_parts) == "grid square\nS\n");
  CHECK(mended("grid square\n...\n.S.\n...", Repair::start_at_wall) ==
        "grid square\n.S.\n...\n...\n");
  CHECK(measure(repaired(test::polygon("grid triangle\nS\n#\n#\n."), Repair::connect_parts))
            .unreachable == 0);
}

TEST_CASE("a large polygon is explored in the background, and a newer edit replaces that job") {
  Session session;
  session.open(write_polygon(test::full_box(Grid::square, 330, 330)));
  Editor& editor = session.editor;
  CHECK(editor.jobs.busy_slot() == Slot::analysis);
  CHECK(editor.view(0).track == nullptr);
  move_start(editor, {329, 0});
  editor.is_embedded = true;  // Spares the test the optimum
  session.finish_jobs();
  REQUIRE(editor.analysis.has_track);
  CHECK(editor.analysis.track.cell(0) == Cell{329, 0});
  CHECK(editor.analysis.track.covered(never) == 330 * 330);
}
