#pragma once

#include <array>
#include <vector>

#include "explore/left_hand.hpp"
#include "explore/strategy_info.hpp"

namespace gridwalk {

/// Depth-first search that walks back the way it came: always 2C - 2 steps.
class Dfs final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override;

 private:
  /// For each cell from the start to the robot, the side that it was first entered by.
  std::vector<Side> trail_;
};

inline constexpr std::array dfs_pseudocode{
    usual_lines::begin,
    PseudocodeLine{0, "Until you are home with nothing left:"},
    usual_lines::if_stuck,
    PseudocodeLine{2, "Step back the way you came, until a cell has one.", {Reason::backtrack}},
    usual_lines::resume,
    usual_lines::go_left};

inline constexpr std::array dfs_sentences{
    StepSentence{Reason::backtrack,
                 "Nothing new lies next to this cell, so the robot steps back the way it came."}};

inline constexpr StrategyInfo dfs_info{
    .name = "dfs",
    .title = "DFS",
    .summary = "Keeps the wall on its left, and walks back the way it came.",
    .make = make_strategy<Dfs>,
    .guarantee = Guarantee::twice_the_cells,
    .pseudocode = dfs_pseudocode,
    .sentences = dfs_sentences};

}  // namespace gridwalk
