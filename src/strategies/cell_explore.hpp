#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "explore/strategy_info.hpp"
#include "explore/way_back.hpp"

namespace gridwalk {

/// Icking, Kamphans, Klein and Langetepe's strategy for squares with holes. Going forward by the
/// left-hand rule, it reserves the cells on its right; when stuck, it walks back over those.
class CellExplore final : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& known) override;

 private:
  Move go_forward(const Knowledge& known, SideSet open);
  Move go_back(const Knowledge& known);
  bool is_waiting(const Knowledge& known, Place place) const {
    return reserved_[place] != 0 && !known.is_closed(place);
  }
  void reserve(Place place);

  /// By place: 1 from the moment that a cell is reserved.
  std::vector<std::uint8_t> reserved_;
  /// The reserved cells, the next one to visit last. Every frontier cell is among them.
  std::vector<Place> stack_;
  WayBack way_back_;
};

inline constexpr std::array cell_explore_pseudocode{
    usual_lines::begin,
    PseudocodeLine{0, "While a neighbour is neither visited nor reserved:"},
    PseudocodeLine{1,
                   "Step to the leftmost one, and reserve the cells to its right.",
                   {Reason::left_hand, Reason::reserve}},
    PseudocodeLine{0, "Otherwise:"},
    PseudocodeLine{1, "Make for the cell that was reserved last.", {Reason::return_to_base}},
    PseudocodeLine{1, "Visit it.", {Reason::use_reserved}},
    usual_lines::go_home};

inline constexpr std::array cell_explore_sentences{
    StepSentence{
        Reason::reserve,
        "The robot keeps to the left, and reserves the cells on its right for the way back."},
    StepSentence{Reason::use_reserved,
                 "No unreserved cell is next to it, so the robot walks back over reserved ones."}};

inline constexpr StrategyInfo cell_explore_info{
    .name = "cellexplore",
    .title = "CellExplore",
    .summary = "Follows the wall, and keeps a lane on its right for the way back.",
    .make = make_strategy<CellExplore>,
    .squares_only = true,
    .pseudocode = cell_explore_pseudocode,
    .sentences = cell_explore_sentences};

}  // namespace gridwalk
