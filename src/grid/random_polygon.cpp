#include "grid/random_polygon.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <set>
#include <utility>

#include "grid/random.hpp"
#include "grid/ring.hpp"
#include "grid/survey.hpp"

namespace gridwalk {
namespace {

/// The height of the highest hill.
constexpr std::int64_t relief = 4096;
/// Positions are whole numbers, this many to the side of a square with the area of one cell.
constexpr std::int64_t resolution = 16;

int whole_root(int value) { return static_cast<int>(std::sqrt(static_cast<double>(value))); }

/// Value noise: random heights from 0 to `relief` on a lattice, blended bilinearly between.
std::int64_t noise(std::uint64_t seed, std::int64_t x, std::int64_t y, std::int64_t wavelength) {
  const auto knot = [&](std::int64_t right, std::int64_t down) -> std::int64_t {
    const auto name = ((x / wavelength + right) << 24U) + y / wavelength + down;
    return Random(seed ^ Random(static_cast<std::uint64_t>(name)).next()).below(relief);
  };
  const auto blend = [wavelength](std::int64_t from, std::int64_t to, std::int64_t at) {
    return from + (to - from) * (at % wavelength) / wavelength;
  };
  return blend(blend(knot(0, 0), knot(1, 0), x), blend(knot(0, 1), knot(1, 1), x), y);
}

/// Invasion percolation: it floods a random landscape from its middle, lowest cell first, and skips
/// any cell that would close a hole. Wide hills give rooms. Narrow hills give corridors, and more
/// so where free cells nearby raise a cell's height.
///
/// The numbers here set only how the polygons look. But changing one changes every seed's polygon.
class Flood {
 public:
  Flood(const RandomPolygonOptions& options, Random& random)
      : seed_(random.next()),
        cells_(options.cells),
        extent_(std::min(max_extent - 1, 4 * whole_root(options.cells) + 12)),
        canvas_(options.grid, extent_, extent_),
        middle_{extent_ / 2, extent_ / 2} {
    const int thickness = std::clamp(options.thickness, 0, 100);
    // The hills are from 1 to `widest` cells wide, by the square of the thickness.
    const int widest = 3 + whole_root(options.cells) * 2 / 5;
    wavelength_ = resolution + resolution * (widest - 1) * thickness * thickness / 10'000;
    // Below a thickness of 35 free cells repel each other, and above it they attract.
    cohesion_ = relief * std::min(thickness - 35, 10) / 12 / canvas_.tiling().ring_size;
    // A cell's width and height, in 1/resolution of the side of a square of the same area.
    constexpr std::array<Cell, 3> shapes{{{15, 17}, {12, 21}, {16, 16}}};
    shape_ = shapes[static_cast<std::size_t>(options.grid)];
    canvas_.set_start(middle_);
    add(middle_);
  }

  void grow_to(int cells) {
    while (count_ < cells && !queue_.empty()) {
      const auto [queued_height, place] = queue_.top();
      queue_.pop();
      const Cell cell = canvas_.frame().cell(place);
      if (canvas_.is_free(place) || queued_height != height(cell)) continue;
      if (runs_round(cell, false) <= 1 && !punched_.contains(place)) add(cell);
    }
  }

  /// Blocks a patch of up to `size` cells that touches no other blocked cell, if one is found.
  void punch_hole(Random& random, std::span<const Cell> candidates, int size) {
    std::vector<Cell> patch;
    for (int attempt = 0; attempt < 64 + 8 * size && std::ssize(patch) < size; ++attempt) {
      const auto among = patch.empty() ? candidates : std::span<const Cell>(patch);
      const Cell from = among[random.below(static_cast<int>(among.size()))];
      const Cell cell = canvas_.tiling().neighbour(from, random.below(canvas_.tiling().sides));
      if (!canvas_.is_free(cell) || !touches_only(cell, patch) || runs_round(cell, true) > 1) {
        continue;
      }
      canvas_.set_free(cell, false);
      --count_;
      patch.push_back(cell);
      punched_.insert(canvas_.frame().place(cell));
    }
  }

  const Polygon& canvas() const { return canvas_; }

 private:
  int runs_round(Cell cell, bool free) const {
    return ring_runs(canvas_.tiling(), [&](int index) {
      return canvas_.is_free(canvas_.tiling().ring_cell(cell, index)) == free;
    });
  }

  bool touches_only(Cell cell, std::span<const Cell> patch) const {
    for (int index = 0; index < canvas_.tiling().ring_size; ++index) {
      const Cell near = canvas_.tiling().ring_cell(cell, index);
      if (!canvas_.is_free(near) && std::find(patch.begin(), patch.end(), near) == patch.end()) {
        return false;
      }
    }
    return true;
  }

  std::int64_t height(Cell cell) const {
    const Place place = canvas_.frame().place(cell);
    std::int64_t free_near = 0;
    for (int index = 0; index < canvas_.tiling().ring_size; ++index) {
      free_near += canvas_.is_free(canvas_.frame().ring_place(place, index)) ? 1 : 0;
    }
    const std::int64_t x = std::int64_t{cell.column - middle_.column} * shape_.column;
    const std::int64_t y = std::int64_t{cell.row - middle_.row} * shape_.row;
    // A shallow bowl, wider than high like a screen, keeps the polygon together.
    const std::int64_t bowl = relief * (x * x + 2 * y * y) / (5 * resolution * resolution * cells_);
    const std::int64_t far = resolution * max_extent;
    return noise(seed_, x + far, y + far, wavelength_) + bowl - cohesion_ * free_near;
  }

  void add(Cell cell) {
    canvas_.set_free(cell);
    ++count_;
    // Whatever is near now has another height, and may have stopped closing a loop.
    for (int index = 0; index < canvas_.tiling().ring_size; ++index) {
      const Cell near = canvas_.tiling().ring_cell(cell, index);
      if (canvas_.box().contains(near) && !canvas_.is_free(near) && canvas_.free_sides(near) != 0) {
        queue_.emplace(height(near), canvas_.frame().place(near));
      }
    }
  }

  using Entry = std::pair<std::int64_t, Place>;
  std::uint64_t seed_;
  int cells_;
  int extent_;
  Polygon canvas_;
  Cell middle_;
  Cell shape_;
  std::int64_t wavelength_ = 0;
  std::int64_t cohesion_ = 0;
  int count_ = 0;
  std::set<Place> punched_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

/// A random cell on the outer boundary.
Cell pick_start(Polygon polygon, std::span<const Cell> cells, Random& random) {
  polygon.set_start(cells.front());
  const auto terrain = survey(polygon).terrain;
  std::vector<Cell> outer;
  for (const Cell cell : cells) {
    for (int side = 0; side < polygon.tiling().sides; ++side) {
      const Place beyond = polygon.frame().neighbour(polygon.frame().place(cell), side);
      if (terrain[beyond] != Terrain::outside) continue;
      outer.push_back(cell);
      break;
    }
  }
  return outer[random.below(static_cast<int>(outer.size()))];
}

}  // namespace

Polygon random_polygon(const RandomPolygonOptions& options) {
  RandomPolygonOptions wanted = options;
  wanted.cells = std::clamp(options.cells, 1, max_random_cells);
  Random random(wanted.seed);
  Flood flood(wanted, random);
  flood.grow_to(wanted.cells);
  if (wanted.holes > 0) {
    const auto candidates = flood.canvas().free_cells();
    const int holes = std::min(wanted.holes, wanted.cells);
    // Together the holes take a tenth of the area at most, and one takes 200 cells at most.
    const int largest = std::clamp(wanted.cells / (10 * holes), 1, 200);
    for (int hole = 0; hole < holes; ++hole) {
      flood.punch_hole(random, candidates, random.between((largest + 2) / 3, largest));
    }
    flood.grow_to(wanted.cells);
  }
  const auto cells = flood.canvas().free_cells();
  return polygon_from_cells(wanted.grid, cells, pick_start(flood.canvas(), cells, random)).polygon;
}

}  // namespace gridwalk
