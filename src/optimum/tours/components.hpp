#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "optimum/graph.hpp"

namespace gridwalk::optimum {

/// Dynamic connectivity: it names the components of those edges whose mark has a given value.
///
/// Merging two components unites their names in a union-find structure. Splitting one searches both
/// halves in turn and renames the one that ends first (Even and Shiloach's trick), so it costs only
/// as much as the smaller half.
class Components {
 public:
  /// The graph and the marks must outlive it.
  Components(const Graph& graph, const EdgeUses& marks, std::uint8_t present);

  /// Whether both ends of the edge are in one component.
  bool joins(int edge) { return name(graph_->tail(2 * edge)) == name(graph_->head(2 * edge)); }
  /// Call this for an edge that is put in between two components.
  void merge(int edge) {
    aliases_.join(name(graph_->tail(2 * edge)), name(graph_->head(2 * edge)));
  }
  /// Call this for a bridge that was just taken out. Gives the work done.
  Ticks split(int edge);
  /// Call this when the marks have just changed along a cycle of darts. It gives the number of
  /// components that the cycle now meets. It gives up, with a number above `most`, if there are
  /// that many or if `longest` vertices have been searched; the caller must then change the marks
  /// back. It adds the work done to `work`.
  int regroup(std::span<const int> cycle, int most, int longest, Ticks& work);
  /// Call this when marks have changed anywhere. It takes linear time.
  void name_afresh();

  /// For each of some vertices, how many of them its component has.
  std::vector<int> sizes_among(std::span<const int> vertices);

  /// Counts distinct components: `is_new` is true once for each after a `begin_count`.
  void begin_count() {
    if (++stamp_ != 0) return;
    counted_.assign(counted_.size(), 0);
    stamp_ = 1;
  }
  bool is_new(int vertex) { return std::exchange(counted_[name(vertex)], stamp_) != stamp_; }

 private:
  int name(int vertex) { return names_[vertex] = aliases_.find(names_[vertex]); }
  void rename_found();

  const Graph* graph_;
  const EdgeUses* marks_;
  std::uint8_t present_;
  std::vector<int> names_;
  int unused_name_ = 0;
  /// For each name: the stamp of the last count that met it.
  std::vector<std::uint16_t> counted_;
  std::uint16_t stamp_ = 0;
  DisjointSets aliases_;
  std::vector<std::uint8_t> seen_;
  std::array<std::vector<int>, 2> found_;

  // For `regroup`, which runs one search from each vertex of the cycle.
  struct Search {
    /// Searches that meet go on as one. This is that one, or leads to it.
    int leader;
    /// How many of its vertices wait in the queue.
    int waiting;
    int name;
  };
  Search& search_at(int vertex);
  std::vector<Search> searches_;
  /// For each vertex: the search that found it, or -1.
  std::vector<int> found_by_;
};

}  // namespace gridwalk::optimum
