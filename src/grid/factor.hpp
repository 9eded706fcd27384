#pragma once

namespace gridwalk {

/// A competitive ratio, as a fraction: a strategy's steps over those of the shortest tour.
struct Factor {
  int numerator = 1;
  int denominator = 1;
  friend bool operator==(Factor, Factor) = default;
};

}  // namespace gridwalk
