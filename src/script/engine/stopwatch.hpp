#pragma once

#include <chrono>
#include <ctime>

namespace gridwalk::engine {

/// The time that a script has had since it last got anywhere. It is the processor's time where the
/// platform tells it, so that a busy machine stops no script.
class Stopwatch {
 public:
  void restart() { is_restarted_ = true; }
  /// Takes that much off the time used, which never falls below zero.
  void give_back(int microseconds) { began_ += std::chrono::microseconds(microseconds); }
  /// Cheap enough to call all the time. True every few milliseconds, when there is a new reading.
  bool tick() {
    const Duration now = std::chrono::steady_clock::now().time_since_epoch();
    if (now < next_reading_) return false;
    next_reading_ = now + std::chrono::milliseconds(10);
    timespec used{};
    latest_ = clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used) == 0
                  ? std::chrono::seconds(used.tv_sec) + std::chrono::nanoseconds(used.tv_nsec)
                  : now;
    if (is_restarted_ || began_ > latest_) began_ = latest_;
    is_restarted_ = false;
    return true;
  }
  bool is_past(int milliseconds) const {
    return latest_ - began_ > std::chrono::milliseconds(milliseconds);
  }

 private:
  using Duration = std::chrono::nanoseconds;

  Duration next_reading_{};
  Duration began_{};
  Duration latest_{};
  bool is_restarted_ = true;
};

}  // namespace gridwalk::engine
