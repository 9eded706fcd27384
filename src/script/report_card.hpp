#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "explore/fault.hpp"
#include "strategies/catalog.hpp"
#include "study/periodic_search.hpp"
#include "study/worst_case.hpp"

namespace gridwalk {

/// How a strategy does on one grid (docs/own-strategy.md). Its lines are filled in this order, and
/// none after a counterexample. It is the same on every run and platform.
struct ReportCard {
  static constexpr int random_polygons = 200;
  static constexpr int duel_blocks = 10;
  static constexpr int search_mutations = 3'000;
  static constexpr int search_cells = 40;
  /// The periodic search ends once the strategy has taken this many steps in it. That is twice what
  /// it needs to find SmartDFS's 4/3, and a quarter of the steps of the rest of the card.
  static constexpr int chain_steps = 40'000;

  /// The strategy has covered every simple polygon of up to this many cells, from each of their
  /// cells.
  int small_cells = 0;
  int small_tours = 0;

  /// The polygon that the adversary built.
  std::optional<WorstCase> duel{};

  /// The steps above the optimum, in the random polygons that were tried so far.
  int waste = 0;
  int random_tried = 0;
  /// The one of them with the most waste.
  std::optional<WorstCase> most_wasteful{};

  /// The highest ratio so far: in the duel, the random polygons or the searches. It proves no upper
  /// bound.
  std::optional<WorstCase> worst{};
  int mutations = 0;

  /// If it is one of the small polygons, no smaller one fails. Otherwise it was made smaller until
  /// taking a cell away made the fault go.
  std::optional<FailedTour> counterexample{};
  bool is_finished = false;

  /// The worst chain of equal pieces that the periodic search has found. A strategy that treats
  /// equal pieces differently may have none.
  std::optional<WorstChain> chain{};

  bool is_complete() const { return is_finished && !counterexample; }
};

/// The size up to which all simple polygons are tried: some 7,000 tours.
int most_small_cells(Grid grid);
/// `index` is below `ReportCard::random_polygons`. They are simple, and have 30 to 93 cells.
Polygon scored_polygon(Grid grid, int index);

/// Fills a report card a little at a time.
class Scorer {
 public:
  /// The strategy must work on the grid, and outlive this.
  Scorer(Grid grid, const StrategyInfo& strategy) : grid_(grid), strategy_(&strategy) {}

  /// Does the next piece, which is at most a few thousand small tours. True once all are done.
  bool advance();
  const ReportCard& card() const { return card_; }
  /// From 0 to 1.
  double progress() const;

 private:
  void play_duel();
  void add_waste();
  void search_on();
  void search_chains();
  void note_ratio(const WorstCase& found);
  void give_up(const FailedTour& failed);

  Grid grid_;
  const StrategyInfo* strategy_;
  ReportCard card_;
  std::optional<WorstCaseSearch> search_;
  std::optional<PeriodicSearch> chains_;
};

ReportCard score(Grid grid, const StrategyInfo& strategy);

/// The strategies whose cards are shown beside: SmartDFS and `pockets`.
std::vector<const StrategyInfo*> rivals_on(Grid grid);

}  // namespace gridwalk
