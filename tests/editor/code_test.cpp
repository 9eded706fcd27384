#include "editor/code/code.hpp"

#include "editor/code/debugging.hpp"
#include "editor/code/saved_scripts.hpp"
#include "editor/code/scoring.hpp"
#include "editor/files/exports.hpp"
#include "editor/files/keeping.hpp"
#include "editor/session.hpp"
#include "editor/tours/explain.hpp"
#include "script/starters.hpp"

using namespace gridwalk;
using test::room;
using test::Session;

namespace {

const std::string dfs_starter(script_starters().front().source);
const std::string own_dfs = "// Mine\n" + dfs_starter;

/// It gives up, in line 4, where a cell has three free neighbours.
const std::string shy_dfs = R"(function explore(robot) {
  const here = robot.here;
  if (robot.neighbours(here).length > 2)
    throw new Error("crowded");
  for (const cell of robot.neighbours(here)) {
    if (robot.visited(cell)) continue;
    robot.step(cell);
    explore(robot);
    robot.step(here);
  }
})";

void write_script(Session& session, const std::string& text) {
  session.editor.panel = panel::code;
  refresh(session.editor);
  edit_code(session.editor, text);
  refresh(session.editor);
}

void run_script(Session& session, const std::string& text, std::string_view polygon = room) {
  session.open(polygon);
  write_script(session, text);
  run_code(session.editor);
  session.finish_jobs();
}

int steps_in_pane(const Session& session, std::size_t pane = 0) {
  const Track* track = session.editor.view(pane).track;
  return track != nullptr ? track->steps() : -1;
}

std::vector<std::string> kept_scripts(Session& session) {
  std::vector<std::string> texts;
  for (const SavedScript& saved : saved_scripts(session)) texts.push_back(saved.text);
  return texts;
}

Contender built_in(std::string_view name) {
  return {Contender::Kind::strategy, find_strategy(name, Grid::square).value()};
}

}  // namespace

TEST_CASE("the code panel opens on a starter, which runs unchanged and is not stored") {
  Session session;
  Editor& editor = session.editor;
  session.open(room);
  editor.panel = panel::code;
  session.finish_jobs();
  CHECK(editor.code.text == dfs_starter);
  CHECK(steps_in_pane(session) == 14);
  run_code(editor);
  session.finish_jobs();
  CHECK(steps_in_pane(session) == 22);
  CHECK(session.sentence().starts_with("Home again"));
  CHECK(editor.optimum.upper == 12);
  CHECK(kept_scripts(session).empty());

  SUBCASE("it follows the polygon, and typing changes nothing until Run") {
    edit_code(editor, "nonsense(");
    session.drag_over({{3, 2}});
    session.finish_jobs();
    CHECK(steps_in_pane(session) == 20);
  }
  SUBCASE("it stands in the second pane and the table, and Run leaves it there") {
    editor.comparison.rival = editor.contender(0);
    editor.choose_strategy(default_strategy());
    edit_code(editor, std::string(script_starters().back().source));
    run_code(editor);
    editor.panel = panel::compare;
    session.finish_jobs();
    CHECK(editor.contender(0) == built_in("smartdfs"));
    CHECK(steps_in_pane(session, 1) == 14);
    CHECK(editor.code.standing.value().steps == 14);
  }
  SUBCASE("it duels, with the adversary's decisions step by step") {
    begin_duel(editor, false);
    session.finish_jobs();
    const DuelRecord* duel = editor.duel_of(editor.contender(0));
    REQUIRE(duel != nullptr);
    CHECK(duel->scores.back().steps == 2 * editor.analysis.measures().cells - 2);
    CHECK(duel->decision_steps.back() > 0);
  }
  SUBCASE("it runs a batch") {
    editor.lab.batch.count = 3;
    run_batch(editor);
    session.finish_jobs();
    REQUIRE(editor.lab.rows.size() == 3);
    open_batch_row(editor, 2);
    session.finish_jobs();
    CHECK(steps_in_pane(session) == 2 * editor.lab.rows[2].measures.cells - 2);
  }
}

TEST_CASE("what a script says is the sentence, and is exported") {
  Session session;
  run_script(
      session,
      "function explore(robot) { const [next] = robot.neighbours(robot.here);"
      "robot.say('Out <b>'); robot.step(next); robot.say('Back'); robot.step(robot.start); }",
      "grid square\nS.\n");
  session.editor.playback.seek(0);
  CHECK(session.sentence() == "Out <b>");
  session.type({"ArrowRight"});
  CHECK(session.sentence() == "Back");
  export_file(session.editor, "-tour.json");
  session.finish_jobs();
  REQUIRE(session.files.size() == 1);
  CHECK(session.files.begin()->second.find(R"("strategy":"script")") != std::string::npos);
  CHECK(session.files.begin()->second.find(R"({"step":1,"text":"Back"})") != std::string::npos);
}

TEST_CASE("a script's error shows its line and the tour up to it, without a ratio") {
  Session session;
  Editor& editor = session.editor;
  run_script(session, shy_dfs);
  REQUIRE(script_fault(editor) != nullptr);
  CHECK(script_fault(editor)->line == 4);
  CHECK(steps_in_pane(session) == 1);
  CHECK(session.sentence() == "Line 4: Error: crowded.");
  CHECK(editor.is_unfinished(editor.contender(0)));

  run_script(session, "");
  CHECK(session.sentence() == "The script has no function explore(robot).");
  CHECK(read_link(session.fragment).has_value());
}

TEST_CASE("the search and the batch end with the polygon in which a script fails") {
  for (const auto experiment : {start_search, run_batch}) {
    Session session;
    run_script(session, shy_dfs, "grid square\nS.\n");
    REQUIRE(script_fault(session.editor) == nullptr);
    experiment(session.editor);
    session.finish_jobs();
    CHECK(session.editor.is<Drawing>());
    CHECK(session.sentence() == "Line 4: Error: crowded.");
  }
}

TEST_CASE("code from a link does not reach the engine before Run, whatever else is done") {
  for (const std::string_view fields :
       {"&strategy=script", "&strategy=script&embed=1", "&beside=script"}) {
    CAPTURE(fields);
    Session author;
    author.open(room);
    const std::string link =
        write_link({.polygon = *author.editor.document().polygon, .script = own_dfs})
            .insert(4, fields);
    const std::size_t pane = fields == "&beside=script" ? 1 : 0;
    test::Storage storage;
    Session first(&storage);
    start_up(first.editor, link);
    first.editor.playback.pause();
    first.finish_jobs();
    Session session(&storage);
    Editor& editor = session.editor;
    start_up(editor, first.fragment.empty() ? link : first.fragment);
    session.finish_jobs();
    CHECK(editor.code.text == own_dfs);
    CHECK(steps_in_pane(session, pane) == -1);

    const auto and_then = [&](auto act) {
      act(editor);
      session.finish_jobs();
    };
    and_then([](Editor& its) { its.panel = panel::compare; });
    and_then(score_code);
    and_then(choose_script);
    and_then([](Editor& its) { state_json(its, 0); });
    and_then([](Editor& its) { export_file(its, "-tour.json"); });
    if (pane == 0) {
      and_then([](Editor& its) { begin_duel(its, false); });
      and_then(start_search);
      and_then(run_batch);
    }
    session.drag_over({{3, 2}});
    session.finish_jobs();
    CHECK(first.script_jobs + session.script_jobs == 0);

    and_then(run_code);
    CHECK(steps_in_pane(session, pane) == 2 * editor.analysis.measures().cells - 2);
  }
}

TEST_CASE("running one script is no consent to the next link's") {
  Session author;
  run_script(author, shy_dfs);
  Session session;
  run_script(session, own_dfs);
  const int jobs = session.script_jobs;
  open_text(session.editor, author.fragment, Source::address);
  session.editor.panel = panel::compare;
  session.finish_jobs();
  press_key(session.editor, {"z", false, true});
  session.finish_jobs();
  CHECK(session.script_jobs == jobs);
  CHECK(session.editor.code.text == shy_dfs);
  CHECK(kept_scripts(session) == std::vector{own_dfs});
}

TEST_CASE("a link holds the script only while that is in use, and keeps its step until Run") {
  Session session;
  run_script(session, own_dfs);
  session.editor.panel = {};
  session.editor.playback.seek(7);
  copy_share(session.editor, Share::link);
  Session visitor;
  start_up(visitor.editor, session.clipboard);
  visitor.finish_jobs();
  run_code(visitor.editor);
  visitor.finish_jobs();
  CHECK(visitor.editor.playback.step() == 7);

  session.editor.choose_strategy(default_strategy());
  refresh(session.editor);
  CHECK(session.fragment.find("script") == std::string::npos);
}

TEST_CASE("code comes back with the work, and with the panel, but waits for Run") {
  test::Storage storage;
  Session first(&storage);
  run_script(first, dfs_starter);
  write_script(first, own_dfs);
  Session second(&storage);
  start_up(second.editor, "");
  second.finish_jobs();
  CHECK(second.text() == room);
  CHECK(second.editor.code.text == own_dfs);
  CHECK(shows_script(second.editor));
  CHECK(second.script_jobs == 0);

  Session third(&storage);
  third.editor.panel = panel::code;
  refresh(third.editor);
  CHECK(third.editor.code.text == own_dfs);
}

TEST_CASE("a reload finds the last keystrokes, which the address had yet to get") {
  test::Storage storage;
  Session first(&storage);
  run_script(first, own_dfs);
  edit_code(first.editor, own_dfs + "// late");
  Session second(&storage);
  second.reload_of(first);
  second.finish_jobs();
  CHECK(second.editor.code.text == own_dfs + "// late");
  CHECK(kept_scripts(second).size() == 1);
  CHECK(second.script_jobs == 0);
}

TEST_CASE("another starter, a link or another tab loses no script") {
  test::Storage storage;
  Session session(&storage);
  Editor& editor = session.editor;
  run_script(session, own_dfs);
  write_script(session, own_dfs + "// 2");
  open_code(editor, std::string(script_starters().back().source));
  write_script(session, "// 3");
  CHECK(kept_scripts(session) == std::vector<std::string>{"// 3", own_dfs + "// 2"});

  Session author;
  run_script(author, shy_dfs);
  open_text(editor, author.fragment, Source::address);
  session.finish_jobs();
  open_code(editor, "// 3");
  CHECK(kept_scripts(session).front() == shy_dfs);

  Session other(&storage);
  open_code(other.editor, "// 3");
  edit_code(other.editor, "// there");
  edit_code(editor, "// here");
  CHECK(kept_scripts(session) ==
        std::vector<std::string>{"// here", "// there", shy_dfs, own_dfs + "// 2"});

  remove_script(editor, std::string(editor.code.saved.key));
  CHECK(kept_scripts(session).size() == 3);
  CHECK(editor.code.text == dfs_starter);
}

TEST_CASE("where storage is full, the address holds a script, and replacing it saves a file") {
  test::Storage storage{.entries = {}, .is_full = true};
  Session session(&storage);
  run_script(session, own_dfs);
  CHECK(read_link(session.fragment).value().script == own_dfs);
  CHECK(!is_work_at_risk(session.editor));
  session.editor.choose_strategy(default_strategy());
  session.editor.panel = {};
  refresh(session.editor);
  CHECK(is_work_at_risk(session.editor));
  open_code(session.editor, dfs_starter);
  CHECK(session.files["strategy.js"] == own_dfs);
}

TEST_CASE("a script file opens however it was saved, and waits for Run") {
  Session session;
  open_files(session.editor, {{"Mine.JS", "\xef\xbb\xbf// a\r\n// b\r\n"}});
  session.finish_jobs();
  CHECK(session.editor.code.text == "// a\n// b\n");
  open_files(session.editor, {{"long.js", std::string(max_script_bytes + 1, ';')}});
  CHECK(session.editor.notice.value().text.find("limit") != std::string::npos);
  CHECK(session.editor.code.text == "// a\n// b\n");
  CHECK(session.script_jobs == 0);
}

TEST_CASE("a report card's failure opens the smallest polygon, with the line of the mistake") {
  Session session;
  Editor& editor = session.editor;
  run_script(session, shy_dfs);
  score_code(editor);
  // The browser's test waits for those.
  editor.jobs.cancel(Slot::yardsticks);
  session.finish_jobs();
  const ReportCard& card = editor.code.report.cards.front();
  CHECK(report_figure(card, ReportLine::coverage).value == "Fails");
  CHECK(report_figure(card, ReportLine::waste).value.empty());
  open_report_line(editor, 0, ReportLine::coverage);
  session.finish_jobs();
  CHECK(editor.analysis.measures().cells == 4);
  CHECK(session.sentence() == "Line 4: Error: crowded.");
}

TEST_CASE("coverage reads as a yes") {
  const ReportFigure figure = report_figure({.small_cells = 6}, ReportLine::coverage);
  CHECK(figure.value == "Yes");
  CHECK(figure.scope == "up to 6 cells");
}

TEST_CASE("a cell has one name in a script's output, in its fault and under the pointer") {
  for (const char* text : {"grid square\n###\n###\n#S.\n", "grid hex\n###\n###\n#S.\n",
                           "grid triangle\n####\n####\n##S.\n"}) {
    CAPTURE(text);
    Session session;
    const Editor& editor = session.editor;
    run_script(session,
               "function explore(r) { r.step(r.neighbours(r.here)[0]); console.warn(r.here) }",
               text);
    const Cell start = editor.document().polygon->start();
    const std::string here = script_cell_name(editor, start + Cell{1, 0});
    CHECK(here.ends_with(", 0]"));
    CHECK(listed_output(editor) == concat("1\t1\t", here, '\n'));
    CHECK(session.sentence().ends_with(
        concat("it is at ", here, ", and not at ", script_cell_name(editor, start), '.')));
  }
}

TEST_CASE("the list of a long output has both its ends, and tells of the gap") {
  Session session;
  run_script(session, "function explore() { for (let i = 1; i <= 2500; i++) console.log(i) }");
  const std::string list = listed_output(session.editor);
  CHECK(std::count(list.begin(), list.end(), '\n') == 2001);
  CHECK(list.starts_with("0\t0\t1\n"));
  CHECK(list.find("\t1000\n0\t3\tLines are left out") != std::string::npos);
  CHECK(list.find("more.\n0\t0\t1501\n") != std::string::npos);
  CHECK(list.ends_with("\t2500\n"));
}

TEST_CASE("scripts with the same first line are numbered, and keep their numbers when edited") {
  Session session;
  Editor& editor = session.editor;
  for (const char* text : {"// Same\na", "// Other", "// Same\nb"}) {
    open_code(editor, dfs_starter);
    edit_code(editor, text);
  }
  open_code(editor, "// Same\na");
  edit_code(editor, "// Same\nc");
  list_scripts(editor);
  std::vector<std::string> titles;
  titles.reserve(editor.code.listed.size());
  for (const SavedScript& script : editor.code.listed) titles.push_back(script.title);
  CHECK(titles == std::vector<std::string>{"(1) Same", "(2) Same", "Other"});
  CHECK(lines_of_code(dfs_starter) == 10);
}

TEST_CASE("where the numbers are hidden, the end of a whole tour tells its ratio") {
  Session session;
  run_script(session, own_dfs);
  CHECK(current_sentence(session.editor, {}, {.lacks_figures = true})
            .ends_with("visits. Ratio 1.83."));
  CHECK(session.sentence().ends_with("visits."));
  session.editor.playback.seek(3);
  CHECK(current_sentence(session.editor, {}, {.lacks_figures = true}).find("Ratio") ==
        std::string::npos);
  run_script(session, shy_dfs);
  CHECK(current_sentence(session.editor, {}, {.lacks_figures = true}).find("Ratio") ==
        std::string::npos);
}
