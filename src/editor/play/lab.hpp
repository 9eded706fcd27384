#pragma once

#include "editor/state/editor.hpp"
#include "study/periodic_search.hpp"

namespace gridwalk {

struct SearchWorstCase {
  static constexpr ScriptJob scripted = ScriptJob::search;
  std::shared_ptr<const Polygon> from;
  const StrategyInfo* strategy = nullptr;
  SearchOptions options;
  bool is_periodic = false;
  /// A better polygon or chain, how many were tried, or where a script fails, which ends it.
  using Reply = std::variant<WorstCase, WorstChain, long long, FailedTour>;
  void run(const Replies<Reply>& reply) const;
};

struct RunBatch {
  static constexpr ScriptJob scripted = ScriptJob::batch;
  BatchOptions options;
  const StrategyInfo* strategy = nullptr;
  /// More rows, or where a script fails, which ends the batch.
  using Reply = std::variant<std::vector<BatchRow>, FailedTour>;
  void run(const Replies<Reply>& reply) const;
};

/// Puts the polygon on the board, where the tour shows what went wrong.
void open_failure(Editor& editor, FailedTour failed);

void start_search(Editor& editor);
/// On the document's grid, with its strategy, and with a new seed.
void run_batch(Editor& editor);
/// With the options in `editor.lab.batch`.
void repeat_batch(Editor& editor);
void open_batch_row(Editor& editor, std::size_t index);
void save_batch(Editor& editor);

}  // namespace gridwalk
