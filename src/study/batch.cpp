#include "study/batch.hpp"

#include <algorithm>

#include "grid/random.hpp"
#include "strategies/exploration.hpp"

namespace gridwalk {

RandomPolygonOptions batch_polygon(const BatchOptions& options, int index) {
  Random random(Random(options.seed).next() + static_cast<std::uint64_t>(index));
  const int least = std::clamp(options.min_cells, 1, max_random_cells);
  const int most = std::clamp(options.max_cells, least, max_random_cells);
  return {.grid = options.grid,
          .cells = random.between(least, most),
          .thickness = random.between(0, 100),
          .holes = options.holes,
          // Spreadsheets and JavaScript would round a seed of 64 bits.
          .seed = random.next() >> 32U};
}

BatchRow batch_row(const BatchOptions& options, int index) {
  const RandomPolygonOptions recipe = batch_polygon(options, index);
  const Exploration exploration = explore(random_polygon(recipe), *options.strategy);
  return {.index = index,
          .polygon = recipe,
          .strategy = options.strategy,
          .measures = exploration.measures,
          .steps = exploration.tour.steps(),
          .excess = exploration.excess(),
          .bound = exploration.bound.steps,
          .fault = exploration.tour.fault};
}

std::string_view batch_csv_header() {
  return "index,grid,strategy,seed,thickness,cells,edges,holes,steps,excess,bound\n";
}

std::string batch_csv_line(const BatchRow& row) {
  std::string line = concat(row.index, ',', tiling_of(row.polygon.grid).name, ',',
                            row.strategy->name, ',', row.polygon.seed, ',');
  for (const int figure : {row.polygon.thickness, row.measures.cells, row.measures.edges,
                           row.measures.holes, row.steps, row.excess}) {
    line += std::to_string(figure) + ',';
  }
  if (row.bound) line += std::to_string(*row.bound);
  return line + '\n';
}

}  // namespace gridwalk
