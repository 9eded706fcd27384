#pragma once

#include "editor/state/camera.hpp"
#include "editor/state/code.hpp"
#include "editor/state/import.hpp"
#include "editor/state/lab.hpp"
#include "editor/state/lesson.hpp"
#include "editor/state/mode.hpp"
#include "editor/state/pointer.hpp"
#include "editor/state/sharing.hpp"
#include "editor/state/tours.hpp"

namespace gridwalk {

/// The names of the panels that something other than the rail opens. src/app/panels has them all.
namespace panel {
inline constexpr std::string_view code = "Code", compare = "Compare", game = "Game",
                                  gallery = "Gallery", keys = "Keys", lab = "Lab", draw = "Draw",
                                  numbers = "Numbers", shape = "Shape", view = "View",
                                  file = "File", about = "About";
}

struct Notice {
  std::string text;
  /// An error stays until it is dismissed or outdated.
  bool is_error = false;
  /// It comes with a button that saves the work as a file.
  bool offers_file = false;
  std::int64_t shown_at = 0;
  /// It comes with a button that lets fingers draw.
  bool offers_drawing = false;

  bool fades() const { return !is_error && !offers_file; }
};

/// All the page's state, part by part. The other folders of editor/ act on it, and `refresh` then
/// works out whatever they outdated. Jobs hold references to it, so it never moves.
struct Editor {
  explicit Editor(Host& its_host)
      : host(its_host),
        jobs(its_host, [this](std::string text) { complain(std::move(text)); }),
        sharing(its_host) {}
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;

  Host& host;
  Jobs jobs;
  History history;
  Sharing sharing;

  Analysis analysis;
  OptimumWatch optimum;
  ProofViews proofs;
  SideBySide comparison;
  Game game;
  DuelSetup duel_setup;
  Lab lab;
  Code code;
  Import import;
  MapChecks map_checks;
  OpenExhibit exhibit;
  std::optional<Welcome> welcome;
  std::optional<Lesson> lesson;
  /// Goes up whenever something that a `View` points to has changed.
  int revision = 0;

  Playback playback;
  Display display;
  Stage stage;
  Pointer pointer;
  Toolbox toolbox;
  /// What is written on the key at each place, where the browser tells.
  std::map<std::string, std::string> key_caps;

  /// The name of the open panel, or empty.
  std::string_view panel;
  std::optional<Notice> notice;
  /// Takes the answer to the last question.
  std::function<void(double)> answer;
  bool is_embedded = false;
  bool reduces_motion = false;

  const Document& document() const { return history.current(); }
  Grid grid() const { return document().polygon->grid(); }

  template <class M>
  bool is() const {
    return std::holds_alternative<M>(mode_);
  }
  /// Null in any other mode.
  template <class M>
  M* as() {
    return std::get_if<M>(&mode_);
  }
  template <class M>
  const M* as() const {
    return std::get_if<M>(&mode_);
  }
  bool is_steering() const { return is<Steering>() || is<Duelling>(); }
  /// The polygon may change with every frame, so slow work on it waits. A search's changes rarely.
  bool is_in_flux() const { return history.has_draft() && !is<Searching>(); }
  bool is_editable() const {
    return !is_embedded && !is_steering() && !is<Importing>() && (!lesson || lesson->can_draw);
  }
  /// The first screen shows only what the robot knows.
  bool is_fogged_welcome() const {
    return welcome && welcome->room == document().polygon && display == Display{};
  }
  /// It has only the controls that a newcomer needs.
  bool is_first_screen() const {
    return is_fogged_welcome() && welcome->kind == Welcome::Kind::demo;
  }
  /// Ends whatever is in progress on the document, keeping what can be kept, and begins `mode`.
  void enter(Mode mode);
  void settle() { enter(Drawing{}); }
  template <class M>
  void leave() {
    if (is<M>()) end_mode();
  }
  void cancel_stroke();

  void toggle_panel(std::string_view name) { panel = panel == name ? std::string_view() : name; }
  void tell(std::string text) { notice = {std::move(text), false, false, host.now()}; }
  void complain(std::string text) { notice = {std::move(text), true, false, host.now()}; }

  void ask(const std::string& question, const std::string& suggestion,
           std::function<void(double)> use) {
    answer = std::move(use);
    host.ask_number(question, suggestion);
  }

  /// Another piece of work, with the present strategy where that works.
  Document new_document(Polygon polygon);
  /// Makes `document` the current one, as a step to undo, and shows its whole tour.
  void open(Document document);
  /// From the beginning, unless the user has asked for less motion.
  void start_playing();
  void choose_strategy(const StrategyInfo& strategy);
  /// For what gives the robot no map: the default strategy takes the place of lanes.
  void go_online();
  /// In the first pane. If it is in the second, the two change places.
  void show(Contender chosen);

  void set_stage(const Area& area);
  /// Suits the playback and the camera to the tours that the panes show.
  void follow_tours();
  /// Lets time pass. True while something moves.
  bool advance(double seconds);

  /// These describe the state at the last `refresh`.
  std::size_t pane_count() const { return comparison.rival ? 2 : 1; }
  /// A pane's name stands over it wherever that is not simply the strategy that the top bar names.
  bool has_captions() const {
    return comparison.rival || (is_embedded && !is_steering()) ||
           (comparison.shown != Contender::Kind::strategy && !is_steering() && !lesson);
  }
  /// With its caption, and without.
  Area share_of_stage(std::size_t index) const;
  Area pane(std::size_t index) const;
  std::size_t pane_at(Point at) const;
  Contender contender(std::size_t pane) const;
  const Track* track_of(Contender contender) const;
  std::string title_of(Contender contender) const;
  bool shows_optimum() const;
  /// A tour that was given up, or that broke off, has no excess and no ratio.
  bool is_unfinished(Contender contender) const {
    if (contender.kind == Contender::Kind::person) return !game.is_complete;
    const bool is_shown = contender == this->contender(0) || contender == this->contender(1);
    const Track* track = is_shown ? track_of(contender) : nullptr;
    return track != nullptr && track->tour.fault;
  }
  /// The duel that `contender` fought for this polygon, if it did.
  const DuelRecord* duel_of(Contender contender) const;
  View view(std::size_t pane) const;
  /// Maps the polygon's own plane to the screen.
  Viewport viewport(std::size_t pane) const;

 private:
  void end_mode();
  void fit();

  Mode mode_;

  /// What the camera last fitted, and into what.
  Area framed_area_{{0, 0}, {1, 1}};
  Area fitted_pane_;
  int lineages_ = 0;
  int framed_ = -1;
  int timed_lineage_ = -1;
};

}  // namespace gridwalk
