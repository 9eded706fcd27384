#include "adversary/chain.hpp"

#include <algorithm>
#include <cmath>

#include "adversary/block_walk.hpp"

namespace gridwalk {
namespace {

constexpr int most_blocks = 1000;

/// Holds every chain of so many blocks whose first entry is at [0, 0].
Box chain_box(const Playbook& playbook, int blocks) {
  const Tiling& tiling = tiling_of(playbook.grid);
  const Point entry = middle(tiling, entry_joint);
  Point stride;
  double radius = 0;
  for (const Tree& tree : playbook.trees) {
    for (const Shape& shape : tree.shapes) {
      const Point step = middle(tiling, shape.exit) - entry;
      stride.x = std::max(stride.x, dot(step, bearing(tree.drift)));
      stride.y = std::max(stride.y, std::abs(dot(step, bearing(tree.drift + 90))));
      for (const Cell cell : shape.tour) {
        const Point away = tiling.center(cell) - entry;
        radius = std::max(radius, std::sqrt(dot(away, away)));
      }
    }
  }
  Box box;
  const Point along = bearing(playbook.trees.front().drift);
  const Point across = bearing(playbook.trees.front().drift + 90);
  for (const double side : {-stride.y, stride.y}) {
    const Point end = (along * stride.x + across * side) * (blocks - 1);
    box = box.including(tiling.cell_at(entry + end));
  }
  // Columns are narrower than a step, and the box must hold the walls too.
  return box.including(entry_joint[0]).grown(static_cast<int>(radius * 1.2) + 4);
}

/// Where `tour` first steps from one cell of `joint` to the other, either way.
std::vector<Cell>::iterator crossing(std::vector<Cell>& tour, const Joint& joint) {
  return std::adjacent_find(tour.begin(), tour.end(), [&](Cell a, Cell b) {
    return Joint{a, b} == joint || Joint{b, a} == joint;
  });
}

struct Block {
  const Tree* tree;
  Placement placement;
  /// Its free cells so far, beginning with the entry.
  std::vector<Cell> cells;
  /// Until it is fixed: the latest answer, and the robot's steps as the block sees them.
  int answer = -1;
  std::vector<int> trail;
  /// Once it is fixed.
  const Shape* shape = nullptr;
  BlockGraph graph;
  BlockWalk walk;
  /// The least charge that `walk` can end with, or -1 until it is next asked for.
  mutable int least_charge = -1;

  int index_of(Cell cell) const {
    const auto found = std::find(cells.begin(), cells.end(), cell);
    return found == cells.end() ? -1 : static_cast<int>(found - cells.begin());
  }
  Joint exit() const { return {placement.outer(shape->exit[0]), placement.outer(shape->exit[1])}; }

  /// A way from one joint cell to the other through another block counts as one step here.
  void see_robot(Cell cell) {
    const int index = index_of(cell);
    if (index < 0 || index == walk.at) return;
    if (shape == nullptr) {
      trail.push_back(index);
      walk.at = index;
    } else {
      walk = walk.after(graph, index);
      least_charge = -1;
    }
  }
};

class ChainAdversary final : public Adversary {
 public:
  ChainAdversary(Playbook playbook, int blocks, const Frame& frame, Cell start)
      : Adversary(frame, start), playbook_(std::move(playbook)), length_(blocks) {}

  Factor limit() const override { return playbook_.ratio; }
  bool is_settled() const override { return fixed_ == length_; }

  void robot_moved(Cell to) override {
    Adversary::robot_moved(to);
    // A step from a joint cell leads into the block before or the block after.
    const int last = std::min(current_ + 1, static_cast<int>(blocks_.size()) - 1);
    for (int index = std::max(0, current_ - 2); index <= last; ++index) {
      blocks_[index].see_robot(to);
      if (blocks_[index].index_of(to) >= 0) current_ = index;
    }
  }

  std::vector<Score> block_scores() const override {
    std::vector<Score> scores;
    scores.reserve(fixed_);
    for (int index = 0; index < fixed_; ++index) scores.push_back(score_of(blocks_[index]));
    return scores;
  }

  Score score() const override {
    Score score;
    if (fixed_ > 0) score = {chain_overhead, chain_overhead};
    for (const Score block : block_scores())
      score = {score.steps + block.steps, score.optimum + block.optimum};
    return score;
  }

  std::vector<BlockShape> shapes_of_block(std::size_t index) const override {
    std::vector<BlockShape> shapes;
    if (index >= blocks_.size()) return shapes;
    const Block& block = blocks_[index];
    for (const char is_possible : possible_shapes(block)) {
      shapes.push_back({block.tree->shapes[shapes.size()].cells(), is_possible != 0});
      for (Cell& cell : shapes.back().cells) cell = block.placement.outer(cell);
    }
    return shapes;
  }

  std::vector<Cell> optimal_tour() const override {
    return is_settled() ? decided_tour() : std::vector<Cell>();
  }

  /// Each block's tour leads through the rest of the chain instead of across its exit.
  std::vector<Cell> decided_tour() const override {
    std::vector<Cell> rest;
    for (int index = fixed_ - 1; index >= 0; --index) {
      const Block& block = blocks_[index];
      std::vector<Cell> tour;
      tour.reserve(block.shape->tour.size());
      for (const Cell cell : block.shape->tour) tour.push_back(block.placement.outer(cell));
      if (!rest.empty()) {
        const auto cut = crossing(rest, block.exit()) - rest.begin() + 1;
        rest.pop_back();
        std::rotate(rest.begin(), rest.begin() + cut, rest.end());
        const auto gap = crossing(tour, block.exit());
        if (*gap != rest.front()) std::reverse(rest.begin(), rest.end());
        tour.insert(gap + 1, rest.begin() + 1, rest.end() - 1);
      }
      rest = std::move(tour);
    }
    return rest;
  }

 private:
  /// What a fixed block adds to the robot's tour, with a perfect finish, and to the shortest.
  Score score_of(const Block& block) const {
    if (block.least_charge < 0) block.least_charge = search_.least_charge(block.graph, block.walk);
    // The last block has no exit, so its charge includes the chain's overhead.
    return {block.least_charge - (block.graph.exit != 0 ? 0 : chain_overhead),
            block.shape->period()};
  }

  void decide(Cell cell) override {
    if (blocks_.empty()) begin_block(0, {tiling(), {cell, cell + entry_joint[1]}, false});
    if (blocks_.back().shape == nullptr && blocks_.back().index_of(cell) >= 0) answer(cell);
    const Block& latest = blocks_.back();
    if (latest.shape == nullptr || is_settled()) return;
    for (const int first : {0, 1}) {
      if (latest.exit()[first] != cell) continue;
      begin_block(latest.shape->next[first], latest.placement.next(latest.shape->exit, first));
      answer(cell);
      return;
    }
  }

  void begin_block(int tree, const Placement& placement) {
    current_ = static_cast<int>(blocks_.size());
    blocks_.push_back({&playbook_.trees[tree], placement, {}, -1, {}, nullptr, {}, {}});
    for (const Cell cell : placement.entry()) add(blocks_.back(), cell);
  }

  void add(Block& block, Cell cell) {
    if (block.index_of(cell) < 0) block.cells.push_back(cell);
    open(cell);
  }

  void answer(Cell cell) {
    Block& block = blocks_.back();
    const Cell own = block.placement.own(cell);
    block.answer = block.tree->answer(block.answer, own);
    const Answer& given = block.tree->answers[block.answer];
    if (given.shape >= 0) {
      fix(block, block.tree->shapes[given.shape]);
      return;
    }
    const std::size_t before = block.cells.size();
    for (int side = 0; side < tiling().sides; ++side) {
      if (!contains(given.free_sides, side)) continue;
      add(block, block.placement.outer(tiling().neighbour(own, side)));
    }
    const auto shown = static_cast<long long>(block.cells.size() - before);
    const std::vector<char> possible = possible_shapes(block);
    announce(given.parent < 0
                 ? concat("Block ", blocks_.size(), " of ", length_,
                          " begins here. Its shape will depend on the robot's next moves.")
                 : concat("The adversary shows ",
                          shown == 0 ? "no new cell" : counted(shown, "new cell"),
                          " and waits: block ", blocks_.size(), " can still take ",
                          counted(std::count(possible.begin(), possible.end(), 1), "shape"), "."));
  }

  /// For each shape of the block's tree, whether it lies at or below the latest answer.
  static std::vector<char> possible_shapes(const Block& block) {
    const std::vector<Answer>& answers = block.tree->answers;
    std::vector<char> possible(block.tree->shapes.size(), 0);
    // The answers are in depth-first order, so those below one follow it.
    int index = block.answer;
    do {
      if (answers[index].shape >= 0) possible[answers[index].shape] = 1;
    } while (++index < std::ssize(answers) && answers[index].parent >= block.answer);
    return possible;
  }

  void fix(Block& block, const Shape& shape) {
    block.shape = &shape;
    ++fixed_;
    for (const Cell cell : shape.tour) add(block, block.placement.outer(cell));
    block.graph = BlockGraph(tiling(), block.cells);
    const Joint exit = block.exit();
    if (!is_settled())
      block.graph.exit = bit(block.index_of(exit[0])) | bit(block.index_of(exit[1]));
    for (const Cell cell : block.cells) {
      if (cell != exit[0] && cell != exit[1]) wall_in(cell);
    }
    block.walk = {block.graph.all() & ~bit(0)};
    for (const int cell : block.trail) block.walk = block.walk.after(block.graph, cell);
    const Score added = score_of(block);
    announce(concat("Block ", fixed_, ", this part of the room, is now decided: it adds ",
                    added.optimum, " steps to the shortest tour, and at least ", added.steps,
                    " to the robot's."));
  }

  Playbook playbook_;
  int length_;
  /// Those that the robot has entered. All but the last are fixed.
  std::vector<Block> blocks_;
  int fixed_ = 0;
  /// The last block that holds the robot's cell.
  int current_ = 0;
  mutable WalkSearch search_;
};

}  // namespace

int max_chain_blocks(const Playbook& playbook) {
  int fits = 1;
  for (int step = 512; step > 0; step /= 2) {
    const Box box = chain_box(playbook, fits + step);
    // The start may move by one cell, to be of the right kind.
    if (std::max(box.columns, box.rows) < max_extent) fits += step;
  }
  return std::min(fits, most_blocks);
}

std::unique_ptr<Adversary> make_chain_adversary(Playbook playbook, int blocks) {
  const Box box = chain_box(playbook, blocks);
  const Cell start = entry_joint[0] - origin_for(playbook.grid, box);
  const Frame frame(playbook.grid, {{0, 0}, box.columns + 1, box.rows});
  return std::make_unique<ChainAdversary>(std::move(playbook), blocks, frame, start);
}

}  // namespace gridwalk
