#pragma once

#include <array>

#include "explore/strategy_info.hpp"
#include "explore/way_back.hpp"

namespace gridwalk {

/// Greedy frontier-based exploration: it goes to the nearest frontier cell. The left-hand rule
/// decides between neighbours.
class Nearest final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override;
  std::span<const Side> next_stretch(int limit) override { return way_back_.rest(limit); }

 private:
  WayBack way_back_;
};

inline constexpr std::array nearest_pseudocode{
    usual_lines::begin,
    usual_lines::repeat,
    usual_lines::if_stuck,
    PseudocodeLine{2, "Go to the nearest unvisited cell that you know.", {Reason::to_nearest}},
    usual_lines::go_left,
    usual_lines::go_home};

inline constexpr std::array nearest_sentences{StepSentence{
    Reason::to_nearest,
    "No neighbour is new, so the robot heads for the nearest unvisited cell it knows."}};

inline constexpr StrategyInfo nearest_info{
    .name = "nearest",
    .title = "Nearest cell",
    .summary = "Always goes to the nearest cell that it knows and has not visited.",
    .make = make_strategy<Nearest>,
    .pseudocode = nearest_pseudocode,
    .sentences = nearest_sentences};

}  // namespace gridwalk
