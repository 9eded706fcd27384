#pragma once

#include <array>
#include <vector>

#include "explore/split.hpp"
#include "explore/strategy_info.hpp"
#include "explore/way_back.hpp"
#include "strategies/dfs.hpp"

namespace gridwalk {

/// The paper's strategy: depth-first search that returns on shortest paths and, at a split cell,
/// leaves the component with the way home for last.
class SmartDfs final : public Strategy {
 public:
  /// Ignoring splits leaves the paper's first improvement alone, which is `dfs-shortcut`.
  enum class Splits : bool { ignore, handle };

  explicit SmartDfs(Splits splits = Splits::handle) : splits_(splits) {}
  std::optional<Move> next(const Knowledge& known) override;

  // The parts of `next`, for `Run`, which takes whole stretches of steps with them.

  /// From a cell that has fresh sides, into a new cell.
  template <Grid>
  Move go_on(const Knowledge& known) {
    return explore_cell(known);
  }
  /// Those of the latest split cell.
  const Arcs& arcs() const { return arcs_; }
  /// From any other cell: the next sides, `limit` at most, on the way to a base or the start. They
  /// are taken for the reason `errand()`. There are none once the robot has arrived.
  std::span<const Side> go_back(const Knowledge& known, int limit) {
    errand_ = known.frontier_count() == 0 ? Reason::return_home : Reason::return_to_base;
    if (errand_ == Reason::return_to_base) leave_finished_bases(known);
    const Place target = errand_ == Reason::return_home ? known.start() : bases_.back().place;
    if (known.here() == target) return {};
    return way_back_.stretch(known, target, limit);
  }
  Reason errand() const { return errand_; }
  /// On arrival: into a new cell, or nothing at the end of the tour.
  std::optional<Move> resume(const Knowledge& known) const {
    if (known.frontier_count() == 0) return std::nullopt;
    return Move{bases_.back().choose(known.frontier_sides(known.here())), Reason::resume};
  }

 private:
  SmartDfs* as_smart_dfs() override { return this; }

  /// A cell that the robot will come back to, while it has an unvisited neighbour.
  struct Base {
    Place place;
    /// The side that the robot first came in by.
    Side behind;
    /// The sides that lead into the component of type III.
    SideSet last = 0;

    Side choose(SideSet unvisited) const;
  };

  Move explore_cell(const Knowledge& known);
  Move explore_step(const Knowledge& known);
  void leave_finished_bases(const Knowledge& known);
  void drop_finished_bases(const Knowledge& known);

  Splits splits_;
  std::vector<Base> bases_;
  WayBack way_back_;
  Arcs arcs_;
  Reason errand_ = Reason::return_to_base;
};

inline constexpr PseudocodeLine take_shortcut{
    2, "Take the shortest known path to the latest cell that has one.", {Reason::return_to_base}};

inline constexpr std::array smart_dfs_pseudocode{
    usual_lines::begin,
    usual_lines::repeat,
    PseudocodeLine{1, "If the unvisited cells fall apart here:"},
    PseudocodeLine{
        2,
        "Keep the part with the way home (type III) for last, and enter another. If there is "
        "no such part, skip the leftmost.",
        {Reason::split}},
    PseudocodeLine{1, "Or, if no neighbour is unvisited:"},
    take_shortcut,
    usual_lines::resume,
    usual_lines::go_left,
    usual_lines::go_home};

inline constexpr StrategyInfo smart_dfs_info{
    .name = "smartdfs",
    .title = "SmartDFS",
    .summary = "Peels the polygon layer by layer, and finishes cut-off parts first.",
    .make = make_strategy<SmartDfs>,
    .guarantee = Guarantee::smart_dfs,
    .pseudocode = smart_dfs_pseudocode,
    .ratios = {Factor{4, 3}, Factor{4, 3}, Factor{4, 3}}};

inline constexpr std::array dfs_shortcut_pseudocode{
    usual_lines::begin,  usual_lines::repeat,  usual_lines::if_stuck, take_shortcut,
    usual_lines::resume, usual_lines::go_left, usual_lines::go_home};

inline constexpr StrategyInfo dfs_shortcut_info{
    .name = "dfs-shortcut",
    .title = "DFS with shortcuts",
    .summary = "DFS that returns on shortest known paths, but ignores split cells.",
    .make = make_strategy<SmartDfs, SmartDfs::Splits::ignore>,
    .guarantee = Guarantee::twice_the_cells,
    .pseudocode = dfs_shortcut_pseudocode};

}  // namespace gridwalk
