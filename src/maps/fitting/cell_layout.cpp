#include "maps/fitting/cell_layout.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "maps/fitting/transit.hpp"

namespace gridwalk::maps {
namespace {

/// A path often runs exactly at the clearance, and rounding must not decide that.
constexpr double nearly = 1 - 1e-10;

}  // namespace

std::optional<CellLayout> CellLayout::of(const CellRule& rule, const Placement& placement) {
  CellProbe probe(*rule.space, rule.grid, rule.size, rule.fit, placement);
  const auto candidates = probe.candidates();
  if (!candidates) return std::nullopt;
  return CellLayout(rule, std::move(probe), *candidates);
}

CellLayout::CellLayout(const CellRule& rule, CellProbe probe, const Box& candidates)
    : rule_(rule),
      probe_(std::move(probe)),
      first_(candidates.first),
      frame_(rule.grid, {{0, 0}, candidates.columns, candidates.rows}),
      marks_(frame_.size()),
      part_at_(frame_.size(), no_part) {
  probe_cells();
  close_steps();
  if (rule_.to_cover != nullptr) drop_needless_transit();
  for_each([&](Place place) {
    if (part_at_[place] == no_part) fill_part(place);
  });
}

std::uint8_t CellLayout::marks_for(Cell cell) const {
  if (!probe_.center_is_free(cell)) return 0;
  const bool is_whole = probe_.is_whole(cell);
  if (!is_whole && rule_.fit == CellFit::whole) return 0;
  if (rule_.clearance == 0) return is_whole ? free : free | partial | near_wall;
  // A step between two centres that are this far from everything keeps the clearance.
  const double safe = norm({rule_.clearance, rule_.size / 2});
  const Point middle = probe_.center(cell);
  const double distance = rule_.space->clearance({middle, middle}, safe);
  if (distance < rule_.clearance * nearly) return 0;
  return free | (is_whole ? 0 : partial) | (distance < safe ? near_wall : 0);
}

void CellLayout::probe_cells() {
  // Most cells lie in the open, where one question answers for a whole block of them.
  constexpr int block = 16;
  const Box& all = frame_.box();
  for (int row = 0; row < all.rows; row += block) {
    for (int column = 0; column < all.columns; column += block) {
      const Box box{first_ + Cell{column, row}, std::min(block, all.columns - column),
                    std::min(block, all.rows - row)};
      const bool open = probe_.is_open(box, rule_.clearance);
      box.for_each([&](Cell cell) {
        marks_[frame_.place(cell - first_)] = open ? std::uint8_t{free} : marks_for(cell);
      });
    }
  }
}

bool CellLayout::step_is_allowed(Place from, Place to) const {
  if (rule_.clearance == 0) return probe_.step_is_free(cell(from), cell(to));
  return rule_.space->clearance({center(from), center(to)}, rule_.clearance) >=
         rule_.clearance * nearly;
}

Place CellLayout::cell_to_block(Place here, Place next) const {
  if (rule_.clearance == 0) {
    // A wall runs between them. The cell that has more of it goes.
    const bool keep_here = (marks_[next] & partial) != 0 &&
                           probe_.free_share(cell(here)) >= probe_.free_share(cell(next));
    return keep_here ? next : here;
  }
  // A cell with free cells on two separate sides may be a doorway. Else the roomier one stays.
  const auto worth = [&](Place place) {
    const int ring = frame_.tiling().ring_size;
    int arcs = 0;
    for (int index = 0; index < ring; ++index) {
      const bool begins = is_free(frame_.ring_place(place, index)) &&
                          !is_free(frame_.ring_place(place, (index + 1) % ring));
      arcs += begins ? 1 : 0;
    }
    const Point middle = center(place);
    return std::pair(arcs > 1,
                     rule_.space->clearance({middle, middle}, rule_.clearance + rule_.size));
  };
  return worth(here) >= worth(next) ? next : here;
}

void CellLayout::close_steps() {
  const int sides = frame_.tiling().sides;
  for_each([&](Place place) {
    for (int side = 0; (marks_[place] & near_wall) != 0 && side < sides; ++side) {
      const Place next = frame_.neighbour(place, side);
      const bool was_tried = (marks_[next] & near_wall) != 0 && next < place;
      if (is_free(next) && !was_tried && !step_is_allowed(place, next)) {
        marks_[cell_to_block(place, next)] = 0;
      }
    }
  });
}

CellProbe CellLayout::cover_probe() const {
  return {rule_.wanted(), rule_.grid, rule_.size, rule_.fit, probe_.placement()};
}

void CellLayout::drop_needless_transit() {
  const CellProbe wanted = cover_probe();
  std::vector<CellUse> uses(marks_.size(), CellUse::blocked);
  for_each([&](Place place) {
    uses[place] = wanted.center_is_free(cell(place)) ? CellUse::wanted : CellUse::transit;
  });
  if (const auto start = rule_.start ? cell_in_sight(*rule_.start, start_reach) : std::nullopt)
    uses[*start] = CellUse::wanted;
  join_through_transit(frame_, uses);
  for_each([&](Place place) {
    if (uses[place] != CellUse::wanted) {
      marks_[place] = 0;
    } else if (!wanted.is_whole(cell(place))) {
      marks_[place] |= partial;
    }
  });
}

/// It works along rows, which keeps its stack short and its memory accesses close together.
void CellLayout::fill_part(Place seed) {
  const int part = static_cast<int>(parts_.size());
  const auto is_new = [&](Place place) { return is_free(place) && part_at_[place] == no_part; };
  const int sides = frame_.tiling().sides;
  std::vector<Place> open{seed};
  int count = 0;
  while (!open.empty()) {
    Place place = open.back();
    open.pop_back();
    if (!is_new(place)) continue;
    // On all three grids, cells that follow each other in a row are neighbours.
    while (is_new(place - 1)) --place;
    const Place first = place;
    for (; is_new(place); ++place) part_at_[place] = part;
    count += place - first;
    for (Place along = first; along < place; ++along) {
      for (int side = 0; side < sides; ++side) {
        const Place next = frame_.neighbour(along, side);
        // Away from the row's beginning, the cell two back has already led into the same run.
        if (is_new(next) && (along < first + 2 || !is_new(next - 1) || !is_new(next - 2))) {
          open.push_back(next);
        }
      }
    }
  }
  parts_.push_back({count, seed});
}

double CellLayout::covered_by(int part) const {
  const CellProbe wanted = cover_probe();
  double covered = parts_[part].cells;
  for_each([&](Place place) {
    if ((marks_[place] & partial) != 0 && part_at_[place] == part) {
      covered -= 1 - wanted.free_share(cell(place));
    }
  });
  return covered;
}

std::optional<Place> CellLayout::cell_in_sight(Point point, double steps) const {
  const double reach = std::min(steps + 2 * rule_.clearance / rule_.size, 100.0);
  const Cell own = frame_.tiling().cell_at(probe_.to_plane(point)) - first_;
  std::optional<Place> nearest;
  double least = reach * rule_.size;
  const auto consider = [&](Cell other) {
    if (!frame_.box().contains(other) || !is_free(frame_.place(other))) return;
    const Point middle = probe_.center(first_ + other);
    if (norm(middle - point) >= least || !rule_.space->holds(trapezoid_of({point, middle}))) return;
    least = norm(middle - point);
    nearest = frame_.place(other);
  };
  consider(own);
  // Columns may be only 0.87 steps apart.
  if (!nearest) Box{own, 1, 1}.grown(static_cast<int>(1.16 * reach) + 1).for_each(consider);
  return nearest;
}

}  // namespace gridwalk::maps
