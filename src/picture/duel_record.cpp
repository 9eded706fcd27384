#include "picture/duel_record.hpp"

#include <algorithm>

#include "strategies/lanes/lanes.hpp"

namespace gridwalk {

std::optional<std::size_t> DuelRecord::decision_by(int step) const {
  const auto after = std::upper_bound(decision_steps.begin(), decision_steps.end(), step);
  if (after == decision_steps.begin()) return std::nullopt;
  return after - decision_steps.begin() - 1;
}

DuelRecorder::DuelRecorder(std::unique_ptr<Adversary> adversary)
    : adversary_(std::move(adversary)),
      run_(*adversary_),
      frame_(adversary_->frame()),
      decided_at_(frame_.size(), never) {
  note_step();
}

bool DuelRecorder::step(Move move) {
  if (!run_.step(move)) return false;
  note_step();
  return true;
}

void DuelRecorder::note_step() {
  scores_.push_back(adversary_->score());
  if (settled_at_ == never && adversary_->is_settled()) settled_at_ = run_.tour().steps();
  // A decision can fix cells anywhere; mere sensing, only those near the robot.
  const bool decided = adversary_->decisions().size() != decisions_seen_;
  decisions_seen_ = adversary_->decisions().size();
  const Box near = Box{run_.known().here_cell(), 1, 1}.grown(1);
  overlap(decided ? adversary_->decided_box() : near, frame_.box().grown(1))
      .for_each([&](Cell cell) {
        int& at = decided_at_[frame_.place(cell)];
        if (at == never && adversary_->fate(cell) != CellFate::undecided) at = run_.tour().steps();
      });
}

std::pair<PlacedPolygon, DuelRecord> DuelRecorder::snapshot() const {
  std::vector<Cell> cells;
  adversary_->decided_box().for_each([&](Cell cell) {
    if (adversary_->fate(cell) == CellFate::free) cells.push_back(cell);
  });
  PlacedPolygon placed = polygon_from_cells(frame_.tiling().grid, cells, adversary_->start());
  const Frame& frame = placed.polygon.frame();
  DuelRecord record{nullptr, adversary_->limit(), {std::vector(frame.size(), never)}, scores_, {},
                    {}};
  record.fates.settled_at = settled_at_;
  frame.box().grown(1).for_each([&](Cell cell) {
    if (!frame_.box().grown(1).contains(cell + placed.origin)) return;
    record.fates.decided_at[frame.place(cell)] = decided_at_[frame_.place(cell + placed.origin)];
  });
  for (const Decision& decision : adversary_->decisions()) {
    if (!record.sentences.empty() && record.decision_steps.back() == decision.step) {
      record.sentences.back() += " " + decision.sentence;
    } else {
      record.decision_steps.push_back(decision.step);
      record.sentences.push_back(decision.sentence);
    }
  }
  return {std::move(placed), std::move(record)};
}

Result<std::unique_ptr<DuelRecorder>> duel_after(Grid grid, DuelSetup setup,
                                                 std::span<const Side> moves) {
  auto adversary = make_adversary(grid, setup.kind, setup.blocks);
  if (!adversary) return failure(adversary.error().message);
  auto recorder = std::make_unique<DuelRecorder>(std::move(*adversary));
  for (const Side side : moves) {
    if (side >= tiling_of(grid).sides || !recorder->step({side, Reason::chosen})) {
      return failure("A step of the duel leads into a wall.");
    }
  }
  return recorder;
}

std::vector<Side> moves_of(const Tiling& tiling, const Tour& tour) {
  std::vector<Side> moves;
  for (std::size_t step = 1; step < tour.stops.size(); ++step) {
    moves.push_back(*tiling.side_towards(tour.stops[step - 1].cell(), tour.stops[step].cell()));
  }
  return moves;
}

LinkedDuel linked(DuelSetup setup) {
  return {std::string(adversary_name(setup.kind)), setup.blocks};
}

Result<ReplayedDuel> replay_duel(const Link& link) {
  const auto differs = failure(
      "The link's duel cannot be replayed, since against this tour the adversary builds another "
      "polygon.");
  const Polygon& polygon = link.polygon;
  const auto kind = find_adversary(link.duel.adversary);
  if (!kind || !polygon.has_start()) return differs;
  FixedWorld world(polygon);
  Run run(world);
  for (const Side side : link.moves) run.step({side, Reason::chosen});
  // A script has yet to run, and lanes need the map.
  if (link.moves.empty() && !link.chooses_script && link.strategy != &lanes_info) {
    run.advance(*link.strategy->make());
  }
  const DuelSetup setup{*kind, link.duel.blocks};
  const auto recorder = duel_after(polygon.grid(), setup, moves_of(polygon.tiling(), run.tour()));
  if (!recorder) return differs;
  auto [placed, record] = (*recorder)->snapshot();
  // The record is by place, so the pictures must agree in their margins too.
  if (placed.polygon != polygon || placed.polygon.frame().size() != polygon.frame().size()) {
    return differs;
  }
  record.setup = setup;
  record.strategy = link.moves.empty() ? link.strategy : nullptr;
  return ReplayedDuel{std::move(run).tour(), std::move(record)};
}

}  // namespace gridwalk
