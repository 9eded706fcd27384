#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "explore/strategy_info.hpp"
#include "explore/way_back.hpp"
#include "strategies/pockets/among_holes.hpp"
#include "strategies/pockets/rule.hpp"

namespace gridwalk {

/// Follows the wall. Before each step, it finishes what that step would leave hanging by one cell.
/// rule.cpp states that rule, and among_holes.cpp the one that takes over once a hole turns up.
/// This class walks them, and tells why it moves.
class Pockets final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override;
  std::string remark() const override;
  void annotate(Annotator& annotator) override;

 private:
  std::optional<Move> find_wall(const Knowledge& known);
  std::optional<Move> follow_wall(const Knowledge& known);
  std::optional<Move> begin_route(const Knowledge& known, Side side);
  std::optional<Move> follow_route(const Knowledge& known);
  void leave_wall(const Knowledge& known);

  bool has_found_wall_ = false;
  /// How the wall walk began, and its latest step.
  Place first_cell_ = 0;
  Side first_side_ = 0;
  pockets::WallStep step_;
  pockets::Rule rule_;
  /// What replaces that step, and how many of its cells lie behind the robot, its own included.
  pockets::Walk route_;
  std::size_t passed_ = 0;
  /// The sides that the robot has crossed, until `among_holes_` takes over.
  std::vector<Side> walk_;
  std::optional<pockets::AmongHoles> among_holes_;
  bool has_met_hole_ = false;
  WayBack way_home_;

  // For `annotate`, which cannot ask what the robot knows.
  std::vector<Cell> pocket_to_mark_;
  std::vector<Cell> necks_to_mark_;
  std::string_view sentence_;
  bool has_just_left_wall_ = false;
};

inline constexpr std::array pockets_pseudocode{
    usual_lines::begin,
    PseudocodeLine{0, "For each step along the wall, which is on your left:"},
    PseudocodeLine{1, "If it would leave a pocket hanging by one cell, and waiting gains nothing:"},
    PseudocodeLine{2, "Go through the pocket instead, on a shortest route.", {Reason::pocket}},
    PseudocodeLine{1, "Otherwise, take the step.", {Reason::follow_wall}},
    PseudocodeLine{0,
                   "If a hole turns up, plan a way home past all you have touched. Then repeat:"},
    PseudocodeLine{1, "Put newly touched cells first, from left to right.", {Reason::reserve}},
    PseudocodeLine{1, "Reorder the plan where that closes a gap in it.", {Reason::planned}},
    PseudocodeLine{
        1, "Go to the plan's first cell.", {Reason::use_reserved, Reason::return_to_base}},
    PseudocodeLine{
        1, "But if that risks over 2C − 2 steps, take a safe order.", {Reason::backtrack}},
    usual_lines::go_home};

inline constexpr std::array pockets_sentences{
    StepSentence{Reason::follow_wall, "Nothing is left hanging, so the robot follows the wall."},
    StepSentence{Reason::pocket,
                 "A step along the wall would leave the tinted pocket hanging, so the robot goes "
                 "through it on the way."},
    StepSentence{
        Reason::reserve,
        "New cells go first in the plan. Those that the robot passes by are its way home."},
    StepSentence{
        Reason::planned,
        "The plan had a gap, which would waste steps, so the robot has changed its order."},
    StepSentence{Reason::use_reserved,
                 "No new cell is in reach, so the robot takes one that it kept for the way home."},
    StepSentence{Reason::backtrack,
                 "The plan rests on guesses and no steps are to spare, so the robot plays safe."},
    StepSentence{Reason::return_to_base,
                 "The plan has a gap that the robot could not close, so it repeats a cell."}};

inline constexpr StrategyInfo pockets_info{
    .name = "pockets",
    .title = "Pockets",
    .summary = "The best among holes. Without them, a ratio of 10/9 on hexagons.",
    .make = make_strategy<Pockets>,
    .plans = true,
    .pseudocode = pockets_pseudocode,
    .sentences = pockets_sentences,
    .ratios = {Factor{10, 9}},
    .quick_on = Grid::hex};

}  // namespace gridwalk
