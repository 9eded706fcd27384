#pragma once

#include <array>
#include <memory>
#include <string_view>
#include <vector>

#include "grid/survey.hpp"
#include "io/display.hpp"
#include "picture/track.hpp"

namespace gridwalk {

/// A polygon, and what is known of it before any robot walks.
struct Ground {
  std::shared_ptr<const Polygon> polygon = std::make_shared<Polygon>();
  /// These two are empty while they are still being worked out.
  Survey survey;
  std::vector<std::uint16_t> layers;

  bool is_surveyed() const { return !layers.empty(); }
};

Ground make_ground(std::shared_ptr<const Polygon> polygon);

/// When an adversary decided each cell.
struct Fates {
  /// By place in the polygon's frame, the margin included. Cells that stayed undecided have
  /// `never`.
  std::vector<int> decided_at;
  /// From this step on the polygon is complete, so all other cells are blocked.
  int settled_at = never;
};

struct Chain;
struct Ledger;

/// One picture of a polygon and a tour. The board and the exports both draw from it.
struct View {
  const Ground* ground = nullptr;
  /// Null while there is no tour.
  const Track* track = nullptr;
  /// A second tour, drawn whole and thin.
  const Track* overlay = nullptr;
  /// Null unless an adversary builds the polygon.
  const Fates* fates = nullptr;
  int step = 0;
  Display display;
  /// Null unless the polygon is an adversary's chain, and its blocks are to be shown.
  const Chain* chain = nullptr;
  /// For `display.ledger`. If it is null, `make_scene` works it out.
  const Ledger* ledger = nullptr;

  const Polygon& polygon() const { return *ground->polygon; }
  /// Some cells may be hidden.
  bool is_fogged() const { return display.sight != Sight::everything || fates != nullptr; }
  bool has_undecided_cells() const { return fates != nullptr && step < fates->settled_at; }
  /// These take any cell of the plane.
  int first_visit(Cell cell) const;
  bool is_undecided(Cell cell) const;
  /// The step from which the cell is drawn as free or blocked rather than as fog.
  int shown_from(Cell cell) const;
  /// The step from which the wall between a free cell and a blocked neighbour is drawn.
  int wall_shown_from(Cell free, Cell blocked) const;
  int layer(Cell cell) const;
  Terrain terrain(Cell cell) const;
  bool in_offset(Cell cell) const { return display.offset > 0 && layer(cell) > display.offset; }
};

/// A number that an overlay writes into a cell.
struct CellNumber {
  /// 0 for none.
  int value = 0;
  std::string_view prefix;
  /// From the cell's centre.
  Point shift;
};

/// The cell's layer and its count of visits, as far as the display asks for them.
std::array<CellNumber, 2> cell_numbers(const View& view, Cell cell);

/// Calls `visit(Cell inside, int side)` for each side in `box` that leads out of a region.
template <class Inside, class Visit>
void for_each_border(const Tiling& tiling, const Box& box, Inside inside, Visit visit) {
  box.for_each([&](Cell cell) {
    if (!inside(cell)) return;
    for (int side = 0; side < tiling.sides; ++side) {
      if (!inside(tiling.neighbour(cell, side))) visit(cell, side);
    }
  });
}

/// The cells that lie in both boxes.
Box overlap(const Box& a, const Box& b);

/// A rectangle of the plane, or of the screen.
struct Area {
  Point low;
  Point high;

  friend bool operator==(const Area&, const Area&) = default;
  double width() const { return high.x - low.x; }
  double height() const { return high.y - low.y; }
  Point middle() const { return (low + high) * 0.5; }
  bool contains(Point point) const {
    return point.x >= low.x && point.x < high.x && point.y >= low.y && point.y < high.y;
  }
  Area grown(double margin) const {
    return {low - Point{margin, margin}, high + Point{margin, margin}};
  }
};

/// The smallest area that holds the cells of a box that is not empty.
Area area_of(const Tiling& tiling, const Box& box);

}  // namespace gridwalk
