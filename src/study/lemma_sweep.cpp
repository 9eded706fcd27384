#include "study/lemma_sweep.hpp"

#include "grid/random.hpp"
#include "grid/survey.hpp"
#include "study/batch.hpp"

namespace gridwalk {
namespace {

/// Clusters are small and quick to check, so each random round adds this many.
constexpr int clusters_per_round = 20;

bool is_smaller(int cells, const std::optional<Counterexample>& known) {
  return !known || cells < known->polygon.count_free();
}

void check_if_simple(const Polygon& polygon, LemmaReport& report) {
  const Measures measures = measure(polygon);
  if (measures.holes > 0 || measures.unreachable > 0) return;
  report.add(Specimen(polygon, departures(polygon, Headings::distinct)));
}

void check_thin_and_thick(const Polygon& polygon, LemmaReport& report) {
  check_if_simple(polygon, report);
  check_if_simple(thickened(polygon), report);
}

/// A few cells, each a short walk from an earlier one. Thickened, they make rooms that only just
/// meet, which is where split cells turn up in the first layer.
Polygon scattered_cells(Grid grid, Random& random) {
  const Tiling& tiling = tiling_of(grid);
  std::vector<Cell> cells{Cell{}};
  for (int left = random.between(1, 7); left > 0; --left) {
    Cell cell = cells[random.below(static_cast<int>(cells.size()))];
    for (int steps = random.between(1, tiling.ring_size - 2); steps > 0; --steps) {
      cell = tiling.neighbour(cell, random.below(tiling.sides));
    }
    cells.push_back(cell);
  }
  return polygon_from_cells(grid, cells, cells.front()).polygon;
}

}  // namespace

void LemmaReport::add(const Specimen& specimen) {
  ++polygons;
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    const Lemma& lemma = all_lemmas()[index];
    if (!lemma.is_stated_for(specimen.polygon->grid())) continue;
    const auto found = lemma.check(specimen);
    if (!found) continue;
    LemmaTally& tally = tallies[index];
    ++tally.checked;
    if (found->value == found->limit) ++tally.tight;
    if (found->holds()) continue;
    ++tally.failed;
    if (is_smaller(specimen.cells, tally.smallest)) {
      tally.smallest =
          Counterexample{posed(*specimen.polygon, found->departure), found->value, found->limit};
    }
  }
}

void LemmaReport::merge(const LemmaReport& other) {
  polygons += other.polygons;
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    LemmaTally& tally = tallies[index];
    const LemmaTally& more = other.tallies[index];
    tally.checked += more.checked;
    tally.tight += more.tight;
    tally.failed += more.failed;
    if (more.smallest && is_smaller(more.smallest->polygon.count_free(), tally.smallest)) {
      tally.smallest = more.smallest;
    }
  }
}

LemmaReport sweep_lemmas(const SweepOptions& options, Shard shard) {
  LemmaReport report;
  for_each_simple_polygon(options.grid, options.max_cells, shard, [&](std::span<const Cell> cells) {
    if (rotations_represented(tiling_of(options.grid), cells) == 0) return;
    check_thin_and_thick(polygon_from_cells(options.grid, cells, cells.front()).polygon, report);
  });
  const BatchOptions batch{
      .grid = options.grid, .min_cells = 10, .max_cells = 200, .seed = options.seed};
  for (long long index = shard.index; index < options.random_rounds; index += shard.count) {
    const RandomPolygonOptions recipe = batch_polygon(batch, static_cast<int>(index));
    check_thin_and_thick(random_polygon(recipe), report);
    Random random(recipe.seed);
    for (int cluster = 0; cluster < clusters_per_round; ++cluster) {
      check_if_simple(thickened(scattered_cells(options.grid, random)), report);
    }
  }
  return report;
}

}  // namespace gridwalk
