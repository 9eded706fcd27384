#include "grid/result.hpp"
#include "io/plain_text.hpp"
#include "script/rules.hpp"
#include "script/scripted.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

/// Each line of the output, after its step.
std::vector<std::string> lines_of(const Tour& tour) {
  const Log& log = tour.annotations.log;
  std::vector<std::string> lines;
  lines.reserve(log.lines.size());
  for (const LogLine& line : log.lines) lines.push_back(concat(line.step, ' ', log.text_of(line)));
  return lines;
}

std::string printed(const std::string& values) {
  const Tour tour = test::scripted_body("console.log(" + values + ")");
  const Log& log = tour.annotations.log;
  return log.lines.size() == 1 ? std::string(log.text_of(log.lines[0])) : test::fault_of(tour);
}

std::string fault_in(const std::string& body) { return test::fault_of(test::scripted_body(body)); }

}  // namespace

TEST_CASE("every line of output is kept with its step, also when the tour breaks off") {
  const Tour tour = test::scripted("console.info('top');\n" + std::string(R"(
    function explore(robot) {
      robot.say('one'); robot.say('one'); robot.say('next is', robot.neighbours(robot.here)[0]);
      robot.step(robot.neighbours(robot.here)[0]);
      console.warn('at', robot.here); console.error(); robot.say(undefined); robot.say('');
      for (;;);
    })"));
  CHECK(lines_of(tour) == std::vector<std::string>{"0 top", "0 one", "0 one", "0 next is [1, 0]",
                                                   "1 at [1, 0]", "1 ", "1 undefined"});
  CHECK(tour.annotations.log.lines.at(4).kind == LogLine::Kind::warning);
  CHECK(tour.annotations.sentence_at(0) == "next is [1, 0]");
  CHECK(tour.annotations.sentence_at(1).empty());
}

TEST_CASE("values show their contents") {
  CHECK(printed("'a', 1.5, null, undefined, true, 2n, Symbol('s')") ==
        "a 1.5 null undefined true 2n Symbol(s)");
  CHECK(printed("[robot.here, ['b'], []], {a: 1, b: {}}") ==
        R"([[0, 0], ["b"], []] {a: 1, b: {}})");
  CHECK(printed("new Set([robot.here, 2]), new Map([[robot.here, [1]]])") ==
        "Set {[0, 0], 2} Map {[0, 0] => [1]}");
  CHECK(printed("new (class Todo { n = 1 })(), Object.create(null), new Uint8Array(2), explore") ==
        "Todo {n: 1} {} [0, 0] [function explore]");
  CHECK(printed("new RangeError('far'), /a/g, { toString: () => 'mine' }") ==
        "RangeError: far /a/g mine");
  CHECK(printed("'\\x1b[2J<b>\\n'") == " [2J<b> ");
}

TEST_CASE("no value makes printing fail, or changes by being printed") {
  CHECK(printed("(a => (a.push(a), a))([1])") == "[1, [circular]]");
  CHECK(printed("1, { get x() { throw 1 } }") == "1 [a value that throws when it is read]");
  CHECK(printed("Array(1e4).fill().reduce((a) => [a], [])") == "[[[[[[[[[…]]]]]]]]]");
  for (const char* huge : {"new Array(4e9)", "'x'.repeat(1e6)", "['x'.repeat(1e6)]",
                           "Array(9).fill().reduce((a) => Array(99).fill(a), 1)"}) {
    CHECK(count_characters(printed(huge)) == script_limits::log_line + 1);
  }
  CHECK(test::value_of("(all => (console.log(all), [...all]))([1, 2].values())") == "[1, 2]");
  CHECK(test::value_of("Array(900).fill(1)").ends_with("…"));
}

TEST_CASE("a script may have a console, a Set or a Map of its own") {
  const Tour tour = test::scripted(
      "const console = { log: () => 7 }; class Set {}; var Map = 1;"
      "function explore(robot) { robot.say(console.log(), [new Set()]) }");
  CHECK(lines_of(tour) == std::vector<std::string>{"0 7 [Set {}]"});
}

TEST_CASE("too much output loses its middle, says so, and does not stop the tour") {
  const Tour tour = test::scripted_body("for (let i = 1; i <= 101005; i++) console.log(i)",
                                        test::polygon("grid square\nS"));
  CHECK(test::fault_of(tour) == "");
  const std::vector<std::string> lines = lines_of(tour);
  REQUIRE(lines.size() == 101'001);
  CHECK(lines[99'999] == "0 100000");
  CHECK(lines[100'000].starts_with("0 … 5 lines left out"));
  CHECK(lines[100'001] == "0 100006");
  CHECK(lines.back() == "0 101005");
}

TEST_CASE("what is given in place of a cell is shown, with the likely mistake") {
  const auto got = [](const std::string& value) {
    const std::string fault = fault_in("robot.step(" + value + ")");
    const std::string_view opening = "Line 2: TypeError: robot.step needs a cell, and got ";
    return fault.starts_with(opening) ? fault.substr(opening.size()) : fault;
  };
  CHECK(got("null") == "null.");
  CHECK(got("3") == "the number 3.");
  CHECK(got("'0'").starts_with(R"(the string "0". A loop with "in" gives the positions)"));
  CHECK(got("robot.neighbours(robot.here)").starts_with("the list [[1, 0], [0, 1]]. Choose one"));
  CHECK(got("[1, 0]").starts_with("the list [1, 0]. A cell comes from robot, or is written"));
  CHECK(got("{column: robot.here.x + 1, row: 0}").starts_with("{column: NaN, row: 0}. A cell"));
  CHECK(fault_in("robot.neighbours(robot.neighbours(robot.here)[0])")
            .ends_with("and got [1, 0], which is free but not visited yet."));
  CHECK(fault_in("robot.here()").ends_with("Write robot.here without brackets after it."));
}

TEST_CASE("a misspelt member is blamed in the line that reads it, however late the tour fails") {
  CHECK(fault_in("const back = robot.hear;\nrobot.step(robot.neighbours(robot.here)[0]);\n"
                 "robot.step(back)") ==
        "Line 2: There is no robot.hear. Did you mean robot.here? The script went on with "
        "undefined, until line 4: TypeError: robot.step needs a cell, and got undefined.");
  CHECK(fault_in("\nif (robot.Grid == 'square') robot.step(robot.neighbours(robot.here)[0])")
            .starts_with("Line 3: There is no robot.Grid. Did you mean robot.grid?"));
  CHECK(fault_in("robot.walkto(robot.start)").ends_with("Did you mean robot.walkTo?"));
  CHECK(fault_in("const back = robot.position;\nrobot.step(back)")
            .find("undefined. Line 2 may be the cause. There is no robot.position.") !=
        std::string::npos);
  CHECK(fault_in("robot.steps = (robot.steps ?? 0) + 1;\nthrow 1") ==
        "Line 3: The script threw: 1.");
}

TEST_CASE("recursion that goes too deep is blamed on the recursive call") {
  for (const char* helper : {"robot.know(robot.here)", "[1].map(() => [2].map(String))",
                             "(function few(n) { n && few(n - 1) })(9)"}) {
    CAPTURE(helper);
    CHECK(fault_in(concat(helper, ";\n\nexplore(robot);\nreturn"))
              .starts_with("Line 4: The script recurses too deeply"));
  }
}

TEST_CASE("faults name cells as the polygon does and as the script does, or only as the script") {
  const Polygon pair = test::polygon("grid square\n###\n#S.");
  const std::string east = "robot.step(robot.neighbours(robot.here)[0]);";
  CHECK(test::fault_of(test::scripted_body(east, pair))
            .ends_with(
                "not at [1, 1]. In the strategy's own coordinates, those are [1, 0] and [0, 0]."));
  for (const auto& [rest, ending] : std::initializer_list<std::pair<const char*, const char*>>{
           {"", "it is at [1, 0], and not at [0, 0]."},
           {"robot.step({column: 2, row: 0})", "[2, 0] is blocked. The robot is at [1, 0]."},
           {"robot.step(robot.here)", "[1, 0], which is not a neighbour. The robot is at [1, 0]."},
           {"robot.walkTo({column: 9, row: 0})", "[9, 0] has not been seen."}}) {
    Script script(concat("function explore(robot) {", east, rest, '}'));
    script.use_own_cell_names();
    CHECK(test::fault_of(explore(pair, *script.info().make())).ends_with(ending));
  }
}
