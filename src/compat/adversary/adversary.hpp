#pragma once

#include "grid/factor.hpp"

namespace gridwalk {

using Limit = Factor;

}  // namespace gridwalk
