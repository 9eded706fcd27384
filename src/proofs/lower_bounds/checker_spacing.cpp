// Checks that later blocks never touch earlier ones, in any chain however long. This is step 1 of
// the argument in docs/lower-bounds.md.
//
// The infinite claim reduces to a finite one. All blocks advance in one direction, the drift, and
// no cell lies more than a fixed overhang behind its block's entry. So once an entry is far enough
// ahead of a shape, that block and all after it are out of reach. The others are laid out and
// compared.
#include <algorithm>
#include <set>
#include <tuple>

#include "proofs/lower_bounds/checker.hpp"

namespace gridwalk {
namespace {

/// No two cells that share a corner have their centres further apart, on any grid.
constexpr double touching_distance = 2 + tolerance;
/// A search with more placements fails the check.
constexpr long long max_placements = 2'000'000;

using Corners = std::set<std::pair<int, int>>;

template <class Cells>
Corners corners_of(const Tiling& tiling, const Cells& cells) {
  Corners corners;
  for (const Cell cell : cells) {
    for (int corner = 0; corner < tiling.sides; ++corner) {
      const LatticePoint point = tiling.lattice_corner(cell, corner);
      corners.emplace(point.x, point.y);
    }
  }
  return corners;
}

/// The cells that no later block may hold: they overlap the shape, or meet it, outside its exit.
std::set<Cell> too_close(const Tiling& tiling, const Shape& shape) {
  const Corners at_exit = corners_of(tiling, shape.exit);
  std::set<Cell> close;
  for (const Cell cell : shape.tour) {
    if (cell == shape.exit[0] || cell == shape.exit[1]) continue;
    close.insert(cell);
    const Corners own = corners_of(tiling, std::array{cell});
    for (int index = 0; index < tiling.ring_size; ++index) {
      const Cell other = tiling.ring_cell(cell, index);
      if (index % tiling.ring_stride() == 0) close.insert(other);
      for (const auto& corner : corners_of(tiling, std::array{other})) {
        if (own.contains(corner) && !at_exit.contains(corner)) close.insert(other);
      }
    }
  }
  for (const Cell cell : shape.exit) close.erase(cell);
  return close;
}

/// How far `point` lies ahead of a block's entry.
double advance(const Tiling& tiling, const Tree& tree, Point point) {
  return dot(point - middle(tiling, entry_joint), bearing(tree.drift));
}

/// Checks that all blocks drift one way and each exit gains ground. Gives the most that any cell
/// lies behind its block's entry.
Result<double> check_drift(const Playbook& playbook) {
  const Tiling& tiling = tiling_of(playbook.grid);
  const Placement unmoved(tiling, entry_joint, false);
  double overhang = 0;
  for (std::size_t index = 0; index < playbook.trees.size(); ++index) {
    const Tree& tree = playbook.trees[index];
    for (const Shape& shape : tree.shapes) {
      if (advance(tiling, tree, middle(tiling, shape.exit)) < tolerance) {
        return failure("In tree ", index, ", an exit gains no ground.");
      }
      for (const Cell cell : shape.tour) {
        overhang = std::max(overhang, -advance(tiling, tree, tiling.center(cell)));
      }
      for (const int first : {0, 1}) {
        if (shape.next[first] < 0) continue;
        const Point error = unmoved.next(shape.exit, first).own_direction(bearing(tree.drift)) -
                            bearing(playbook.trees[shape.next[first]].drift);
        if (dot(error, error) > tolerance * tolerance) {
          return failure("In tree ", index, ", a next block drifts another way.");
        }
      }
    }
  }
  return overhang;
}

/// Lays out every chain that can follow `earlier`, until it has drifted out of reach for good.
Result<void> check_followers(const Playbook& playbook, const Tree& tree, const Shape& earlier,
                             double overhang, long long& placements) {
  const Tiling& tiling = tiling_of(playbook.grid);
  const std::set<Cell> close = too_close(tiling, earlier);
  double reach = 0;
  for (const Cell cell : earlier.tour) {
    reach = std::max(reach, advance(tiling, tree, tiling.center(cell)) + touching_distance);
  }

  std::set<std::tuple<int, Cell, Cell, bool>> seen;
  std::vector<std::pair<int, Placement>> open;
  const auto follow = [&](const Shape& shape, const Placement& placement) {
    for (const int first : {0, 1}) {
      if (shape.next[first] < 0) continue;
      const Placement next = placement.next(shape.exit, first);
      if (advance(tiling, tree, middle(tiling, next.entry())) - overhang > reach) continue;
      if (seen.emplace(shape.next[first], next.entry()[0], next.entry()[1], next.mirrored())
              .second) {
        open.emplace_back(shape.next[first], next);
      }
    }
  };
  follow(earlier, Placement(tiling, entry_joint, false));
  while (!open.empty()) {
    const auto [index, placement] = open.back();
    open.pop_back();
    for (const Shape& later : playbook.trees[index].shapes) {
      if (++placements > max_placements) return failure("has too many followers to check");
      for (const Cell cell : later.tour) {
        if (close.contains(placement.outer(cell))) return failure("is touched by tree ", index);
      }
      follow(later, placement);
    }
  }
  return {};
}

}  // namespace

Result<long long> check_spacing(const Playbook& playbook) {
  const auto overhang = check_drift(playbook);
  if (!overhang) return failure(overhang.error().message);
  long long placements = 0;
  for (std::size_t index = 0; index < playbook.trees.size(); ++index) {
    const Tree& tree = playbook.trees[index];
    for (std::size_t shape = 0; shape < tree.shapes.size(); ++shape) {
      const auto clear = check_followers(playbook, tree, tree.shapes[shape], *overhang, placements);
      if (!clear)
        return failure("In tree ", index, ", shape ", shape, " ", clear.error().message, ".");
    }
  }
  return placements;
}

}  // namespace gridwalk
