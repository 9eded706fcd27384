#include "editor/state/editor.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "picture/path.hpp"
#include "strategies/lanes/lanes.hpp"

namespace gridwalk {

namespace {

using Kind = Contender::Kind;

constexpr double caption_height = 46, lesson_caption_height = 32;

/// The lesson's room is framed whole, so that the board stands still under a beginner's finger.
bool hides_extent(const Editor& editor) { return editor.is_steering() && !editor.lesson; }

/// The next split, or the adversary's next decision.
int next_rest(const View& view, const DuelRecord* duel) {
  const auto split = view.track->splits_from(view.step + 1);
  const int rest =
      view.display.splits && split != view.track->tour.splits.end() ? split->step : never;
  if (duel == nullptr) return rest;
  const auto& steps = duel->decision_steps;
  const auto decision = std::upper_bound(steps.begin(), steps.end(), view.step);
  return decision == steps.end() ? rest : std::min(rest, *decision);
}

/// The picture grows only for a cell that is new, so the bytes tell, and far quicker than the
/// cells.
bool is_unchanged(const Polygon& before, const Polygon& after) {
  const auto was = before.bytes();
  return before.start() == after.start() && was.size() == after.bytes().size() &&
         std::memcmp(was.data(), after.bytes().data(), was.size()) == 0;
}

}  // namespace

void Editor::end_mode() {
  bool keeps_draft = is<Searching>() || (is<Duelling>() && game.is_complete);
  if (is<Stroking>())
    keeps_draft = !is_unchanged(*history.committed().polygon, *document().polygon);
  if (is<Searching>()) jobs.cancel(Slot::lab);
  if (is_steering() || is<Importing>()) stage.wants_fit = true;
  if (is_steering() && !game.is_complete) {
    if (is<Duelling>() || game.moves.empty()) game = {};
    playback.seek_end();
  }
  keeps_draft&& history.has_draft() ? history.commit(document()) : history.drop_draft();
  mode_ = Drawing{};
}

void Editor::enter(Mode mode) {
  jobs.cancel(Slot::document);
  end_mode();
  mode_ = std::move(mode);
}

void Editor::cancel_stroke() {
  if (!is<Stroking>()) return;
  playback = as<Stroking>()->playback_before;
  history.drop_draft();
  mode_ = Drawing{};
}

Document Editor::new_document(Polygon polygon) {
  Document fresh;
  const StrategyInfo* present = (is<Importing>() ? history.committed() : document()).strategy;
  if (present->works_on(polygon.grid()) && present != &lanes_info) fresh.strategy = present;
  fresh.polygon = std::make_shared<Polygon>(std::move(polygon));
  fresh.lineage = fresh.framing = ++lineages_;
  return fresh;
}

void Editor::open(Document document) {
  settle();
  history.commit(std::move(document));
  comparison.shown = Kind::strategy;
  playback.seek_end();
  if (notice && !notice->fades()) notice.reset();
}

void Editor::start_playing() { reduces_motion ? playback.seek_end() : playback.play_from_start(); }

void Editor::choose_strategy(const StrategyInfo& strategy) {
  leave<Searching>();
  // A preview's strategy is that of the table's row.
  if (!strategy.works_on(grid()) || is<Importing>()) return;
  if (comparison.rival == Contender{Kind::strategy, &strategy}) comparison.rival = contender(0);
  Document changed = document();
  changed.strategy = &strategy;
  history.amend(std::move(changed));
  if (is_steering()) return;
  comparison.shown = Kind::strategy;
  playback.is_playing() ? playback.play_from_start() : playback.seek_end();
}

void Editor::go_online() {
  if (document().strategy != &lanes_info) return;
  choose_strategy(default_strategy());
  tell(concat("Lanes need the map, so ", default_strategy().title, " takes their place."));
}

void Editor::show(Contender chosen) {
  if (chosen.strategy != nullptr) return choose_strategy(*chosen.strategy);
  if (comparison.rival == chosen) comparison.rival = contender(0);
  comparison.shown = chosen.kind;
}

void Editor::set_stage(const Area& area) {
  stage.area = area;
  if (stage.camera.is_fitted() && pane(0) != fitted_pane_) fit();
}

void Editor::fit() {
  const Tiling& tiling = tiling_of(grid());
  Box box = analysis.bounds.empty() ? Box{{}, 14, 9} : analysis.bounds;
  if (hides_extent(*this)) {
    // Framing the polygon would give its shape away.
    box = {};
    for (const Stop& stop : game.track->tour.stops) box = box.including(stop.cell());
    box = box.grown(2);
    // On a phone, wider margins would leave the cells too small to tap.
    if (pane(0).width() >= 640) box = {box.first - Cell{4, 1}, box.columns + 8, box.rows + 2};
  }
  // A scene that asks for drawing leaves room for it.
  if (lesson && lesson->can_draw)
    box = box.grown(box.columns * box.rows < 16 && pane(0).height() > 360 ? 2 : 1);
  box.first = box.first + document().origin;
  framed_area_ = area_of(tiling, lesson && !lesson->frame.empty() ? lesson->frame : box);
  if (is<Importing>()) {
    // The margin shows the walls.
    const Area& extent = import.extent;
    framed_area_ = extent.grown(0.04 * std::max(extent.width(), extent.height()));
  }
  stage.camera.fit(framed_area_, pane(0));
  fitted_pane_ = pane(0);
  stage.wants_fit = false;
}

void Editor::follow_tours() {
  int length = 0;
  for (std::size_t index = 0; index < pane_count(); ++index) {
    const Track* track = track_of(contender(index));
    if (track != nullptr) length = std::max(length, track->steps());
  }
  playback.set_length(is<Importing>() ? 0 : length);
  playback.set_gliding(!reduces_motion);
  if (analysis.has_track && !is<Importing>() &&
      std::exchange(timed_lineage_, document().lineage) != document().lineage) {
    playback.suit_speed_to(length);
  }
  if (std::exchange(framed_, document().framing) != document().framing) {
    stage.wants_fit = true;
    pointer.cursor.reset();
    pointer.pointed.reset();
  }
  if (stage.wants_fit) fit();
}

bool Editor::advance(double seconds) {
  const View first = view(0);
  if (first.track == nullptr) return false;
  // The lesson's bar has no sentence to rest for.
  playback.advance(seconds,
                   pane_count() == 1 && !lesson ? next_rest(first, duel_of(contender(0))) : never);
  if (stage.follows_robot && hides_extent(*this)) {
    const Point robot = robot_pose(first.polygon(), *first.track, playback.time()).position;
    stage.camera.keep_in_view(robot + document().plane_origin(), pane(0));
  }
  return playback.is_moving();
}

Area Editor::share_of_stage(std::size_t index) const {
  if (pane_count() == 1) return stage.area;
  // Whichever way of halving the stage shows the polygon larger.
  const auto size = [&](double width, double height) {
    return std::min(width / framed_area_.width(), height / framed_area_.height());
  };
  const bool beside = size(stage.area.width() / 2, stage.area.height()) * 1.2 >=
                      size(stage.area.width(), stage.area.height() / 2);
  Area half = stage.area;
  Point& edge = index == 0 ? half.high : half.low;
  (beside ? edge.x : edge.y) = beside ? stage.area.middle().x : stage.area.middle().y;
  return half;
}

Area Editor::pane(std::size_t index) const {
  Area area = share_of_stage(index);
  if (has_captions())
    area.low.y += std::min(lesson ? lesson_caption_height : caption_height, area.height() / 3);
  return area;
}

std::size_t Editor::pane_at(Point at) const {
  if (pane_count() == 1) return 0;
  const Area second = share_of_stage(1);
  return (second.low.x > stage.area.low.x ? at.x >= second.low.x : at.y >= second.low.y) ? 1 : 0;
}

Contender Editor::contender(std::size_t pane) const {
  if (pane > 0 && comparison.rival) return *comparison.rival;
  return {comparison.shown, comparison.shown == Kind::strategy ? document().strategy : nullptr};
}

const Track* Editor::track_of(Contender contender) const {
  const auto pointer_to = [](const std::optional<Track>& track) {
    return track ? &*track : nullptr;
  };
  if (contender.kind == Kind::optimum) return pointer_to(optimum.track);
  if (contender.kind == Kind::person) return pointer_to(game.track);
  if (contender.strategy != analysis.strategy) return pointer_to(comparison.track);
  return analysis.has_track ? &analysis.track : nullptr;
}

std::string Editor::title_of(Contender contender) const {
  if (contender.kind == Kind::person) return "Your tour";
  if (contender.kind == Kind::optimum) return optimum.is_proven() ? "Optimum" : "Best tour known";
  return std::string(contender.strategy->title);
}

bool Editor::shows_optimum() const {
  return display.optimum || contender(0).kind == Kind::optimum ||
         contender(1).kind == Kind::optimum;
}

const DuelRecord* Editor::duel_of(Contender contender) const {
  const DuelRecord* duel = document().duel.get();
  if (duel == nullptr || contender.kind == Kind::optimum) return nullptr;
  const Track* track = track_of(contender);
  if (duel->strategy != contender.strategy || track == nullptr) return nullptr;
  // A later game on the finished polygon is no duel.
  if (contender.kind == Kind::person && !game.is_duel) return nullptr;
  return std::ssize(duel->scores) == track->steps() + 1 ? duel : nullptr;
}

View Editor::view(std::size_t pane) const {
  View view{&analysis.ground, track_of(contender(pane)), nullptr, nullptr, 0, display};
  if (view.track != nullptr) view.step = std::min(playback.step(), view.track->steps());
  if (const DuelRecord* duel = duel_of(contender(pane))) {
    // Once the robot is home, all the rest is decided: it is outside.
    if (is_steering() || view.step < view.track->steps()) view.fates = &duel->fates;
  }
  if (display.optimum && contender(pane).kind != Kind::optimum) {
    view.overlay = track_of({Kind::optimum});
  }
  if (is_fogged_welcome()) view.display = {.sight = Sight::known, .splits = false};
  // In the lesson, fog stands for the lack of a map.
  if (lesson && contender(pane).kind == Kind::optimum) view.display.sight = Sight::everything;
  if (view.track == nullptr || is<Stroking>()) view.display.sight = Sight::everything;
  if (is_steering()) {
    view.display = {.sight = Sight::known, .visits = display.visits};
    view.overlay = nullptr;
  }
  // The blocks give the room away, so a person who steers sees them only in the lesson.
  const bool shows_shapes = lesson && lesson->shows_shapes;
  if (proofs.duel == document().duel && !proofs.chain.blocks.empty() && !display.ledger &&
      (shows_shapes || !is_steering())) {
    view.chain = &proofs.chain;
    if (shows_shapes) view.display.sight = Sight::everything;
    if (shows_shapes && pane_count() == 1 && proofs.shortest) view.overlay = &*proofs.shortest;
  }
  // Of two panes, the ledger keeps to the one with its tour.
  if (proofs.ledger && pane_count() > 1 && !proofs.ledger->describes(view.track) &&
      proofs.ledger->describes(track_of(contender(1 - pane)))) {
    view.display.ledger = false;
  }
  if (is<Importing>()) view.track = view.overlay = nullptr;
  if (is<Importing>()) view.display = {};
  if (view.display.ledger && proofs.ledger) view.ledger = &*proofs.ledger;
  return view;
}

Viewport Editor::viewport(std::size_t pane_index) const {
  return stage.camera.viewport(pane(pane_index)).from(document().plane_origin());
}

}  // namespace gridwalk
