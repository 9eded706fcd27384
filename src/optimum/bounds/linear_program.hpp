#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "optimum/graph.hpp"

namespace gridwalk::optimum {

/// An approximate solver for linear programs that gives exact lower bounds. It minimises a sum of
/// whole costs over variables from 0 to 1, under rows "sum of terms >= least".
///
/// It is a first-order method, of the proximal-point (augmented Lagrangian) kind. Each pass moves
/// the variables a step down their reduced costs, and then makes one round of dual coordinate
/// ascent (Hildreth's method): row by row, the dual value changes until the row holds. A pass takes
/// linear time and factorises nothing, so rows may come and go between runs of passes.
///
/// The passes work in floats, and only approach the optimum. But by weak duality any dual values
/// that are not negative prove a bound. `settle` adds that up in whole numbers, so no rounding
/// error can make it wrong.
class LpSolver {
 public:
  struct Term {
    int variable : 29;
    /// From -2 to 2.
    int factor : 3;
  };
  /// Holds a variable at 0 or 1. No two in a list are for the same variable.
  struct Fixing {
    int variable;
    bool value;
  };
  /// Whether a row is dropped once its dual value has been 0 for a few runs.
  enum class Stay : bool { while_priced, for_good };

  /// Makes room for about so many variables, so that growing leaves no gaps in memory.
  void reserve(int variables);
  /// Gives its number. `step_size` is how far it moves in one pass, for each unit of reduced cost.
  int add_variable(int cost, float value, float step_size);
  /// Adds a row, with a first guess at its dual value.
  void require(std::span<const Term> terms, int least, Stay stay, float dual = 0);

  /// Begins a run of passes, in which a penalty draws the fixed variables to their values.
  void begin(std::span<const Fixing> fixings);
  /// Gives the work done. The passes oscillate round the optimum, so `settle` takes the mean of
  /// those that are `averaged`.
  Ticks pass(bool averaged);
  /// Ends the run, and gives a cost that no solution is below, whatever the fixings.
  int settle();

  // As of the last `settle`:

  /// Conflict analysis: a few of the fixings, in their order, under which every solution costs more
  /// than `ceiling`. Empty if the dual values cannot show that.
  std::vector<Fixing> find_conflict(std::span<const Fixing> fixings, int ceiling) const;
  /// For each variable, the sum of the dual values of its rows that have at least `size` terms.
  std::vector<float> dual_sums(int size) const;
  /// The averaged value of each variable.
  std::span<const float> values() const { return means_; }
  /// By how much the values fall short of a row.
  float shortfall(std::span<const Term> terms, int least) const;

 private:
  struct Variable {
    /// Its latest value less `step_size` times its reduced cost, before clamping to 0 to 1.
    float unclamped;
    float step_size;
  };
  struct Row {
    int size;
    int least;
    /// The change of dual value that moves the row's sum by 1.
    float dual_step;
    float dual;
    Stay stay;
    /// The sum of `dual` over the averaged passes of this run.
    float dual_total = 0;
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
  int averaged_passes_ = 0;
  /// The bound that the averaged dual values prove, and their reduced costs, in fixed point.
  std::int64_t bound_ = 0;
  std::vector<std::int64_t> reduced_costs_;
  std::vector<Row> rows_;
  /// The terms of all rows, one after the other.
  std::vector<Term> terms_;
};

}  // namespace gridwalk::optimum
