#pragma once

#include <map>
#include <optional>

#include "adversary/solver/family.hpp"

namespace gridwalk {

/// The room in which a block is to be built, in that block's own coordinates.
struct Site {
  int drift = 0;
  /// The cells that it may not use: those too near to earlier blocks, or behind the overhang.
  CellSet taken;

  bool has_no_more_room_than(const Site& other) const {
    return drift == other.drift && taken.includes(other.taken);
  }
};

/// The room that each block leaves for the next. Forgetting what lies far back keeps the number of
/// sites finite: since every exit gains ground, no later block goes there.
class Sites {
 public:
  Sites(const Family& family, int turn, double overhang)
      : family_(family), window_(family.window), turn_(turn), overhang_(overhang) {}

  /// The site of a block that has none before it.
  Site unbuilt(int drift) { return {drift, far_back(drift)}; }
  /// The candidates that fit, gain ground and do not turn too far, in the family's order.
  std::vector<int> candidates_at(const Site& site) const;
  /// The site of the next block, if the robot comes to exit cell `first` before the other.
  Site after(const Site& site, const Candidate& candidate, int first);

 private:
  /// A cache for one exit, of how this block's cells look from the next block.
  struct View {
    Placement next;
    /// The cells that lay behind this block, and so belong to earlier ones in any case.
    CellSet behind{};
    /// For each cell of this window: its index in the next, and the `shadow` that it casts there.
    std::vector<int> indices{};
    std::vector<std::optional<CellSet>> shadows{};
  };

  View& view(const Candidate& candidate, int first);
  const CellSet& far_back(int drift);

  const Family& family_;
  const Window& window_;
  int turn_;
  double overhang_;
  std::map<std::array<int, 3>, View> views_;
  std::map<int, CellSet> far_back_;
};

}  // namespace gridwalk
