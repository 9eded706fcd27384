#include "editor/tours/proofs.hpp"

#include "editor/tours/explain.hpp"
#include "explore/run.hpp"

namespace gridwalk {
namespace {

/// The account takes a few times as long as a tour, and must keep up with a stroke.
constexpr std::size_t most_places_for_ledger_at_once = 20'000;

struct DrawUpLedger {
  std::shared_ptr<const Polygon> polygon;
  using Reply = Ledger;
  void run(const Replies<Reply>& reply) const { reply.or_error(ledger_of(*polygon)); }
};

void refresh_ledger(Editor& editor) {
  ProofViews& proofs = editor.proofs;
  const auto polygon = editor.display.ledger ? editor.document().polygon : nullptr;
  if (proofs.ledger_polygon == polygon) return;
  editor.jobs.cancel(Slot::ledger);
  proofs.ledger.reset();
  proofs.ledger_refusal.clear();
  proofs.ledger_polygon.reset();
  if (!polygon) return;
  const bool is_quick = polygon->frame().size() <= most_places_for_ledger_at_once;
  if (!is_quick && editor.is_in_flux()) return;
  proofs.ledger_polygon = polygon;
  editor.jobs.start({Slot::ledger,
                     is_quick ? Pace::at_once : Pace::background,
                     {},
                     [&proofs](std::string why) { proofs.ledger_refusal = std::move(why); }},
                    DrawUpLedger{polygon}, [&editor](Ledger ledger) {
                      editor.proofs.ledger = std::move(ledger);
                      ++editor.revision;
                    });
}

void refresh_chain(Editor& editor) {
  ProofViews& proofs = editor.proofs;
  const bool is_secret = editor.is_steering() && !editor.lesson;
  const DuelRecord* duel = is_secret ? nullptr : editor.duel_of(editor.contender(0));
  if (duel != proofs.duel.get()) {
    proofs.duel = duel != nullptr ? editor.document().duel : nullptr;
    proofs.chain = {};
    proofs.shortest.reset();
    if (duel == nullptr || duel->setup.kind != AdversaryKind::simple) return;
    if (const auto adversary = make_adversary(editor.grid(), duel->setup.kind, duel->setup.blocks))
      proofs.chain = chain_of(**adversary, editor.track_of(editor.contender(0))->tour);
  }
  if (proofs.chain.blocks.empty() || !editor.lesson || !editor.lesson->shows_shapes) return;
  const std::size_t fixed = proofs.chain.scores[editor.view(0).step].size();
  if (fixed == 0) return proofs.shortest.reset();
  const std::vector<Cell>& cells = proofs.chain.blocks[fixed - 1].shortest;
  if (proofs.shortest && proofs.shortest->steps() + 1 == std::ssize(cells)) return;
  const Polygon& polygon = *editor.document().polygon;
  proofs.shortest = make_track(polygon, replay(polygon, cells, Reason::planned));
  ++editor.revision;
}

}  // namespace

void refresh_proofs(Editor& editor) {
  refresh_ledger(editor);
  refresh_chain(editor);
}

const StrategyInfo* ledger_strategy(Grid grid) {
  return grid == Grid::hex ? *find_strategy("pockets", grid) : nullptr;
}

void show_ledger(Editor& editor) {
  editor.display.ledger = true;
  if (const StrategyInfo* strategy = ledger_strategy(editor.grid()))
    editor.choose_strategy(*strategy);
}

std::string chain_sum(std::span<const Score> blocks) {
  Score total{chain_overhead, chain_overhead};
  bool are_alike = blocks.size() > 1;
  for (const Score block : blocks) {
    total = {total.steps + block.steps, total.optimum + block.optimum};
    are_alike = are_alike && block.steps == blocks[0].steps && block.optimum == blocks[0].optimum;
  }
  const auto sum = [&](int Score::*part) {
    const std::string terms =
        are_alike ? concat(chain_overhead, " + ", blocks.size(), " × ", blocks[0].*part, " = ")
                  : "";
    return concat(terms, total.*part);
  };
  return concat(sum(&Score::steps), " steps against ", sum(&Score::optimum));
}

std::string closing_sentence(const Editor& editor) {
  const View view = editor.view(0);
  if (view.track == nullptr || view.step < view.track->steps() || editor.is_steering() ||
      editor.is_unfinished(editor.contender(0))) {
    return {};
  }
  if (view.ledger != nullptr && view.ledger->describes(view.track)) {
    const auto wasted = std::ssize(view.ledger->debts);
    if (wasted == 0) return "Pockets wastes no step here, so no cell has to pay.";
    return concat("Pockets wastes ", counted(wasted, "step"), " beyond the ",
                  grouped(view.ledger->needed_steps),
                  " that every tour needs. Nine cells pay for each, so the ratio is at most 10/9.");
  }
  if (view.chain == nullptr) return {};
  return concat(chain_sum(view.chain->scores.back()),
                " with a map. Longer chains push any strategy towards ",
                limit_text(editor.proofs.duel->limit), " or worse.");
}

}  // namespace gridwalk
