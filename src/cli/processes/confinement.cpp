// A seccomp filter: a short program in classic BPF that the kernel runs on each system call. It
// lists the calls that are allowed and refuses all others, so also those that Linux gains later.
#include "cli/processes/confinement.hpp"

#if defined(__linux__) && defined(__LP64__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && \
    (defined(__x86_64__) || defined(__aarch64__))
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <vector>

namespace gridwalk::cli {
namespace {

#ifdef __x86_64__
constexpr std::uint32_t own_architecture = AUDIT_ARCH_X86_64;
#else
constexpr std::uint32_t own_architecture = AUDIT_ARCH_AARCH64;
#endif

constexpr std::uint32_t harmless_calls[]{
    // Files that are open already.
    SYS_read, SYS_readv, SYS_write, SYS_writev, SYS_lseek, SYS_fstat, SYS_close,
    // Memory.
    SYS_brk, SYS_mmap, SYS_mremap, SYS_munmap, SYS_mprotect, SYS_madvise, SYS_getrandom,
    // Threads.
    SYS_futex, SYS_set_robust_list, SYS_rseq, SYS_sched_yield, SYS_sched_getaffinity, SYS_getpid,
    SYS_gettid, SYS_exit, SYS_exit_group,
    // Clocks, and the signals of the watchdog and of Ctrl+C.
    SYS_clock_gettime, SYS_gettimeofday, SYS_clock_nanosleep, SYS_nanosleep, SYS_setitimer,
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_restart_syscall};

class CallFilter {
 public:
  CallFilter() {
    // Another architecture, such as 32-bit x86, has other numbers for its calls.
    load(offsetof(seccomp_data, arch));
    program_.push_back(BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, own_architecture, 1, 0));
    answer(refusal);
  }

  void add(std::uint32_t call, std::uint32_t verdict = SECCOMP_RET_ALLOW) {
    load(offsetof(seccomp_data, nr));
    skip_unless_equal(call, 1);
    answer(verdict);
  }

  /// Allows a call if the bits of `mask` in the lower half of one argument are those of `value`.
  void allow_with(std::uint32_t call, int argument, std::uint32_t value, std::uint32_t mask = ~0U) {
    load(offsetof(seccomp_data, nr));
    skip_unless_equal(call, 4);
    load(offsetof(seccomp_data, args) + argument * sizeof(std::uint64_t));
    program_.push_back(BPF_STMT(BPF_ALU | BPF_AND | BPF_K, mask));
    skip_unless_equal(value, 1);
    answer(SECCOMP_RET_ALLOW);
  }

  /// Refuses all that has not been added, and puts the filter on every thread.
  bool install() {
    answer(refusal);
    const sock_fprog whole{static_cast<unsigned short>(program_.size()), program_.data()};
    // The kernel takes a filter only from a process that can gain no privileges.
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
           syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_TSYNC, &whole) == 0;
  }

 private:
  static constexpr std::uint32_t refusal = SECCOMP_RET_ERRNO | EPERM;

  void load(std::uint32_t offset) {
    program_.push_back(BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offset));
  }
  void skip_unless_equal(std::uint32_t value, std::uint8_t instructions) {
    program_.push_back(BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, 0, instructions));
  }
  void answer(std::uint32_t verdict) { program_.push_back(BPF_STMT(BPF_RET | BPF_K, verdict)); }

  std::vector<sock_filter> program_;
};

bool install_call_filter() {
  // The C library finds out whether it writes to a terminal by a call that will be refused.
  if (isatty(STDOUT_FILENO) != 0) std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);

  CallFilter filter;
  for (const std::uint32_t call : harmless_calls) filter.add(call);
  // A new thread, but no new process. A filter cannot read the flags of clone3, so that call is
  // said to be missing, and the C library then falls back on clone.
  filter.allow_with(SYS_clone, 0, CLONE_THREAD, CLONE_THREAD);
  filter.add(SYS_clone3, SECCOMP_RET_ERRNO | ENOSYS);
  // A signal to one of our own threads.
  filter.allow_with(SYS_tgkill, 0, getpid());
  // This is `isatty`. Other requests could type into the terminal.
  filter.allow_with(SYS_ioctl, 1, TCGETS);
  return filter.install();
}

}  // namespace

bool confine_process() {
  static const bool is_confined = install_call_filter();
  return is_confined;
}

}  // namespace gridwalk::cli
#else
bool gridwalk::cli::confine_process() { return false; }
#endif
