#include "maps/fitting/region.hpp"

#include "maps/geometry/geometry.hpp"

namespace gridwalk::maps {

Region field_region(const Map& map, std::optional<Point> start, bool alone) {
  if (map.patches.empty()) return {Bounds{{}, map.sheet_size()}.corners()};
  const auto holds_start = [&](const Patch& patch) {
    return start && bounds_of(patch.corners).meets({*start, *start});
  };
  const auto chosen = std::find_if(map.patches.begin(), map.patches.end(), holds_start);
  const Patch& main = chosen == map.patches.end() ? map.patches.front() : *chosen;
  const Bounds home = bounds_of(main.corners);
  Region region;
  for (const Patch& patch : map.patches) {
    const Bounds bounds = bounds_of(patch.corners);
    const double reach = alone ? 0 : 3 * std::max(home.longest(), bounds.longest());
    if (home.grown(reach).meets(bounds)) {
      region.corners.insert(region.corners.end(), patch.corners.begin(), patch.corners.end());
    } else {
      region.far.push_back(&patch);
      region.far_area += patch.area;
    }
  }
  return region;
}

}  // namespace gridwalk::maps
