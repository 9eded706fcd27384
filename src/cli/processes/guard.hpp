#pragma once

namespace gridwalk::cli {

/// The ends of pipes that a guard works with.
struct GuardPipes {
  /// The program's standard input and output.
  int input;
  int output;
  /// It ends when the command does, however that happens.
  int lifeline;
  /// Takes an `int` at once, which is 0 or why the program cannot be started, and another when it
  /// has ended, as from `waitpid`.
  int news;
};

/// Turns a forked process into the parent of a program. When the lifeline ends, it kills the
/// program and all that it has started. No signal handler could do that after a SIGKILL.
[[noreturn]] void guard_program(char* const* arguments, GuardPipes pipes);

}  // namespace gridwalk::cli
