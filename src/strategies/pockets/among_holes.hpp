#pragma once

#include <array>
#include <span>
#include <vector>

#include "explore/strategy.hpp"
#include "strategies/pockets/gap_search.hpp"
#include "strategies/pockets/safety_net.hpp"

namespace gridwalk::pockets {

/// How Pockets goes on once it has met a hole. among_holes.cpp states the rule.
class AmongHoles {
 public:
  /// `walk` has the sides that the robot has crossed since the start.
  AmongHoles(const Knowledge& known, std::span<const Side> walk);

  /// It must be asked before each step, for as long as a cell is unvisited. The other steps of the
  /// tour lead home, which is up to the caller.
  Move next(const Knowledge& known);

 private:
  bool add_touching(const Knowledge& known, Place place, Side behind);
  void drop_blocked(const Knowledge& known);
  bool mend(const Knowledge& known);
  bool mend_gap(const Knowledge& known, int upper);
  bool join(const Knowledge& known, int broken, Place place, int cost, int gain);
  int search(const Knowledge& known, int which, Place from, Place to);
  void choose_way(const Knowledge& known);
  bool find_cheap_way(const Knowledge& known);

  bool is_in_the_open() const { return openness_ > 0; }
  /// Where unseen cells are taken to be free.
  Box hopeful_box() const { return is_in_the_open() ? box_ : Box{}; }

  Plan plan_;
  /// The box round the cells that are known to be free. No cell outside it is taken to be free.
  Box box_;
  /// It rises in cells with many free sides, and falls in corridors.
  int openness_ = 0;
  /// One from each end of a gap.
  std::array<GapSearch, 2> searches_;
  SafetyNet net_;
  /// The cells on the way to the next goal, the next one last.
  std::vector<Place> way_;
  /// Whether that goal is the safety net's, and not the plan's.
  bool is_cautious_ = false;
  /// The cells that searches may still reach.
  int allowance_;
  /// The exchange that is being put together, as `Plan::exchange` takes it.
  std::array<int, 2 * Plan::most_links> ends_{};
  std::array<int, Plan::most_links> costs_{};
  /// The gaps for which no exchange has been found since the plan last changed.
  std::vector<int> tried_;
  bool has_moved_ = false;
};

}  // namespace gridwalk::pockets
