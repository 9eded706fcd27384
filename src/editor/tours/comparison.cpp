#include "editor/tours/comparison.hpp"

#include "editor/tours/analysis.hpp"
#include "explore/run.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk {
namespace {

struct Tabulate {
  std::shared_ptr<const Polygon> polygon;
  bool with_lanes = false;
  using Reply = Standing;
  void run(const Replies<Reply>& reply) const {
    // The quick ones first, so that the table is mostly there at once.
    for (const bool plans : {false, true}) {
      for (const StrategyInfo& strategy : all_strategies()) {
        if (strategy.plans != plans || !strategy.works_on(polygon->grid())) continue;
        reply({&strategy, coverage_of(make_track(*polygon, explore(*polygon, *strategy.make())))});
      }
    }
    if (with_lanes) reply({&lanes_info, coverage_of(make_track(*polygon, lanes_tour(*polygon)))});
  }
};

void refresh_rival(Editor& editor) {
  SideBySide& comparison = editor.comparison;
  const auto& polygon = editor.document().polygon;
  const StrategyInfo* wanted = comparison.rival ? comparison.rival->strategy : nullptr;
  if (wanted != nullptr && !wanted->works_on(polygon->grid())) {
    comparison.rival.reset();
    wanted = nullptr;
  }
  if (comparison.track_polygon == polygon && comparison.track_strategy == wanted) return;
  editor.jobs.cancel(Slot::rival);
  if (comparison.track) ++editor.revision;
  comparison.track.reset();
  comparison.track_polygon.reset();
  if (wanted == nullptr || awaits_run(wanted) || !polygon->has_start()) return;
  const Pace pace = pace_for(*polygon, *wanted);
  if (pace == Pace::background && editor.is_in_flux()) return;
  comparison.track_polygon = polygon;
  comparison.track_strategy = wanted;
  editor.jobs.start({Slot::rival, pace, "Exploring"}, WalkPolygon{polygon, wanted},
                    [&editor](Track track) {
                      editor.comparison.track = std::move(track);
                      ++editor.revision;
                    });
}

void refresh_table(Editor& editor) {
  SideBySide& comparison = editor.comparison;
  const auto& polygon = editor.document().polygon;
  if (comparison.table_polygon == polygon) return;
  editor.jobs.cancel(Slot::table);
  comparison.table.clear();
  comparison.table_polygon.reset();
  if (editor.panel != panel::compare || editor.is_in_flux() || !polygon->has_start()) return;
  comparison.table_polygon = polygon;
  editor.jobs.start(
      {Slot::table, Pace::background, "Comparing"}, Tabulate{polygon, has_lanes_row(editor)},
      [&comparison](const Standing& standing) { comparison.table.push_back(standing); });
}

}  // namespace

bool has_lanes_row(const Editor& editor) {
  const Document& document = editor.document();
  return lanes_info.works_on(editor.grid()) &&
         (document.georeference || document.strategy == &lanes_info);
}

std::string_view name_of(Contender contender) {
  if (contender.strategy != nullptr) return contender.strategy->name;
  return contender.kind == Contender::Kind::optimum ? "optimum" : "played";
}

std::optional<Contender> contender_named(std::string_view name, Grid grid) {
  for (const auto kind : {Contender::Kind::optimum, Contender::Kind::person}) {
    if (name == name_of({kind})) return Contender{kind};
  }
  const auto strategy = find_strategy_or_lanes(name, grid);
  return strategy ? std::optional(Contender{Contender::Kind::strategy, *strategy}) : std::nullopt;
}

Coverage coverage_of(const Track& track) {
  Coverage coverage{track.steps(), {}};
  const std::int64_t last = std::ssize(coverage.covered) - 1;
  for (std::int64_t sample = 0; sample <= last; ++sample) {
    coverage.covered[sample] = track.covered(static_cast<int>(track.steps() * sample / last));
  }
  return coverage;
}

void refresh_comparison(Editor& editor) {
  refresh_rival(editor);
  refresh_table(editor);
}

}  // namespace gridwalk
