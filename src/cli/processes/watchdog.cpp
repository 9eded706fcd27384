#include "cli/processes/watchdog.hpp"

#include <pthread.h>
#include <sys/time.h>

#include <atomic>
#include <csignal>

#include "script/rules.hpp"
#include "script/script.hpp"

namespace gridwalk::cli {
namespace {

constexpr int tick_milliseconds = 100;
/// Since the last pulse, or -1 while no script runs. A signal handler can reach only a global.
std::atomic<int> silent_ticks = -1;
std::atomic<pthread_t> script_thread;

void count_tick(int signal) {
  if (silent_ticks < 0 || ++silent_ticks * tick_milliseconds <= script_limits::milliseconds) return;
  if (pthread_equal(pthread_self(), script_thread) != 0) {
    Script::abandon();
  } else {
    pthread_kill(script_thread, signal);
  }
}

bool start_ticking() {
  struct sigaction action {};
  action.sa_handler = count_tick;
  // A jump out of the handler would leave the signal blocked.
  action.sa_flags = SA_RESTART | SA_NODEFER;
  // Processor time, so that neither a busy machine nor Ctrl+Z counts.
  const itimerval interval{{0, 1000L * tick_milliseconds}, {0, 1000L * tick_milliseconds}};
  return sigaction(SIGVTALRM, &action, nullptr) == 0 &&
         setitimer(ITIMER_VIRTUAL, &interval, nullptr) == 0;
}

}  // namespace

void watch_script(bool is_running) {
  [[maybe_unused]] static const bool is_ticking = start_ticking();
  script_thread = pthread_self();
  silent_ticks = is_running ? 0 : -1;
}

}  // namespace gridwalk::cli
