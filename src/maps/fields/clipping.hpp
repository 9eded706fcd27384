#pragma once

#include "compat/maps/clipping.hpp"
