#pragma once

#include "compat/pockets/area.hpp"
#include "compat/pockets/patch.hpp"
