// The figures of docs/optimum.md, docs/adversaries.md and docs/lower-bounds.md.

#include "adversary/duel.hpp"
#include "io/polygon_text.hpp"
#include "optimum/solver.hpp"
#include "panels.hpp"
#include "strategies/boundary_first/bad_cases.hpp"
#include "strategies/exploration.hpp"

using namespace gridwalk;
using namespace gridwalk::figures;

namespace {

/// The polygon that an adversary builds against SmartDFS.
std::string built_by(AdversaryKind kind, Grid grid, int blocks) {
  return write_polygon(duel(grid, kind, blocks, default_strategy()).value().polygon);
}

/// A strategy's whole tour, with its real steps in the caption.
Panel tour_panel(const std::string& polygon, const std::string& name) {
  const Polygon read = read_polygon(polygon).value();
  const StrategyInfo& strategy = *find_strategy(name, read.grid()).value();
  return {.caption = concat(strategy.title, ": ", explore(read, strategy).tour.steps(), " steps"),
          .polygon = polygon,
          .step = whole_tour,
          .strategy = name};
}

Panel optimum_panel(const std::string& polygon) {
  const Optimum optimum = find_optimum(read_polygon(polygon).value(), 1'000'000);
  return {.caption = concat("The optimum: ", optimum.upper, " steps"),
          .polygon = polygon,
          .step = whole_tour,
          .shows_optimum = true};
}

}  // namespace

int main(int count, char** words) try {
  const std::string rooms = "grid square\nS...##..\n........\n....##..\n#.######";
  const std::string corridor = write_polygon(room_behind_corridor(Grid::square, 8));
  const std::string hexagons = built_by(AdversaryKind::simple, Grid::hex, 3);
  const std::string loop = built_by(AdversaryKind::holes, Grid::square, 1);
  const std::string chain = built_by(AdversaryKind::simple, Grid::triangle, 2);
  const Panel blocks{.caption = "Two blocks, and their joint",
                     .polygon = chain,
                     .tints = "....333...222\n.3333330222222\n.3333330222222\n..33333.22222"};
  // clang-format off
  return write_figures(count, words, {
      {"optimum-tour", {tour_panel(rooms, "dfs"), optimum_panel(rooms)}},
      {"optimum-corridor", {tour_panel(corridor, "boundary-first"),
                            tour_panel(corridor, "boundary-first-split")}},
      {"adversary-simple", {tour_panel(hexagons, "smartdfs"), optimum_panel(hexagons)}},
      {"adversary-holes", {tour_panel(loop, "smartdfs"), optimum_panel(loop)}},
      {"lower-bounds-chain", {blocks, tour_panel(chain, "smartdfs"), optimum_panel(chain)}, 2}});
  // clang-format on
} catch (const std::exception& error) {
  return report(error);
}
