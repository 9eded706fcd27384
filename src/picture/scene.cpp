#include "picture/scene.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "grid/result.hpp"
#include "io/plain_text.hpp"
#include "picture/chain.hpp"
#include "picture/components.hpp"
#include "picture/ledger.hpp"
#include "picture/path.hpp"
#include "picture/shapes.hpp"

namespace gridwalk {
namespace {

using Form = SceneShape::Form;

std::vector<Point> arrowhead(Pose pose, double size) {
  const Point ahead = pose.heading * size;
  const Point left{ahead.y, -ahead.x};
  return {pose.position + ahead, pose.position - ahead * 0.7 + left * 0.62,
          pose.position - ahead * 0.7 - left * 0.62};
}

void extend(SceneShape& shape, const Curve& curve) {
  const auto joins = [&](Point end) {
    return std::abs(end.x - curve.points[0].x) + std::abs(end.y - curve.points[0].y) < 1e-6;
  };
  // TeX runs out of memory on very long paths.
  if (shape.runs.empty() || !joins(shape.runs.back().back()) || shape.runs.back().size() > 600) {
    shape.runs.push_back({curve.points[0]});
  }
  shape.runs.back().insert(shape.runs.back().end(), curve.points.begin() + 1, curve.points.end());
}

class Painter {
 public:
  Painter(const View& view, const Box& box, const Palette& palette)
      : view_(view), tiling_(view.polygon().tiling()), box_(box), palette_(palette) {}

  Scene paint() && {
    scene_.area = area_of(tiling_, box_).grown(0.2);
    const auto components = view_.display.splits && view_.ledger == nullptr
                                ? components_at(view_)
                                : std::vector<Component>();
    const auto marks = view_.track != nullptr ? view_.track->tour.annotations.marks_at(view_.step)
                                              : std::vector<CellMark>();
    paint_cells(components, marks);
    paint_gates(marks);
    paint_borders();
    if (view_.overlay != nullptr) paint_overlay(*view_.overlay);
    if (view_.track != nullptr && view_.display.path) paint_path(*view_.track);
    if (view_.chain != nullptr) draw_blocks(scene_, view_, palette_);
    if (view_.ledger != nullptr) paint_ledger();
    paint_marks();
    paint_labels(components);
    paint_mark_labels(marks);
    return std::move(scene_);
  }

 private:
  bool is_shown(Cell cell) const { return view_.shown_from(cell) <= view_.step; }
  void add(SceneShape shape) {
    if (!shape.runs.empty()) scene_.shapes.push_back(std::move(shape));
  }

  void fill(Cell cell, Color color) {
    auto shape = std::find_if(scene_.shapes.begin(), scene_.shapes.end(),
                              [color](const SceneShape& other) { return other.color == color; });
    if (shape == scene_.shapes.end()) {
      shape = scene_.shapes.insert(
          shape, {Form::areas, color, 0.02, false, blend(color, palette_.lines, 0.16)});
    }
    auto& corners = shape->runs.emplace_back();
    for (int index = 0; index < tiling_.sides; ++index) {
      corners.push_back(tiling_.corner(cell, index));
    }
  }

  Color floor_color(Cell cell) const {
    if (view_.terrain(cell) == Terrain::unreachable) return palette_.outside;
    if (view_.display.layers) {
      return blend(palette_.floor, palette_.deepest_layer, layer_shade(view_.layer(cell)));
    }
    const int first = view_.first_visit(cell);
    if (first > view_.step) return palette_.floor;
    if (view_.track->visit_after(first) <= view_.step) return palette_.revisited;
    return palette_.visited[(view_.layer(cell) + 1) % 2];
  }

  void paint_cells(const std::vector<Component>& components, const std::vector<CellMark>& marks) {
    const Frame& frame = view_.polygon().frame();
    std::vector<std::uint8_t> tint(frame.size(), 0);
    for (const Component& component : components) {
      for (const Cell cell : component.cells) {
        tint[frame.place(cell)] = static_cast<std::uint8_t>(component.type);
      }
    }
    if (view_.ledger != nullptr) {
      const auto debts = view_.ledger->due_in(view_);
      for (std::size_t debt = 0; debt < debts.size(); ++debt) {
        for (const Cell cell : debts[debt].payers)
          tint[frame.place(cell)] = static_cast<std::uint8_t>(debt_hue(debt) + 1);
      }
    }
    std::vector<bool> in_area(frame.size(), false);
    for (const CellMark& mark : marks) {
      if (mark.role == MarkRole::area && frame.box().contains(mark.cell)) {
        in_area[frame.place(mark.cell)] = true;
      }
    }
    box_.for_each([&](Cell cell) {
      const bool marked = frame.box().contains(cell) && in_area[frame.place(cell)];
      if (!is_shown(cell)) {
        fill(cell, marked ? blend(palette_.fog, palette_.area, 0.6) : palette_.fog);
      } else if (marked && view_.polygon().is_free(cell)) {
        fill(cell, palette_.area);
      } else if (view_.polygon().is_free(cell)) {
        const int type = tint[frame.place(cell)];
        fill(cell, type != 0 ? palette_.components[type - 1] : floor_color(cell));
      } else if (view_.is_fogged() || view_.terrain(cell) == Terrain::hole) {
        // On white paper these would look free.
        fill(cell, blend(palette_.outside, palette_.hatching, 0.6));
      }
    });
  }

  void paint_gates(const std::vector<CellMark>& marks) {
    SceneShape outlines{Form::lines, palette_.gate, 0.075};
    for (const CellMark& mark : marks) {
      if (mark.role != MarkRole::gate || !box_.contains(mark.cell)) continue;
      const Point center = tiling_.center(mark.cell);
      auto& corners = outlines.runs.emplace_back();
      for (int index = 0; index <= tiling_.sides; ++index) {
        corners.push_back(center + (tiling_.corner(mark.cell, index) - center) * 0.84);
      }
    }
    add(std::move(outlines));
  }

  void paint_borders() {
    const auto side_of = [&](Cell cell, int side) {
      return std::vector{tiling_.corner(cell, side), tiling_.corner(cell, side + 1)};
    };
    SceneShape offset{Form::lines, palette_.split, 0.06};
    for_each_border(
        tiling_, box_, [&](Cell cell) { return view_.in_offset(cell); },
        [&](Cell cell, int side) {
          if (is_shown(cell)) offset.runs.push_back(side_of(cell, side));
        });
    add(std::move(offset));
    SceneShape walls{Form::lines, palette_.wall, 0.085};
    for_each_border(
        tiling_, box_, [&](Cell cell) { return view_.polygon().is_free(cell); },
        [&](Cell cell, int side) {
          if (view_.wall_shown_from(cell, tiling_.neighbour(cell, side)) <= view_.step) {
            walls.runs.push_back(side_of(cell, side));
          }
        });
    add(std::move(walls));
  }

  /// Calls `visit(step, curve)` with the two halves of each step up to `last`.
  template <class Visit>
  void for_each_half(const Track& track, int last, Visit visit) const {
    for (int step = 0; step <= last; ++step) {
      if (!box_.contains(track.cell(step))) continue;
      const Curve curve = curve_through(view_.polygon(), track, step);
      if (step > 0) visit(step, curve.first_half());
      if (step < last) visit(step + 1, curve.second_half());
    }
  }

  void paint_overlay(const Track& track) {
    SceneShape band{Form::curves, blend(palette_.optimum, palette_.floor, 0.6), 0.24};
    for_each_half(track, track.steps(), [&](int, const Curve& half) { extend(band, half); });
    add(std::move(band));
  }

  void paint_path(const Track& track) {
    SceneShape forward{Form::curves, palette_.path, 0.085};
    SceneShape back{Form::curves, palette_.return_path, 0.085, true};
    SceneShape arrows{Form::areas, palette_.path};
    int marked = 0;
    for_each_half(track, view_.step, [&](int step, const Curve& half) {
      const bool returns = view_.display.returns && !track.tour.stops[step].first_visit;
      extend(returns ? back : forward, half);
      if (returns || step < marked + (marked == 0 ? 1 : 6)) return;
      marked = step;
      const Point heading = tiling_.center(track.cell(step)) - tiling_.center(track.cell(step - 1));
      arrows.runs.push_back(arrowhead({half.points[3], heading}, 0.17));
    });
    add(std::move(forward));
    add(std::move(back));
    add(std::move(arrows));
  }

  /// Over another tour, a caption says whose wasted steps these are.
  void paint_ledger() {
    draw_ledger(scene_, view_, box_, palette_);
    if (view_.ledger->describes(view_.track)) return;
    const double size = scene_.area.width() / 26;
    scene_.labels.push_back({{scene_.area.middle().x, scene_.area.high.y + size},
                             "The ledger is that of the tour of Pockets",
                             size,
                             palette_.wall});
    scene_.area.high.y += 2 * size;
  }

  void paint_marks() {
    const Polygon& polygon = view_.polygon();
    if (view_.track != nullptr && view_.display.splits) {
      SceneShape splits{Form::areas, palette_.split, 0.04, false, palette_.floor};
      for (const Split& split : view_.track->tour.splits) {
        if (split.step > view_.step || !box_.contains(view_.track->cell(split.step))) continue;
        const Point at = curve_through(polygon, *view_.track, split.step).at(0.5);
        splits.runs.push_back(regular_polygon(at, 0.22, 4));
      }
      add(std::move(splits));
    }
    if (polygon.has_start() && box_.contains(polygon.start())) {
      const Point start = tiling_.center(polygon.start());
      add({Form::areas,
           palette_.floor,
           0.05,
           false,
           palette_.wall,
           {regular_polygon(start, 0.29, 32)}});
      scene_.labels.push_back({start, "S", 0.38, palette_.wall});
    }
    if (view_.track == nullptr) return;
    const Cell robot = view_.track->cell(view_.step);
    if (robot == polygon.start() || !box_.contains(robot)) return;
    const Pose pose = robot_pose(polygon, *view_.track, view_.step);
    add({Form::areas, palette_.robot, 0, false, 0, {regular_polygon(pose.position, 0.3, 32)}});
    add({Form::areas, palette_.on_robot, 0, false, 0, {arrowhead(pose, 0.17)}});
  }

  void paint_labels(const std::vector<Component>& components) {
    // These keep the numbers clear of the path.
    SceneShape discs{Form::areas, palette_.floor};
    box_.for_each([&](Cell cell) {
      if (!is_shown(cell)) return;
      for (const CellNumber& number : cell_numbers(view_, cell)) {
        if (number.value == 0) continue;
        const Point at = tiling_.center(cell) + number.shift;
        discs.runs.push_back(regular_polygon(at, 0.2, 16));
        scene_.labels.push_back({at, concat(number.prefix, number.value),
                                 view_.display.path ? 0.3 : 0.4,
                                 number.prefix.empty() ? palette_.wall : palette_.return_path});
      }
    });
    if (view_.display.path) add(std::move(discs));
    for (const Component& component : components) {
      const Cell cell = label_cell(view_, component);
      if (!box_.contains(cell) || !is_shown(cell)) continue;
      scene_.labels.push_back(
          {tiling_.center(cell), std::string(numeral(component.type)), 0.55, palette_.wall});
    }
  }

  /// Low in the cell, clear of the start's letter and the numbers, and on a plate over the path.
  void paint_mark_labels(const std::vector<CellMark>& marks) {
    SceneShape plates{Form::areas, palette_.floor};
    for (const CellMark& mark : marks) {
      const std::string text = plain_text(view_.track->tour.annotations.label(mark), 10);
      if (text.empty() || !box_.contains(mark.cell)) continue;
      const double ems = 0.62 * count_characters(text);
      const double size = std::min(0.26, 0.8 / ems);
      const Point at = tiling_.center(mark.cell) + Point{0, 0.3};
      const Point across{size * (ems / 2 + 0.1), 0};
      const Point down{0, size * 0.52};
      plates.runs.push_back(
          {at - across - down, at + across - down, at + across + down, at - across + down});
      scene_.labels.push_back({at, text, size, palette_.split});
    }
    add(std::move(plates));
  }

  const View& view_;
  const Tiling& tiling_;
  Box box_;
  const Palette& palette_;
  Scene scene_;
};

}  // namespace

Scene make_scene(const View& view, const Box& box, const Palette& palette) {
  View complete = view;
  std::optional<Ledger> ledger;
  if (view.display.ledger && view.ledger == nullptr) {
    if (auto found = ledger_of(view.polygon()))
      complete.ledger = &ledger.emplace(std::move(*found));
  }
  return Painter(complete, box.empty() ? Box{{}, 1, 1} : box, palette).paint();
}

Scene side_by_side(std::vector<Scene> scenes, std::span<const std::string> captions) {
  Scene all{scenes.front().area, {}, {}};
  const double text = std::max(0.3, all.area.width() / 26);
  double left = all.area.low.x;
  for (std::size_t index = 0; index < scenes.size(); ++index) {
    Scene& scene = scenes[index];
    const Point shift{left - scene.area.low.x, 0};
    scene.labels.push_back({{scene.area.middle().x, scene.area.high.y + text},
                            captions[index],
                            text,
                            light_palette.wall});
    for (SceneShape& shape : scene.shapes) {
      for (auto& run : shape.runs) {
        for (Point& point : run) point = point + shift;
      }
      all.shapes.push_back(std::move(shape));
    }
    for (Label& label : scene.labels) {
      label.center = label.center + shift;
      all.labels.push_back(std::move(label));
    }
    all.area.high = {left + scene.area.width(), scene.area.high.y + 2 * text};
    left = all.area.high.x + text;
  }
  return all;
}

std::string short_decimal(double value) {
  const long long thousandths = std::llround(std::abs(value) * 1000);
  std::string fraction = concat(1000 + thousandths % 1000);
  fraction.front() = '.';
  fraction.erase(fraction.find_last_not_of(".0") + 1);
  return concat(value < 0 && thousandths != 0 ? "-" : "", thousandths / 1000, fraction);
}

std::string hex_color(Color color) {
  std::string digits(6, '0');
  for (std::size_t at = 6; at-- > 0; color >>= 4U) digits[at] = "0123456789ABCDEF"[color & 15U];
  return digits;
}

}  // namespace gridwalk
