#pragma once

#include <memory>

#include "adversary/adversary.hpp"
#include "explore/run.hpp"
#include "io/link.hpp"
#include "picture/view.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

struct DuelSetup {
  AdversaryKind kind = AdversaryKind::simple;
  int blocks = 4;
};

/// How an adversary built a polygon, step by step, for playback.
struct DuelRecord {
  /// Null where a person steered.
  const StrategyInfo* strategy = nullptr;
  Factor limit;
  Fates fates;
  /// The running score after each step.
  std::vector<Score> scores;
  /// In the order of their steps. Those of one step are joined into one.
  std::vector<int> decision_steps;
  std::vector<std::string> sentences;
  DuelSetup setup{};

  /// The index of the last decision up to `step`, if there is one.
  std::optional<std::size_t> decision_by(int step) const;
};

/// Runs a robot against an adversary, and notes when each cell was decided.
class DuelRecorder {
 public:
  explicit DuelRecorder(std::unique_ptr<Adversary> adversary);

  bool step(Move move);
  const Run& run() const { return run_; }
  /// The polygon so far, with its origin among the run's cells, and the record that goes with it.
  std::pair<PlacedPolygon, DuelRecord> snapshot() const;

 private:
  void note_step();

  std::unique_ptr<Adversary> adversary_;
  Run run_;
  Frame frame_;
  std::vector<int> decided_at_;
  std::vector<Score> scores_;
  std::size_t decisions_seen_ = 0;
  int settled_at_ = never;
};

/// An adversary cannot take a decision back, so a new one is led through the moves.
Result<std::unique_ptr<DuelRecorder>> duel_after(Grid grid, DuelSetup setup,
                                                 std::span<const Side> moves);
/// The side that each step crosses.
std::vector<Side> moves_of(const Tiling& tiling, const Tour& tour);

LinkedDuel linked(DuelSetup setup);

struct ReplayedDuel {
  Tour tour;
  DuelRecord record;
};

/// Leads the link's adversary through the link's moves, or else its strategy's. It fails unless
/// that builds the link's polygon.
Result<ReplayedDuel> replay_duel(const Link& link);

}  // namespace gridwalk
