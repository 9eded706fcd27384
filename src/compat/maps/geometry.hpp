#pragma once

#include "grid/tiling.hpp"

namespace gridwalk::maps {

using gridwalk::dot;

}  // namespace gridwalk::maps
