#include "editor/tours/analysis.hpp"

#include <utility>

#include "editor/tours/comparison.hpp"
#include "editor/tours/proofs.hpp"
#include "explore/run.hpp"
#include "io/seal.hpp"
#include "optimum/solver.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk {
namespace {

/// Ten thousand cells of any shape but the sparsest, and a few milliseconds of work.
constexpr std::size_t most_places_at_once = 100'000;
constexpr std::size_t most_places_for_planning_at_once = 2000;
/// It then stops, to spare batteries, until the user asks for more.
constexpr std::int64_t first_budget = 15'000'000;

struct Solve {
  std::shared_ptr<const Polygon> shape;
  std::int64_t budget = 0;
  struct Interval {
    int lower = -1;
    int upper = -1;
    friend bool operator==(Interval, Interval) = default;
  };
  using Reply = std::variant<Interval, Track>;
  void run(const Replies<Reply>& reply) const;
};

Track walked(const WalkPolygon& job, const Channel& channel) {
  if (job.strategy == &lanes_info) return make_track(*job.polygon, lanes_tour(*job.polygon));
  FixedWorld world(*job.polygon);
  Run run(world);
  const int cells = job.polygon->count_free();
  run.reserve(2 * static_cast<std::size_t>(cells));
  const auto robot = job.strategy->make();
  while (!run.advance(*robot, 1 << 17)) {
    channel.progress(static_cast<double>(run.known().visited_count()) / cells);
  }
  return make_track(*job.polygon, std::move(run).tour());
}

void Solve::run(const Replies<Reply>& reply) const {
  const Polygon& polygon = *shape;
  OptimumSolver solver(polygon);
  solver.offer(explore(polygon, *default_strategy().make()).cells());
  const std::int64_t cost_of_sending = 20LL * solver.upper();
  Interval reported;
  int sent_upper = -1;
  std::int64_t sent_at = -cost_of_sending;
  std::int64_t spent = 0;
  for (bool over = false; !over;) {
    const std::int64_t slice = std::clamp<std::int64_t>(spent, 30'000, 250'000);
    spent += slice;
    over = solver.advance(slice) || spent >= budget;
    if (solver.upper() != sent_upper && (over || spent - sent_at >= cost_of_sending)) {
      reply(make_track(polygon, replay(polygon, solver.tour(), Reason::planned)));
      sent_upper = solver.upper();
      sent_at = spent;
    }
    if (const Interval now{solver.lower(), solver.upper()}; now != reported) {
      reply(now);
      reported = now;
    }
  }
}

void start_solver(Editor& editor, std::int64_t budget) {
  editor.optimum.budget = budget;
  const auto take = [&editor](Solve::Reply reply) {
    OptimumWatch& optimum = editor.optimum;
    if (const auto* interval = std::get_if<Solve::Interval>(&reply)) {
      optimum.lower = std::max(optimum.lower, interval->lower);
      optimum.upper = optimum.is_known ? std::min(optimum.upper, interval->upper) : interval->upper;
      optimum.is_known = true;
    } else if (auto& found = std::get<Track>(reply);
               !optimum.track || found.steps() < optimum.track->steps()) {
      optimum.track = std::move(found);
      if (editor.shows_optimum()) ++editor.revision;
    }
  };
  editor.jobs.start({Slot::optimum}, Solve{editor.optimum.polygon, budget}, take);
}

/// Forgets a person's tour whose polygon is no longer the document's.
void refresh_game(Editor& editor) {
  if (editor.game.polygon != editor.document().polygon) editor.game = {};
  if (editor.game.track) return;
  SideBySide& panes = editor.comparison;
  if (panes.shown == Contender::Kind::person) panes.shown = Contender::Kind::strategy;
  if (panes.rival && panes.rival->kind == Contender::Kind::person) panes.rival.reset();
}

void refresh_analysis(Editor& editor) {
  const Document& document = editor.document();
  Analysis& analysis = editor.analysis;
  const Polygon& polygon = *document.polygon;
  if (analysis.ground.polygon != document.polygon || analysis.strategy != document.strategy) {
    editor.jobs.cancel(Slot::analysis);
    analysis = {};
    analysis.ground.polygon = document.polygon;
    analysis.bounds = polygon.bounds();
    analysis.strategy = document.strategy;
    ++editor.revision;
  }
  if (analysis.is_requested) return;
  const auto take = [&editor, &analysis](Analyse::Reply reply) {
    if (auto* surveyed = std::get_if<Analyse::Surveyed>(&reply)) {
      analysis.ground.survey = std::move(surveyed->survey);
      analysis.ground.layers = std::move(surveyed->layers);
      analysis.sealed = std::move(surveyed->sealed);
    } else {
      analysis.track = std::get<Track>(std::move(reply));
      analysis.has_track = true;
    }
    ++editor.revision;
  };
  const Pace pace = pace_for(polygon, *document.strategy);
  if (pace != pace_for(polygon) && !analysis.ground.is_surveyed()) {
    // Only the strategy is slow, and the figures and the link need not wait for it.
    editor.jobs.start({Slot::analysis, Pace::at_once}, Analyse{document.polygon}, take);
  }
  if (pace == Pace::background && (editor.is<Stroking>() || editor.is_steering())) return;
  analysis.is_requested = true;
  const StrategyInfo* strategy = awaits_run(document.strategy) ? nullptr : document.strategy;
  if (strategy == nullptr && analysis.ground.is_surveyed()) return;
  editor.jobs.start({Slot::analysis, pace, "Exploring"}, Analyse{document.polygon, strategy}, take);
}

void refresh_optimum(Editor& editor) {
  const auto& polygon = editor.document().polygon;
  if (editor.optimum.polygon != polygon) {
    editor.jobs.cancel(Slot::optimum);
    editor.optimum = {};
    editor.optimum.polygon = polygon;
  }
  const bool is_seen = !editor.is_embedded || editor.shows_optimum();
  const bool wanted = is_seen && !editor.is_in_flux() && polygon->has_start();
  const bool is_next = editor.analysis.has_track || awaits_run(editor.document().strategy);
  if (editor.optimum.budget == 0 && wanted && is_next) start_solver(editor, first_budget);
}

}  // namespace

Pace pace_for(const Polygon& polygon) {
  return polygon.frame().size() <= most_places_at_once ? Pace::at_once : Pace::background;
}

Pace pace_for(const Polygon& polygon, const StrategyInfo& strategy) {
  // A small room's tour follows each stroke, if the strategy needs no solver for it.
  const bool is_small = polygon.frame().size() <= most_places_for_planning_at_once;
  const bool is_slow = is_small ? strategy.plans_on(polygon.grid()) : strategy.plans;
  return is_slow ? Pace::background : pace_for(polygon);
}

void Analyse::run(const Replies<Reply>& reply) const {
  Ground ground = make_ground(polygon);
  reply(Surveyed{std::move(ground.survey), std::move(ground.layers), seal(pack_polygon(*polygon))});
  if (strategy != nullptr && polygon->has_start()) reply(walked({polygon, strategy}, reply));
}

void WalkPolygon::run(const Replies<Reply>& reply) const { reply(walked(*this, reply)); }

void refresh_tours(Editor& editor) {
  refresh_game(editor);
  refresh_analysis(editor);
  refresh_optimum(editor);
  refresh_comparison(editor);
  editor.follow_tours();
  refresh_proofs(editor);
}

void search_optimum(Editor& editor, std::int64_t budget) {
  constexpr std::int64_t a_day = 86'400'000'000;
  if (editor.optimum.polygon->has_start()) start_solver(editor, std::min(budget, a_day));
}

bool has_searched_longer(const Editor& editor) { return editor.optimum.budget > first_budget; }

void search_longer(Editor& editor) {
  if (editor.optimum.budget > 0) search_optimum(editor, editor.optimum.budget * 10);
}

}  // namespace gridwalk
