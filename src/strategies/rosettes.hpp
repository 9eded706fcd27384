#pragma once

#include <array>
#include <utility>
#include <vector>

#include "explore/strategy_info.hpp"
#include "strategies/nearest.hpp"

namespace gridwalk {

/// Follows the wall, and goes round the far side of a rosette on its right where that saves steps.
/// It is kept bare, so that its ratio can be proven. rosettes.cpp states the rule for triangles,
/// and rosettes_squares.cpp for squares. On hexagons it is `Nearest`.
class Rosettes final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override;
  std::string remark() const override;

 private:
  enum class Phase : std::uint8_t { find_wall, follow_wall, among_holes };
  /// An enclosed cell is to be covered from the route. A taken one is visited, or on the route.
  /// One that the wall walk has reached is a wall cell.
  enum class State : std::uint8_t { open, enclosed, taken, wall };
  struct Waypoint {
    Place place;
    Reason reason;
  };
  /// The cells round a wall step, by their names in rosettes.cpp.
  struct Corner;

  Move find_wall(const Knowledge& known);
  std::optional<Move> follow_wall(const Knowledge& known);
  std::optional<Move> follow_route(const Knowledge& known);
  void arrive_on_wall(const Knowledge& known);

  // The rule for triangles.
  bool plan_cut(const Knowledge& known, const Corner& corner);
  void plan_loop(const Knowledge& known, const Corner& corner, bool is_room_closed);
  bool enclose_branch(const Knowledge& known, const Corner& corner);
  bool do_two_bays_follow(const Knowledge& known, const Corner& corner) const;
  bool is_closed_room(const Knowledge& known, Place seed);

  // The rule for squares.
  bool plan_square_bump(const Knowledge& known, Side ahead);
  void plan_square_loop(const Knowledge& known);
  bool enclose_hanging(const Knowledge& known, Place v, int ahead, Place next);
  void release_hanging();
  int side_of_enclosed_square(const Knowledge& known, Place corner, int ahead) const;
  bool enclose_inner(const Knowledge& known, Place seed, Place outside = -1);
  void enclose_beside_robot(const Knowledge& known);

  std::vector<Place> walk_round(const Knowledge& known, Place from, Place first) const;
  std::vector<Place> far_side(const Knowledge& known, const Corner& corner) const;
  std::vector<Place> take_with_cuts(const Knowledge& known, const std::vector<Place>& walk);
  bool is_lone(const Knowledge& known, Place place) const;
  bool enclose(const Knowledge& known, Place seed, Place outside = -1);
  void take(const std::vector<Place>& walk, Reason reason);
  void release();

  Phase phase_ = Phase::find_wall;
  /// The first step of the wall walk, and the side that the latest came in by.
  Place first_ = 0;
  Side first_side_ = 0;
  Side behind_ = 0;
  /// By place.
  std::vector<State> states_;
  /// Holds the visited cells, and so all that they enclose.
  Box box_;
  /// What `enclose` has found last.
  std::vector<Place> region_;
  /// The next cell last. It ends on the wall walk.
  std::vector<Waypoint> route_;
  /// A wall step, or the cut in its place, is under way or just done.
  bool is_arriving_ = false;
  /// On squares: the cells that `enclose_hanging` has marked last, each with its state before.
  std::vector<std::pair<Place, State>> hanging_;
  Place last_crossed_ = -1;
  Nearest nearest_;
};

inline constexpr std::array rosettes_pseudocode{
    usual_lines::begin,
    PseudocodeLine{0, "Step along the wall, which is on your left.", {Reason::follow_wall}},
    PseudocodeLine{1,
                   "If a rosette on your right closes off new cells, go round its far side.",
                   {Reason::pocket}},
    PseudocodeLine{1, "Cover what is now enclosed, layer by layer.", {Reason::planned}},
    PseudocodeLine{0,
                   "If a hole turns up, go on to the nearest unvisited cells.",
                   {Reason::left_hand, Reason::to_nearest}},
    usual_lines::go_home};

inline constexpr std::array rosettes_sentences{
    StepSentence{Reason::follow_wall, "Nothing is enclosed, so the robot follows the wall."},
    StepSentence{Reason::pocket, "The robot goes round the far side of a rosette, over new cells."},
    StepSentence{Reason::planned, "The robot covers what it has enclosed, and comes back."},
    StepSentence{Reason::left_hand, "A hole turned up, so the robot takes the nearest new cell."},
    StepSentence{Reason::to_nearest, "A hole turned up, so the robot takes the nearest new cell."}};

inline constexpr StrategyInfo rosettes_info{
    .name = "rosettes",
    .title = "Rosettes",
    .summary = "Cuts corners by the wall. Proven within 5/4, and 26/21 on squares.",
    .make = make_strategy<Rosettes>,
    .pseudocode = rosettes_pseudocode,
    .sentences = rosettes_sentences,
    .ratios = {std::nullopt, Factor{5, 4}, Factor{26, 21}},
    .shuns_hexagons = true};

}  // namespace gridwalk
