#pragma once

#include <map>
#include <set>

#include "editor/document/document.hpp"
#include "editor/state/camera.hpp"
#include "editor/state/playback.hpp"
#include "editor/state/pointer.hpp"
#include "editor/state/tours.hpp"
#include "picture/duel_record.hpp"

namespace gridwalk {

/// A newcomer's first piece of work, with which the page shows less.
struct Welcome {
  enum class Kind : std::uint8_t {
    demo,     ///< The first screen, of a visitor who came without a link and without saved work
    drawing,  ///< The empty board that it offers
    link,     ///< What a link holds, on the first visit
  };
  Kind kind = Kind::demo;
  /// It is -1 while a link is still being opened.
  int lineage = -1;
  /// Until it is drawn on, this room lies under fog.
  std::shared_ptr<const Polygon> room{};
};

/// The lesson borrows the board. It is no mode, since its scenes steer, draw and duel.
struct Lesson {
  /// What the visitor had, and gets back.
  struct SetAside {
    History history;
    Display display;
    Contender::Kind shown{};
    std::optional<Contender> rival;
    Game game;
    DuelSetup duel_setup;
    OpenExhibit exhibit;
    Playback playback;
    Stage stage;
    Toolbox toolbox;
    /// What was under way: a duel or a search as `resume` takes it, or steering.
    std::string activity;
    bool was_steering = false;
  };
  /// Nothing if the visit began in the lesson.
  std::optional<SetAside> before;

  std::size_t scene = 0;
  std::set<std::size_t> done;
  /// The scene of the first chapter from which the visitor turned to the second.
  std::optional<std::size_t> came_from;
  /// A link brought a newcomer to this scene.
  bool tells_premise = false;
  /// These two are the scene's.
  bool can_draw = false;
  bool shows_shapes = false;
  /// The cells of the board that the camera fits, unless it is empty.
  Box frame;
  /// What the visitor has chosen in this scene, in order. The scene gives the numbers a meaning.
  std::vector<int> choices;
  /// These two outlast their scenes: the first tour that was steered home, and what was drawn.
  std::vector<Side> first_tour;
  std::map<std::size_t, Document> drawn;
  /// The keys of the shelf's entries that hold its rooms.
  std::set<std::string> saved;
};

}  // namespace gridwalk
