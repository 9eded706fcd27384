#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "explore/world.hpp"
#include "grid/factor.hpp"
#include "grid/result.hpp"

namespace gridwalk {

enum class AdversaryKind : std::uint8_t { simple, holes };
enum class CellFate : std::uint8_t { undecided, free, blocked };

/// As in links and on the command line.
std::string_view adversary_name(AdversaryKind kind);
Result<AdversaryKind> find_adversary(std::string_view name);

struct Decision {
  /// The step that provoked it, and the cell which that step entered.
  int step = 0;
  Cell cell;
  std::string sentence;
};

/// The state of play over the part of the polygon that is decided. Both figures are 0 while there
/// is no such part. Once the robot is done, they are its steps and the polygon's optimum.
struct Score {
  /// The steps taken there, and those that even a perfect finish would still take.
  int steps = 0;
  int optimum = 0;
};

/// The steps of both tours of a chain that no block accounts for: those between its first two
/// cells.
inline constexpr int chain_overhead = 2;

/// A shape that a block of a chain could take when the robot entered it.
struct BlockShape {
  /// Beginning with the two that it shares with the block before.
  std::vector<Cell> cells;
  /// The robot's moves since then have not ruled it out.
  bool is_possible = true;
};

/// A world that decides cells as the robot senses them. The same moves get the same answers.
class Adversary : public World {
 public:
  Frame frame() const final { return frame_; }
  Cell start() const final { return start_; }
  SideSet sense(Cell cell) final;
  void robot_moved(Cell to) override;

  /// Of any cell of the plane, so far. Some are decided before the robot senses them.
  virtual CellFate fate(Cell cell) const;
  /// Holds the free cells so far, and the blocked ones beside them.
  virtual Box decided_box() const { return decided_box_; }
  virtual const std::vector<Decision>& decisions() const { return decisions_; }
  virtual Factor limit() const = 0;
  virtual Score score() const = 0;

  /// Nothing is left to decide. It holds at the latest when the robot has visited every cell.
  virtual bool is_settled() const = 0;
  /// The free cells so far, under the names that they have in the run.
  Polygon polygon() const;
  /// A shortest tour of `polygon()`, with the start at both ends. Empty until settled.
  virtual std::vector<Cell> optimal_tour() const = 0;

  /// These three are empty unless the polygon is a chain of blocks. The first is also empty for a
  /// block, counted from 0, that the robot has not entered.
  virtual std::vector<BlockShape> shapes_of_block(std::size_t /*block*/) const { return {}; }
  /// What each fixed block adds to `score()`, which is their sum and `chain_overhead`.
  virtual std::vector<Score> block_scores() const { return {}; }
  /// A shortest tour of the fixed blocks, with the start at both ends.
  virtual std::vector<Cell> decided_tour() const { return {}; }

 protected:
  Adversary(const Frame& frame, Cell start);

  /// Opens the free neighbours of a cell that the robot has just entered for the first time.
  virtual void decide(Cell cell) = 0;
  void open(Cell cell);
  /// Blocks those neighbours of a free cell that are still undecided.
  void wall_in(Cell cell);
  void announce(std::string sentence);

  const Tiling& tiling() const { return frame_.tiling(); }
  Cell robot() const { return robot_; }
  int steps() const { return steps_; }

 private:
  Frame frame_;
  Cell start_;
  Cell robot_;
  int steps_ = 0;
  std::vector<CellFate> fates_;
  std::vector<Cell> free_cells_;
  Box decided_box_;
  std::vector<Decision> decisions_;
};

/// The most blocks whose polygon is sure to fit in `max_extent` columns and rows.
int max_blocks(Grid grid, AdversaryKind kind);

/// `simple` chains that many blocks. For `holes`, a block is ten cells of the way to the fork.
Result<std::unique_ptr<Adversary>> make_adversary(Grid grid, AdversaryKind kind, int blocks);

}  // namespace gridwalk
