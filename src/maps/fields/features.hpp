#pragma once

#include "compat/maps/features.hpp"
