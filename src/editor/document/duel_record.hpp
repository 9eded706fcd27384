#pragma once

#include "picture/duel_record.hpp"
