#pragma once

#include <nlohmann/json_fwd.hpp>
#include <span>
#include <string>
#include <string_view>

#include "strategies/exploration.hpp"

namespace gridwalk {

using Json = nlohmann::ordered_json;

/// What `gridwalk explore --json` gives, except for the tour.
Json exploration_json(const Polygon& polygon, const Exploration& exploration);

struct NamedCells {
  std::string_view key;
  std::span<const Cell> cells;
};

/// One line of JSON: an object that is not empty, with lists of [column, row] added at its end.
/// As `Json` values, the cells of a long tour would take 15 times the memory.
std::string write_json(const Json& object, std::initializer_list<NamedCells> lists = {});

}  // namespace gridwalk
