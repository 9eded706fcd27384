#include "app/board/board_data.hpp"

#include <algorithm>

#include "picture/ledger.hpp"
#include "picture/path.hpp"

namespace gridwalk {
namespace {

std::uint32_t packed_step(int step) { return std::min<std::uint32_t>(step, never_in_texel); }

Texel texel_of(const View& view, Cell cell) {
  const int first = view.first_visit(cell);
  const int layer = view.layer(cell);
  const bool all_shown = !view.is_fogged();
  Terrain terrain = view.terrain(cell);
  // The robot cannot tell a hole from the outside. Under fog, hatching marks any blocked cell.
  if (!all_shown && (terrain == Terrain::hole || terrain == Terrain::outside)) {
    terrain = view.display.sight == Sight::known ? Terrain::hole : Terrain::outside;
  }
  const bool in_offset = view.display.offset > 0 && layer > view.display.offset;
  return {
      packed_step(first) | static_cast<std::uint32_t>(terrain) << 26U | (in_offset ? 1U << 30U : 0),
      packed_step(first == never ? never : view.track->visit_after(first)) |
          static_cast<std::uint32_t>((layer + 9) % 10) << 26U,
      all_shown ? 0 : packed_step(view.shown_from(cell))};
}

class StrokeList {
 public:
  StrokeList(const View& view, const Box& cells, Cell first)
      : view_(view),
        tiling_(view.polygon().tiling()),
        window_(overlap(cells, view.polygon().box())),
        origin_(tiling_.center(first) - tiling_.center({})) {
    strokes.pieces.reserve(2 * static_cast<std::size_t>(window_.columns) * window_.rows);
  }

  template <class Inside, class From>
  void add_border(Inside inside, From shown_from) {
    for_each_border(tiling_, window_, inside, [&](Cell cell, int side) {
      const Point from = tiling_.corner(cell, side);
      const Point third = (tiling_.corner(cell, side + 1) - from) * (1.0 / 3);
      add({{from, from + third, from + third * 2, from + third * 3}},
          shown_from(cell, tiling_.neighbour(cell, side)), 0);
    });
  }

  void add_path(const Track& track, bool marks_returns) {
    const auto& stops = track.tour.stops;
    const Frame& frame = view_.polygon().frame();
    window_.for_each([&](Cell cell) {
      for (int step = track.first_visit[frame.place(cell)]; step != never;
           step = track.next_visit[step]) {
        const bool is_last = step == track.steps();
        int flags =
            (step == 0 ? StrokePiece::begins_here : 0) | (is_last ? StrokePiece::ends_here : 0);
        if (marks_returns && !stops[step].first_visit) flags |= StrokePiece::returns_in;
        if (marks_returns && !is_last && !stops[step + 1].first_visit)
          flags |= StrokePiece::returns_out;
        add(curve_through(view_.polygon(), track, step), step, flags);
      }
    });
  }

  void end(StrokeKind kind) {
    strokes.ends[static_cast<std::size_t>(kind)] = strokes.pieces.size();
  }

  Strokes strokes;

 private:
  void add(const Curve& curve, int step, int flags) {
    StrokePiece piece{{}, static_cast<std::int32_t>(packed_step(step)), flags};
    for (std::size_t index = 0; index < curve.points.size(); ++index) {
      piece.points[2 * index] = static_cast<float>(curve.points[index].x - origin_.x);
      piece.points[2 * index + 1] = static_cast<float>(curve.points[index].y - origin_.y);
    }
    strokes.pieces.push_back(piece);
  }

  const View& view_;
  const Tiling& tiling_;
  Box window_;
  Point origin_;
};

}  // namespace

void Texels::extend(const View& view, int most) {
  const int width = columns();
  values.reserve(static_cast<std::size_t>(width) * rows());
  for (; most > 0 && !is_complete(); most -= width) {
    const int row = static_cast<int>(values.size()) / width;
    for (int column = 0; column < width; ++column) {
      // Sampling the same corner of each block could hit only the walls of a maze.
      const Cell within =
          stride == 1 ? Cell{} : Cell{(row + column / 2) % stride, (column + row / 2) % stride};
      values.push_back(texel_of(view, window.first + Cell{column * stride, row * stride} + within));
    }
  }
}

void Texels::tint(const View& view, std::span<const Component> components,
                  std::span<const CellMark> marks) {
  const auto add = [&](Cell cell, std::uint32_t bits) {
    if (!window.contains(cell)) return;
    const Cell at = cell - window.first;
    values[at.row / stride * columns() + at.column / stride].first |= bits;
  };
  for (const Component& component : components) {
    for (const Cell cell : component.cells) {
      add(cell, static_cast<std::uint32_t>(component.type) << 28U);
    }
  }
  if (view.ledger != nullptr) {
    const auto debts = view.ledger->due_in(view);
    for (std::size_t debt = 0; debt < debts.size(); ++debt) {
      for (const Cell cell : debts[debt].payers)
        add(cell, static_cast<std::uint32_t>(debt_hue(debt) + 1) << 28U);
    }
  }
  for (const CellMark& mark : marks) {
    if (mark.role == MarkRole::area) add(mark.cell, 1U << 31U);
  }
}

Strokes make_strokes(const View& view, const Box& cells, Cell first) {
  StrokeList list(view, cells, first);
  if (view.display.offset > 0) {
    list.add_border([&](Cell cell) { return view.in_offset(cell); },
                    [&](Cell inside, Cell) { return view.shown_from(inside); });
  }
  list.end(StrokeKind::offset);
  list.add_border([&](Cell cell) { return view.polygon().is_free(cell); },
                  [&](Cell free, Cell blocked) { return view.wall_shown_from(free, blocked); });
  list.end(StrokeKind::walls);
  if (view.overlay != nullptr) list.add_path(*view.overlay, false);
  list.end(StrokeKind::overlay);
  if (view.track != nullptr && view.display.path) list.add_path(*view.track, view.display.returns);
  list.end(StrokeKind::path);
  return std::move(list.strokes);
}

}  // namespace gridwalk
