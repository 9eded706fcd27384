#include "bench/families.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "grid/random.hpp"
#include "grid/random_polygon.hpp"
#include "grid/survey.hpp"

namespace gridwalk::bench {
namespace {

constexpr std::array<Cell, 4> directions{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// A square picture whose pixels are cells, or pairs of triangles. Pixels that share an edge are
/// then joined on every grid, so one drawing gives the same corridors and holes on all three.
class Canvas {
 public:
  Canvas(Grid grid, int extent) : pair_(width(grid)), polygon_(grid, extent * pair_, extent) {}

  /// The extent of a picture that holds `cells` cells when `share` of it is free.
  static int extent_for(Grid grid, int cells, double share) {
    return static_cast<int>(std::lround(std::sqrt(cells / share / width(grid))));
  }
  void paint(const Box& pixels, bool free = true) {
    const Box cells{
        {pixels.first.column * pair_, pixels.first.row}, pixels.columns * pair_, pixels.rows};
    cells.for_each([&](Cell cell) { polygon_.set_free(cell, free); });
  }
  const Polygon& polygon() const { return polygon_; }

 private:
  static int width(Grid grid) { return grid == Grid::triangle ? 2 : 1; }

  int pair_;
  Polygon polygon_;
};

Polygon disc(Grid grid, int cells, std::uint64_t /*seed*/) {
  const Tiling& tiling = tiling_of(grid);
  const double radius = std::sqrt(cells * tiling.cell_area() / std::numbers::pi);
  const Point middle{radius + 1, radius + 1};
  const Cell last = tiling.cell_at(middle * 2);
  Polygon polygon(grid, last.column + 1, last.row + 1);
  polygon.box().for_each([&](Cell cell) {
    const Point away = tiling.center(cell) - middle;
    polygon.set_free(cell, away.x * away.x + away.y * away.y <= radius * radius);
  });
  polygon.set_start(polygon.free_cells().front());
  return polygon;
}

/// Spine and teeth are 3 wide, like the corridors in which SmartDFS is at its worst.
Polygon comb(Grid grid, int cells, std::uint64_t /*seed*/) {
  const int extent = Canvas::extent_for(grid, cells, 0.75);
  Canvas canvas(grid, extent);
  canvas.paint({{0, 0}, extent, 3});
  for (int left = 0; left + 3 <= extent; left += 4) canvas.paint({{left, 0}, 3, extent});
  return canvas.polygon();
}

/// One corridor of width 1, from the outside in.
Polygon spiral(Grid grid, int cells, std::uint64_t /*seed*/) {
  const int extent = Canvas::extent_for(grid, cells, 0.5);
  Canvas canvas(grid, extent);
  Cell from{0, 0};
  for (int leg = 0, length = extent - 1; length > 1; ++leg) {
    const Cell direction = directions[leg % 4];
    const Cell to = from + Cell{direction.column * length, direction.row * length};
    canvas.paint(Box{from, 1, 1}.including(to));
    from = to;
    if (leg >= 2 && leg % 2 == 0) length -= 2;
  }
  return canvas.polygon();
}

/// Carved by a random depth-first search. Then `gaps` in 100 of the junctions lose another wall.
template <int width, int gaps>
Polygon maze(Grid grid, int cells, std::uint64_t seed) {
  constexpr int pitch = width + 1;
  constexpr double share = width * (pitch + gaps / 200.0) / (pitch * pitch);
  const int count = Canvas::extent_for(grid, cells, share) / pitch + 1;
  const Box junctions{{0, 0}, count, count};
  Canvas canvas(grid, count * pitch);
  const auto join = [&](Cell a, Cell b) {
    const Box both = Box{a, 1, 1}.including(b);
    canvas.paint({{both.first.column * pitch, both.first.row * pitch},
                  both.columns * pitch - 1,
                  both.rows * pitch - 1});
  };
  Random random(seed);
  Polygon carved(Grid::square, count, count);
  carved.set_free({0, 0});
  join({0, 0}, {0, 0});
  for (std::vector<Cell> trail{{0, 0}}; !trail.empty();) {
    std::vector<Cell> choices;
    for (const Cell direction : directions) {
      const Cell next = trail.back() + direction;
      if (junctions.contains(next) && !carved.is_free(next)) choices.push_back(next);
    }
    if (choices.empty()) {
      trail.pop_back();
      continue;
    }
    const Cell next = choices[random.below(static_cast<int>(choices.size()))];
    join(trail.back(), next);
    carved.set_free(next);
    trail.push_back(next);
  }
  junctions.for_each([&](Cell junction) {
    const Cell next = junction + directions[random.below(4)];
    if (random.below(100) < gaps && junctions.contains(next)) join(junction, next);
  });
  return canvas.polygon();
}

Polygon random_shape(Grid grid, int cells, std::uint64_t seed) {
  return random_polygon({.grid = grid, .cells = cells, .seed = seed});
}

/// Rooms of 15×15, each with a pillar, and with a door in every wall between two of them.
Polygon rooms(Grid grid, int cells, std::uint64_t seed) {
  constexpr int size = 15;
  const int count = (Canvas::extent_for(grid, cells, 0.87) + size) / (size + 1);
  Canvas canvas(grid, count * (size + 1));
  Random random(seed);
  Box{{0, 0}, count, count}.for_each([&](Cell room) {
    const Cell corner{room.column * (size + 1), room.row * (size + 1)};
    canvas.paint({corner, size, size});
    const Cell pillar{random.between(2, size - 6), random.between(2, size - 6)};
    canvas.paint({corner + pillar, random.between(1, 4), random.between(1, 4)}, false);
    if (room.column > 0) canvas.paint({corner + Cell{-1, random.below(size - 1)}, 1, 2});
    if (room.row > 0) canvas.paint({corner + Cell{random.below(size - 1), -1}, 2, 1});
  });
  return canvas.polygon();
}

}  // namespace

const std::array<Family, 8> families{{{"disc", false, disc},
                                      {"comb", false, comb},
                                      {"spiral", false, spiral},
                                      {"maze", false, maze<1, 0>},
                                      {"wide-maze", false, maze<3, 0>},
                                      {"random", false, random_shape},
                                      {"rooms", true, rooms},
                                      {"loops", true, maze<1, 10>}}};

Polygon furnished_floor(Grid grid, int kind, std::uint64_t seed) {
  Random random(seed * 77 + kind);
  const int pair = grid == Grid::triangle ? 2 : 1;
  const int size = pair == 2 ? random.between(20, 26) : random.between(28, 38);
  Polygon floor(grid, size * pair, size);
  const auto paint = [&](const Box& pixels, bool free) {
    Box{{pixels.first.column * pair, pixels.first.row}, pixels.columns * pair, pixels.rows}
        .for_each([&](Cell cell) {
          if (floor.box().contains(cell)) floor.set_free(cell, free);
        });
  };
  paint({{}, size, size}, true);
  if (floor_kinds[kind] == "furniture") {
    for (int left = random.between(10, 16); left > 0; --left) {
      paint({{random.below(size), random.below(size)}, random.between(1, 4), random.between(1, 3)},
            false);
    }
  } else if (floor_kinds[kind] == "offices") {
    const int room = size / 3 + random.below(2);
    for (int wall = room; wall < size - 2; wall += room + 1) {
      paint({{wall, 0}, 1, size}, false);
      paint({{0, wall}, size, 1}, false);
    }
    for (int wall = room; wall < size - 2; wall += room + 1) {
      for (int from = 0; from + 4 <= size; from += room + 1) {
        const int length = std::min(room, size - from);
        const int across = random.between(2, 3);
        paint({{wall, from + random.between(1, length - across)}, 1, across}, true);
        const int down = random.between(2, 3);
        paint({{from + random.between(1, length - down), wall}, down, 1}, true);
      }
    }
  } else if (floor_kinds[kind] == "shelves") {
    const int length = random.between(6, 9);
    const Cell pitch{length + random.between(2, 3), random.between(4, 6)};
    for (int row = 3; row < size - 2; row += pitch.row) {
      for (int column = 3; column < size - 3; column += pitch.column) {
        paint({{column, row}, std::min(length, size - 3 - column), 1}, false);
      }
    }
  } else {
    for (int left = size * size * pair * random.between(20, 35) / 1000; left > 0; --left) {
      floor.set_free({random.below(size * pair), random.below(size)}, false);
    }
  }
  // The first free cell may be cut off in a corner.
  for (const Cell cell : floor.free_cells()) {
    floor.set_start(cell);
    if (2 * measure(floor).cells > size * size * pair) break;
  }
  return reachable_part(floor);
}

Polygon large_orchard(Grid grid, int cells, std::uint64_t seed) {
  Polygon orchard = disc(grid, cells, seed);
  Random random(seed);
  for (const Cell cell : orchard.free_cells()) {
    if (random.below(50) == 0 && cell.row > orchard.start().row + 2) orchard.set_free(cell, false);
  }
  return reachable_part(orchard);
}

}  // namespace gridwalk::bench
