#pragma once

namespace gridwalk::cli {

/// The ends of pipes that a guard works with.
struct GuardPipes {
  /// The program's standard input and output.
  int input;
  int output;
  /// The guard reads this pipe, which closes when the command ends, however that happens.
  int lifeline;
  /// The guard writes two `int`s here. The first comes at once, and is 0 or the `errno` for why the
  /// program cannot be started. The second is the program's status when it ends, as from `waitpid`.
  int news;
};

/// Turns a forked process into the parent of a program. When the lifeline ends, it kills the
/// program and all that it has started. No signal handler could do that after a SIGKILL.
[[noreturn]] void guard_program(char* const* arguments, GuardPipes pipes);

}  // namespace gridwalk::cli
