#pragma once

#include "compat/maps/marking.hpp"
