#include "adversary/holes.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>
#include <utility>

#include "grid/distances.hpp"

namespace gridwalk {
namespace {

/// It is even, so that every fork is a cell of the start's kind.
constexpr int cells_per_block = 10;
/// The corridor's row, and the columns beyond the fork, leave room for the arms and their bends.
constexpr int middle_row = 4;
constexpr int margin = 4;

/// The cells from a fork at [0, 0], entered from the left, to where an arm runs straight back.
std::vector<Cell> bend(Grid grid, bool upper) {
  using Cells = std::vector<Cell>;
  if (grid == Grid::square) return upper ? Cells{{0, -1}, {0, -2}} : Cells{{0, 1}, {0, 2}};
  if (grid == Grid::hex) return upper ? Cells{Cell{0, -1}} : Cells{{1, 0}, {1, 1}, {0, 2}};
  return upper ? Cells{{1, 0}, {1, -1}, {0, -1}, {0, -2}} : Cells{{0, 1}, {-1, 1}};
}

struct Arm {
  /// Its cells from the fork to the corridor's other end, both left out.
  std::vector<Cell> track;
  /// How many of them have been made free.
  int opened = 0;
  /// Once the robot has entered this many, the rest is opened and closes the loop. Up to there, the
  /// two arms do not meet.
  int straight_end = 0;
};

class HolesAdversary final : public Adversary {
 public:
  HolesAdversary(Grid grid, int reach)
      : Adversary(Frame(grid, {{0, 0}, 2 * (reach + margin) + 1, 2 * middle_row + 1}),
                  {reach + margin, middle_row}),
        reach_(reach) {}

  Factor limit() const override { return {2, 1}; }
  bool is_settled() const override { return settled_; }
  Score score() const override {
    return {steps() + steps_owed(), static_cast<int>(tour_so_far().size()) - 1};
  }
  std::vector<Cell> optimal_tour() const override {
    return settled_ ? tour_so_far() : std::vector<Cell>{};
  }

 private:
  /// Counts columns from the start towards the fork. All three grids allow that mirror.
  Cell at(int along, int row = 0) const { return start() + Cell{along * direction_, row}; }

  void decide(Cell cell) override {
    std::erase(unvisited_, cell);
    if (settled_) return;
    if (!forked_) {
      extend_corridor(cell.column - start().column);
    } else if (cell == at(back_)) {
      settled_ = true;
      announce(
          "The robot came all the way back, so every passage ends just past what it visited: it "
          "must walk to the fork and into both arms again.");
    } else {
      extend_arm(arms_[cell == arms_[0].track[arms_[0].opened - 1] ? 0 : 1]);
    }
  }

  void add(Cell cell) {
    open(cell);
    unvisited_.push_back(cell);
  }

  void extend_corridor(int along) {
    if (along == 0) {
      announce(concat("A corridor runs both ways. It will fork where the robot first gets ", reach_,
                      " cells from the start."));
    }
    if (std::abs(along) == reach_) {
      fork(along > 0 ? 1 : -1);
      return;
    }
    if (along == front_) add(at(++front_));
    if (along == back_) add(at(--back_));
  }

  void fork(int direction) {
    forked_ = true;
    direction_ = direction;
    if (direction < 0) back_ = -front_;
    front_ = reach_;
    const int junction = back_ - (back_ & 1);
    for (const bool upper : {true, false}) {
      Arm& arm = arms_[upper ? 0 : 1];
      const auto turn = bend(tiling().grid, upper);
      for (const Cell cell : turn) arm.track.push_back(at(front_ + cell.column, cell.row));
      for (int along = front_ - 1; along > junction; --along) {
        arm.track.push_back(at(along, upper ? -2 : 2));
      }
      arm.straight_end = static_cast<int>(arm.track.size());
      for (std::size_t left = turn.size(); left > 0; --left) {
        arm.track.push_back(at(junction - turn[left - 1].column, turn[left - 1].row));
      }
      if (junction != back_) arm.track.push_back(at(junction));
      add(arm.track[arm.opened++]);
    }
    announce("The corridor forks, and both arms run back beside it. They look alike.");
  }

  void extend_arm(Arm& arm) {
    if (arm.opened < arm.straight_end) {
      add(arm.track[arm.opened++]);
      return;
    }
    while (arm.opened < static_cast<int>(arm.track.size())) open(arm.track[arm.opened++]);
    settled_ = true;
    announce(
        "This arm joins the corridor's other end, and the other arm is a dead end: the robot must "
        "go back to the fork for it, where one lap would have done.");
  }

  /// The shortest tour of the free cells so far. It goes round the loop once, if there is one, and
  /// along everything else twice.
  std::vector<Cell> tour_so_far() const {
    std::vector<Cell> tour;
    for (int along = 0; along <= front_; ++along) tour.push_back(at(along));
    const Arm* loop = nullptr;
    for (const Arm& arm : arms_) {
      if (arm.opened > arm.straight_end) loop = &arm;
      if (arm.opened == 0 || loop == &arm) continue;
      for (int index = 0; index < arm.opened; ++index) tour.push_back(arm.track[index]);
      for (int index = arm.opened - 2; index >= 0; --index) tour.push_back(arm.track[index]);
      tour.push_back(at(front_));
    }
    if (loop != nullptr) {
      tour.insert(tour.end(), loop->track.begin(), loop->track.end());
    } else {
      for (int along = front_ - 1; along > back_; --along) tour.push_back(at(along));
    }
    if (front_ > back_) {
      for (int along = back_; along <= 0; ++along) tour.push_back(at(along));
    }
    return tour;
  }

  /// The shortest way home by the unvisited ends. There are at most three, so all orders are tried.
  int steps_owed() const {
    const Frame places = frame();
    const auto is_free = [&](Place place) { return fate(places.cell(place)) == CellFate::free; };
    std::vector<Cell> stops = unvisited_;
    stops.push_back(start());
    std::vector<std::vector<int>> steps_to;
    std::vector<int> order;
    for (const Cell stop : stops) {
      order.push_back(static_cast<int>(steps_to.size()));
      steps_to.push_back(steps_from(places, places.place(stop), is_free));
    }
    int least = std::numeric_limits<int>::max();
    do {
      int length = 0;
      Cell from = robot();
      for (const int to : order)
        length += steps_to[to][places.place(std::exchange(from, stops[to]))];
      least = std::min(least, length);
    } while (std::next_permutation(order.begin(), order.end() - 1));
    return least;
  }

  int reach_;
  int direction_ = 1;
  /// The corridor's last free cell in each direction, as arguments of `at`.
  int front_ = 0;
  int back_ = 0;
  std::array<Arm, 2> arms_;
  std::vector<Cell> unvisited_;
  bool forked_ = false;
  bool settled_ = false;
};

}  // namespace

std::unique_ptr<Adversary> make_holes_adversary(Grid grid, int blocks) {
  return std::make_unique<HolesAdversary>(grid, blocks * cells_per_block);
}

}  // namespace gridwalk
