#pragma once

#include <array>
#include <vector>

#include "explore/strategy_info.hpp"
#include "explore/tour.hpp"
#include "grid/polygon.hpp"

namespace gridwalk {

/// For a robot that has the map and pays for turning: a closed tour from the start through all
/// that it reaches, with few turns and few steps. It is a heuristic, with no bound on either.
/// Empty unless the polygon has squares and a start.
std::vector<Cell> plan_lanes(const Polygon& polygon);
/// The same tour as a record, with `Reason::planned` for every step.
Tour lanes_tour(const Polygon& polygon);

/// Stands in where `lanes` is asked to run online, without a map. It takes no step, and says why.
class LanesWithoutMap : public Strategy {
 public:
  std::optional<Move> next(const Knowledge& /*known*/) override { return std::nullopt; }
  std::string remark() const override { return "Lanes need the map. Choose an online strategy."; }
};

inline constexpr std::array lanes_sentences{StepSentence{
    Reason::planned, "The robot has the map, and drives lanes that were planned for few turns."}};

/// Lets `lanes` be named wherever a strategy is; `explore` in exploration.hpp then plans its tour.
/// It is not online, so the catalog does not list it.
inline constexpr StrategyInfo lanes_info{
    .name = "lanes",
    .title = "Lanes",
    .summary = "Has the map, and drives straight lanes with few turns.",
    .make = make_strategy<LanesWithoutMap>,
    .squares_only = true,
    .plans = true,
    .sentences = lanes_sentences};

}  // namespace gridwalk
