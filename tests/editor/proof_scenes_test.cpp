#include <set>

#include "editor/lesson_support.hpp"
#include "editor/tours/proofs.hpp"
#include "proofs/lower_bounds/playbook.hpp"

using namespace gridwalk;
using namespace gridwalk::test;

namespace {

std::pair<int, int> totals_of(const Tally& tally) {
  std::pair<int, int> totals;
  for (const Tally::Part& part : tally.parts)
    totals = {totals.first + part.steps, totals.second + part.shortest};
  return totals;
}

/// Fails unless each step that is marked is a repeat, with nine free cells that pay for no other.
void check_ledger_on_board(Session& session) {
  const SceneState state = state_of(session);
  const View view = session.editor.view(0);
  REQUIRE(view.ledger != nullptr);
  REQUIRE(view.ledger->describes(view.track));
  std::set<Cell> payers;
  for (const Ledger::Debt& debt : view.ledger->debts) {
    CHECK(view.first_visit(debt.to) < debt.step);
    for (const Cell cell : debt.payers) CHECK(view.polygon().is_free(cell));
    payers.insert(debt.payers.begin(), debt.payers.end());
  }
  CHECK(payers.size() == 9 * view.ledger->debts.size());
  CHECK(totals_of(state.tally).first == view.track->steps());
  CHECK(totals_of(state.tally).second <= session.editor.optimum.upper);
  CHECK(says(session, "aste"));
}

}  // namespace

TEST_CASE("no block on hexagons adds more than the 9 steps that the scene names") {
  int most = 0;
  const Playbook playbook = read_playbook(stored_playbook(Grid::hex)).value();
  for (const Tree& tree : playbook.trees) {
    for (const Shape& shape : tree.shapes) most = std::max(most, shape.period());
  }
  CHECK(most == 9);
}

TEST_CASE("the chain's shapes agree with all that was sensed, and drop away until one is left") {
  Random random(4);
  Session session;
  Editor& editor = session.editor;
  follow_address(editor, "#lesson=chain");
  for (int round = 0; round < 8; ++round) {
    wander_home(session, random);
    const SceneState state = state_of(session);
    const View view = editor.view(0);
    REQUIRE(view.chain != nullptr);
    REQUIRE(view.chain->blocks.size() == 3);
    std::set<Cell> cells;
    for (const Chain::Block& block : view.chain->blocks) {
      CHECK(block.options.size() >= 5);
      int kept = 0;
      for (const Chain::Option& option : block.options) {
        const std::set<Cell> shape(option.cells.begin(), option.cells.end());
        if (option.dropped_at == never) {
          ++kept;
          cells.insert(shape.begin(), shape.end());
          continue;
        }
        CHECK(option.dropped_at > block.begun_at);
        CHECK(option.dropped_at <= block.fixed_at);
        // While it was on show, it had no cell where the robot had found a wall.
        for (const Cell cell : shape) {
          View sensed = view;
          sensed.display.sight = Sight::known;
          CHECK((view.polygon().is_free(cell) || sensed.shown_from(cell) >= option.dropped_at));
        }
      }
      CHECK(kept == 1);
    }
    CHECK(std::vector(cells.begin(), cells.end()) == view.polygon().free_cells());
    CHECK(totals_of(state.tally) == std::pair(view.track->steps(), editor.optimum.upper));
    for (const Tally::Part& block : std::span(state.tally.parts).subspan(1))
      CHECK(9 * block.steps >= 10 * block.shortest);
    CHECK(editor.contender(1).kind == Contender::Kind::optimum);
    use(session, "Try again");
  }
}

TEST_CASE("with the best play, each block adds 10 and 9 as it is fixed, and the ratio rises") {
  Session session;
  Editor& editor = session.editor;
  follow_address(editor, "#lesson=chain");
  use(session, "Best play");
  std::set<std::size_t> counts;
  for (int step = 0; step < editor.playback.length(); ++step) {
    editor.playback.seek(step);
    const Tally tally = state_of(session).tally;
    const int blocks = std::max(static_cast<int>(tally.parts.size()) - 1, 0);
    counts.insert(blocks);
    if (blocks > 0) CHECK(totals_of(tally) == std::pair(2 + 10 * blocks, 2 + 9 * blocks));
    const Track* with_map = editor.view(0).overlay;
    CHECK((with_map != nullptr ? with_map->steps() : 2) == 2 + 9 * blocks);
    CHECK(says(session, "lock"));
  }
  CHECK(counts.size() == 4);
  editor.playback.seek_end();
  CHECK(says(session, "2 + 3 × 10 = 32 steps against 2 + 3 × 9 = 29: 1.103"));
  use(session, "Longer");
  use(session, "Longer");
  editor.playback.seek_end();
  CHECK(says(session, "402 steps against 2 + 40 × 9 = 362: 1.110"));
  use(session, "The proof");
  CHECK(session.manual_page == "lower-bounds.html");
}

TEST_CASE("a watched duel shows its blocks on every grid, and ends with their sum") {
  for (const Grid grid : all_grids) {
    Session session;
    Editor& editor = session.editor;
    session.open(concat("grid ", tiling_of(grid).name, "\nS"));
    begin_duel(editor, false);
    session.finish_jobs();
    editor.playback.seek_end();
    REQUIRE(editor.view(0).chain != nullptr);
    CHECK(editor.view(0).chain->blocks.size() == 4);
    CHECK(closing_sentence(editor).find(concat(editor.optimum.upper, " with a map")) !=
          std::string::npos);
    // A person who steers must not be shown the room.
    begin_duel(editor, true);
    refresh(editor);
    CHECK(editor.view(0).chain == nullptr);
  }
}

TEST_CASE("the ledger follows each stroke, and says why a room has none") {
  Session session;
  Editor& editor = session.editor;
  follow_address(editor, "#lesson=ledger");
  CHECK(says(session, "dare"));
  check_ledger_on_board(session);
  CHECK(editor.view(0).ledger->debts.size() == 2);

  // Before the button is released.
  press(editor, 0, session.on_screen({1, 2}), Button::primary);
  refresh(editor);
  REQUIRE(editor.view(0).ledger != nullptr);
  CHECK(editor.view(0).ledger->needed_steps == 31);
  CHECK(editor.view(0).ledger->describes(editor.view(0).track));
  release(editor, 0);
  session.drag_over({{6, 3}});
  CHECK(says(session, "a hole"));
  CHECK(editor.view(0).ledger == nullptr);
  use(session, "Undo");

  use(session, "Tightest");
  CHECK(says(session, "36 of 38 cells pay"));
  Random random(3);
  int checked = 0;
  for (int stroke = 0; stroke < 40; ++stroke) {
    session.drag_over({{random.below(13), random.below(7)}});
    const Measures& measures = editor.analysis.measures();
    if (measures.holes > 0 || measures.unreachable > 0 || !measures.start_on_boundary) {
      use(session, "Undo");
      continue;
    }
    check_ledger_on_board(session);
    ++checked;
  }
  CHECK(checked > 10);
}

TEST_CASE("the ledger is an overlay that links and pictures carry") {
  Session sender;
  sender.open("grid hex\n...###\n...S..\n......\n###...\n");
  show_ledger(sender.editor);
  sender.finish_jobs();
  CHECK(sender.fragment.find("ledger=1") != std::string::npos);

  Session session;
  Editor& editor = session.editor;
  begin_visit(editor, sender.fragment);
  session.finish_jobs();
  const auto marks = [&](std::size_t pane) {
    View view = editor.view(pane);
    // As in an export, which works it out anew.
    view.ledger = nullptr;
    const auto labels = make_scene(view, view.polygon().box()).labels;
    return std::count_if(labels.begin(), labels.end(),
                         [](const Label& label) { return label.text == "+1"; });
  };
  editor.playback.seek(0);
  CHECK(marks(0) == 0);
  editor.playback.seek_end();
  CHECK(marks(0) == 2);
  CHECK(closing_sentence(editor).starts_with("Pockets wastes 2 steps beyond the 18"));
  editor.comparison.rival = Contender{Contender::Kind::optimum};
  session.finish_jobs();
  CHECK(marks(0) == 2);
  CHECK(marks(1) == 0);
  change_grid(editor, Grid::square);
  session.finish_jobs();
  CHECK(marks(0) == 0);
  CHECK(editor.proofs.ledger_refusal.find("hexagons") != std::string::npos);
}

TEST_CASE("the second chapter adds no scene to the first, and leads back into it") {
  Session session;
  Editor& editor = session.editor;
  int scenes = 0;
  for (open_scene(editor, 0); editor.lesson; turn_scene(editor, 1)) ++scenes;
  CHECK(scenes == 10);

  follow_address(editor, "#lesson=open");
  use(session, "Why 10/9?");
  for (const std::string_view name : {"chain", "ledger", "code"}) {
    CHECK(session.fragment == concat("#lesson=", name));
    turn_scene(editor, 1);
  }
  Session linked;
  begin_visit(linked.editor, "#lesson=ledger");
  CHECK_FALSE(scene_beside(linked.editor, 1));
}
