#include <map>

#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "grid/result.hpp"
#include "script/scripted.hpp"
#include "script/starters.hpp"
#include "strategies/catalog.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

using namespace gridwalk;
using test::fault_of;
using test::scripted;
using test::scripted_body;
using test::value_of;

TEST_CASE("each starter takes the steps of its built-in twin, from any start and among holes") {
  for (const Starter& starter : script_starters()) {
    CAPTURE(starter.file);
    const Script script{std::string(starter.source)};
    Random random(1);
    for (int round = 0; round < 90; ++round) {
      CAPTURE(round);
      const Grid grid = all_grids[round % 3];
      Polygon polygon = random_polygon(
          {grid, random.between(1, 150), random.between(0, 100), round / 3 % 3, random.next()});
      const auto cells = polygon.free_cells();
      if (round % 2 == 0) polygon.set_start(cells[random.below(static_cast<int>(cells.size()))]);
      const Tour tour = explore(polygon, *script.info().make());
      const Tour twin = explore(polygon, *find_strategy(starter.twin, grid).value()->make());
      CHECK(fault_of(tour) == "");
      CHECK(test::tour_fault(polygon, tour.cells()) == "");
      CHECK(tour.steps() == twin.steps());
      // The first one tries the neighbours from north, and not from the left.
      if (&starter != script_starters().data()) CHECK(tour.cells() == twin.cells());
    }
  }
}

TEST_CASE("the robot tells what it has sensed, under names that begin at the start") {
  CHECK(value_of("robot.grid + robot.start + robot.here") == "square[0, 0][0, 0]");
  CHECK(value_of("robot.neighbours(robot.here).join('')") == "[1, 0][0, 1]");
  CHECK(value_of("robot.ring(robot.here).map(robot.know).join(' ')") ==
        "blocked unknown free unknown free unknown blocked unknown");
  CHECK(value_of("robot.neighbors === robot.neighbours") == "true");
  CHECK(value_of("robot.know(robot.start) + robot.visited(robot.start)") == "visitedtrue");
  CHECK(value_of("JSON.stringify(robot.here)") == R"({"column":0,"row":0})");
  CHECK(value_of("robot.ring(robot.ring(robot.here)[0])[4] === robot.start") == "true");
  CHECK(value_of("robot.know({column: 1, row: 0})") == "free");
  CHECK(value_of("(robot.here.row = 5, robot.here.row)") == "0");
  CHECK(value_of("robot.start", test::polygon("grid hex\n#S.")) == "[1, 0]");
  CHECK(value_of("robot.start", test::polygon("grid hex\n###\n##S\n##.")) == "[0, 0]");
  CHECK(value_of("robot.start", test::polygon("grid triangle\n###\n##S.")) == "[1, 0]");
}

TEST_CASE("a script cannot tell where the polygon lies, or how large it is") {
  const std::string probe = R"(
    const seen = [];
    for (const far of [2, 3, 5, 40, 5000, 1e8]) {
      for (const cell of [{column: far, row: 0}, {column: -far, row: 1}, {column: 0, row: -far}]) {
        seen.push(robot.know(cell), robot.ring(cell)[1].column);
        try { robot.neighbours(cell) } catch (error) { seen.push(error.message.length) }
      }
    }
    robot.say(seen.join()))";
  const auto said = [&](const char* text) {
    return std::string(scripted_body(probe, test::polygon(text)).annotations.sentence_at(0));
  };
  CHECK(said("grid hex\nS.").starts_with("unknown,3,"));
  CHECK(said("grid hex\nS.") == said("grid hex\n#########\n####S....\n######...\n######..."));
}

TEST_CASE("each way of going wrong has its own message, and the tour is kept up to there") {
  const std::string east = "robot.step(robot.neighbours(robot.here)[0]);\n";
  const auto after_a_step = [&](const std::string& body) {
    const Tour tour = scripted_body(east + body);
    CHECK(tour.steps() == 1);
    return fault_of(tour);
  };
  CHECK(after_a_step("try { robot.step(robot.ring(robot.here)[0]) } catch { }") ==
        "Line 3: Step 2 leads into a wall: [2, 0] is blocked. The robot is at [2, 1]. "
        "In the strategy's own coordinates, that is from [1, 0] to [1, -1].");
  CHECK(after_a_step("robot.step(robot.here)") ==
        "Line 3: Step 2 leads to [2, 1], which is not a neighbour. The robot is at [2, 1]. "
        "In the strategy's own coordinates, that is from [1, 0] to [1, 0].");
  CHECK(after_a_step("robot.walkTo({column: 9, row: 0})") ==
        "Line 3: robot.walkTo leads into the unknown: [10, 1] has not been seen. "
        "In the strategy's own coordinates, that is from [1, 0] to [9, 0].");
  CHECK(after_a_step("robot.step()") ==
        "Line 3: TypeError: robot.step needs a cell, and got undefined.");
  CHECK(after_a_step("\nfor (const x of [1]) nothing.here") ==
        "Line 4: ReferenceError: 'nothing' is not defined.");
  CHECK(after_a_step("\n\nthrow 'stop'") == "Line 5: The script threw: stop.");
  CHECK(after_a_step("").starts_with("The strategy stopped early, after 1 step"));
  CHECK(fault_of(scripted_body(east, test::polygon("grid square\nS.")))
            .ends_with(
                "ended away from the start: after 1 step it is at [1, 0], and not at [0, 0]."));
}

TEST_CASE("a script that cannot be read says where, and one without explore says so") {
  const Script unclosed("function explore(robot) { if (true) { }");
  CHECK(unclosed.syntax_fault().value_or(TourFault{}).text().ends_with("closing bracket missing?"));
  const Script broken("function explore(robot) {\n  if (\n}");
  CHECK(broken.syntax_fault().value_or(TourFault{}).text().starts_with("Line 3: SyntaxError"));
  CHECK(fault_of(scripted("function walk() {}")) == "The script has no function explore(robot).");
  CHECK(fault_of(scripted(std::string(100'001, ' '))).ends_with("limit of 100000 bytes."));
}

TEST_CASE("explore may be declared in any way") {
  const Polygon pair = test::polygon("grid square\nS.");
  const std::string body = "{ r.step(r.neighbours(r.here)[0]); r.walkTo(r.start) }";
  CHECK(fault_of(scripted("const explore = (r) => " + body, pair)) == "");
  CHECK(fault_of(scripted("#!/bin/x\n'use strict'; function explore(r) " + body, pair)) == "");
  CHECK(fault_of(scripted("async function explore(r) { await 1; " + body + "}", pair)) == "");
  CHECK(fault_of(scripted("async function explore(r) { await 1;\nnull.x }", pair))
            .starts_with("Line 2: TypeError"));
}

TEST_CASE("walkTo takes a shortest way over visited cells, whatever the script did before") {
  // It wanders by steps and walks, and says where each walk is to end.
  const Script script(R"(
    function explore(robot) {
      const pick = (cells) => cells[Math.floor(Math.random() * cells.length)];
      const seen = new Set([robot.start]);
      for (let round = 0; round < 150; round++) {
        const near = robot.neighbours(robot.here);
        near.forEach((cell) => seen.add(cell));
        const free = [...seen].filter((cell) => !robot.visited(cell));
        const dice = Math.random();
        robot.say(round);
        if (dice < 0.1) robot.step(pick(near));
        else robot.walkTo(dice < 0.3 || free.length === 0 ? pick([...seen]) : pick(free));
      }
    })");
  for (int round = 0; round < 12; ++round) {
    const Polygon polygon = random_polygon({all_grids[round % 3], 70, 9 * round, round % 4, 5});
    const Tour tour = explore(polygon, *script.info().make());
    const auto& sayings = tour.annotations.sayings;
    REQUIRE(sayings.size() == 150);
    const std::vector<Cell> cells = tour.cells();
    for (std::size_t index = 1; index < sayings.size(); ++index) {
      const int from = sayings[index - 1].step;
      const int to = sayings[index].step;
      std::map<Cell, int> distance{{cells[to], -1}};
      for (int step = 0; step <= from; ++step) distance[cells[step]] = -1;
      distance[cells[from]] = 0;
      std::vector<Cell> queue{cells[from]};
      for (std::size_t at = 0; at < queue.size(); ++at) {
        for (int side = 0; side < polygon.tiling().sides; ++side) {
          const auto next = distance.find(polygon.tiling().neighbour(queue[at], side));
          if (next == distance.end() || next->second >= 0) continue;
          next->second = distance[queue[at]] + 1;
          queue.push_back(next->first);
        }
      }
      CHECK(distance[cells[to]] == to - from);
    }
  }
}

TEST_CASE("say and mark annotate the tour, in the polygon's names and as plain text") {
  const Tour tour = scripted_body(R"(
    robot.say('a\x1b[2J\nb\u202e\ud800é');
    robot.mark(robot.here, 7);
    robot.step(robot.neighbours(robot.here)[0]);
    robot.mark(robot.start))");
  CHECK(tour.annotations.sentence_at(1) == "a [2J b \xef\xbf\xbdé");
  const auto marks = tour.annotations.marks_at(0);
  REQUIRE(marks.size() == 1);
  CHECK(marks[0].cell == Cell{1, 1});
  CHECK(tour.annotations.label(marks[0]) == "7");
  CHECK(tour.annotations.marks_at(1).empty());
}

TEST_CASE("a member that robot does not have is named, with those that it has") {
  const auto fault = [](const char* body) { return test::fault_of(scripted_body(body)); };
  CHECK(fault("robot.move(robot.here)") ==
        "Line 2: TypeError: not a function. There is no robot.move. The members of robot are: "
        "grid, start, here, neighbours, ring, know, visited, step, walkTo, say, mark.");
  for (const char* body : {"const { go } = robot;\ngo()", "robot.go.column", "robot.step(robot.go)",
                           "robot.go(robot.other)", "robot.go(\nrobot.here\n)"}) {
    CAPTURE(body);
    CHECK(fault(body).find("There is no robot.go.") != std::string::npos);
  }
  for (const char* body : {"robot.memo ||= {}; robot.memo.add()", "robot.go;\n[].gone()"}) {
    CAPTURE(body);
    CHECK(fault(body).ends_with("TypeError: not a function."));
  }
}

TEST_CASE("robot is an ordinary object") {
  CHECK(test::value_of("[typeof robot.move, 'move' in robot, robot instanceof Object, `${robot}`, "
                       "robot.hasOwnProperty('step'), robot.move?.() ?? 1].join()") ==
        "undefined,false,true,[object Object],true,1");
  CHECK(test::value_of("JSON.stringify(robot)") ==
        R"({"here":{"column":0,"row":0},"grid":"square","start":{"column":0,"row":0}})");
  CHECK(test::scripted("async function explore(r) { const { say } = await r; say('on') }")
            .annotations.sentence_at(0) == "on");
}
