// Confines itself as the command does, and then tries what it has given up. Confinement cannot be
// undone, so this is a program of its own and no case among others.
#include "cli/processes/confinement.hpp"

#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <future>
#include <string>
#include <string_view>

namespace {

constexpr const char* own_file = "confinement-test.txt";
char* own_program = nullptr;
int failures = 0;

void check(bool holds, const std::string& what) {
  std::printf("%s: %s\n", holds ? "ok" : "FAILED", what.c_str());
  failures += holds ? 0 : 1;
}

bool opened(int descriptor) { return descriptor >= 0 && close(descriptor) == 0; }

bool starts_itself() {
  std::string idle = "idle";
  char* const arguments[]{own_program, idle.data(), nullptr};
  pid_t child = 0;
  if (posix_spawn(&child, own_program, nullptr, nullptr, arguments, environ) != 0) return false;
  waitpid(child, nullptr, 0);
  return true;
}

/// Each attempt is also made before the confinement, which shows that it can succeed.
void try_everything(bool is_allowed, const std::string& when) {
  struct stat facts {};
  const std::pair<const char*, bool> attempts[]{
      {"write a file", opened(open(own_file, O_WRONLY | O_CREAT, 0600))},
      {"read a file", opened(open(own_file, O_RDONLY))},
      {"look a file up", stat(own_file, &facts) == 0},
      {"remove a file", unlink(own_file) == 0},
      {"make a network socket", opened(socket(AF_INET, SOCK_STREAM, 0))},
      {"make a local socket", opened(socket(AF_UNIX, SOCK_STREAM, 0))},
      {"start a program", starts_itself()}};
  for (const auto& [what, worked] : attempts) {
    check(worked == is_allowed, when + (is_allowed ? " can " : " cannot ") + what);
  }
}

int test_confinement() {
  try_everything(true, "before, it");
  const int output = open(own_file, O_WRONLY | O_CREAT, 0600);
  std::promise<void> confined;
  auto older = std::async(std::launch::async, [&confined] {
    confined.get_future().wait();
    try_everything(false, "an older thread");
  });
  check(gridwalk::cli::confine_process(), "the kernel takes the filter");
  confined.set_value();
  older.get();
  try_everything(false, "the main thread");
  std::async(std::launch::async, try_everything, false, "a new thread").get();
  check(write(output, "x", 1) == 1, "a file that was opened before can be written");
  // If this worked, the test would end with the status of "idle".
  execl(own_program, own_program, "idle", nullptr);
  check(errno == EPERM, "it cannot become another program");
  return failures == 0 ? 0 : 1;
}

/// Runs a command as on a kernel that has no seccomp.
int run_without_seccomp(char** command) {
  sock_filter program[]{BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_seccomp, 0, 1),
                        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | ENOSYS),
                        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)};
  const sock_fprog whole{std::size(program), program};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
      prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &whole) == 0) {
    execv(command[0], command);
  }
  std::perror(command[0]);
  return 1;
}

}  // namespace

int main(int count, char** arguments) {
  own_program = arguments[0];
  if (count == 1) return test_confinement();
  return std::string_view(arguments[1]) == "without-seccomp" ? run_without_seccomp(arguments + 2)
                                                             : 1;
}
