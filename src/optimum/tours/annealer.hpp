#pragma once

#include <cstdint>
#include <vector>

#include "grid/random.hpp"
#include "optimum/tours/components.hpp"

namespace gridwalk::optimum {

/// Simulated annealing on the edges that a tour uses once. It is the quickest way to a fair tour.
///
/// Those edges form loops, and each loop or lone cell after the first costs two more steps to
/// reach. A move flips all edges round one face, which keeps the degrees even:
///
///     o===o   o===o        o===o===o===o         o===o===o===o        o===o   o===o
///     |   | f |   |   =>   |     f     |               f         =>       | f |
///     o===o   o===o        o===o===o===o             o   o                o===o
///
///            Two loops become one.                   Two lone cells are taken in.
///
/// A pass offers the move to each face in turn. One that shortens the tour is taken, and any other
/// by a chance that falls from pass to pass (the Metropolis rule). What it does to the length is
/// known without walking a loop: the annealer keeps names for the loops and for the regions between
/// them, and by Euler's formula the names round the face tell how many loops there will be.
class Annealer {
 public:
  /// `block` must outlive it. If `once` is empty, it begins with a loop for each layer.
  Annealer(const GridGraph& block, EdgeUses once);
  Annealer(const Annealer&) = delete;

  /// Plans a cooling in this many passes over all faces.
  void reheat(int passes) { passes_ = passes_left_ = passes; }
  /// Takes what it uses from `ticks`. True at the end of a pass, which reaching `goal` cuts short.
  bool advance(Ticks& ticks, int goal);
  bool is_cold() const { return passes_left_ == 0; }

  int length() const { return length_; }
  const EdgeUses& once() const { return once_; }

 private:
  /// What flipping a face would add to the tour.
  struct Change {
    int steps;
    /// The components that have an edge. Each accounts for two of the steps.
    int loops;
  };
  /// The energy over the temperature, for each loop and for each other step that a move adds.
  struct Energies {
    int loop;
    int step;
  };

  /// Whether this cooling is too short for anything but going downhill.
  bool is_brief() const { return passes_ <= 4; }
  Energies energies() const;
  Change change_of(int face);
  Ticks flip(int face);
  void note_ends(int edge, int change);

  const Graph* block_;
  /// The planar dual. Its vertices are the block's faces, and its darts have the same numbers as
  /// the block's.
  Graph dual_;
  EdgeUses once_;
  Components loops_;
  Components regions_;
  /// For each vertex: how many of the darts from it are used once, and their exclusive or. Where
  /// there are two, that gives the one from the other.
  std::vector<std::uint8_t> degrees_;
  std::vector<int> dart_xors_;
  int length_;
  int outer_face_ = 0;
  int face_ = 0;
  int passes_ = 0;
  int passes_left_ = 0;
  Random random_{2};
  /// Kept between flips, to save allocations.
  std::vector<int> leaving_;
};

}  // namespace gridwalk::optimum
