#pragma once

#include <array>
#include <vector>

#include "explore/strategy_info.hpp"
#include "explore/way_back.hpp"
#include "strategies/boundary_first/planner.hpp"

namespace gridwalk {

/// The paper's straightforward strategy: visit the boundary cells, then take a shortest route
/// through the rest, which in a simple polygon is known by then. Where a hole turns up, it finishes
/// by depth-first search.
class BoundaryFirst final : public Strategy {
 public:
  /// Handling splits finishes each part as soon as the walk along the boundary has enclosed it.
  enum class Splits : bool { ignore, handle };

  explicit BoundaryFirst(Splits splits) : splits_(splits) {}
  std::optional<Move> next(const Knowledge& known) override;
  std::string remark() const override;

 private:
  enum class Phase : std::uint8_t { find_wall, follow_wall, last_route, online };

  /// A step of the walk along the wall.
  struct WallStep {
    Place from;
    Side side;
    friend bool operator==(WallStep, WallStep) = default;
  };

  std::optional<Move> find_wall(const Knowledge& known);
  std::optional<Move> follow_wall(const Knowledge& known);
  std::optional<Move> finish_enclosed(const Knowledge& known, Side behind);
  std::optional<Move> begin_last_route(const Knowledge& known);
  std::optional<Move> follow_plan(const Knowledge& known);
  void go_online();
  Move explore_online(const Knowledge& known);
  bool only_revisits_remain(const Knowledge& known) const;

  Splits splits_;
  Phase phase_ = Phase::find_wall;
  /// The walk along the wall is closed when this step comes up again.
  WallStep first_{};
  /// The latest step along the wall, and whether it led to an unvisited cell.
  WallStep along_{};
  bool new_ahead_ = false;
  /// The sides still to cross, last one first.
  std::vector<Side> plan_;
  optimum::Planner planner_;
  /// Once a hole has turned up: the visited cells that may still have an unvisited neighbour.
  std::vector<Place> bases_;
  WayBack way_back_;
};

namespace boundary_first_lines {
inline constexpr PseudocodeLine follow_wall{
    0,
    "Find the boundary, and walk round it with the wall on your left.",
    {Reason::to_nearest, Reason::follow_wall}};
inline constexpr PseudocodeLine finish_part{
    1, "At a split cell, finish the part that is cut off first.", {Reason::split}};
inline constexpr PseudocodeLine walk_back{
    1, "Skip what is done, on the shortest known path.", {Reason::return_to_base}};
inline constexpr PseudocodeLine plan{
    0,
    "The inside is known now: plan a shortest route through it, and follow it.",
    {Reason::planned}};
inline constexpr PseudocodeLine online{
    0, "If a hole turns up, finish online.", {Reason::left_hand, Reason::resume}};

inline constexpr std::array ignoring_splits{
    usual_lines::begin, follow_wall, walk_back, plan, online, usual_lines::go_home};
inline constexpr std::array handling_splits{
    usual_lines::begin, follow_wall, finish_part, walk_back, plan, online, usual_lines::go_home};
inline constexpr std::array sentences{
    StepSentence{Reason::to_nearest, "No wall is in reach yet, so the robot heads for one."}};
}  // namespace boundary_first_lines

inline constexpr StrategyInfo boundary_first_info{
    .name = "boundary-first",
    .title = "Boundary first",
    .summary = "Walks along the wall, then takes a shortest route through the rest.",
    .make = make_strategy<BoundaryFirst, BoundaryFirst::Splits::ignore>,
    .plans = true,
    .pseudocode = boundary_first_lines::ignoring_splits,
    .sentences = boundary_first_lines::sentences};

inline constexpr StrategyInfo boundary_first_split_info{
    .name = "boundary-first-split",
    .title = "Boundary first with splits",
    .summary = "Walks along the wall, and finishes each part that it cuts off.",
    .make = make_strategy<BoundaryFirst, BoundaryFirst::Splits::handle>,
    .plans = true,
    .pseudocode = boundary_first_lines::handling_splits,
    .sentences = boundary_first_lines::sentences};

}  // namespace gridwalk
