#include "cli/processes/guard.hpp"

#include <dirent.h>
#include <spawn.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <cerrno>
#include <csignal>

#include "io/text_input.hpp"

extern char** environ;  // NOLINT(*-redundant-declaration): macOS has it in no header

namespace gridwalk::cli {
namespace {

#ifdef __linux__
/// A process may leave our group or session, but it becomes our child once its parent is gone.
void adopt_orphans() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

/// Returns false if we had no children. Otherwise their own children have now become ours.
bool kill_children() {
  DIR* const processes = opendir("/proc");
  if (processes == nullptr) return false;
  bool found = false;
  while (const dirent* const entry = readdir(processes)) {
    const pid_t id = parse_count(entry->d_name).value_or(0);
    // This fails for all but our children, whose ids no other process can get before we reap them.
    const pid_t reaped = id > 0 ? waitpid(id, nullptr, WNOHANG) : -1;
    if (reaped > 0 || (reaped == 0 && kill(id, SIGKILL) == 0 && waitpid(id, nullptr, 0) == id)) {
      found = true;
    }
  }
  closedir(processes);
  return found;
}
#else
void adopt_orphans() {}
bool kill_children() { return false; }
#endif

int spawn_program(pid_t& program, char* const* arguments, GuardPipes pipes,
                  const sigset_t& blocked) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, pipes.input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&files, pipes.output, STDOUT_FILENO);
  posix_spawnattr_t settings;
  posix_spawnattr_init(&settings);
  posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETSIGMASK);
  posix_spawnattr_setsigmask(&settings, &blocked);
  const int error = posix_spawnp(&program, arguments[0], &files, &settings, arguments, environ);
  posix_spawn_file_actions_destroy(&files);
  posix_spawnattr_destroy(&settings);
  return error;
}

/// Waits, and returns true if the lifeline has closed, or false if a child has ended first.
bool waits_out_lifeline(int lifeline) {
  sigset_t blocked;
  sigfillset(&blocked);
  sigdelset(&blocked, SIGCHLD);
  fd_set watched;
  FD_ZERO(&watched);
  FD_SET(lifeline, &watched);
  return pselect(lifeline + 1, &watched, nullptr, nullptr, nullptr, &blocked) >= 0 ||
         errno != EINTR;
}

}  // namespace

void guard_program(char* const* arguments, GuardPipes pipes) {
  // What the program sends to its own group must not end us.
  sigset_t all;
  sigset_t blocked_before;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, &blocked_before);
  struct sigaction wake {};
  wake.sa_handler = [](int /*signal*/) {};
  sigaction(SIGCHLD, &wake, nullptr);
  if (setpgid(0, 0) != 0) _exit(1);
  adopt_orphans();

  const auto tell = [&](int number) { return write(pipes.news, &number, sizeof number) > 0; };
  pid_t program = -1;
  const int error = spawn_program(program, arguments, pipes, blocked_before);
  for (const int end : {pipes.input, pipes.output, STDOUT_FILENO, STDERR_FILENO}) close(end);
  tell(error);
  if (error != 0) _exit(1);

  bool is_running = true;
  while (!waits_out_lifeline(pipes.lifeline)) {
    int status = 0;
    for (pid_t ended = 0; (ended = waitpid(-1, &status, WNOHANG)) > 0;) {
      if (!is_running || ended != program) continue;
      is_running = false;
      tell(status);
    }
  }
  if (is_running) kill(program, SIGKILL);
  while (kill_children()) continue;
  kill(0, SIGKILL);
  _exit(0);
}

}  // namespace gridwalk::cli
