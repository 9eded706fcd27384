#pragma once

#include <span>
#include <vector>

#include "strategies/lanes/router.hpp"

namespace gridwalk::lanes {

/// A cheap closed round through all strips, where ends `2i` and `2i + 1` belong to strip `i`. It
/// gives all ends in the order driven: into a strip, out of it, into the next.
std::vector<int> order_lanes(std::span<const LaneEnd> ends, LaneRouter& router);

}  // namespace gridwalk::lanes
