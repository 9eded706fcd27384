#include "picture/view.hpp"

#include <algorithm>

#include "grid/layers.hpp"

namespace gridwalk {
namespace {

int decided_at(const View& view, Cell cell) {
  if (view.fates == nullptr) return 0;
  const Polygon& polygon = view.polygon();
  if (!polygon.box().grown(1).contains(cell)) return view.fates->settled_at;
  return std::min(view.fates->decided_at[polygon.frame().place(cell)], view.fates->settled_at);
}

}  // namespace

Ground make_ground(std::shared_ptr<const Polygon> polygon) {
  const Polygon& cells = *polygon;
  return {std::move(polygon), survey(cells), layers(cells)};
}

int View::first_visit(Cell cell) const {
  if (track == nullptr || !polygon().box().contains(cell)) return never;
  return track->first_visit[polygon().frame().place(cell)];
}

bool View::is_undecided(Cell cell) const { return decided_at(*this, cell) > step; }

int View::shown_from(Cell cell) const {
  if (display.sight == Sight::everything) return decided_at(*this, cell);
  int from = first_visit(cell);
  if (display.sight == Sight::visited) return from;
  const Tiling& tiling = polygon().tiling();
  if (track != nullptr && polygon().box().contains(cell)) {
    // The same without bounds checks, since the board asks this of every cell in view.
    const Frame& frame = polygon().frame();
    const Place place = frame.place(cell);
    for (int side = 0; side < tiling.sides; ++side) {
      from = std::min(from, track->first_visit[frame.neighbour(place, side)]);
    }
    return from;
  }
  for (int side = 0; side < tiling.sides; ++side) {
    from = std::min(from, first_visit(tiling.neighbour(cell, side)));
  }
  return from;
}

int View::wall_shown_from(Cell free, Cell blocked) const {
  if (display.sight == Sight::visited) return first_visit(free);
  return std::max(shown_from(free), shown_from(blocked));
}

int View::layer(Cell cell) const {
  if (!ground->is_surveyed() || !polygon().box().contains(cell)) return 0;
  return ground->layers[polygon().frame().place(cell)];
}

Terrain View::terrain(Cell cell) const {
  if (!polygon().box().contains(cell)) return Terrain::outside;
  if (ground->is_surveyed()) return ground->survey.terrain[polygon().frame().place(cell)];
  return polygon().is_free(cell) ? Terrain::reachable : Terrain::outside;
}

std::array<CellNumber, 2> cell_numbers(const View& view, Cell cell) {
  const Display& display = view.display;
  // The start and the robot have marks of their own.
  if (!view.polygon().is_free(cell) || cell == view.polygon().start()) return {};
  if (view.track != nullptr && cell == view.track->cell(view.step)) return {};
  int visits = display.visits && view.track != nullptr
                   ? view.track->visits(view.polygon().frame().place(cell), view.step)
                   : 0;
  // Where the path is drawn, it already shows the single visits.
  if (display.path && visits == 1) visits = 0;
  const int layer = display.layers ? view.layer(cell) : 0;
  const Point apart{0, layer != 0 && visits != 0 ? 0.19 : 0};
  return {{{layer, "", apart * -1}, {visits, "×", apart}}};
}

Box overlap(const Box& a, const Box& b) {
  const Cell low{std::max(a.first.column, b.first.column), std::max(a.first.row, b.first.row)};
  const Cell high{std::min(a.last().column, b.last().column), std::min(a.last().row, b.last().row)};
  const Box both{low, high.column - low.column + 1, high.row - low.row + 1};
  return both.empty() ? Box{} : both;
}

Area area_of(const Tiling& tiling, const Box& box) {
  Area area{tiling.center(box.first), tiling.center(box.first)};
  // Two cells at each end include both kinds.
  for (const Cell from : {box.first, box.last() - Cell{1, 1}}) {
    overlap({from, 2, 2}, box).for_each([&](Cell cell) {
      for (int index = 0; index < tiling.sides; ++index) {
        const Point corner = tiling.corner(cell, index);
        area.low = {std::min(area.low.x, corner.x), std::min(area.low.y, corner.y)};
        area.high = {std::max(area.high.x, corner.x), std::max(area.high.y, corner.y)};
      }
    });
  }
  return area;
}

}  // namespace gridwalk
