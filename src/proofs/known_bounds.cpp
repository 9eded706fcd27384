#include "proofs/known_bounds.hpp"

#include <algorithm>

#include "grid/result.hpp"

namespace gridwalk {
namespace {

constexpr std::string_view by_playbook =
    "Forced by our adversary. A machine checks its blocks; the argument that chains them is not "
    "peer-reviewed.";
constexpr std::string_view in_paper = "Proven in the paper.";
constexpr std::string_view cited = "Icking, Kamphans, Klein and Langetepe, cited in the paper.";
constexpr std::string_view by_rosettes =
    "Rosettes, by our proof. A machine checks its table of cases; the argument that leads there is "
    "not peer-reviewed.";
constexpr std::string_view by_smart_dfs = "SmartDFS, by the paper's theorem.";

constexpr std::array<KnownBounds, all_grids.size()> bounds_by_grid{{
    {.paper = {{{14, 13}, in_paper}, {{4, 3}, by_smart_dfs}},
     .ours = {{{10, 9}, by_playbook},
              {{10, 9},
               "Pockets, by our proof. It is not peer-reviewed; a machine compares each of its "
               "steps with real tours."}},
     .strategy = "pockets",
     .elsewhere = std::nullopt},
    {.paper = {{{7, 6}, in_paper}, {{4, 3}, by_smart_dfs}},
     .ours = {{{6, 5}, by_playbook}, {{5, 4}, by_rosettes}},
     .strategy = "rosettes",
     .elsewhere = std::nullopt},
    {.paper = {{{7, 6}, cited}, {{4, 3}, cited}},
     .ours = {{{7, 6}, by_playbook}, {{26, 21}, by_rosettes}},
     .strategy = "rosettes",
     .elsewhere = {{{{13, 11}, "Brock, Brückmann, Langetepe and Wude, arXiv 2407.17208."},
                    {{5, 4}, "Kolenderska and others, SIROCCO 2009."}}}},
}};

}  // namespace

std::string RatioInterval::text() const {
  const std::string most = concat(upper.ratio.numerator, '/', upper.ratio.denominator);
  if (is_closed()) return "exactly " + most;
  return concat(lower.ratio.numerator, '/', lower.ratio.denominator, " to ", most);
}

RatioInterval KnownBounds::narrowest() const {
  const auto is_below = [](const RatioBound& a, const RatioBound& b) { return b.ratio > a.ratio; };
  const RatioInterval other = elsewhere.value_or(ours);
  return {std::max(ours.lower, other.lower, is_below), std::min(ours.upper, other.upper, is_below)};
}

const KnownBounds& known_bounds(Grid grid) {
  return bounds_by_grid[static_cast<std::size_t>(grid)];
}

}  // namespace gridwalk
