#include "editor/code/worker/script_service.hpp"

#include "editor/code/scoring.hpp"
#include "editor/play/game.hpp"
#include "editor/play/lab.hpp"
#include "editor/tours/analysis.hpp"

namespace gridwalk {
namespace {

template <class Job>
void run_with(const StrategyInfo& script, Reader& request, const Channel& channel) {
  Job job = request.next<Job>();
  job.strategy = &script;
  job.run({channel});
}

void fill_card(std::size_t column, Grid grid, const StrategyInfo& strategy,
               const Replies<ScoreCards::Reply>& reply) {
  Scorer scorer(grid, strategy);
  for (bool is_done = false; !is_done;) {
    is_done = scorer.advance();
    reply({column, scorer.card()});
    reply.progress(scorer.progress());
  }
}

}  // namespace

const StrategyInfo& ScriptService::compiled(const std::string& source) {
  if (!script_ || script_->info().script != source) {
    // The page shows no polygon file, so the script's names for cells are the only ones there.
    script_.emplace(source, pulse_).use_own_cell_names();
  }
  return script_->info();
}

void ScriptService::serve(std::span<const std::uint8_t> request, const Writer::Send& send) {
  Reader reader(request);
  const Channel channel{send};
  const auto kind = reader.next<ScriptJob>();
  const auto source = reader.next<std::string>();
  if (source.empty()) {
    const auto grid = reader.next<Grid>();
    std::size_t column = 0;
    for (const StrategyInfo* yardstick : rivals_on(grid))
      fill_card(++column, grid, *yardstick, {channel});
    return;
  }
  const StrategyInfo& script = compiled(source);
  switch (kind) {
    case ScriptJob::analyse:
      return run_with<Analyse>(script, reader, channel);
    case ScriptJob::walk:
      return run_with<WalkPolygon>(script, reader, channel);
    case ScriptJob::fight:
      return run_with<Fight>(script, reader, channel);
    case ScriptJob::search:
      return run_with<SearchWorstCase>(script, reader, channel);
    case ScriptJob::batch:
      return run_with<RunBatch>(script, reader, channel);
    case ScriptJob::score:
      return fill_card(0, reader.next<Grid>(), script, {channel});
  }
}

}  // namespace gridwalk
