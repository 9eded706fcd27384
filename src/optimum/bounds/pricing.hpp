#pragma once

#include <cstdint>
#include <vector>

#include "optimum/network.hpp"

namespace gridwalk::optimum {

/// Finds good prices for a network. Without connectivity and parity, what is left is to give each
/// vertex two edge ends as cheaply as can be. That is a bipartite matching of the vertices as tails
/// with the vertices as heads, and the prices are its dual. The network must outlive this.
class Pricing {
 public:
  explicit Pricing(const Network& network);

  /// Takes what it uses from `ticks`. True once the matching is largest.
  bool advance(Ticks& ticks);
  std::vector<int> prices() const;
  /// On a grid of two colours: the matching, mended to even degrees. It has many loops, but carries
  /// each wall's surplus of one colour to where it is wanted, which local moves are slow to do.
  EdgeUses sketch() const;

 private:
  bool augment_once_from_each_root();
  void push(int dart);

  const Network* network_;
  /// For each edge, the uses that cost exactly one step each.
  EdgeUses capacity_;
  /// For each dart.
  std::vector<std::uint8_t> flow_;
  /// For each vertex, the edge ends that it still lacks.
  std::vector<int> tail_needs_;
  std::vector<int> head_needs_;
  /// The dart by which the last search reached each vertex.
  std::vector<int> tail_via_;
  std::vector<int> head_via_;
};

}  // namespace gridwalk::optimum
