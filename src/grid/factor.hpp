#pragma once

namespace gridwalk {

/// A competitive ratio as an exact fraction, such as 4/3. Both numbers are positive.
struct Factor {
  int numerator = 1;
  int denominator = 1;

  double value() const { return static_cast<double>(numerator) / denominator; }
  /// Term by term, so 8/6 differs from 4/3.
  friend bool operator==(Factor, Factor) = default;
};

/// By value, without rounding.
inline bool operator>(Factor a, Factor b) {
  return 1LL * a.numerator * b.denominator > 1LL * b.numerator * a.denominator;
}

/// The same fraction as measured on one tour. It converts to a `Factor`, and is compared as one.
/// A single cell has 0 for both numbers, which counts as 1.
struct Ratio {
  int steps = 0;
  int optimum = 0;

  operator Factor() const { return {steps > 0 ? steps : 1, optimum > 0 ? optimum : 1}; }
  double value() const { return optimum == 0 ? 1 : Factor{steps, optimum}.value(); }
};

}  // namespace gridwalk
