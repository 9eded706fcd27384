#pragma once

#include <vector>

#include "optimum/network.hpp"

namespace gridwalk::optimum {

/// Series-parallel reduction of a block, which loses nothing.
///
/// Take a *part* of the graph that meets the rest in just two vertices. A tour crosses it an odd
/// number of times (use 1), or an even number (use 2), or covers it from its ends without joining
/// them (use 0). The rest of the tour sees no more than that, so one edge with three costs can
/// stand for the part. Two such edges in a row, or side by side, merge into one again. What remains
/// is the kernel's `Network`, in which corridors and ladders have vanished.
class Kernel {
 public:
  /// No vertex of `block` has more than `max_sides` edges.
  explicit Kernel(const Graph& block);

  Network& network() { return network_; }
  const Network& network() const { return network_; }

  /// The edges of the block that are used once, in a shortest tour that uses the network's edges
  /// an odd number of times just where `uses` does.
  EdgeUses expand(const EdgeUses& uses) const;
  /// The network's edges that are crossed an odd number of times by a tour of the block.
  EdgeUses project(EdgeUses once) const;

 private:
  /// Two parts merged in series or in parallel. Parts are numbered: first the block's own edges,
  /// then these.
  struct Composite {
    int left;
    int right;
    bool series;
    /// For each use, in whole steps.
    Costs costs;
  };

  const Costs& costs_of(int part) const;
  int merge(int left, int right, bool series);

  int block_edges_;
  std::vector<Composite> composites_;
  /// The part that each edge of the network stands for.
  std::vector<int> roots_;
  Network network_;
};

}  // namespace gridwalk::optimum
