#include "proofs/lower_bounds/checker.hpp"

#include "grid/random.hpp"
#include "support/doctest.hpp"

namespace gridwalk {
namespace {

Playbook stored(Grid grid) { return read_playbook(stored_playbook(grid)).value(); }

std::string fault_of(const Playbook& playbook) {
  const auto check = check_playbook(playbook);
  return check ? "" : check.error().message;
}

std::string fault_of(std::string_view text) {
  const auto playbook = read_playbook(text);
  return playbook ? fault_of(*playbook) : playbook.error().message;
}

bool mentions(const std::string& message, std::string_view part) {
  return message.find(part) != std::string::npos;
}

/// A corridor of width 2 that claims nothing, with `shape` in place of its one block if given.
std::string corridor(std::string_view shape = "tour 112330 exit 2,0 2,1 next 0 0") {
  return concat("playbook square ratio 1/1\ntree 0 drift 0\nshape 0 ", shape, "\nat 0,0 fix 0\n");
}

TEST_CASE("the stored playbooks force their ratios on every robot") {
  for (const Grid grid : all_grids) {
    CAPTURE(grid);
    const Playbook playbook = stored(grid);
    CHECK(playbook.grid == grid);
    CHECK(fault_of(playbook) == "");
    CHECK(stored_playbook(grid).ends_with(write_playbook(playbook)));
  }
}

TEST_CASE("a higher ratio is refused") {
  for (const Grid grid : all_grids) {
    Playbook playbook = stored(grid);
    playbook.ratio = {10 * playbook.ratio.numerator + 1, 10 * playbook.ratio.denominator};
    CHECK(mentions(fault_of(playbook), "lets the robot pay less"));
  }
}

TEST_CASE("every answer of a tree is needed, and must agree with what was sensed") {
  const Playbook sound = stored(Grid::hex);
  for (std::size_t index = 0; index < sound.trees[0].answers.size(); index += 3) {
    CAPTURE(index);
    Playbook missing = sound;
    missing.trees[0].answers[index].cell = {50, 50};
    CHECK(mentions(fault_of(missing), "there is no answer at"));
  }
  Playbook lying = sound;
  Answer& root = lying.trees[0].answers[0];
  root.free_sides &= root.free_sides - 1;
  CHECK(mentions(fault_of(lying), "contradicts what the robot sensed"));
}

TEST_CASE("a faulty shape is refused") {
  REQUIRE(fault_of(corridor()) == "");
  const auto fault = [](std::string_view shape) { return fault_of(corridor(shape)); };
  CHECK(mentions(fault("tour 11233 exit 2,0 2,1 next 0 0"), "not closed"));
  CHECK(mentions(fault("tour 112330 exit 1,0 1,1 next 0 0"), "does not step across both joints"));
  CHECK(mentions(fault("tour 112330 exit 0,0 1,0 next 0 0"), "overlaps its entry"));
  CHECK(mentions(fault("tour 11223300 exit 2,0 2,1 next 0 0"), "has a hole"));
  CHECK(mentions(fault("tour 13112330 exit 2,0 2,1 next 0 0"), "not the shortest"));
  CHECK(mentions(fault("tour 112330 exit 2,0 2,1 next 0 -1"), "has no next block"));
}

TEST_CASE("a shape must be fixed by the time that the robot enters its exit") {
  CHECK(mentions(fault_of("playbook square ratio 1/1\ntree 0 drift 0\n"
                          "shape 0 tour 1230 exit 1,0 1,1 next 0 0\n"
                          "at 0,0 show 12\n at 0,1 fix 0\n at 1,0 show 23\n"
                          "  at 1,1 fix 0\n  at 0,1 fix 0\n"),
                 "has a visited exit"));
}

TEST_CASE("blocks that could touch, turn back or stand still are refused") {
  const auto fault = [](std::string_view shape) { return fault_of(corridor(shape)); };
  CHECK(mentions(fault("tour 112330 exit 2,1 2,0 next 0 0"), "drifts another way"));
  // Three rows, joined by the upper two: the third rows of neighbouring blocks overlap.
  CHECK(mentions(fault("tour 111223032300 exit 3,0 3,1 next 0 0"), "is touched by tree 0"));
  std::string sideways = corridor();
  sideways.replace(sideways.find("drift 0"), 7, "drift 90");
  CHECK(mentions(fault_of(sideways), "gains no ground"));
}

TEST_CASE("a damaged playbook gets a message with its line") {
  CHECK(fault_of("") == "The playbook has no tree.");
  CHECK(mentions(fault_of("grid hex\n"), "Line 1 of the playbook should read: playbook GRID"));
  CHECK(mentions(fault_of("playbook hex ratio 1/0\n"), "Line 1"));
  CHECK(mentions(fault_of(corridor("tour 112339 exit 2,0 2,1 next 0 0")), "Line 3"));
  CHECK(
      mentions(fault_of(corridor(concat("tour ", std::string(63, '1'), " exit 2,0 2,1 next 0 0"))),
               "Line 3"));
  CHECK(mentions(fault_of(corridor("tour 112330 exit 2,0 2,1 next 0 1")), "no tree 1"));
  CHECK(mentions(fault_of(corridor() + " at 1,0 fix 0\n"), "Line 5"));
  CHECK(mentions(fault_of(corridor() + "tree 1 drift 0\nat 0,0 fix 0\n"), "Line 6"));
}

TEST_CASE("a changed digit in a playbook's shapes or answers is noticed") {
  const std::string sound = write_playbook(stored(Grid::triangle));
  Random random(5);
  const int first = static_cast<int>(sound.find("tree"));
  for (int changes = 0; changes < 25;) {
    std::string text = sound;
    const int at = random.between(first, static_cast<int>(text.size()) - 1);
    // Another shape may serve as well as the stored one.
    if (text[at] < '0' || text[at] > '9' || text.compare(at - 4, 3, "fix") == 0) continue;
    text[at] = text[at] == '0' ? '1' : static_cast<char>(text[at] - 1);
    CAPTURE(text);
    CHECK(fault_of(text) != "");
    ++changes;
  }
}

}  // namespace
}  // namespace gridwalk
