#pragma once

#include <array>
#include <string>
#include <vector>

#include "maps/rasterize.hpp"

// A field's features as the preview lists and draws them. The maps' program works these out, so
// that the page needs none of the geometry.
namespace gridwalk {

/// No more of a file's features are listed or drawn.
inline constexpr std::size_t most_listed_features = 2000;

struct FeatureRow {
  /// Several features that one choice can reach.
  struct Group {
    /// "KEY:VALUE".
    std::string which;
    int count = 0;
  };
  std::string name;
  FeatureRole role = FeatureRole::cover;
  std::string reason;
  bool is_guess = false;
  /// By a few of its properties that others have too, the rarest first.
  std::vector<Group> groups{};
};

struct FeatureMark {
  enum class Kind : std::uint8_t {
    fill,   ///< A convex piece of its area, clockwise
    edge,   ///< From the first corner to the second
    badge,  ///< Its number goes at the first corner
  };
  Kind kind = Kind::fill;
  /// An index into the rows.
  int feature = 0;
  std::array<Point, 4> corners{};
};

std::vector<FeatureRow> feature_rows(const Map& map);
/// On the map's sheet, in the order in which to draw them. Outlines are thinned to a few thousand
/// corners in all.
std::vector<FeatureMark> feature_marks(const Map& map);

}  // namespace gridwalk
