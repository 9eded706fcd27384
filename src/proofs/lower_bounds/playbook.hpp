#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grid/factor.hpp"
#include "grid/polygon.hpp"
#include "grid/result.hpp"
#include "proofs/lower_bounds/placement.hpp"

namespace gridwalk {

/// A block's tour is at most this long, so that a set of its cells fits in one word.
inline constexpr int max_block_steps = 62;
/// No number in a playbook is larger, so products of them cannot overflow.
inline constexpr int max_playbook_number = 999;

/// One way to finish a block. Cells have the block's own coordinates: see `entry_joint`.
struct Shape {
  /// A shortest tour, with the first entry cell at both ends. It steps across both joints.
  std::vector<Cell> tour;
  /// The next block lies on the left of the step from the first cell to the second.
  Joint exit;
  /// The next block's tree, by the exit cell that the robot comes to first; -1 if it cannot.
  std::array<int, 2> next{-1, -1};

  /// Each cell of the tour once, beginning with the two of the entry.
  std::vector<Cell> cells() const;
  /// The steps that the block adds to a chain's tour: those of its own, less the two across joints.
  int period() const { return static_cast<int>(tour.size()) - 3; }
};

/// What the adversary does when `cell` is the next that the robot enters for the first time.
struct Answer {
  Cell cell;
  /// The earlier answer, or -1 at the root.
  int parent = -1;
  /// It fixes the block as this shape, or with -1 only shows `free_sides`.
  int shape = -1;
  SideSet free_sides = 0;
};

/// The adversary's play in one block.
struct Tree {
  /// The way that the whole chain advances, in degrees clockwise from the block's own east.
  int drift = 0;
  std::vector<Shape> shapes;
  /// In depth-first order, so the root comes first.
  std::vector<Answer> answers;

  /// The index of the answer that follows `parent` at `cell`, or -1.
  int answer(int parent, Cell cell) const;
};

/// An adversary for simple polygons, and the certificate of its ratio (docs/lower-bounds.md).
struct Playbook {
  Grid grid = Grid::hex;
  Factor ratio;
  /// A chain's first block is played by the first tree.
  std::vector<Tree> trees;
};

/// Fails with the number of the first malformed line. Every index in the result is in range.
/// Whether it proves anything is for `check_playbook`.
Result<Playbook> read_playbook(std::string_view text);
std::string write_playbook(const Playbook& playbook);

/// The file in playbooks/ that the adversary `simple` plays from.
std::string_view stored_playbook(Grid grid);

}  // namespace gridwalk
