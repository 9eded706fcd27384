#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

#include "grid/random.hpp"

namespace gridwalk {

/// Calls `task(0)` to `task(count - 1)`, in any order and on any threads, and waits for them all.
using Spread = std::function<void(int count, const std::function<void(int)>& task)>;

/// Divides the mutations of a search into rounds. The mutants of one round all come from the
/// parents at its beginning, and each has random numbers of its own. So they can be tried on many
/// threads, or in slices, with the same result.
class Rounds {
 public:
  explicit Rounds(std::uint64_t seed) : seed_(Random(seed).next()) {}

  long long tried() const { return tried_; }
  /// The mutations that are left in this round: at least one.
  int left() const { return static_cast<int>(end_ - tried_); }
  /// For the mutation that comes `ahead` places after the next.
  Random random(int ahead) const {
    return Random(Random(seed_ + static_cast<std::uint64_t>(tried_ + ahead)).next());
  }

  /// Counts one mutation. True if that ends the round.
  bool count() {
    if (++tried_ < end_) return false;
    end_ += std::clamp(tried_ / mutations_per_place, 1LL, longest_round);
    return true;
  }

 private:
  /// Rounds are short at first, when nearly every gain should be built on at once.
  static constexpr long long mutations_per_place = 64;
  static constexpr long long longest_round = 512;

  std::uint64_t seed_;
  long long tried_ = 0;
  long long end_ = 1;
};

}  // namespace gridwalk
