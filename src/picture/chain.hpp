#pragma once

#include "adversary/adversary.hpp"
#include "picture/scene.hpp"

namespace gridwalk {

/// How an adversary built a chain of blocks (docs/lower-bounds.md), by the steps of the duel. Cells
/// have the names that they have in the tour.
struct Chain {
  /// One of the shapes that a block could have taken, beginning with the two cells of its entry.
  struct Option {
    std::vector<Cell> cells;
    /// The step that ruled it out, or `never`.
    int dropped_at = never;
  };
  struct Block {
    int begun_at = 0;
    int fixed_at = never;
    std::vector<Option> options;
    /// Once it is fixed: a shortest tour of the chain up to its end.
    std::vector<Cell> shortest;
  };
  std::vector<Block> blocks;
  /// By step: what each block that is fixed by then adds to both tours.
  std::vector<std::vector<Score>> scores;

  /// The number of the block that the robot came to last, from 0.
  std::size_t latest(int step) const;
};

/// Leads a fresh adversary through a tour that was walked against its like. It has no blocks unless
/// the adversary builds a chain.
Chain chain_of(Adversary& adversary, const Tour& tour);

/// Neighbouring blocks take turns between two of the palette's hues.
constexpr int block_hue(std::size_t block) { return block % 2 == 0 ? 1 : 0; }

/// Outlines the cells that each fixed block adds, and sketches those that the latest may still get.
void draw_blocks(Scene& scene, const View& view, const Palette& palette);

}  // namespace gridwalk
