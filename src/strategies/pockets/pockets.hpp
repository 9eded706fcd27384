#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "explore/strategy_info.hpp"
#include "strategies/nearest.hpp"
#include "strategies/pockets/rule.hpp"

namespace gridwalk {

/// Follows the wall. Before each step, it finishes what that step would leave hanging by one cell.
/// rule.cpp states the rule; this class walks it, and tells why it moves.
class Pockets final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override;
  std::string remark() const override;
  void annotate(Annotator& annotator) override;

 private:
  enum class Phase : std::uint8_t { find_wall, follow_wall, among_holes };

  std::optional<Move> find_wall(const Knowledge& known);
  std::optional<Move> follow_wall(const Knowledge& known);
  std::optional<Move> begin_route(const Knowledge& known, Side side);
  std::optional<Move> follow_route(const Knowledge& known);

  Phase phase_ = Phase::find_wall;
  /// How the wall walk began, and its latest step.
  Place first_cell_ = 0;
  Side first_side_ = 0;
  pockets::WallStep step_;
  pockets::Rule rule_;
  /// What replaces that step, and how many of its cells lie behind the robot, its own included.
  pockets::Route route_;
  std::size_t passed_ = 0;
  Nearest nearest_;

  // For `annotate`, which cannot ask what the robot knows.
  std::vector<Cell> pocket_to_mark_;
  std::vector<Cell> necks_to_mark_;
  std::string_view sentence_;
  bool has_just_met_hole_ = false;
};

inline constexpr std::array pockets_pseudocode{
    usual_lines::begin,
    PseudocodeLine{0, "For each step along the wall, which is on your left:"},
    PseudocodeLine{1, "If it would leave a pocket hanging by one cell, and waiting gains nothing:"},
    PseudocodeLine{2, "Go through the pocket instead, on a shortest route.", {Reason::pocket}},
    PseudocodeLine{1, "Otherwise, take the step.", {Reason::follow_wall}},
    PseudocodeLine{0,
                   "If a hole turns up, go on to the nearest unvisited cells.",
                   {Reason::left_hand, Reason::to_nearest}},
    usual_lines::go_home};

inline constexpr std::array pockets_sentences{
    StepSentence{Reason::follow_wall, "Nothing is left hanging, so the robot follows the wall."},
    StepSentence{Reason::pocket,
                 "A step along the wall would leave the tinted pocket hanging, so the robot goes "
                 "through it on the way."},
    StepSentence{Reason::left_hand, "A hole turned up, so the robot takes the nearest new cell."},
    StepSentence{Reason::to_nearest, "A hole turned up, so the robot takes the nearest new cell."}};

inline constexpr StrategyInfo pockets_info{
    .name = "pockets",
    .title = "Pockets",
    .summary = "Follows the wall, and finishes what a step would leave hanging by one cell.",
    .make = make_strategy<Pockets>,
    .plans = true,
    .pseudocode = pockets_pseudocode,
    .sentences = pockets_sentences,
    .ratios = {Factor{10, 9}},
    .quick_on = Grid::hex};

}  // namespace gridwalk
