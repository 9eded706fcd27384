#pragma once

#include <memory>
#include <vector>

#include "optimum/graph.hpp"

namespace gridwalk::optimum {

class BlockSolver;

/// Decomposition into blocks (biconnected components). A walk can leave a block only through a cut
/// vertex, and must come back through the same one. So the shortest tour of a connected graph is
/// made of the shortest tours of its blocks, and both bounds are sums over them.
///
/// Bridges and cycles are settled at once. Each other block gets a `BlockSolver`, and these take
/// turns, a round each, so that one hard block does not starve the rest.
class TourSearch {
 public:
  explicit TourSearch(GridGraph whole);
  ~TourSearch();

  /// Takes, block by block, what is shorter in the tour that uses these edges once.
  void offer(const EdgeUses& once);
  /// Takes what it uses from `ticks`. True once nothing more can be done.
  bool advance(Ticks& ticks);

  const Graph& graph() const { return whole_.graph; }
  int lower() const { return lower_; }
  int upper() const { return upper_; }
  /// The edges that the best tour uses once.
  const EdgeUses& once() const { return once_; }

 private:
  /// A block whose bounds have not met, with the figures last taken from its solver.
  struct Open {
    int block;
    int lower;
    int upper;
    int revision;
    std::unique_ptr<BlockSolver> solver;
  };

  EdgeUses once_in(std::span<const int> edges) const;
  bool take_turn(Open& open, Ticks& ticks);

  GridGraph whole_;
  Blocks blocks_;
  EdgeUses once_;
  int lower_ = 0;
  int upper_ = 0;
  std::vector<Open> open_;
  std::size_t turn_ = 0;
  /// Scratch space for `part_of`.
  std::vector<int> names_;
};

}  // namespace gridwalk::optimum
