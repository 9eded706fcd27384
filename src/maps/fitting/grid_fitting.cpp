#include "maps/fitting/grid_fitting.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "maps/fitting/wall_angles.hpp"

namespace gridwalk::maps {
namespace {

struct Effort {
  int most_tries;
  /// In cells that are probed.
  double work;
};
constexpr Effort for_cover{24, 150e3};
constexpr Effort for_lanes{48, 400e3};
constexpr Effort for_angles{24, 2e6};
constexpr Effort for_passages{400, 1e6};

Placement first_placement(const Site& site, double angle) {
  const Axes axes(angle);
  const Bounds window = axes.bounds_round(site.region.corners);
  // Upright squares of whole pixels fall on a picture's pixels.
  const bool on_pixels = angle == 0 && site.map->kind != MapKind::field && !site.lanes;
  return {axes, window, on_pixels ? Point{} : window.low};
}

double work_of(const Site& site, const Placement& placement) {
  const Point size = placement.window.size();
  const double pixels = site.map->kind == MapKind::field ? 0 : size.x * size.y;
  return (size.x / site.rule.size + 2) * (size.y / site.rule.size + 2) + pixels / 40 +
         static_cast<double>(site.region.corners.size());
}

int tries_within(Effort effort, const Site& site, const Placement& placement) {
  return static_cast<int>(
      std::min<double>(effort.most_tries, effort.work / work_of(site, placement)));
}

/// The first is `placement` itself, and the second has the window in the middle of whole cells.
/// The rest spread evenly over the tiling's period however many are taken, as the R2 sequence does.
Placement shifted(Placement placement, const CellRule& rule, int index) {
  const Tiling& tiling = tiling_of(rule.grid);
  const Point period = tiling.to_plane({tiling.pitch.x * (1 + tiling.parity.column),
                                        tiling.pitch.y * (1 + tiling.parity.row)}) *
                       rule.size;
  if (index == 1) {
    const Point size = placement.window.size();
    placement.anchor =
        placement.window.low +
        Point{std::remainder(size.x, period.x), std::remainder(size.y, period.y)} * 0.5;
  } else {
    placement.anchor = placement.anchor - Point{std::fmod(index * 0.7548776662, 1) * period.x,
                                                std::fmod(index * 0.5698402910, 1) * period.y};
  }
  return placement;
}

/// Of the cells that `counts`: for lanes the fewer of their rows and columns, else their walls.
template <class Counts>
int roughness(const CellLayout& layout, bool lanes, Counts counts) {
  const Frame& frame = layout.frame();
  std::array<int, max_sides> walls{};
  layout.for_each([&](Place place) {
    for (int side = 0; side < frame.tiling().sides && counts(place); ++side) {
      walls[side] += layout.is_free(frame.neighbour(place, side)) ? 0 : 1;
    }
  });
  return lanes ? std::min(walls[0], walls[1]) : std::accumulate(walls.begin(), walls.end(), 0);
}

/// In cells covered. For lanes, a further row pays once a quarter of it is field.
double merit(const Site& site, const CellLayout& layout, const PartChoice& choice) {
  if (!choice.exists()) return -std::numeric_limits<double>::infinity();
  const double covered = layout.covered_by(choice.part);
  if (!site.lanes) return covered;
  const int lanes =
      roughness(layout, true, [&](Place place) { return layout.part_at(place) == choice.part; });
  return covered - 0.25 * (layout.parts()[choice.part].cells +
                           std::min(4 * lanes, layout.parts()[choice.part].cells));
}

std::optional<Fitting> fitting_at(const Site& site, const Placement& placement) {
  auto layout = CellLayout::of(site.rule, placement);
  if (!layout) return std::nullopt;
  PartChoice choice =
      choose_part(*layout, *site.rule.space, site.map->sheet_size(), site.walls, site.start);
  const double value = merit(site, *layout, choice);
  return Fitting{std::move(*layout), std::move(choice), value};
}

/// Takes `tried` for `best` if it is better.
bool keep_better(std::optional<Fitting> tried, Fitting& best) {
  if (!tried) return false;
  // A gap that leads out onto the paper is no gain.
  if (best.choice.exists() && !best.choice.took_margin() && tried->choice.took_margin())
    return false;
  const bool comes_indoors = best.choice.took_margin() && tried->choice.is_enclosed;
  if (tried->merit <= best.merit + 0.01 && !comes_indoors) return false;
  best = std::move(*tried);
  return true;
}

/// The full effort goes to passages that have a tenth of the cells behind them.
int tries_for(std::span<const Passage> passages, const Site& site, const Placement& placement) {
  double share = 0;
  for (const Passage& passage : passages) share += passage.share;
  const Effort effort{for_passages.most_tries,
                      for_passages.work * std::clamp(10 * share, 0.1, 1.0)};
  return tries_within(effort, site, placement);
}

std::vector<Passage> passages_of(const Site& site, const Fitting& fitting) {
  if (!fitting.choice.exists()) return {};
  return find_passages(*site.rule.space, bounds_of(site.region.corners),
                       site.map->kind != MapKind::field, fitting.layout, fitting.choice);
}

}  // namespace

bool reaches_beyond(const Fitting& fitting, std::span<const Passage> passages) {
  return std::all_of(passages.begin(), passages.end(), [&](const Passage& passage) {
    const auto place = fitting.layout.cell_in_sight(passage.beyond, 2);
    return place && fitting.layout.part_at(*place) == fitting.choice.part;
  });
}

double best_angle(const Site& site) {
  std::vector<double> angles{0};
  for (const double angle : wall_angles(*site.map, *site.rule.space, site.region)) {
    angles.push_back(angle);
    // Only a tiling with four sides is the same after a right angle.
    if (tiling_of(site.rule.grid).sides % 4 != 0)
      angles.push_back(angle - std::copysign(30, angle));
  }
  // A round field has no edge that matters.
  angles.insert(angles.end(), {15, -15, 30, -30, 45});
  const int tries = std::max(tries_within(for_angles, site, first_placement(site, 0)), 3);
  angles.resize(std::min<std::size_t>(angles.size(), tries));
  double best = 0;
  double least = std::numeric_limits<double>::infinity();
  for (const double angle : angles) {
    const auto fitting = fitting_at(site, first_placement(site, angle));
    if (!fitting) continue;
    const auto counts = [&](Place place) {
      const int part = fitting->layout.part_at(place);
      return part == fitting->choice.part || fitting->choice.strands(part);
    };
    double cells = 0;
    fitting->layout.for_each([&](Place place) { cells += counts(place) ? 1 : 0; });
    const double rough = roughness(fitting->layout, site.lanes, counts) / std::max(cells, 1.0);
    if (cells == 0 || rough >= 0.995 * least) continue;
    least = rough;
    best = angle;
  }
  return best;
}

std::optional<Fitting> fit_grid(const Site& site, double angle) {
  const Placement placement = first_placement(site, angle);
  auto best = fitting_at(site, placement);
  if (!best) return best;
  int index = 1;
  const auto try_next = [&] {
    return keep_better(fitting_at(site, shifted(placement, site.rule, index++)), *best);
  };
  if (site.lanes || site.seeks_cover || !best->choice.exists()) {
    const int tries = tries_within(site.lanes ? for_lanes : for_cover, site, placement);
    while (index < tries) try_next();
  }
  best->passages = passages_of(site, *best);
  std::vector<Passage> wide = best->passages;
  const double needed =
      std::max(2 * site.rule.clearance, site.rule.fit == CellFit::whole ? site.rule.size : 0);
  std::erase_if(wide, [&](const Passage& passage) { return passage.width < 0.9 * needed; });
  if (wide.empty()) return best;
  bool has_moved = false;
  for (int tries = tries_for(wide, site, placement); index < tries;) {
    if (!try_next()) continue;
    has_moved = true;
    // Once they are open, a few more tries may still cover more.
    if (reaches_beyond(*best, wide)) tries = std::min(tries, index + for_cover.most_tries);
  }
  if (has_moved) best->passages = passages_of(site, *best);
  return best;
}

bool gets_through(const Site& site, double angle, std::span<const Passage> passages) {
  const Placement placement = first_placement(site, angle);
  // A size that few offsets get through with is poor advice.
  const int tries = std::min((tries_for(passages, site, placement) + 3) / 4, 32);
  for (int index = 0; index < tries; ++index) {
    const auto fitting = fitting_at(site, shifted(placement, site.rule, index));
    if (fitting && reaches_beyond(*fitting, passages)) return true;
  }
  return false;
}

}  // namespace gridwalk::maps
