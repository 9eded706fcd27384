#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "optimum/graph.hpp"

namespace gridwalk::optimum {

/// Minimises a sum of whole costs over variables from 0 to 1, under rows "sum of terms >= least".
///
/// It only approaches the optimum, by an augmented Lagrangian method: each pass lets the variables
/// slide down their reduced costs, and then moves the price of each row in turn until its variables
/// satisfy it. Rows may come and go between passes. Any prices prove a bound, which is added up in
/// whole numbers, so no rounding error can make it wrong.
class LinearProgram {
 public:
  struct Term {
    int variable : 29;
    /// From -2 to 2.
    int factor : 3;
  };
  /// Holds a variable at 0 or 1. No two in a list are for the same variable.
  struct Pin {
    int variable;
    bool value;
  };
  enum class Stay : bool { while_priced, for_good };

  /// Makes room for about so many variables, so that growing leaves no gaps in memory.
  void reserve(int variables);
  /// Gives its number. `mobility` is how far it slides in one pass, for each unit of cost.
  int add_variable(int cost, float value, float mobility);
  void require(std::span<const Term> terms, int least, Stay stay, float price = 0);

  /// Begins a run of passes.
  void begin(std::span<const Pin> pins);
  /// Gives the work done. The passes swing round the optimum, so `settle` takes the mean of those
  /// that are `counted`.
  Ticks pass(bool counted);
  /// Ends the run, and gives a cost that no solution is below, whatever the pins.
  int settle();

  // As of the last `settle`:

  /// Some of the pins, in their order, under which every solution costs more than `ceiling`. None
  /// if the prices cannot show that.
  std::vector<Pin> refute(std::span<const Pin> pins, int ceiling) const;
  /// For each variable, the sum of the prices of its rows that have at least `size` terms.
  std::vector<float> pressures(int size) const;
  std::span<const float> values() const { return means_; }
  /// By how much the values fall short of a row.
  float shortfall(std::span<const Term> terms, int least) const;

 private:
  struct Variable {
    /// Where the reduced cost would take it in the next pass, if it had no limits.
    float aim;
    float mobility;
  };
  struct Row {
    int size;
    int least;
    /// The change of price that moves the row's sum by 1.
    float stiffness;
    float price;
    Stay stay;
    float counted_prices = 0;
    int idle_runs = 0;
  };

  /// Calls `visit` with each row and its terms.
  template <class Rows, class Visit>
  void for_each_row(Rows& rows, Visit visit) const;
  void forget_idle_rows();

  std::vector<int> costs_;
  std::vector<Variable> variables_;
  std::vector<float> latest_;
  std::vector<float> means_;
  int counted_ = 0;
  /// What the mean prices prove, in fixed point: the bound, and the cost that they leave.
  std::int64_t bound_ = 0;
  std::vector<std::int64_t> reduced_;
  std::vector<Row> rows_;
  /// Those of all rows, one after the other.
  std::vector<Term> terms_;
};

}  // namespace gridwalk::optimum
