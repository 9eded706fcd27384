#pragma once

#include <map>
#include <span>
#include <string>

#include "grid/symmetry.hpp"
#include "strategies/catalog.hpp"

namespace gridwalk {

/// How often each case of a proof was met, by a short name.
using ProofCases = std::map<std::string, long long>;

/// The strategy whose ratio on this grid is proven here.
const StrategyInfo* audited_strategy(Grid grid);

/// Goes through the proof for one simple polygon, and compares each step with a tour of it. Names
/// the first step that fails, or that does not give `ratio`. It shares no code with the strategies.
/// The proof's lower bound is held against `shortest`, the steps of the best tour known.
Result<void> audit_tour(const Polygon& polygon, const Departure& departure,
                        std::span<const Cell> tour, int shortest, Factor ratio, ProofCases& cases);

}  // namespace gridwalk
