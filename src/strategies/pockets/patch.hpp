#pragma once

#include "compat/pockets/patch.hpp"
