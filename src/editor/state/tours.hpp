#pragma once

#include <array>
#include <optional>

#include "picture/chain.hpp"
#include "picture/duel_record.hpp"
#include "picture/ledger.hpp"
#include "strategies/exploration.hpp"

namespace gridwalk {

/// What follows from the document's polygon and strategy. It fills in as its job answers.
struct Analysis {
  Ground ground;
  Box bounds;
  /// The polygon as links hold it, or empty until that is known.
  std::string sealed;
  const StrategyInfo* strategy = nullptr;
  Track track;
  bool has_track = false;
  /// Its job has been started. A slow one waits for the end of a stroke.
  bool is_requested = false;

  const Measures& measures() const { return ground.survey.measures; }
  StepBound bound() const { return step_bound(*strategy, ground.polygon->grid(), measures()); }
};

/// The shortest tour of the document's polygon, as far as it is known.
struct OptimumWatch {
  std::shared_ptr<const Polygon> polygon;
  int lower = 0;
  int upper = 0;
  bool is_known = false;
  /// It may be longer than `upper` for a moment, since a long tour is not sent at every gain.
  std::optional<Track> track;
  /// In the solver's units, which are about a microsecond.
  std::int64_t budget = 0;

  bool is_proven() const { return is_known && lower == upper; }
};

/// What the two halves of the proof of 10/9 show of the document.
struct ProofViews {
  /// While its overlay is on: the ledger, or why this polygon has none.
  std::shared_ptr<const Polygon> ledger_polygon;
  std::optional<Ledger> ledger;
  std::string ledger_refusal;

  /// The duel in the first pane, and its blocks if it has any.
  std::shared_ptr<const DuelRecord> duel;
  Chain chain;
  /// For the lesson: a shortest tour of the blocks that are fixed at this step.
  std::optional<Track> shortest;
};

/// Whose tour a pane shows.
struct Contender {
  enum class Kind : std::uint8_t { strategy, optimum, person };
  Kind kind = Kind::strategy;
  /// Null stands for the document's.
  const StrategyInfo* strategy = nullptr;

  friend bool operator==(const Contender&, const Contender&) = default;
};

/// The cells covered at evenly spaced steps, from the first to the last.
struct Coverage {
  int steps = 0;
  std::array<int, 97> covered{};
};

struct Standing {
  const StrategyInfo* strategy = nullptr;
  Coverage coverage;
};

struct SideBySide {
  /// Whose tour the first pane shows.
  Contender::Kind shown = Contender::Kind::strategy;
  /// The second pane, if there is one.
  std::optional<Contender> rival;

  /// The rival's tour, when it is another strategy's, and what it was made for.
  std::optional<Track> track;
  std::shared_ptr<const Polygon> track_polygon;
  const StrategyInfo* track_strategy = nullptr;

  /// Every strategy that works on the grid, as they finish. Only made while it is looked at.
  std::vector<Standing> table;
  std::shared_ptr<const Polygon> table_polygon;
};

/// A person's tour: while they steer, and afterwards to replay and compare.
struct Game {
  std::vector<Side> moves{};
  /// It is, or was, against an adversary.
  bool is_duel = false;
  /// The moves as a tour, and the polygon that they belong to.
  std::optional<Track> track{};
  std::shared_ptr<const Polygon> polygon{};
  /// Every cell was visited, and the robot is back at the start.
  bool is_complete = false;
};

/// The gallery's entry that was opened last.
struct OpenExhibit {
  std::size_t index = 0;
  int lineage = -1;
  int length = 1;
  /// The view that it brought. Unless the user changes it, it ends with that lineage.
  std::optional<Display> display;
};

}  // namespace gridwalk
