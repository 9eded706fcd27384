#pragma once

#include <cstdint>
#include <vector>

#include "grid/frame.hpp"

namespace gridwalk::maps {

enum class CellUse : std::uint8_t { blocked, transit, wanted };

/// Makes enough transit cells wanted to join all pieces of wanted cells that can be joined. `uses`
/// is by place, and the frame's margin is blocked.
void join_through_transit(const Frame& frame, std::vector<CellUse>& uses);

}  // namespace gridwalk::maps
