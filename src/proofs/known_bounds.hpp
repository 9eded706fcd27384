#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "explore/strategy_info.hpp"

namespace gridwalk {

struct RatioBound {
  Factor ratio;
  /// A sentence that says how it is known.
  std::string_view how;
};

/// No deterministic strategy has a competitive ratio below `lower`, and one reaches `upper`.
struct RatioInterval {
  RatioBound lower;
  RatioBound upper;

  bool is_closed() const { return lower.ratio == upper.ratio; }
  /// "6/5 to 4/3", or "exactly 10/9".
  std::string text() const;
};

/// What is known of the best competitive ratio, for simple polygons and a start on the boundary.
struct KnownBounds {
  /// In Herrmann, Kamphans and Langetepe.
  RatioInterval paper;
  /// What the adversary `simple` forces, and what is proven for `strategy`.
  RatioInterval ours;
  std::string_view strategy;
  /// Where others have published better bounds than the paper's.
  std::optional<RatioInterval> elsewhere;

  /// The better of ours and the others' at each end.
  RatioInterval narrowest() const;
};

const KnownBounds& known_bounds(Grid grid);

}  // namespace gridwalk
