#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "explore/strategy_info.hpp"
#include "explore/way_back.hpp"

namespace gridwalk {

/// Spanning tree covering, Gabriely and Rimon's strategy for squares with holes: depth-first search
/// over blocks of 2×2 cells, walking round the tree as it grows. It enters partly blocked blocks
/// too; one that holds just two opposite cells counts as two.
///
/// Their robot senses whole blocks. This one has the same sensor as the other strategies, the four
/// sides of its cell, and finds a block's shape by walking round it.
class SpiralStc final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override;

 private:
  //       0
  //     +---+      A block's corners are numbered clockwise, like the sides of a cell. Corner `i`
  //   3 |0 1| 1    has its sides `i - 1` and `i` on the outside, and side `i + 1` leads to the
  //     |3 2|      next corner.
  //     +---+
  //       2
  /// A block on the tree's path from the start to the robot.
  struct Block {
    Place entrance;
    std::uint8_t corner;
    /// How many corners, clockwise from the entrance, need nothing more.
    std::uint8_t done = 0;
  };

  /// The next cell to visit, of which there must be one.
  Place choose_target(const Knowledge& known);

  std::vector<Block> blocks_;
  Place target_ = 0;
  WayBack way_back_;
};

inline constexpr std::array spiral_stc_pseudocode{
    usual_lines::begin, PseudocodeLine{0, "Group the cells into blocks of 2×2. In each block:"},
    PseudocodeLine{1,
                   "Go round its corners, and hang each new block that you pass on the tree.",
                   {Reason::round_tree}},
    PseudocodeLine{
        1, "Where a corner is blocked, get past it over visited cells.", {Reason::return_to_base}},
    usual_lines::go_home};

inline constexpr std::array spiral_stc_sentences{StepSentence{
    Reason::round_tree,
    "The robot walks round its tree of 2×2 blocks, and adds each new block it finds."}};

inline constexpr StrategyInfo spiral_stc_info{
    .name = "spiral-stc",
    .title = "Spiral-STC",
    .summary = "Grows a tree of 2×2 blocks, and walks round it.",
    .make = make_strategy<SpiralStc>,
    .squares_only = true,
    .pseudocode = spiral_stc_pseudocode,
    .sentences = spiral_stc_sentences};

}  // namespace gridwalk
