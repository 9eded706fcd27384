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
  std::span<const Side> next_stretch(int limit) override { return way_back_.rest(limit); }
  bool drive(Run& run, int limit) override;
  /// The arcs round the latest split cell.
  const Arcs& arcs() const { return arcs_; }

 private:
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

  // The rest serves older programs alone, and is defined in compat/explore/smart_dfs.cpp.
  Reason errand_ = Reason::return_to_base;

 public:
  template <Grid>
  Move go_on(const Knowledge& known);
  std::span<const Side> go_back(const Knowledge& known, int limit);
  Reason errand() const;
  std::optional<Move> resume(const Knowledge& known) const;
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
