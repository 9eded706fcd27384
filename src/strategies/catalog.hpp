#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "explore/strategy_info.hpp"
#include "grid/result.hpp"

namespace gridwalk {

/// The default comes first.
std::span<const StrategyInfo> all_strategies();
inline const StrategyInfo& default_strategy() { return all_strategies().front(); }

/// Fails for an unknown name, and for a strategy that does not work on `grid`.
Result<const StrategyInfo*> find_strategy(std::string_view name, Grid grid);

}  // namespace gridwalk
