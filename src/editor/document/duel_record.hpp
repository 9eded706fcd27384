#pragma once

#include <memory>

#include "adversary/adversary.hpp"
#include "explore/run.hpp"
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
};

}  // namespace gridwalk
