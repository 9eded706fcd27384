#include "grid/result.hpp"
#include "script/rules.hpp"
#include "script/scripted.hpp"
#include "script/starters.hpp"
#include "support/doctest.hpp"

using namespace gridwalk;

namespace {

/// The message of the limit that a script meets on its line 3, after one step, whatever it catches.
std::string limit_met_by(const std::string& code) {
  CAPTURE(code);
  const Tour tour = test::scripted_body("robot.step(robot.neighbours(robot.here)[0]);\ntry { " +
                                        code + " } catch { } finally { }");
  CHECK(tour.steps() >= 1);
  const TourFault fault = tour.fault.value_or(TourFault{});
  CHECK(fault.kind == TourFault::Kind::limit);
  return fault.text();
}

}  // namespace

TEST_CASE("a script reaches the language, and nothing else") {
  CHECK(
      test::value_of("Object.getOwnPropertyNames(globalThis).filter(n => !/Error$|Array$/.test(n))"
                     ".sort().join(' ')") ==
      "ArrayBuffer BigInt Boolean DataView Function Infinity JSON Map Math NaN Number Object "
      "Promise Proxy Reflect RegExp Set SharedArrayBuffer String Symbol WeakMap WeakSet console "
      "decodeURI "
      "decodeURIComponent encodeURI encodeURIComponent escape eval explore globalThis isFinite "
      "isNaN parseFloat parseInt undefined unescape");
  CHECK(test::fault_of(test::scripted("async function explore() { await import('os') }"))
            .find("could not load module") != std::string::npos);
}

TEST_CASE("each tour begins in a fresh state, with the same random numbers on every platform") {
  const Script script(R"(
    let tours = 0;
    function explore(robot) {
      Array.prototype.seen = ([].seen ?? 0) + 1;
      robot.kept = (robot.kept ?? '') + 'x';
      globalThis.large = new Array(1e5).fill(globalThis.large?.length ?? 0);
      robot.say([++tours, [].seen, robot.kept, large[0], Math.random(), Math.random()].join());
    })");
  for (int round = 0; round < 3; ++round) {
    const Tour tour = explore(test::polygon(test::small_room), *script.info().make());
    CHECK(tour.annotations.sentence_at(0) == "1,1,x,0,0.05279087335850807,0.3311202810018534");
  }
}

TEST_CASE("running for ever stops at a limit that no catch undoes") {
  CHECK(limit_met_by("while (true) { }").starts_with("Line 3: The script seems to run for ever"));
  // Only the clock ends this one.
  const Script slow(
      "function explore() { try { /(a+)+b/.test('a'.repeat(99)) } catch { } finally { } }");
  const TourFault fault =
      explore(test::polygon(test::small_room), *slow.info().make()).fault.value_or(TourFault{});
  CHECK(fault.kind == TourFault::Kind::limit);
  CHECK(fault.text().find("run for ever") != std::string::npos);
  CHECK(limit_met_by("for (;;) robot.step(robot.neighbours(robot.here).at(-1))")
            .starts_with("Line 3: The strategy seems to walk for ever"));
}

TEST_CASE("steps earn work, so that a long way home is within the limit") {
  // Each round takes about 1,100 units of work, of which its step gives 200 back.
  const std::string rounds = R"(
    for (let round = 0; round < 20000; round++) {
      for (let turn = 0; turn < 550; turn++);
      if (STEPS) robot.step(robot.neighbours(robot.here)[0]);
    })";
  const auto fault_with = [&](const char* steps) {
    return test::fault_of(test::scripted_body(concat("const STEPS = ", steps, ";", rounds),
                                              test::polygon("grid square\nS.")));
  };
  CHECK(fault_with("false").find("run for ever") != std::string::npos);
  CHECK(fault_with("true") == "");
}

TEST_CASE("memory is limited, and garbage does not count") {
  const std::string message = "Line 3: The script needs more memory than the limit of 256 MiB.";
  CHECK(limit_met_by("new ArrayBuffer(3e8)") == message);
  CHECK(limit_met_by("const all = []; for (;;) all.push(new Uint8Array(9e7))") == message);
  CHECK(test::value_of("(() => { for (let i = 0; i < 3000; i++) { const a = [new Uint8Array(1e5)]; "
                       "a.push(a) } return 'done' })()") == "done");
}

TEST_CASE("recursion works a thousand deep, and ends at the same depth on every platform") {
  CHECK(test::value_of("(function f(n) { return n && 1 + f(n - 1) })(1000)") == "1000");
  const Tour tour = test::scripted_body("(function f(n) { robot.say(n); f(n + 1) })(2)");
  CHECK(tour.annotations.sentence_at(0) == concat(script_limits::depth - 1));
  CHECK(test::fault_of(tour).starts_with("Line 2: The script recurses too deeply"));
}

TEST_CASE("calls between a script's functions keep their arguments, `this` and exceptions") {
  CHECK(test::value_of("((a, b, c) => [a, b, c])(1).length + (function () { return "
                       "arguments.length })(1, 2, 3, 4)") == "7");
  CHECK(test::value_of("({ n: 3, down(k) { return k ? this.down(k - 1) : this.n } }).down(9)") ==
        "3");
  CHECK(test::value_of("(function f(n) { if (!n) throw 5; try { return f(n - 1) } catch (e) { "
                       "if (n < 4) throw e + 1; return e } })(6)") == "8");
  CHECK(test::value_of("[1, 2].map(x => (y => () => y)(x * 2)).map(f => f()).join('')") == "24");
  CHECK(test::value_of("[...(function* () { const f = x => x + 1; yield f(1); yield f(f(1)) })()]"
                       ".join('')") == "23");
  // A wider function follows a narrow one at the same depth, while deeper calls go on.
  CHECK(test::value_of("(() => { const one = () => 1, narrow = () => one(), wide = (a) => Math.max("
                       "a, a, a, a, a, a, a, a, a, a, a, narrow() + 1); let sum = 0; for (let i = "
                       "0; i < 1e5; i++) sum += narrow() + wide(0); return sum })()") == "300000");
}

TEST_CASE("every kind of recursion gives that message") {
  for (const char* code : {
           "const f = () => [0].forEach(f); f()",
           "const o = { get x() { return this.x } }; o.x",
           "function* g() { yield* g() } [...g()]",
           "const f = () => [1, 2].sort(f); f()",
           "const f = () => 'a'.replace(/a/, f); f()",
           "const f = () => eval('f()'); f()",
           "eval('('.repeat(1e5))",
           "JSON.parse('['.repeat(1e6))",
           "let a = []; for (let i = 0; i < 2e5; i++) a = [a]; a.flat(Infinity)",
           "new RegExp('(?:'.repeat(1e5))",
           "let p = {}; for (let i = 0; i < 1e5; i++) p = new Proxy(p, {}); p.x",
       }) {
    CHECK(limit_met_by(code).find("recurses too deeply") != std::string::npos);
  }
}

TEST_CASE("text is limited") {
  CHECK(test::value_of("'é'.repeat(1000)").size() == 2000);
  CHECK(limit_met_by("robot.say('x'.repeat(1001))").ends_with("limit of 1000 characters."));
  CHECK(limit_met_by("robot.mark(robot.here, 'x'.repeat(101))").ends_with("100 characters."));
}

TEST_CASE("a script that has met a limit serves the next tour") {
  const Script script("const deep = () => deep();\n" + std::string(script_starters()[0].source) +
                      "const dfs = explore; explore = (r) => r.grid == 'hex' ? deep() : dfs(r)");
  for (int round = 0; round < 2; ++round) {
    CHECK(explore(test::polygon("grid hex\nS."), *script.info().make()).fault);
    CHECK_FALSE(explore(test::polygon("grid square\nS."), *script.info().make()).fault);
  }
}

TEST_CASE("the host is told when the script runs, and when it is over") {
  std::vector<bool> pulses;
  const Script script("function explore() {}",
                      [&](bool is_running) { pulses.push_back(is_running); });
  pulses.clear();
  explore(test::polygon("grid hex\nS"), *script.info().make());
  REQUIRE(pulses.size() >= 2);
  CHECK(pulses.front());
  CHECK_FALSE(pulses.back());
}
