#include <algorithm>
#include <cmath>
#include <functional>

#include "grid/random.hpp"
#include "io/polygon_text.hpp"
#include "maps/support.hpp"
#include "strategies/exploration.hpp"
#include "support/doctest.hpp"
#include "support/tour_check.hpp"

namespace gridwalk::test {
namespace {

using doctest::Approx;
using IsFree = std::function<bool(Point)>;

/// The test's own idea of which source positions are free, beside the map that says the same.
struct Sample {
  Map map;
  IsFree is_free;
};

/// A floor of 40 × 30 pixels with thin walls and specks.
Sample random_floor(Random& random) {
  constexpr int width = 40;
  constexpr int height = 30;
  std::string rows;
  for (int y = 0; y < height; ++y) rows += std::string(width, '.') + '/';
  for (int wall = 0; wall < 8; ++wall) {
    Cell at{random.below(width), random.below(height)};
    const Cell step{random.between(-1, 1), random.between(0, 1)};
    for (int left = 12; left > 0 && Box{{}, width, height}.contains(at); --left, at = at + step) {
      rows[at.row * (width + 1) + at.column] = '#';
    }
  }
  return {map_of(pgm(rows)), [rows](Point point) {
            return point.x >= 0 && point.x < width && point.y >= 0 && point.y < height &&
                   rows[static_cast<int>(point.y) * (width + 1) + static_cast<int>(point.x)] == '.';
          }};
}

bool encloses(const std::vector<Point>& corners, Point point) {
  bool inside = false;
  Point a = corners.back();
  for (const Point b : corners) {
    if ((a.y > point.y) != (b.y > point.y) &&
        point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)) {
      inside = !inside;
    }
    a = b;
  }
  return inside;
}

/// A ring that crosses itself, with a thin fence for a hole.
Sample random_field(Random& random) {
  const auto corner = [&] {
    return Point{500 + random.below(4000) / 100.0, random.below(3000) / 100.0};
  };
  std::vector<Point> outer{{500, 0}, {540, 1}, {538, 30}};
  for (int count = 0; count < 4; ++count) outer.push_back(corner());
  const Point post = corner();
  const std::vector<Point> fence{post, corner(), post + Point{0.2, 0.2}};
  return {map_of(polygon_json(ring(outer) + ',' + ring(fence))),
          [=](Point point) { return encloses(outer, point) && !encloses(fence, point); }};
}

/// Calls `check(sample, result, fit)` for floors and fields on all grids.
void for_random_imports(
    const std::function<void(const Sample&, const ImportedMap&, CellFit)>& check) {
  static const auto imports = [] {
    std::vector<std::pair<Sample, ImportedMap>> all;
    Random random(61);
    for (int round = 0; round < 96; ++round) {
      Sample sample = round % 2 == 0 ? random_floor(random) : random_field(random);
      const CellFit fit = round % 4 < 2 ? CellFit::whole : CellFit::center;
      const double size = 0.4 + random.below(1000) / 503.0;
      const double angle = round < 48 ? 0 : random.below(3600) / 10.0;
      ImportedMap result =
          imported(sample.map,
                   {.grid = all_grids[round % 3], .cell_size = size, .fit = fit, .angle = angle});
      all.emplace_back(std::move(sample), std::move(result));
    }
    return all;
  }();
  for (std::size_t round = 0; round < imports.size(); ++round) {
    CAPTURE(round);
    const auto& [sample, result] = imports[round];
    check(sample, result, result.used.fit.value_or(CellFit::whole));
  }
}

bool line_is_free(const Sample& sample, const ImportedMap& result, Point from, Point to) {
  for (int part = 0; part < 16; ++part) {
    const Point point = from + (to - from) * ((part + 0.5) / 16);
    if (!sample.is_free(result.georeference.to_source(point))) return false;
  }
  return true;
}

TEST_CASE("no step crosses an obstacle, and a whole cell holds none") {
  for_random_imports([](const Sample& sample, const ImportedMap& result, CellFit fit) {
    const Tiling& tiling = result.polygon.tiling();
    int faults = 0;
    for (const Cell cell : result.polygon.free_cells()) {
      for (int side = 0; side < tiling.sides; ++side) {
        const Cell next = tiling.neighbour(cell, side);
        const bool is_step = result.polygon.is_free(next);
        faults +=
            is_step && !line_is_free(sample, result, tiling.center(cell), tiling.center(next));
        faults += fit == CellFit::whole &&
                  !line_is_free(sample, result, tiling.center(cell), tiling.corner(cell, side));
      }
    }
    CHECK(faults == 0);
  });
}

TEST_CASE("a cell beside the polygon is blocked only if an obstacle is near") {
  for_random_imports([](const Sample& sample, const ImportedMap& result, CellFit) {
    if (sample.map.kind == MapKind::field) return;
    const Polygon& polygon = result.polygon;
    const Tiling& tiling = polygon.tiling();
    // A corner is at most a step from the centre, and so is the far end of a step.
    const double reach = result.georeference.step;
    int faults = 0;
    for (const Cell cell : polygon.free_cells()) {
      for (int side = 0; side < tiling.sides; ++side) {
        if (polygon.is_free(tiling.neighbour(cell, side))) continue;
        const Point center =
            result.georeference.to_source(tiling.center(tiling.neighbour(cell, side)));
        bool is_clear = true;
        const int span = static_cast<int>(std::ceil(reach));
        Box{{}, 1, 1}.grown(span).for_each([&](Cell away) {
          is_clear = is_clear && sample.is_free(center + Point{1.0 * away.column, 1.0 * away.row});
        });
        faults += is_clear;
      }
    }
    CHECK(faults == 0);
  });
}

TEST_CASE("the polygon is one part, starts on its outer boundary, and can be explored") {
  for_random_imports([](const Sample&, const ImportedMap& result, CellFit) {
    const Polygon& polygon = result.polygon;
    const Exploration exploration = explore(polygon, default_strategy());
    CHECK(exploration.measures.cells == result.cells);
    CHECK(exploration.measures.unreachable == 0);
    CHECK(polygon.start() == polygon.free_cells().front());
    CHECK(polygon.start().row == 0);
    CHECK(tour_fault(polygon, exploration.tour.cells()) == "");
  });
}

TEST_CASE("the free and the covered area agree with counting points") {
  for_random_imports([](const Sample& sample, const ImportedMap& result, CellFit) {
    const Point sheet = sample.map.sheet_size();
    constexpr int lines = 150;
    int free = 0;
    int covered = 0;
    Random random(7);
    Box{{}, lines, lines}.for_each([&](Cell at) {
      const Point point =
          result.on_sheet.to_plane(Point{sheet.x * (at.column + random.below(1000) / 1e3),
                                         sheet.y * (at.row + random.below(1000) / 1e3)} *
                                   (1.0 / lines));
      if (!sample.is_free(result.georeference.to_source(point))) return;
      ++free;
      covered += result.polygon.is_free(result.polygon.tiling().cell_at(point));
    });
    CHECK(result.free_area == Approx(sheet.x * sheet.y * free / (lines * lines)).epsilon(0.015));
    CHECK(std::abs(result.coverage() - 1.0 * covered / free) < 0.015);
  });
}

/// By trying points on circles round points of each step.
bool tour_keeps_clear(const Sample& sample, const ImportedMap& result, std::span<const Cell> tour,
                      double radius) {
  const Tiling& tiling = result.polygon.tiling();
  for (std::size_t step = 1; step < tour.size(); ++step) {
    const Point from = result.georeference.to_source(tiling.center(tour[step - 1]));
    const Point to = result.georeference.to_source(tiling.center(tour[step]));
    for (int at = 0; at < 4 * 24; ++at) {
      const Point middle = from + (to - from) * (at % 4 / 4.0);
      if (!sample.is_free(middle + Point{std::cos(at), std::sin(at)} * radius)) return false;
    }
  }
  return true;
}

TEST_CASE("a tour keeps its clearance on every grid and at any angle, and reports the least") {
  Random random(19);
  int tight = 0;
  for (int round = 0; round < 36; ++round) {
    CAPTURE(round);
    const Sample sample = round % 2 == 0 ? random_floor(random) : random_field(random);
    ImportOptions options{.grid = all_grids[round % 3],
                          .fit = round % 4 < 2 ? CellFit::whole : CellFit::center};
    const double wanted = 0.5 + random.below(100) / 100.0;
    options.tool_width = 2 * wanted;
    if (options.fit == CellFit::center || round % 5 == 0) {
      options.tool_width = 2 + random.below(100) / 50.0;
      options.clearance = wanted;
    }
    options.angle = round < 12 ? 0 : random.below(900) / 10.0;
    const ImportedMap result = imported(sample.map, options);
    const std::vector<Cell> tour = explore(result.polygon, default_strategy()).tour.cells();
    const double least = least_clearance(sample.map, result, tour);
    CHECK(least >= wanted * (1 - 1e-9));
    CHECK(tour_keeps_clear(sample, result, tour, least * (1 - 1e-6)));
    tight += !tour_keeps_clear(sample, result, tour, least * 1.1);
  }
  // Trying points may miss the tip of a corner.
  CHECK(tight >= 33);
}

TEST_CASE("a start chooses its part and the cell nearest to it, never one behind a wall") {
  Random random(23);
  for (int round = 0; round < 36; ++round) {
    CAPTURE(round);
    const Sample sample = round % 2 == 0 ? random_floor(random) : random_field(random);
    const Point start =
        sample.map.sheet.to_source({random.below(4000) / 100.3, random.below(3000) / 100.3});
    const auto result = rasterize(
        sample.map,
        {.grid = all_grids[round % 3], .cell_size = 1.3, .start = start, .angle = round * 7.0});
    if (!result) {
      CHECK(mentions(result.error().message,
                     sample.is_free(start) ? "fits near the start" : "The start "));
      continue;
    }
    CHECK(sample.is_free(start));
    const Tiling& tiling = result->polygon.tiling();
    const Point asked = result->georeference.to_plane(start);
    CHECK(line_is_free(sample, *result, asked, tiling.center(result->polygon.start())));
    const Cell own = tiling.cell_at(asked);
    if (result->polygon.is_free(own)) CHECK(result->polygon.start() == own);
  }
}

TEST_CASE("squares of one pixel are the pixels, and the largest part is kept") {
  const ImportedMap result = imported(map_of(pgm(".####/##..#/#.#../###.#/")), {Grid::square, 1.0});
  CHECK(write_polygon(result.polygon) == "grid square\nS.#\n#..\n#.#\n");
  CHECK(result.left_out.cells == 2);
  CHECK(result.left_out.parts == 2);
  CHECK(result.preview_rectangle.corner == Point{-2.5, -1.5});
  CHECK(result.preview_rectangle.size == Point{5, 4});
}

TEST_CASE("every part is counted once, on every grid") {
  Random random(3);
  for (int round = 0; round < 60; ++round) {
    std::string rows;
    for (int at = 1; at <= 12 * 13; ++at)
      rows += at % 13 == 0 ? '/' : (random.below(5) < 2 ? '#' : '.');
    // Cells this small keep the parts of the pixels, which squares of one pixel give exactly.
    const Map map = map_of(pgm(rows));
    const int parts = imported(map, {Grid::square, 1.0}).left_out.parts;
    for (const Grid grid : all_grids) CHECK(imported(map, {grid, 0.13}).left_out.parts == parts);
  }
}

TEST_CASE("a MovingAI map keeps its doors and walls on the other grids") {
  const Map map = map_of("height 5\nwidth 7\nmap\n...@...\n.......\n.@@@@@.\n.......\n...@...\n");
  for (const Grid grid : all_grids) {
    const ImportedMap result = imported(map, {grid});
    CHECK(result.left_out.cells == 0);
    CHECK(measure(result.polygon).holes == 1);
    const double size = result.georeference.step;
    CHECK(result.cells * tiling_of(grid).cell_area() * size * size == Approx(28).epsilon(0.1));
  }
}

TEST_CASE("the default size and the least of the range work on every grid") {
  const std::string lane = std::string(5000, '.') + '/';
  for (const std::string& file : {pgm("./"), pgm(concat(lane, lane, lane, lane, lane, lane)),
                                  polygon_json(rectangle({1000, 0}, {9000, 20}))}) {
    const Map map = map_of(file);
    const CellSizeRange range = map.cell_sizes();
    for (const Grid grid : all_grids) {
      CHECK(map.default_cell_size(grid) >= range.least);
      CHECK(map.default_cell_size(grid) <= range.most);
      CHECK(rasterize(map, {grid}).has_value());
      CHECK(rasterize(map, {grid, range.least}).has_value());
    }
  }
  CHECK(map_of(polygon_json(rectangle({1000, 0}, {200, 150}))).default_cell_size() == 3);
}

TEST_CASE("a map at the limit of columns opens, and one beyond it is refused") {
  CHECK(imported(map_of(pgm(std::string(max_extent, '.') + '/')), {Grid::square, 1.0}).cells ==
        max_extent);
  const Map wide = map_of(pgm(std::string(max_extent + 1, '.') + '/'));
  for (const double size : {1.0, 1e-3, 1e-300}) {
    CHECK(mentions(rasterize(wide, {Grid::square, size}).error().message, "limit of 4096"));
  }
  const Map margin = map_of(pgm(std::string(9000, '#') + "../"));
  CHECK(imported(margin, {Grid::square, 0.5}).cells == 8);
}

}  // namespace
}  // namespace gridwalk::test
