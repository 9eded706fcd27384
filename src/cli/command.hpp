#pragma once

#include <functional>
#include <string>

#include "cli/arguments/options.hpp"
#include "grid/result.hpp"

namespace gridwalk::cli {

enum class Exit : int { done = 0, check_failed = 1, bad_input = 2 };

/// Runs a subcommand once its options are parsed. An error is printed, and exits with `bad_input`.
using Action = std::function<Result<Exit>()>;

// NAME_command.cpp defines NAME_command, which declares the description and options of NAME. What
// else it defines is in a namespace NAME_cli, as all these files are compiled as one unit.
#define SUBCOMMAND(name) Action name##_command(Command command);
#include "subcommands.inc"
#undef SUBCOMMAND

void warn(const std::string& message);

}  // namespace gridwalk::cli
