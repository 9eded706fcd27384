// The second chapter: why no strategy beats 10/9 on hexagons, and why Pockets never does worse.
#include <algorithm>
#include <array>

#include "adversary/duel.hpp"
#include "editor/document/rooms.hpp"
#include "editor/lesson/scene_parts.hpp"
#include "editor/play/game.hpp"
#include "editor/tours/proofs.hpp"

namespace gridwalk {
namespace {

constexpr int blocks_to_steer = 3;

SceneAction proof_action(const char* page) {
  return {"The proof", [page](Editor& reading) { reading.host.open_manual(page); }};
}

// The chain

void steer_through_chain(Editor& editor) {
  editor.duel_setup = {AdversaryKind::simple, blocks_to_steer};
  begin_duel(editor, true);
}

/// Each call shows a longer chain.
void show_best_play(Editor& editor) {
  constexpr std::array lengths{blocks_to_steer, 10, 40};
  auto& choices = editor.lesson->choices;
  choices.push_back(lengths[std::min(choices.size(), lengths.size() - 1)]);
  watch_duel(editor, Grid::hex, "pockets", choices.back());
  editor.playback.set_speed(choices.size() == 1 ? 2 : 2 * choices.back());
}

/// Once the tour is over, the optimum moves from under it to its side.
void follow_chain(Editor& editor) {
  const View view = editor.view(0);
  if (!editor.is_steering() && view.track != nullptr && view.step == view.track->steps())
    editor.comparison.rival = Contender{Contender::Kind::optimum};
  frame_shapes(editor);
}

std::string chain_prompt(const Editor& editor, const Chain& chain, int step) {
  const bool is_own = editor.lesson->choices.empty();
  const std::vector<Score>& fixed = chain.scores[step];
  if (step == 0 && is_own) {
    return "Step onto a dot, and watch the shapes drop away. Can you get through one block without "
           "a wasted step?";
  }
  if (!fixed.empty()) {
    // The news stays for one more step, to be read.
    const bool is_news = step - chain.blocks[fixed.size() - 1].fixed_at < 2;
    if (std::ssize(fixed) == editor.proofs.duel->setup.blocks && !is_news) {
      return is_own
                 ? "All blocks are fixed. Visit what is left and come home, as briefly as you can."
                 : "All blocks are fixed. On its way home, the robot pays for them.";
    }
    if (is_news || chain.latest(step) < fixed.size()) {
      return concat("Block ", fixed.size(), " is fixed. It adds ", fixed.back().optimum,
                    " steps to the green tour with a map, and at least ", fixed.back().steps,
                    is_own ? " to yours, however you go on." : " to the robot's.",
                    fixed.back().optimum < editor.proofs.duel->limit.denominator
                        ? " That is worse than 10 for 9."
                        : "");
    }
  }
  return concat("Block ", fixed.size() + 1, " may still get the dashed cells. Whichever way ",
                is_own ? "you go" : "the robot goes", ", one of its shapes will cost a step.");
}

SceneState chain_state(const Editor& editor) {
  const bool is_own = editor.lesson->choices.empty();
  const View view = editor.view(0);
  SceneState state{.actions = {restart_action(is_own ? "Try again" : "Your turn"),
                               {is_own ? "Best play" : "Longer",
                                show_best_play,
                                {},
                                editor.lesson->choices.size() < 3},
                               proof_action("lower-bounds.html")},
                   .can_play = !editor.is_steering()};
  if (editor.is_steering()) state.actions[0] = {"Take back", take_back, {}, view.step > 0};
  if (view.chain == nullptr) return {.prompt = "Working out the tour…"};
  const std::vector<Score>& fixed = view.chain->scores[view.step];
  const DuelRecord& duel = *editor.proofs.duel;
  state.tally = {
      {is_own ? "You" : "Pockets", "With a map"},
      "2 steps for the first two cells, and what each fixed block adds: to this tour, even with a "
      "perfect finish, and to the shortest tour. Wasted steps are orange.",
      {},
      chain_overhead + duel.limit.numerator * duel.setup.blocks};
  if (!fixed.empty()) state.tally.parts.push_back({chain_overhead, chain_overhead});
  for (std::size_t block = 0; block < fixed.size(); ++block)
    state.tally.parts.push_back({fixed[block].steps, fixed[block].optimum, block_hue(block)});
  const Score score = duel.scores[view.step];
  state.ratio = fixed.empty() ? "–" : ratio_text(1.0 * score.steps / score.optimum, 3);
  state.is_done = !editor.is_steering() && view.step == view.track->steps();
  state.actions[1].is_suggested = state.is_done;
  if (!state.is_done) {
    state.prompt = chain_prompt(editor, *view.chain, view.step);
  } else if (is_own) {
    state.prompt = concat(chain_sum(fixed),
                          ". Each block cost you a step or more, and none added more than 9 with a "
                          "map. So 10 for 9 is the best play.");
  } else {
    state.prompt = concat(chain_sum(fixed), ": ", state.ratio,
                          ". The longer the chain, the less the 2 counts, and the ratio nears ",
                          limit_text(duel.limit), " = ",
                          ratio_text(1.0 * duel.limit.numerator / duel.limit.denominator, 3), '.');
  }
  return state;
}

// The ledger

/// The adversary's chain, as a room to draw on.
void show_tightest_room(Editor& editor) {
  save_drawn_room(editor);
  const auto fought = duel(Grid::hex, AdversaryKind::simple, 4, *editor.document().strategy);
  editor.open(editor.new_document(fought->polygon));
}

std::string ledger_prompt(const Editor& editor, const Ledger& ledger) {
  const auto wasted = std::ssize(ledger.debts);
  const int cells = editor.analysis.measures().cells;
  const auto paying = wasted == 0 ? 0 : wasted * std::ssize(ledger.debts.front().payers);
  if (!editor.document().is_own) {
    return editor.history.can_undo()
               ? concat("The adversary's chain: ", paying, " of ", cells,
                        " cells pay, so there is next to nothing to spare. Can you squeeze in one "
                        "more wasted step?")
               : "We dare you: draw a room where a wasted step finds no nine cells of its own. "
                 "Draw beside the room to add cells, or inside it to remove some.";
  }
  // Cells that every tour passes twice are those that make the needed steps more than the cells.
  const char* ending = ledger.needed_steps > cells
                           ? " Other repeats are at narrow places, where every tour has them."
                           : (wasted == 0 ? " Small bays beside open floor are what trips it up."
                                          : " The ledger holds. Keep trying!");
  if (wasted == 0) return concat("Pockets wastes no step here.", ending);
  return concat(counted(wasted, "wasted step"), ", and ", paying, " of your ", cells,
                " cells pay: nine for each, and none twice.", ending);
}

SceneState ledger_state(const Editor& editor) {
  // More parts would be too narrow to tell apart.
  constexpr std::size_t most_parts = 40;
  SceneState state{
      .ratio = "–",
      .actions = {
          undo_action(editor), {"Tightest", show_tightest_room}, proof_action("proof.html")}};
  state.tally = {{"Pockets", "Any tour ≥"},
                 "Every tour spends a step on each cell. Pockets spends 10 on each nine cells that "
                 "pay, and no more than any tour on the rest."};
  const auto& ledger = editor.proofs.ledger;
  if (!ledger) {
    const Measures& measures = editor.analysis.measures();
    state.prompt = editor.proofs.ledger_refusal;
    if (measures.cells > 0 && !measures.start_on_boundary)
      state.prompt = "The promise holds for a start at a wall. Drag the S to one, or undo.";
    if (measures.holes > 0)
      state.prompt = "That is a hole, and the promise is for rooms without any. Fill it, or undo.";
    if (state.prompt.empty()) state.prompt = "Working out the ledger…";
    return state;
  }
  Tally::Part rest{ledger->steps(), ledger->needed_steps};
  for (std::size_t debt = 0; debt < std::min(ledger->debts.size(), most_parts); ++debt) {
    const int price = static_cast<int>(ledger->debts[debt].payers.size());
    state.tally.parts.push_back({price + 1, price, debt_hue(debt)});
    rest = {rest.steps - price - 1, rest.shortest - price};
  }
  state.tally.parts.push_back(rest);
  if (editor.optimum.is_proven() && editor.optimum.upper > 0)
    state.ratio = ratio_text(1.0 * ledger->steps() / editor.optimum.upper, 3);
  state.is_done = editor.history.can_undo();
  state.prompt = ledger_prompt(editor, *ledger);
  mind_loose_cells(editor, state);
  return state;
}

}  // namespace

const LessonScene chain_scene{
    .name = "chain",
    .title = "Nobody beats 10/9",
    .text =
        "An adversary builds the room as you walk, block by block. It keeps several shapes open, "
        "and picks one in which you have wasted a step. No block adds more than 9 steps with a "
        "map, so you pay 10 for 9, or worse.",
    .footnote =
        "A machine checks each block against every way to walk it. That the blocks add up is "
        "argued on paper, and not peer-reviewed.",
    .room = rooms::small_room,
    .strategy = "pockets",
    .pane_titles = {"Without a map", "With a map"},
    .shows_shapes = true,
    .begin = steer_through_chain,
    .follow = follow_chain,
    .state = chain_state};

const LessonScene ledger_scene{
    .name = "ledger",
    .title = "Nine cells pay",
    .text =
        "Our strategy, Pockets, may waste a step. But the proof finds nine cells to pay for each, "
        "and no cell pays twice. Any tour needs 9 steps for them, and Pockets takes 10. So it "
        "never does worse than 10/9.",
    .footnote =
        "This ledger is drawn up by the program that audits our proof, room by room. That it "
        "holds in every room is argued on paper, and not peer-reviewed.",
    .room = rooms::wasteful_room,
    .strategy = "pockets",
    .can_draw = true,
    .begin = show_ledger,
    .state = ledger_state};

}  // namespace gridwalk
