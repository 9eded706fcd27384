#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "optimum/network.hpp"
#include "optimum/tours/sweep_order.hpp"

namespace gridwalk::optimum {

/// Frontier-based dynamic programming, as over a path decomposition, with beam search.
///
/// It decides a network's edges one by one, in a given order. The frontier is
/// the vertices that have edges both decided and not. All that the rest of a solution needs to know
/// of its beginning is, for each of those: whether it has an edge yet, whether it has an odd
/// number, and which others it is joined to. That is a state, and only the cheapest way to each is
/// kept.
///
///         decided     frontier    to come
///     o===o===o===o===== a  - - - o          a   odd, joined to b
///     |                                      b   odd, joined to a
///     o   o===o===o===== b  - - - o          c   no edge yet
///     |   |
///     o===o   o          c  - - - o
///
/// Each edge turns each state into up to three: unused, used once, used twice. A vertex leaves the
/// frontier with its last edge. It must then be even, and it pays if it is lone or the last of its
/// component. A state is dropped once its cost, with the prices' bound on the rest, is over the
/// ceiling. If more than a beam of them remain, the dearest go too, and the least of those is still
/// a lower bound. The network and the order must outlive it.
class Sweep {
 public:
  struct Limits {
    /// Only solutions that cost at most this are sought.
    int ceiling;
    /// The most states kept after an edge. Dropping any weakens `bound`.
    int beam;
    /// Whether to remember the way to each state, which takes 4 bytes a state.
    bool trace;
    /// Whether to end as soon as the beam drops a state.
    bool only_exact = false;
  };

  Sweep(const Network& network, const SweepOrder& order, Limits limits);
  /// The beam is narrowed to this, so that the trace takes at most 64 MB.
  static int widest_traced(const Network& network) {
    return 1 + 16'000'000 / network.graph.edges();
  }

  /// Takes what it uses from `ticks`. True once it has ended.
  bool advance(Ticks& ticks);
  /// Once ended: no solution costs less.
  int bound() const;
  /// Whether the beam held every state so far.
  bool was_exact() const { return least_dropped_ > limits_.ceiling; }
  /// Once ended with a trace: the best solution found, if any.
  std::optional<EdgeUses> solution() const;

 private:
  /// Each frontier vertex has a *slot*, which is its position in these fields.
  struct State {
    /// Four bits for each slot: the slot of the vertex in its component that leaves last.
    std::uint64_t leaders;
    /// One bit for each slot: whether its degree is odd, and whether it has an edge at all.
    std::uint16_t odd;
    std::uint16_t touched;
    /// What was paid so far, plus the prices' bound on the rest.
    int estimate;
  };
  /// An end of the edge being decided. It `leaves` the frontier if that is its last edge.
  struct End {
    int vertex;
    int slot;
    bool leaves;
  };

  End enter(int vertex);
  void decide(int edge);
  void join(State& state, int one, int other) const;
  void keep(const State& state, std::uint32_t origin);
  void narrow();

  const Network* network_;
  const SweepOrder* order_;
  Limits limits_;
  int position_ = 0;
  /// No state that the ceiling or the beam has dropped had a lower estimate.
  int least_dropped_;
  /// For each vertex: its slot or -1, and a number that grows with the time when it leaves.
  std::vector<int> slots_;
  std::vector<int> leaving_;
  std::array<int, max_frontier> slot_leaving_{};
  unsigned used_slots_ = 0;

  std::vector<State> states_;
  std::vector<State> next_;
  /// For each of `next_`: 4 times the index of its state before, plus the edge's use.
  std::vector<std::uint32_t> origins_;
  /// A hash table with linear probing: 1 + an index into `next_`, or 0.
  std::vector<std::uint32_t> table_;
  int table_shift_ = 0;
  std::vector<std::vector<std::uint32_t>> trace_;
};

}  // namespace gridwalk::optimum
