#include "study/audit_sweep.hpp"

#include <algorithm>
#include <bit>

#include "explore/run.hpp"
#include "grid/random.hpp"
#include "grid/survey.hpp"
#include "optimum/solver.hpp"
#include "study/batch.hpp"
#include "study/specimen.hpp"

namespace gridwalk {
namespace {

constexpr int dressings_per_room = 3;
constexpr int room_clusters_per_round = 10;

/// Enough for a shortest tour of most polygons here. A longer one only makes one check weaker.
constexpr int work_for_optimum = 3000;

bool is_smaller(const Polygon& polygon, const std::optional<AuditFault>& known) {
  return !known || polygon.count_free() < known->polygon.count_free();
}

/// The cells round one corner of a cell.
std::vector<Cell> rosette_at(const Tiling& tiling, Cell cell, int side) {
  std::vector<Cell> cells{cell};
  for (int turn = 0; turn <= tiling.ring_stride(); ++turn) {
    cells.push_back(
        tiling.ring_cell(cell, (side * tiling.ring_stride() + turn) % tiling.ring_size));
  }
  return cells;
}

Polygon polygon_of(Grid grid, std::span<const Cell> cells) {
  return polygon_from_cells(grid, cells, cells.front()).polygon;
}

/// With bays, tails and further rooms round it, which bring chords and cut cells.
Polygon dressed(const Polygon& polygon, Random& random) {
  const Tiling& tiling = polygon.tiling();
  std::vector<Cell> cells = polygon.free_cells();
  const int tries = random.between(1, 3 + static_cast<int>(cells.size()) / 3);
  for (int tried = 0; tried < tries; ++tried) {
    Cell cell = cells[random.below(static_cast<int>(cells.size()))];
    const int kind = random.below(8);
    for (int steps = kind == 0 ? tiling.ring_stride() + 1 : 1; steps > 0; --steps) {
      cell = tiling.neighbour(cell, random.below(tiling.sides));
    }
    if (polygon.is_free(cell)) continue;
    cells.push_back(cell);
    for (int side = 0; side < tiling.sides; ++side) {
      if (kind != 0 && side + 1 != kind) continue;
      for (const Cell more : rosette_at(tiling, cell, side)) cells.push_back(more);
    }
  }
  return polygon_of(tiling.grid, cells);
}

void add_every_surrounding(const Polygon& room, const AuditOptions& options, Shard shard,
                           AuditReport& report) {
  const Tiling& tiling = room.tiling();
  const std::vector<Cell> core = room.free_cells();
  std::vector<Cell> rim;
  for (const Cell cell : core) {
    for (int side = 0; side < tiling.sides; ++side) {
      const Cell next = tiling.neighbour(cell, side);
      if (!room.is_free(next) && std::count(rim.begin(), rim.end(), next) == 0) rim.push_back(next);
    }
  }
  for (long long choice = shard.index; choice < 1LL << rim.size(); choice += shard.count) {
    std::vector<Cell> cells = core;
    for (std::size_t index = 0; index < rim.size(); ++index) {
      if ((choice >> index & 1) != 0) cells.push_back(rim[index]);
    }
    if (rotations_represented(tiling, cells) > 0)
      report.add(polygon_of(tiling.grid, cells), options);
  }
}

}  // namespace

void AuditReport::add(const Polygon& polygon, const AuditOptions& options) {
  const Measures measures = measure(polygon);
  if (measures.holes > 0 || measures.unreachable > 0) return;
  ++polygons;
  const int shortest = find_optimum(polygon, work_for_optimum).upper;
  Polygon started = polygon;
  for (const Departure& departure : departures(polygon, Headings::distinct)) {
    started.set_start(departure.start);
    const Tour tour = explore(started, *options.strategy->make(), departure.behind);
    const auto sound = audit_tour(started, departure, tour.cells(), shortest, options.ratio, cases);
    ++tours;
    if (sound) continue;
    ++failed;
    if (!is_smaller(polygon, smallest)) continue;
    // The message must name cells as the link does, which may be of a rotated polygon.
    const Polygon shown = posed(polygon, departure);
    const auto behind = static_cast<Side>(std::countr_one(shown.free_sides(shown.start())));
    ProofCases unused;
    const auto again = audit_tour(shown, {shown.start(), behind},
                                  explore(shown, *options.strategy->make()).cells(), shortest,
                                  options.ratio, unused);
    smallest = AuditFault{shown, (again ? sound : again).error().message};
  }
}

void AuditReport::merge(const AuditReport& other) {
  polygons += other.polygons;
  tours += other.tours;
  failed += other.failed;
  for (const auto& [name, count] : other.cases) cases[name] += count;
  if (other.smallest && is_smaller(other.smallest->polygon, smallest)) smallest = other.smallest;
}

AuditReport sweep_audits(const AuditOptions& options, Shard shard) {
  const Grid grid = options.grid;
  const auto for_each_shape = [&](int size, Shard share, const auto& visit) {
    for_each_simple_polygon(grid, size, share, [&](std::span<const Cell> cells) {
      if (rotations_represented(tiling_of(grid), cells) > 0) visit(polygon_of(grid, cells));
    });
  };
  AuditReport report;
  for_each_shape(options.max_cells, shard,
                 [&](const Polygon& shape) { report.add(shape, options); });
  for_each_shape(options.max_room, shard, [&](const Polygon& shape) {
    const Polygon room = thickened(shape);
    report.add(room, options);
    // Seeded by the shape, so that the shards add up.
    std::uint64_t seed = options.seed;
    for (const Cell cell : shape.free_cells()) seed = (seed * 61 + cell.row) * 67 + cell.column;
    Random random(seed);
    for (int round = 0; round < dressings_per_room; ++round) {
      report.add(dressed(room, random), options);
    }
  });
  // Each rotation of the room, as only one rotation of the whole polygon is audited.
  for_each_simple_polygon(grid, options.max_surrounded_room, {}, [&](std::span<const Cell> cells) {
    add_every_surrounding(thickened(polygon_of(grid, cells)), options, shard, report);
  });

  const BatchOptions batch{.grid = grid, .min_cells = 10, .max_cells = 120, .seed = options.seed};
  for (long long index = shard.index; index < options.random_rounds; index += shard.count) {
    const RandomPolygonOptions recipe = batch_polygon(batch, static_cast<int>(index));
    report.add(random_polygon(recipe), options);
    Random random(recipe.seed);
    const auto random_room = [&](int most) {
      return thickened(
          random_polygon({grid, random.between(1, most), random.below(70), 0, random.next()}));
    };
    report.add(dressed(random_room(30), random), options);
    for (int cluster = 0; cluster < room_clusters_per_round; ++cluster) {
      report.add(dressed(dressed(random_room(3), random), random), options);
    }
  }
  return report;
}

}  // namespace gridwalk
